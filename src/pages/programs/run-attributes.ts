import { InputError } from '../../diagnostics/diagnostic.js'
import type { Environment } from '../../fork/run/runnable.js'
import { splitArguments } from '../../fork/run/split-arguments.js'
import type { Call } from '../call.js'
import type { RunRequest } from './runs.js'

/** The variables of `env="A=1 B='two words'"`. */
export function environmentOf(call: Call): Environment {
  const pairs = splitArguments(call.text('env') ?? '').map((pair) => {
    const equals = pair.indexOf('=')
    if (equals < 1) throw new InputError(`The attribute "env" takes pairs of the form NAME=value, not "${pair}".`)
    return [pair.slice(0, equals), pair.slice(equals + 1)]
  })
  return Object.fromEntries(pairs)
}

export function expectationsOf(call: Call): Pick<RunRequest, 'exit' | 'timeoutSeconds'> {
  const [exit, timeout] = [call.text('exit'), call.text('timeout')]
  if (exit !== undefined && !/^\d+$/.test(exit)) {
    throw new InputError(`The attribute "exit" takes a whole number, not "${exit}".`)
  }
  if (timeout !== undefined && !(Number(timeout) > 0)) {
    throw new InputError(`The attribute "timeout" takes a number of seconds above 0, not "${timeout}".`)
  }
  return { exit: exit ? Number(exit) : undefined, timeoutSeconds: timeout ? Number(timeout) : undefined }
}
