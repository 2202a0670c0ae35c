import type { Location } from '../../diagnostics/diagnostic.js'
import type { Job } from '../../job/job.js'
import { joinSchemas, type Program } from '../../model/program.js'
import { readArguments } from '../../read/arguments/read-arguments.js'
import type { Reporter } from './reporter.js'
import { validateProgram } from './validate-program.js'

/** The program that some schemas describe, unless the job has failed. `at` is where the files were named. */
export function readProgram(
  job: Job,
  files: readonly string[],
  at?: Location,
  report: Reporter = job,
): Program | undefined {
  const [first, ...others] = new Set(files.flatMap((file) => readArguments(job, file, at) ?? []))
  if (!first) return undefined
  const program = joinSchemas([first, ...others])
  validateProgram(report, program)
  return job.failed ? undefined : program
}
