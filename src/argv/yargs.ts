import yargs, { type Argv, type Options } from 'yargs'
import type { Command, Flag, NamedFlag } from './command-line.js'
import { checkConflicts } from './features/conflicts.js'
import { asCounter } from './features/counts.js'
import { warnOfDeprecated } from './features/deprecation.js'
import { setNegated } from './features/negation.js'
import { checkRequired } from './features/required.js'
import { checkRequirements } from './features/requirements.js'
import { settleTexts } from './features/settle.js'
import { commandAsRead } from './features/yargs-line.js'
import { checkValues } from './features/yargs-values.js'
import { scan } from './scan.js'
import { defaultsOf, valuesOf } from './values.js'

/**
 * yargs has no shared shorts, attached values or variable per flag,
 * so it is given each argument spelled out as `--name=value`.
 */
export function parse(command: Command, argv: readonly string[]): Record<string, unknown> {
  const line = scan(command, argv)
  warnOfDeprecated(command, line)
  settleTexts(line)
  checkValues(line)
  checkRequired(line)
  checkConflicts(line)
  checkRequirements(line)
  command = commandAsRead(line)
  const words = line.flags.flatMap(([name, flag]) =>
    valuesOf(name, flag, line.texts.get(name) || []).map(
      // yargs takes one pair of quotes off a text.
      (value) => `--${name}=${typeof value === 'string' ? `"${value}"` : value}`,
    ),
  )
  const parsed = yargsFor(command)
    .fail((message) => {
      throw new Error(message.replaceAll('\n  ', ' '))
    })
    .parseSync([...line.path, ...words])
  const args: Record<string, unknown> = Object.create(null)
  for (const [name, flag] of line.flags)
    if (line.texts.has(name) || flag.default !== undefined) args[name] = parsed[name]
  setNegated(line, args)
  return Object.assign(args, { _argv: line.rest, _command: parsed._.join(' ') || undefined })
}

export function yargsFor(command: Command): Argv {
  const parser = yargs().help(false).version(false).parserConfiguration({
    'boolean-negation': false,
    'camel-case-expansion': false,
    'dot-notation': false,
    'greedy-arrays': false,
    'parse-positional-numbers': false,
  })
  declareFlags(parser, command, [])
  return parser.command(signatureOf('$0', command), command.description || '', (top) =>
    declarePositionals(top, command),
  )
}

function declareFlags(parser: Argv, { flags, commands = {} }: Command, inherited: NamedFlag[]): void {
  const own = Object.entries(flags).filter(([, flag]) => !flag.command)
  const spellings = [...inherited, ...own].flatMap(([name, { short }]) => [name, short])
  for (const [name, flag] of own) {
    parser.option(name, optionOf(name, flag))
    // To yargs, flags that have one alias are one flag.
    if (flag.short && spellings.filter((spelling) => spelling === flag.short).length === 1)
      parser.alias(name, flag.short)
  }
  for (const [name, command] of Object.entries(commands)) {
    if (declareWithTraits(parser, name, command, [...inherited, ...own])) continue
    parser.command(signatureOf(name, command), command.description || '', (inner) => {
      declareFlags(inner, command, [...inherited, ...own])
      declarePositionals(inner, command)
    })
  }
}

function declareWithTraits(parser: Argv, name: string, command: Command, inherited: NamedFlag[]): boolean {
  const { description = '', aliases = [], hidden, deprecated } = command
  if (!aliases.length && !hidden && deprecated === undefined && !command.default) return false
  const builder = (inner: Argv): void => {
    declareFlags(inner, command, inherited)
    declarePositionals(inner, command)
  }
  parser.command({
    command: signatureOf(name, command),
    aliases: command.default ? [...aliases, '$0'] : aliases,
    describe: !hidden && description,
    deprecated: deprecated !== undefined && (deprecated || true),
    builder: builder as never,
    handler: () => {},
  })
  return true
}

function optionTraits({ aliases = [], hidden, deprecated, count, group }: Flag): Options {
  return { alias: aliases, hidden, deprecated: deprecated !== undefined && (deprecated || true), count, group }
}

function declarePositionals(parser: Argv, { flags }: Command): void {
  for (const [name, flag] of Object.entries(flags)) {
    if (flag.command) parser.option(name, { ...optionOf(name, flag), global: false, group: 'Positionals:' })
  }
}

function signatureOf(name: string, { flags }: Command): string {
  const positionals = Object.entries(flags).filter(([, flag]) => flag.command)
  return [name, ...positionals.map(([key, flag]) => `[${key.replaceAll(' ', '-')}${flag.multiple ? '..' : ''}]`)].join(
    ' ',
  )
}

function optionOf(name: string, flag: Flag): Options {
  flag = asCounter(flag)
  const defaults = valuesOf(name, flag, defaultsOf(flag))
  return {
    describe: flag.description,
    type: flag.boolean ? 'boolean' : flag.number ? 'number' : 'string',
    array: flag.multiple,
    choices: flag.choices as Options['choices'],
    ...(defaults.length > 0 && { default: flag.multiple ? defaults : defaults[0] }),
    ...optionTraits(flag),
  }
}
