// How commands and arguments are spelled in help and in manuals.
import type { CommandArgument } from '../../model/arguments.js'
import { flagsOf, positionalsOf, type Scope, takesValue } from '../../model/program.js'

/** How to call a command, in one line: `shelf add [options] <item>`. */
export function synopsis(program: string, { path, command, arguments: args }: Scope): string {
  const flags = flagsOf(args)
  const positionals = positionalsOf(args).map(positionalLabel).join(' ')
  const subcommand = command.commands.some((inner) => inner.default) ? '[command]' : '<command>'
  return [
    program,
    ...path,
    flags.some((flag) => !isDemanded(flag)) && '[options]',
    ...flags.filter(isDemanded).map((flag) => `--${flag.name}${valueLabel(flag)}`),
    command.commands.length ? (positionals ? `(<command> | ${positionals})` : subcommand) : positionals,
  ]
    .filter(Boolean)
    .join(' ')
}

/** The ways to type an argument, with its value after the last long name: `-o`, `--output <file>`, `--no-output`. */
export function labelsOf(argument: CommandArgument): string[] {
  const { short, positional } = argument
  if (positional) return [positionalLabel(argument)]
  const longs = longNames(argument)
  return [
    ...(short ? [`-${short}`] : []),
    ...longs.slice(0, -1),
    longs.at(-1) + valueLabel(argument),
    ...negation(argument),
  ]
}

/** A flag's name and aliases, with their dashes. */
export function longNames({ name, aliases = [] }: CommandArgument): string[] {
  return [name, ...aliases].map((long) => `--${long}`)
}

/** `--no-name`, if the flag has that form. */
export function negation({ name, negatable }: CommandArgument): string[] {
  return negatable ? [`--no-${name}`] : []
}

/** What follows a flag, with the space before it: ` <file>`, ` [host]`, ` <env...>` or nothing. */
function valueLabel(flag: CommandArgument): string {
  if (!takesValue(flag)) return ''
  const value = `${flag.placeholder ?? flag.name}${flag.variadic ? '...' : ''}`
  return flag.implied === undefined ? ` <${value}>` : ` [${value}]`
}

/** The value in a classic label, which shows one only if the schema says how it looks. */
function classicValueLabel(flag: CommandArgument): string {
  return !flag.positional && (flag.placeholder || flag.variadic || flag.implied !== undefined) ? valueLabel(flag) : ''
}

/** The ways to type an argument in a classic table, but for its short. */
export function classicLabels(argument: CommandArgument): string[] {
  const { name, placeholder, positional } = argument
  if (positional) return [placeholder ?? name]
  const [long, ...aliases] = longNames(argument)
  return [long + classicValueLabel(argument), ...aliases, ...negation(argument)]
}

function positionalLabel(argument: CommandArgument): string {
  const name = `${argument.placeholder ?? argument.name}${argument.multiple ? '...' : ''}`
  return isDemanded(argument) ? `<${name}>` : `[${name}]`
}

/** Whether the user must type an argument: it is required, and no default or environment variable can supply it. */
function isDemanded(argument: CommandArgument): boolean {
  return argument.required && argument.default === undefined && !argument.env
}

/** The lines of an example, without the indent that they have in the schema. One that continues another is indented. */
export function exampleLines(example: string): string[] {
  const lines = example.split('\n').map((line) => line.trim().replaceAll('\t', ' '))
  return lines.map((line, index) => (lines[index - 1]?.endsWith('\\') ? `  ${line}` : line))
}
