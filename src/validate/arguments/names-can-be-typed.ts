import type { Location } from '../../diagnostics/diagnostic.js'
import { allArguments, type Program, scopesOf } from '../../model/program.js'
import type { Reporter } from './reporter.js'

/** Each name must reach the parser as one word, and be told from a flag and from its value. */
export function namesCanBeTyped(report: Reporter, program: Program): void {
  for (const { name, short, aliases = [], positional, location } of allArguments(program)) {
    const ofName = faultOf(name, positional ? /[=\n]/ : /[\s=]/)
    if (ofName) report.error(`The name "${name}" ${ofName}.`, location)
    checkAliases(report, aliases, /[\s=]/, location)
    // A faulty short form is only a warning, since the flag still works by its long name.
    const ofShort = short && faultOf(short, /[\s=]/)
    if (ofShort) report.warn(`The short "${short}" ${ofShort}.`, location)
  }
  for (const { name, aliases = [], location } of scopesOf(program).flatMap(({ command }) => command.commands)) {
    const fault = faultOf(name, /\s/)
    if (fault) report.error(`The command "${name}" ${fault}.`, location)
    checkAliases(report, aliases, /\s/, location)
  }
}

function checkAliases(report: Reporter, aliases: readonly string[], forbidden: RegExp, location: Location): void {
  for (const alias of aliases) {
    const fault = faultOf(alias, forbidden)
    if (fault) report.error(`The alias "${alias}" ${fault}.`, location)
  }
}

function faultOf(name: string, forbidden: RegExp): string | undefined {
  if (name.startsWith('-')) return 'must be written without its leading dashes'
  const [character] = name.match(forbidden) ?? []
  if (character) return `cannot be typed: it has ${character === '=' ? '"="' : 'a space'} in it`
  return name === '__proto__' ? 'is reserved' : undefined
}
