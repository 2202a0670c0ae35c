import type { Config } from '../../../types/config.js'
import type { Job } from '../../job/job.js'
import type { JsonObject } from '../../job/json.js'
import { MANIFEST } from '../../job/manifest.js'
import { matchesOf } from '../../job/patterns.js'
import { fieldAt } from '../../js-utils/fields.js'
import { entriesOfScripts } from '../conventions/scripts.js'

const INPUT_OPTIONS = ['sources', 'source', 'inputs', 'types']
const OUTPUT_OPTIONS = ['output', 'template']

/** The config that does what a package's scripts do, if any calls the tools. One that could only fail is left out. */
export async function adoptScripts(job: Job, manifest: JsonObject): Promise<Config | undefined> {
  const lists = Object.entries(await entriesOfScripts(job, manifest)).filter(([, entries]) => entries.length)
  if (!lists.length) return undefined
  const outputs = lists.flatMap(([, entries]) => entries.flatMap((entry) => pathsIn(entry, OUTPUT_OPTIONS)))
  const made = new Set(outputs.map((file) => job.workspace.relative(file)))
  const config: Record<string, object[]> = {}
  for (const [tool, entries] of lists) {
    const kept: object[] = []
    for (const entry of entries) {
      const missing = await missingAmong(job, pathsIn(entry, INPUT_OPTIONS), made)
      if (missing === undefined) kept.push(entry)
      else warnOfMissing(job, tool, missing)
    }
    // An empty list stops a convention from running the faulty script. typal's needs none, as it skips missing files.
    if (kept.length || tool !== 'typal') config[tool] = kept
  }
  return config
}

function pathsIn(entry: object, options: readonly string[]): string[] {
  return options.flatMap((option) => fieldAt(entry, option) ?? []).map(String)
}

async function missingAmong(
  job: Job,
  paths: readonly string[],
  made: ReadonlySet<string>,
): Promise<string | undefined> {
  for (const typed of paths) {
    const matches = await matchesOf(job, typed)
    if (!matches.some((file) => job.kind(file) || made.has(job.workspace.relative(file)))) return typed
  }
  return undefined
}

function warnOfMissing(job: Job, tool: string, file: string): void {
  const source = job.read(MANIFEST)
  const offset = source.text.indexOf(file, source.text.indexOf('"scripts"'))
  job.warn(`This call of ${tool} is left out of the config: there is no ${file}.`, source.locate(Math.max(0, offset)))
}
