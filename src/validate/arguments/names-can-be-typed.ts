import { allArguments, type Program, scopesOf } from '../../model/program.js'
import type { Reporter } from './reporter.js'

/** Each name must reach the parser as one word, and be told from a flag and from its value. */
export function namesCanBeTyped(report: Reporter, program: Program): void {
  for (const { name, short, positional, location } of allArguments(program)) {
    const ofName = faultOf(name, positional ? /[=\n]/ : /[\s=]/)
    if (ofName) report.error(`The name "${name}" ${ofName}.`, location)
    // A faulty short form is only a warning, since the flag still works by its long name.
    const ofShort = short && faultOf(short, /[\s=]/)
    if (ofShort) report.warn(`The short "${short}" ${ofShort}.`, location)
  }
  for (const { name, location } of scopesOf(program).flatMap(({ command }) => command.commands)) {
    const fault = faultOf(name, /\s/)
    if (fault) report.error(`The command "${name}" ${fault}.`, location)
  }
}

function faultOf(name: string, forbidden: RegExp): string | undefined {
  if (name.startsWith('-')) return 'must be written without its leading dashes'
  const [character] = name.match(forbidden) ?? []
  if (character) return `cannot be typed: it has ${character === '=' ? '"="' : 'a space'} in it`
  return name === '__proto__' ? 'is reserved' : undefined
}
