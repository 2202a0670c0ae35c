import { InputError } from '../../../diagnostics/diagnostic.js'
import type { Job } from '../../../job/job.js'
import type { CommandArgument } from '../../../model/arguments.js'
import { flagsOf, type Program, positionalsOf, type Scope, scopesOf } from '../../../model/program.js'
import { summaryOf } from '../facts.js'
import { headerText } from '../header.js'
import { programName } from '../program-name.js'

/** The data that every shell's template gets. Its text is not escaped, because each shell has its own quoting. */
export interface CompletionView {
  readonly header: string
  readonly program: string
  /** The program's name, made fit for naming shell functions. */
  readonly id: string
  /** The program is scope 0, and its subcommands follow. */
  readonly scopes: readonly ScopeView[]
}

interface ScopeView {
  readonly number: number
  readonly commands: readonly { word: string; summary: string; number: number }[]
  readonly flags: readonly FlagView[]
  readonly positionals: readonly (Values & { multiple: boolean })[]
  /** The one-letter shorts that take no value, which may lead a group such as `-vo`. */
  readonly switches: string
}

/** One spelling of a flag. */
export interface FlagView extends Values {
  readonly word: string
  readonly summary: string
  readonly takesValue: boolean
}

interface Values {
  readonly choices: readonly string[]
  /** Whether file names are worth offering. */
  readonly files: boolean
}

export function completionView(job: Job, program: Program): CompletionView {
  const name = programName(job, program)
  if (/^-|[\s=]/.test(name))
    throw new InputError(`A shell cannot complete "${name}": it is not the name of a command.`, program.location)
  const scopes = scopesOf(program)
  const numbers = new Map(scopes.map(({ command }, number) => [command, number]))
  return {
    header: headerText(program),
    program: name,
    id: name.replace(/\W/g, '_'),
    scopes: scopes.map((scope, number) => scopeView(scope, number, numbers)),
  }
}

function scopeView(scope: Scope, number: number, numbers: ReadonlyMap<Scope['command'], number>): ScopeView {
  const flags = flagViews(flagsOf(scope.arguments))
  return {
    number,
    commands: scope.command.commands.map((command) => ({
      word: command.name,
      summary: summaryOf(command.description),
      number: numbers.get(command) ?? 0,
    })),
    flags,
    positionals: positionalsOf(scope.arguments).map((argument) => ({
      ...valuesOf(argument),
      multiple: argument.multiple,
    })),
    switches: flags.map(({ word, takesValue }) => (!takesValue && /^-\w$/.test(word) ? word[1] : '')).join(''),
  }
}

function flagViews(flags: readonly CommandArgument[]): FlagView[] {
  const byWord = new Map<string, FlagView>()
  for (const flag of flags) {
    for (const word of [`--${flag.name}`, ...(flag.short ? [`-${flag.short}`] : [])]) {
      // A shared short takes a value if any of its flags does.
      if (byWord.get(word)?.takesValue) continue
      byWord.set(word, {
        word,
        summary: summaryOf(flag.description),
        takesValue: flag.type !== 'boolean',
        ...valuesOf(flag),
      })
    }
  }
  return [...byWord.values()]
}

function valuesOf({ type, choices }: CommandArgument): Values {
  return { choices, files: type === 'string' && !choices.length }
}
