import fs from 'node:fs'
import type { Observation } from '../../cache/facts.js'
import { orUndefined } from '../../js-utils/or-undefined.js'
import type { Footprint } from '../cache/run-cache.js'
import type { JournalEntry } from './protocol.js'

/** What all the processes of a run noted. */
export interface Recording extends Footprint {
  readonly detached: readonly number[]
  /** Why some of what the run read is not known. */
  readonly incomplete?: string
}

export function readJournal(file: string): Recording {
  const lines = orUndefined(() => fs.readFileSync(file, 'utf8').split('\n')) ?? []
  const entries = [...new Set(lines)]
    .filter(Boolean)
    .map((line): JournalEntry => orUndefined(() => JSON.parse(line)) ?? { incomplete: 'its record is damaged' })
  const observations: Observation[] = entries.flatMap((entry) => ('saw' in entry ? entry.saw : []))
  const [incomplete] = entries.flatMap((entry) => ('incomplete' in entry ? entry.incomplete : []))
  const given = new Set(entries.flatMap((entry) => ('gaveModules' in entry ? entry.gaveModules : [])))
  const isOwed = entries.some((entry) => 'owesModules' in entry && !given.has(entry.owesModules))
  const cutShort = isOwed ? 'one of its processes ended before it could list its ES modules' : undefined
  return {
    observations,
    variables: entries.flatMap((entry) => ('variable' in entry ? entry.variable : [])),
    written: new Set(entries.flatMap((entry) => ('wrote' in entry ? entry.wrote : []))),
    made: entries.flatMap((entry) => ('made' in entry ? entry.made : [])),
    detached: entries.flatMap((entry) => ('detached' in entry ? entry.detached : [])),
    incomplete: incomplete ?? cutShort ?? (observations.length ? undefined : 'nothing was recorded'),
  }
}
