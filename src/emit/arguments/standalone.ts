import type { Program } from '../../model/program.js'
import type { Job } from '../../source/job.js'
import type { Dialect } from './dialect.js'
import { parserModule } from './parser-module.js'
import { runtimeSource } from './runtime.js'

/** A parser that imports nothing. */
export function standaloneParser(job: Job, program: Program, dialect: Dialect): string {
  return parserModule(job, program, dialect, { runtime: runtimeSource(program, dialect, 'standalone') })
}
