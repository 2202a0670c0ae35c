import actions from '../../argv/features/actions.ts?source'
import aliases from '../../argv/features/aliases.ts?source'
import choices from '../../argv/features/choices.ts?source'
import commandAliases from '../../argv/features/command-aliases.ts?source'
import conflicts from '../../argv/features/conflicts.ts?source'
import counts from '../../argv/features/counts.ts?source'
import defaultCommand from '../../argv/features/default-command.ts?source'
import delimiters from '../../argv/features/delimiters.ts?source'
import deprecation from '../../argv/features/deprecation.ts?source'
import environment from '../../argv/features/environment.ts?source'
import exactness from '../../argv/features/exactness.ts?source'
import hidden from '../../argv/features/hidden.ts?source'
import implications from '../../argv/features/implications.ts?source'
import laterPositionals from '../../argv/features/later-positionals.ts?source'
import negation from '../../argv/features/negation.ts?source'
import optionalValues from '../../argv/features/optional-values.ts?source'
import range from '../../argv/features/range.ts?source'
import replacedFlags from '../../argv/features/replaced-flags.ts?source'
import required from '../../argv/features/required.ts?source'
import requirements from '../../argv/features/requirements.ts?source'
import settle from '../../argv/features/settle.ts?source'
import strict from '../../argv/features/strict.ts?source'
import subcommands from '../../argv/features/subcommands.ts?source'
import uses from '../../argv/features/uses.ts?source'
import variadic from '../../argv/features/variadic.ts?source'
import yargsLine from '../../argv/features/yargs-line.ts?source'
import yargsValues from '../../argv/features/yargs-values.ts?source'
import { commandTraits, flagTraits } from '../../argv/from-model.js'
import traits from '../../argv/traits.ts?source'
import type { CommandArgument, Subcommand } from '../../model/arguments.js'
import { allArguments, flagsOf, type Program, positionalsOf, scopesOf } from '../../model/program.js'
import suggest from '../../text/suggest.ts?source'

export type Source = typeof traits
export type EngineName = 'standalone' | 'yargs'

/** An optional part of a parser. */
interface Feature {
  /** Its own files, and those that they need. */
  readonly sources: readonly Source[]
  /** Its functions that stand in the file of an engine. */
  readonly functions?: readonly string[]
  readonly isUsed: (program: Program, engine: EngineName) => boolean
}

const someArgument = (test: (argument: CommandArgument) => unknown) => (program: Program) =>
  allArguments(program).some(test)
const someCommand = (test: (command: Subcommand) => unknown) => (program: Program) =>
  scopesOf(program).some(({ command }) => command.commands.some(test))
const isDeprecated = ({ deprecated }: CommandArgument | Subcommand): boolean => deprecated !== undefined
const isHidden = ({ hidden }: CommandArgument | Subcommand): boolean => !!hidden
const hasSome = (fields: object): boolean => Object.values(fields).some((value) => value !== undefined)

const hasChoices = someArgument(({ choices }) => choices.length)
const hasRequired = someArgument(({ required }) => required)

/** The features that are byte for byte those of release 0.1.0. */
const UNCHANGED_FEATURES: readonly Feature[] = [
  { sources: [subcommands], isUsed: ({ commands }) => commands.length > 0 },
  { sources: [choices], isUsed: hasChoices },
  { sources: [environment], isUsed: someArgument(({ env }) => env) },
  { sources: [required], isUsed: hasRequired },
]

export const FEATURES: readonly Feature[] = [
  ...UNCHANGED_FEATURES,
  { sources: [strict, suggest], isUsed: (program) => program.strict },
  { sources: [exactness], isUsed: someArgument(({ type, count }) => type === 'number' && !count) },
  { sources: [traits], isUsed: hasTraits },
  { sources: [negation], isUsed: someArgument(({ negatable }) => negatable) },
  { sources: [settle, counts], isUsed: someArgument(({ count }) => count) },
  { sources: [optionalValues], isUsed: someArgument(({ implied }) => implied !== undefined) },
  { sources: [variadic], isUsed: someArgument((argument) => argument.variadic) },
  { sources: [settle, delimiters], isUsed: someArgument(({ delimiter }) => delimiter) },
  { sources: [laterPositionals], isUsed: hasLaterPositionals },
  { sources: [aliases], isUsed: someArgument((argument) => argument.aliases) },
  { sources: [commandAliases], isUsed: someCommand((command) => command.aliases) },
  { sources: [defaultCommand, uses], isUsed: someCommand((command) => command.default) },
  { sources: [replacedFlags], isUsed: hasReplacedFlags },
  { sources: [hidden], isUsed: (program) => someArgument(isHidden)(program) || someCommand(isHidden)(program) },
  {
    sources: [deprecation],
    isUsed: (program) => someArgument(isDeprecated)(program) || someCommand(isDeprecated)(program),
  },
  { sources: [conflicts, uses], isUsed: someArgument((argument) => argument.conflicts) },
  { sources: [requirements, uses], isUsed: someArgument(({ requires }) => requires) },
  { sources: [settle, implications, uses], isUsed: someArgument(({ implies }) => implies) },
  { sources: [range], isUsed: someArgument(({ integer, min, max }) => hasSome({ integer, min, max })) },
  { sources: [actions, uses], isUsed: someArgument(({ action }) => action) },
  { sources: [yargsValues, choices], isUsed: (program, engine) => engine === 'yargs' && canRefuseValues(program) },
  {
    sources: [yargsLine],
    functions: ['declareWithTraits', 'optionTraits'],
    isUsed: (program, engine) => engine === 'yargs' && hasTraits(program),
  },
]

/** Whether the source of a program's parser is the same as in release 0.1.0. */
export function isUnchangedParser(program: Program, engine: EngineName): boolean {
  return FEATURES.every((feature) => UNCHANGED_FEATURES.includes(feature) || !feature.isUsed(program, engine))
}

/** Whether a program's parser needs more than types, choices, variables and defaults, which is all that 0.1.0 had. */
export function hasTraits(program: Program): boolean {
  return (
    someArgument((argument) => hasSome(flagTraits(argument)))(program) ||
    someCommand((command) => hasSome(commandTraits(command)))(program) ||
    hasLaterPositionals(program) ||
    hasReplacedFlags(program)
  )
}

/** Whether a bad value could be reported by yargs, or after another fault that the stand-alone parser reports later. */
function canRefuseValues(program: Program): boolean {
  const converts = someArgument(({ type }) => type !== 'string')(program)
  return hasChoices(program) || hasTraits(program) || (converts && hasRequired(program))
}

function hasLaterPositionals(program: Program): boolean {
  return scopesOf(program).some(({ command }) =>
    positionalsOf(command.arguments)
      .slice(0, -1)
      .some(({ multiple }) => multiple),
  )
}

function hasReplacedFlags(program: Program): boolean {
  return scopesOf(program).some(({ command, arguments: args }) => {
    const names = new Set(flagsOf(args).map(({ name }) => name))
    return command.commands.some((inner) => inner.arguments.some(({ name }) => names.has(name)))
  })
}
