import type { Job } from '../../job/job.js'
import type { Program } from '../../model/program.js'
import { parserModule } from './parser-module.js'
import type { Settings } from './settings.js'

/** A parser that imports nothing. */
export function standaloneParser(job: Job, program: Program, settings: Settings): string {
  return parserModule(job, program, settings, { name: 'standalone' })
}
