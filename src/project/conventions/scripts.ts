import path from 'node:path'
import type { Job } from '../../job/job.js'
import { isJsonObject, type JsonObject } from '../../job/json.js'
import type { ToolEntries } from '../tools.js'
import { commandsIn } from './shell-line.js'

type Scripted = Omit<ToolEntries, 'render'>

const TOOLS = new Map<string, keyof Scripted>([
  ['argufy', 'argufy'],
  ['typal', 'typal'],
  ['documentary', 'documentary'],
  ['doc', 'documentary'],
])

/** The runs of the tools that write files, among a package's scripts. */
export async function entriesOfScripts(job: Job, manifest?: JsonObject): Promise<Scripted> {
  const scripts = manifest?.scripts
  const lines = isJsonObject(scripts) ? Object.values(scripts).filter((line) => typeof line === 'string') : []
  const entries: Scripted = { argufy: [], typal: [], documentary: [] }
  const seen = new Set<string>()
  for (const [program = '', ...words] of lines.flatMap(commandsIn)) {
    const tool = TOOLS.get(path.posix.basename(program))
    if (!tool) continue
    const options = (await import('./tool-call.js')).optionsOfCall(job, tool, words)
    const key = JSON.stringify([tool, options])
    if (options && !seen.has(key)) (entries[tool] as object[]).push(options)
    seen.add(key)
  }
  // Templates go first, because their outputs may have markers for a later run to fill.
  entries.typal.sort((a, b) => Number(!a.template) - Number(!b.template))
  return entries
}
