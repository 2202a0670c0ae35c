import type { ArgufyTarget } from '../../../types/argufy.js'
import type { Program } from '../../model/program.js'
import type { Job } from '../../source/job.js'
import type { Dialect } from './dialect.js'

type Emitter = (job: Job, program: Program, dialect: Dialect) => string | Promise<string>

/** What argufy can make of a program. Each is loaded when it is asked for. */
export const TARGETS: Readonly<Partial<Record<ArgufyTarget, () => Promise<Emitter>>>> = {
  standalone: async () => (await import('./standalone.js')).standaloneParser,
  yargs: async () => (await import('./yargs.js')).yargsParser,
}
