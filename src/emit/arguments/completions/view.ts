import { InputError } from '../../../diagnostics/diagnostic.js'
import type { Job } from '../../../job/job.js'
import type { CommandArgument } from '../../../model/arguments.js'
import { flagsOf, type Program, positionalsOf, type Scope, spellingsOf, takesValue } from '../../../model/program.js'
import { summaryOf } from '../facts.js'
import { headerText } from '../header.js'
import { programName } from '../program-name.js'
import { shownScopes } from '../shown.js'
import { mergedValues, type Values, valuesOf } from './values.js'

/** The data that every shell's template gets. Its text is not escaped, because each shell has its own quoting. */
export interface CompletionView {
  readonly header: string
  readonly program: string
  /** The program's name, made fit for naming shell functions. */
  readonly id: string
  /** The program is scope 0, and its subcommands follow. */
  readonly scopes: readonly ScopeView[]
  /** Whether any argument needs each of the optional parts of a script. */
  readonly uses: Readonly<Record<'folders' | 'delimiters' | 'openEnds' | 'rivals', boolean>>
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
  /** Whether the value may be left out. */
  readonly optional: boolean
  readonly variadic: boolean
  /** The words after which the flag is not offered, because it conflicts with them. */
  readonly rivals: readonly string[]
}

export function completionView(job: Job, program: Program): CompletionView {
  const name = programName(job, program)
  if (/^-|[\s=]/.test(name))
    throw new InputError(`A shell cannot complete "${name}": it is not the name of a command.`, program.location)
  const shown = shownScopes(program)
  const numbers = new Map(shown.map(({ path }, number) => [path.join(' '), number]))
  const scopes = shown.map((scope) => scopeView(scope, shown, (path) => numbers.get(path.join(' ')) ?? 0))
  const flags = scopes.flatMap((scope) => scope.flags)
  const values = [...flags, ...scopes.flatMap(({ positionals }) => positionals)]
  return {
    header: headerText(program),
    program: name,
    id: name.replace(/\W/g, '_'),
    scopes,
    uses: {
      folders: values.some(({ folders }) => folders),
      delimiters: values.some(({ delimiter }) => delimiter),
      openEnds: flags.some(({ optional, variadic }) => optional || variadic),
      rivals: flags.some(({ rivals }) => rivals.length),
    },
  }
}

/** What can be typed in a scope, which includes all that can be in its default subcommand. */
function scopeView(scope: Scope, all: readonly Scope[], numberOf: (path: readonly string[]) => number): ScopeView {
  const withDefaults = (outer: Scope): Scope[] => {
    const command = outer.command.commands.find((inner) => inner.default)
    const inner = command && all[numberOf([...outer.path, command.name])]
    return inner ? [outer, ...withDefaults(inner)] : [outer]
  }
  const reached = withDefaults(scope)
  const args = reached.at(-1)?.arguments ?? []
  const flags = flagViews(flagsOf(args))
  return {
    number: numberOf(scope.path),
    commands: reached.flatMap(({ path, command }) =>
      command.commands.flatMap(({ name, aliases = [], description }) =>
        [name, ...aliases].map((word) => ({
          word,
          summary: summaryOf(description),
          number: numberOf([...path, name]),
        })),
      ),
    ),
    flags,
    positionals: positionalViews(positionalsOf(args)),
    switches: flags.map(({ word, takesValue }) => (!takesValue && /^-\w$/.test(word) ? word[1] : '')).join(''),
  }
}

/** A word in a list may yet turn out to be the last, so the list also offers the values of the positionals after it. */
function positionalViews(positionals: readonly CommandArgument[]): ScopeView['positionals'] {
  const list = positionals.findIndex(({ multiple }) => multiple)
  const single = (list < 0 ? positionals : positionals.slice(0, list)).map((one) => ({
    ...valuesOf(one),
    multiple: false,
  }))
  return list < 0 ? single : [...single, { ...mergedValues(positionals.slice(list).map(valuesOf)), multiple: true }]
}

function flagViews(flags: readonly CommandArgument[]): FlagView[] {
  const byWord = new Map<string, FlagView>()
  for (const flag of flags) {
    const rivals = flags.filter((other) => flag.conflicts?.includes(other.name) || other.conflicts?.includes(flag.name))
    const uses = usesOf(flag)
    for (const word of spellingsOf(flag)) {
      // A shared short takes a value if any of its flags does.
      if (byWord.get(word)?.takesValue) continue
      const hasValue = takesValue(flag) && uses.includes(word)
      byWord.set(word, {
        word,
        summary: uses.includes(word) ? summaryOf(flag.description) : `Turn off --${flag.name}`,
        takesValue: hasValue,
        optional: hasValue && flag.implied !== undefined,
        variadic: hasValue && !!flag.variadic,
        rivals: uses.includes(word) ? rivals.flatMap(usesOf) : [],
        ...(hasValue ? valuesOf(flag) : mergedValues([])),
      })
    }
  }
  return [...byWord.values()]
}

/** The spellings of a flag but for its negations. */
function usesOf(flag: CommandArgument): string[] {
  return spellingsOf({ ...flag, negatable: false })
}
