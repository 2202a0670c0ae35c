import { unmetLimit } from '../../argv/features/range.js'
import type { CommandArgument, Subcommand } from '../../model/arguments.js'
import type { Program } from '../../model/program.js'
import { codeSpan, endsInFence } from '../../text/text.js'
import { shownDefault } from './config.js'
import { plainLine } from './plain-text.js'

/** Sets a value or a name off from the words around it. */
type Marking = (text: string) => string

/** An argument's description, then what else the schema says of it, as Markdown. `beside` are those in its scope. */
export function describeArgument(argument: CommandArgument, beside: readonly CommandArgument[]): string {
  // The facts that release 0.1.0 knew follow the description as it is, so that its pages stay the same.
  const description = traitFacts(argument, beside, codeSpan).length
    ? asSentence(argument.description)
    : argument.description
  return withFacts(description, argumentFacts(argument, beside, codeSpan))
}

/** A subcommand's description, then what else the schema says of it, as Markdown. */
export function describeCommand(command: Program | Subcommand): string {
  const aliases = command.aliases ? [`Also ${command.aliases.map(codeSpan).join(', ')}.`] : []
  const facts = [...aliases, ...commandFacts(command)]
  return withFacts(facts.length ? asSentence(command.description) : command.description, facts)
}

/** A description with a full stop at its end, so that another sentence can follow. */
function asSentence(description: string): string {
  return description && !endsInFence(description) && !/\p{Sentence_Terminal}[)"'*_]*$|:$/u.test(description)
    ? `${description}.`
    : description
}

export function withFacts(description: string, facts: readonly string[]): string {
  return [description, facts.join(' ')].filter(Boolean).join(endsInFence(description) ? '\n' : ' ')
}

/** A sentence for each thing that the schema says of an argument, apart from its names. */
export function argumentFacts(argument: CommandArgument, beside: readonly CommandArgument[], mark: Marking): string[] {
  const { required, choices, env, multiple, variadic, positional } = argument
  const byDefault = shownDefault(argument)
  return sentences(
    required && 'Required.',
    multiple && !positional && !variadic && 'Can be repeated.',
    choices.length > 0 && `One of ${choices.map(mark).join(', ')}.`,
    ...traitFacts(argument, beside, mark),
    env && `Environment variable ${mark(env)}.`,
    byDefault && `Default ${mark(byDefault)}.`,
  )
}

/** The facts that the rows of `reduceUsage` lack. An argument that is not `beside` this one, being hidden, is not named. */
export function traitFacts(argument: CommandArgument, beside: readonly CommandArgument[], mark: Marking): string[] {
  const { count, variadic, positional, delimiter, implied, conflicts, requires, implies } = argument
  const relation = (verb: string, targets: readonly string[] = []): string | undefined => {
    const spelled = targets.flatMap((target) => spelledTarget(target, beside) ?? [])
    return spelled.length ? `${verb} ${spelled.map(mark).join(', ')}.` : undefined
  }
  return sentences(
    count && 'Can be repeated.',
    variadic && !positional && 'Takes several values.',
    delimiter && `Values are split at ${mark(delimiter)}.`,
    rangeFact(argument),
    implied && `Means ${mark(implied)} without a value.`,
    relation('Cannot be used with', conflicts),
    relation('Requires', requires),
    relation('Implies', implies),
    deprecationFact(argument),
  )
}

export function commandFacts(command: Program | Subcommand): string[] {
  return sentences(command.default && 'Runs when no command is named.', deprecationFact(command))
}

function sentences(...candidates: (string | false | undefined)[]): string[] {
  return candidates.filter((candidate): candidate is string => !!candidate)
}

function rangeFact({ integer, min, max }: CommandArgument): string | undefined {
  // NaN is within no limits, so asking about it gives them in the words of the parser's error.
  const limits = min === undefined && max === undefined ? undefined : unmetLimit({ min, max }, Number.NaN)
  if (integer) return `A whole number${limits ? `, ${limits}` : ''}.`
  return limits && `${limits.charAt(0).toUpperCase()}${limits.slice(1)}.`
}

function deprecationFact({ deprecated }: Pick<Subcommand, 'deprecated'>): string | undefined {
  if (deprecated === undefined) return undefined
  const reason = deprecated.replace(/\s+/g, ' ')
  return reason ? `Deprecated: ${asSentence(reason)}` : 'Deprecated.'
}

/** A name in `conflicts`, `requires` or `implies`, as it is typed. */
function spelledTarget(target: string, beside: readonly CommandArgument[]): string | undefined {
  const [name = ''] = target.split('=', 1)
  const named = beside.find((other) => other.name === name)
  if (named) return spelledName(named) + target.slice(name.length)
  return beside.some((other) => other.negatable && `no-${other.name}` === name) ? `--${name}` : undefined
}

/** An argument as it is typed: `--output`, or the bare name of a positional. */
export function spelledName({ name, placeholder, positional }: CommandArgument): string {
  return positional ? (placeholder ?? name) : `--${name}`
}

/** The first sentence of a description, on one line and without code marks. */
export function summaryOf(description: string): string {
  const [paragraph = ''] = description.split(/\n\n|\n```/, 1)
  const [sentence = ''] = paragraph.replace(/[\s\p{Cc}]+/gu, ' ').split(/(?<=\.) (?=\p{Lu})/u, 1)
  return plainLine(sentence).replaceAll('`', '').trim().replace(/\.$/, '')
}

/** A value or a name in plain text. It is quoted if it would run into the words or the signs around it. */
export function plainValue(text: string): string {
  return /^[^\s,]*[\p{L}\p{N}]$/u.test(text) ? text : `"${text}"`
}
