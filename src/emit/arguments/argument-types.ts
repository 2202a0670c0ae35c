import { groupBy } from '../../js-utils/group-by.js'
import type { CommandArgument } from '../../model/arguments.js'
import { isIdentifierName } from '../../model/identifiers.js'
import { allArguments, defaultWords, type Program, type Scope, scopesOf } from '../../model/program.js'
import { quotedInCode } from '../../model/type-expression/literals.js'
import { flagOf } from './config.js'
import { literal } from './literal.js'

/** Groups a program's arguments by name. A name has several if different subcommands each define it. */
export function argumentsByName(program: Program): Map<string, [CommandArgument, ...CommandArgument[]]> {
  return groupBy(allArguments(program), ({ name }) => name)
}

/** The declaration of what `parseArgs` returns, with the arguments of all the commands together. */
export function argsInterface(program: Program): string {
  const members = [...argumentsByName(program).values()].map((namesakes) => {
    const [first] = namesakes
    const isEverywhere = program.arguments.includes(first) && !(first.positional && program.commands.length)
    return member(namesakes, isEverywhere && namesakes.every(isAlwaysSet))
  })
  const commands = scopesOf(program).flatMap(({ path }) => (path.length ? quotedInCode(path.join(' ')) : []))
  return `export interface Args ${objectType(members, union(commands.concat('undefined')), '')}`
}

/** The declaration of what `parseArgs` returns, as a union that `_command` narrows to one command's arguments. */
export function argsUnion(program: Program): string {
  if (!program.commands.length) return argsInterface(program)
  const variants = scopesOf(program)
    .filter(canEndIn)
    .map(({ path, arguments: args }) => {
      const members = args.map((argument) => member([argument], isAlwaysSet(argument)))
      return `\n  | ${objectType(members, path.length ? quotedInCode(path.join(' ')) : 'undefined', '    ')}`
    })
  return `export type Args =${variants.join('')}`
}

/** A type for JSDoc that Closure Compiler and TypeScript both read. */
export function jsdocType(namesakes: readonly CommandArgument[]): string {
  const each = namesakes.flatMap((argument) => [
    argument.multiple ? `!Array<${argument.type}>` : argument.type,
    ...(addsFalse(argument) ? ['boolean'] : []),
  ])
  const types = [...new Set(each)]
  return types.length > 1 ? `(${types.join('|')})` : types.join('')
}

/** A command line passes on to a default subcommand, unless it asks for the help or the version. */
function canEndIn({ command, arguments: args }: Scope): boolean {
  const canAsk = args.some(({ name, action }) => action || name === 'help' || name === 'version')
  return canAsk || !command.commands.some((inner) => inner.default)
}

function objectType(members: readonly string[], command: string, indent: string): string {
  const lines = [...members, '_argv: string[]', `_command: ${command}`]
  return `{\n${lines.map((line) => `${indent}  ${line}\n`).join('')}${indent}}`
}

function member(namesakes: readonly [CommandArgument, ...CommandArgument[]], isSet: boolean): string {
  const [{ name }] = namesakes
  const types = namesakes.flatMap((argument) => [exactType(argument), ...(addsFalse(argument) ? ['false'] : [])])
  return `${isIdentifierName(name) ? name : quotedInCode(name)}: ${union(isSet ? types : [...types, 'undefined'])}`
}

function isAlwaysSet(argument: CommandArgument): boolean {
  return argument.required || defaultWords(argument).length > 0
}

/** Whether negation gives a value that the argument's type lacks. A count goes back to 0 instead. */
function addsFalse({ negatable, type, multiple, count }: CommandArgument): boolean {
  return !!negatable && !count && (multiple || type !== 'boolean')
}

function exactType(argument: CommandArgument): string {
  const { choices } = flagOf(argument)
  const one = choices ? union(choices.map((choice) => literal(choice))) : argument.type
  if (!argument.multiple) return one
  return choices ? `(${one})[]` : `${one}[]`
}

function union(types: readonly string[]): string {
  return [...new Set(types)].join(' | ')
}
