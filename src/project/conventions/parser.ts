import type { ArgufyOptions } from '../../../types/argufy.js'
import { isGeneratedParser } from '../../emit/arguments/header.js'
import type { Job } from '../../job/job.js'
import { defaultArgumentsFile } from '../../tools/argufy.js'

export const USUAL_PARSER = 'src/get-args.js'

/** The parser goes where the package's scripts put it, or else to the usual file, unless that was written by hand. */
export function parser(job: Job, scripted: ArgufyOptions[]): ArgufyOptions[] {
  if (scripted.some(({ target = 'standalone' }) => target === 'standalone' || target === 'yargs')) return scripted
  const schema = defaultArgumentsFile(job)
  if (!schema) return scripted
  const existing = job.kind(USUAL_PARSER) && job.read(USUAL_PARSER)
  if (!existing?.text.trim() || isGeneratedParser(existing.text)) return [{ output: USUAL_PARSER }, ...scripted]
  job.warn(
    `This file was written by hand, so the parser for ${schema} does not replace it.`,
    existing.locate(0),
    'In package.json, name another output under "typtych": { "argufy": [{ "output": … }] }, or none with [].',
  )
  return scripted
}
