import { InputError } from '../../diagnostics/diagnostic.js'
import type { Job } from '../../job/job.js'
import { isJsonObject } from '../../job/json.js'
import { readManifest, withoutScope } from '../../job/manifest.js'
import type { Program } from '../../model/program.js'

/** What users type to run the program, for the outputs that cannot do without it. */
export function programName(job: Job, { name, location }: Program): string {
  const found = name ?? packageCommand(job)
  if (found) return found
  throw new InputError('The program has no name.', location, 'Give it one: <arguments program="NAME">.')
}

/** The command that the package installs, if it has just one. */
export function packageCommand(job: Job): string | undefined {
  const { name, bin } = readManifest(job) ?? {}
  if (!isJsonObject(bin)) return typeof name === 'string' ? withoutScope(name) : undefined
  const [command, ...others] = Object.keys(bin)
  return others.length ? undefined : command
}
