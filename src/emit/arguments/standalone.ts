import type { Job } from '../../job/job.js'
import type { Program } from '../../model/program.js'
import { dialectOf } from './dialect.js'
import { parserModule } from './parser-module.js'
import { runtimeSource } from './runtime.js'

/** A parser that imports nothing. */
export function standaloneParser(job: Job, program: Program, output: string): string {
  const dialect = dialectOf(output)
  return parserModule(job, program, dialect, { runtime: runtimeSource(program, dialect, 'standalone') })
}
