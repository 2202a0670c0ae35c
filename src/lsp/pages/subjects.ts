// Where a marker names a file, a macro or some types, and what those are.

import type { TypesSchema } from '../../model/types.js'
import { fileAndNames } from '../../pages/types/typedef-request.js'
import { entryPoints } from '../../resolve/entry-points/index.js'
import { splitPartName } from '../../text/named-parts.js'
import type { Range } from '../../text/splice.js'
import { looseTagAt, valueRange } from '../syntax/loose-tag.js'
import { textOf, trimmed } from '../syntax/words.js'
import type { Snapshot } from '../view/snapshot.js'
import type { PlacedCall } from './scanned-page.js'

/** What stands before the path in the body of a fork. */
const ANSWERS = /(?:\s*<answer\b(?:[^<>]*\/>|[\s\S]*?<\/answer>))*/y

/** The range of a marker's body or, in its `%` or fence form, of its argument. */
function argumentRange(text: string, { call, start, body }: PlacedCall): Range {
  if (call.form === 'tag') return trimmed(text, body)
  const from = text.indexOf(call.argument, text.indexOf(call.name, start) + call.name.length)
  return { start: from, end: from + call.argument.length }
}

/** The range of the path or the macro that a marker names. */
export function subjectRange(text: string, placed: PlacedCall): Range {
  const { call, registration } = placed
  const whole = argumentRange(text, placed)
  const upTo = (pattern: RegExp, from = whole.start): Range => {
    const rest = trimmed(text, { start: from, end: whole.end })
    const length = textOf(text, rest).search(pattern)
    return trimmed(text, { start: rest.start, end: length < 0 ? rest.end : rest.start + length })
  }
  if (registration.tag === 'fork') {
    ANSWERS.lastIndex = whole.start
    return upTo(/\s|<answer/, Math.min(whole.end, whole.start + (ANSWERS.exec(text)?.[0].length ?? 0)))
  }
  if (call.form !== 'percent') return whole
  if (registration.tag === 'typedef') return { start: whole.start, end: whole.start + fileAndNames(call)[0].length }
  return registration.tag === 'example' ? upTo(/,/) : whole
}

/** The file that a marker names, and the part of it after a `#`. */
export function subjectFile(text: string, placed: PlacedCall): { file: string; part?: string } | undefined {
  const { call, registration } = placed
  const typed = textOf(text, subjectRange(text, placed)).replace(/^["']|["']$/g, '')
  if (!typed) return undefined
  if (registration.about?.subject !== 'script') {
    const file = call.resolve(typed)
    return call.job.kind(file) === 'file' ? { file } : undefined
  }
  const [name = typed, part] = splitPartName(typed)
  const file = call.resolveScript(typed).file ?? call.resolveScript(name).file
  return file ? { file, part } : undefined
}

export function subjectSchema(snapshot: Snapshot, text: string, placed: PlacedCall): TypesSchema | undefined {
  const file = subjectFile(text, placed)?.file
  return file ? snapshot.schema(file) : undefined
}

/** The modules that an `<api>` with no path shows. If there are none, it shows the project's schemas. */
export function exportingModules(snapshot: Snapshot): TypesSchema[] {
  const job = snapshot.job()
  return (job.attempt(() => entryPoints(job)) ?? [])
    .flatMap(({ file }) => snapshot.schema(file) ?? [])
    .filter(({ types, reexports }) => types.length || reexports?.length)
}

/** The ranges in which a marker lists names of types. */
export function nameRanges(text: string, placed: PlacedCall): Range[] {
  const { call, registration } = placed
  if (call.form === 'percent' && registration.tag === 'typedef')
    return [{ start: subjectRange(text, placed).end, end: argumentRange(text, placed).end }]
  if (call.form !== 'tag' || !registration.about) return []
  const { attributes } = looseTagAt(text, placed.start)
  return registration.about.attributes.flatMap(({ name, value }) => {
    const attribute = attributes.get(name)
    return attribute?.value && value.startsWith('type') ? valueRange(attribute) : []
  })
}
