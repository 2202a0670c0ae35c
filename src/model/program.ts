import { InputError, type Location } from '../diagnostics/diagnostic.js'
import { didYouMean } from '../text/suggest.js'
import { commaList } from '../text/text.js'
import type { ArgumentsSchema, CommandArgument, Subcommand } from './arguments.js'
import { calculate } from './arithmetic.js'

/** A whole command line, joined from one or more schemas. */
export interface Program extends Omit<Subcommand, 'name'> {
  readonly name?: string
  readonly strict: boolean
  readonly files: readonly string[]
  /** The top-level arguments by the `name` of their schema, which is empty if it has none. */
  readonly groups: ReadonlyMap<string, readonly CommandArgument[]>
}

/** The program, or one of its subcommands, with all that can be typed there. */
export interface Scope {
  /** The names of the subcommands that lead here. */
  readonly path: readonly string[]
  readonly command: Program | Subcommand
  /** The command's own arguments, then the flags that it inherits and does not replace. */
  readonly arguments: readonly CommandArgument[]
}

export function joinSchemas(schemas: readonly [ArgumentsSchema, ...ArgumentsSchema[]]): Program {
  const groups = new Map<string, readonly CommandArgument[]>()
  for (const { name = '', arguments: own } of schemas) groups.set(name, [...(groups.get(name) ?? []), ...own])
  return {
    name: schemas.find(({ program }) => program)?.program,
    description: schemas.find(({ description }) => description)?.description ?? '',
    example: schemas.find(({ example }) => example)?.example,
    strict: schemas.some(({ strict }) => strict),
    files: schemas.map(({ file }) => file),
    groups,
    arguments: schemas.flatMap((schema) => schema.arguments),
    commands: schemas.flatMap(({ commands }) => commands),
    location: schemas[0].location,
  }
}

/** The scope of the program, then that of each subcommand, parents first. */
export function scopesOf(program: Program): [Scope, ...Scope[]] {
  const below = (parent: Scope): Scope[] =>
    parent.command.commands.flatMap((command) => {
      const own = new Set(flagsOf(command.arguments).map(({ name }) => name))
      const inherited = flagsOf(parent.arguments).filter(({ name }) => !own.has(name))
      const scope = { path: [...parent.path, command.name], command, arguments: [...command.arguments, ...inherited] }
      return [scope, ...below(scope)]
    })
  const top = { path: [], command: program, arguments: program.arguments }
  return [top, ...below(top)]
}

/** A subcommand as a program of its own, with the flags that it inherits. Throws an `InputError` if there is none. */
export function subprogram(program: Program, name: string, at: Location = program.location): Program {
  const scopes = new Map(scopesOf(program).map((scope) => [scope.path.join(' '), scope]))
  const scope = scopes.get(name)
  if (!scope) throw new InputError(`There is no command "${name}".`, at, didYouMean(name, scopes.keys()))
  return { ...program, ...scope.command, arguments: scope.arguments, groups: new Map([['', scope.arguments]]) }
}

/** Every argument of the program and its subcommands. */
export function allArguments(program: Program): CommandArgument[] {
  return scopesOf(program).flatMap(({ command }) => command.arguments)
}

export function flagsOf(args: readonly CommandArgument[]): CommandArgument[] {
  return args.filter(({ positional }) => !positional)
}

export function positionalsOf(args: readonly CommandArgument[]): CommandArgument[] {
  return args.filter(({ positional }) => positional)
}

/** Whether a flag is followed by a value, at least sometimes. */
export function takesValue({ type, count }: CommandArgument): boolean {
  return type !== 'boolean' && !count
}

/** Every way to type a flag, with its dashes: its name, its short, its aliases, and the negations of the long ones. */
export function spellingsOf({ name, short, aliases = [], negatable }: CommandArgument): string[] {
  const negations = negatable ? [name, ...aliases].map((long) => `--no-${long}`) : []
  return [`--${name}`, ...(short ? [`-${short}`] : []), ...aliases.map((alias) => `--${alias}`), ...negations]
}

/**
 * An argument's default as command-line words. A default is a list if the argument has a delimiter, and may be one if
 * it is no string. A number may be a sum, and a count starts from 0.
 */
export function defaultWords({ type, multiple, delimiter, count, default: text }: CommandArgument): string[] {
  if (text === undefined || (delimiter && !text)) return count ? ['0'] : []
  const pieces = delimiter ? text.split(delimiter) : undefined
  if (type === 'string') return pieces ?? [text]
  return (pieces ?? (multiple ? commaList(text) : [text])).map((piece) => {
    const item = piece.trim()
    const value = type === 'number' ? calculate(item) : Number.NaN
    return Number.isNaN(value) ? item : `${value}`
  })
}

/** What a parser exports an argument as: `max-size` is `_maxSize`. */
export function exportName({ name }: CommandArgument): string {
  return `_${camelCase(name)}`
}

/** Drops what cannot stand in an identifier, and makes a capital of the letter after it. */
export function camelCase(name: string): string {
  return name.replace(/[^\p{ID_Continue}$]+(.?)/gu, (_, letter: string) => letter.toUpperCase())
}
