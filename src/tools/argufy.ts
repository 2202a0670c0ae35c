import type { ArgufyOptions, ArgufyTarget } from '../../types/argufy.js'
import { InputError, UsageError } from '../diagnostics/diagnostic.js'
import { TARGETS } from '../emit/arguments/targets.js'
import { formatted } from '../format/formatted.js'
import type { Job } from '../job/job.js'
import { STDOUT } from '../job/output.js'
import { expandPatterns } from '../job/patterns.js'
import { subprogram } from '../model/program.js'
import { readProgram } from '../validate/arguments/read-program.js'

const DEFAULT_INPUTS = ['types/arguments.xml', 'arguments.xml']
/** A formatter knows a language by a file's name, which standard output lacks. */
const NAMES_WHEN_PRINTED: Partial<Record<ArgufyTarget, string>> = {
  standalone: 'get-args.js',
  yargs: 'get-args.js',
  markdown: 'arguments.md',
}

/** Makes a parser, a manual or completions from arguments schemas. */
export async function argufyJob(job: Job, options: ArgufyOptions): Promise<void> {
  const { inputs, output = STDOUT, target = 'standalone', command, style, pure } = options
  const load = Object.hasOwn(TARGETS, target) ? TARGETS[target] : undefined
  if (!load) throw new UsageError(`The target must be one of ${Object.keys(TARGETS).join(', ')}, not "${target}".`)
  await job.attemptAsync(async () => {
    const whole = readProgram(job, inputs?.length ? await expandPatterns(job, inputs) : [demandDefaultInput(job)])
    if (!whole) return
    const settings = { output, style, pure }
    const text = (await load(settings))(job, command ? subprogram(whole, command) : whole, settings)
    const file = output === STDOUT ? (NAMES_WHEN_PRINTED[target] ?? output) : output
    job.emit({ path: output, text: await formatted(job, options, file, text) })
  })
}

/** The schema that is read when none is named, if the project has one. */
export function defaultArgumentsFile(job: Job): string | undefined {
  return DEFAULT_INPUTS.find((file) => job.kind(file))
}

function demandDefaultInput(job: Job): string {
  const file = defaultArgumentsFile(job)
  if (file) return file
  throw new InputError(`There is no ${DEFAULT_INPUTS.join(' or ')}.`, undefined, 'Name the schema: argufy FILE.')
}
