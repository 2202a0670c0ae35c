import type { Program } from '../../model/program.js'
import { InputError } from '../../source/diagnostic.js'
import type { Job } from '../../source/job.js'

/** What users type to run the program, for the outputs that cannot do without it. */
export function programName(job: Job, { name, location }: Program): string {
  const found = name ?? packageCommand(job)
  if (found) return found
  throw new InputError('The program has no name.', location, 'Give it one: <arguments program="NAME">.')
}

/** The command that the package installs, if it has just one. */
function packageCommand(job: Job): string | undefined {
  if (job.kind('package.json') !== 'file') return undefined
  try {
    const { name, bin } = JSON.parse(job.read('package.json').text)
    const commands = typeof bin === 'object' ? Object.keys(bin) : [name.replace(/^@.*\//, '')]
    return commands.length === 1 ? commands[0] : undefined
  } catch {
    return undefined
  }
}
