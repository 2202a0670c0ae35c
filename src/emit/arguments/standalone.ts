import type { Job } from '../../job/job.js'
import type { Program } from '../../model/program.js'
import { dialectOf } from './dialect.js'
import { parserModule } from './parser-module.js'
import { runtimeSource } from './runtime.js'
import type { Settings } from './settings.js'

/** A parser that imports nothing. */
export function standaloneParser(job: Job, program: Program, settings: Settings): string {
  const runtime = runtimeSource(program, dialectOf(settings.output), 'standalone')
  return parserModule(job, program, settings, { runtime })
}
