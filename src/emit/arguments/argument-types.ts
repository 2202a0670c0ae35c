import { groupBy } from '../../js-utils/group-by.js'
import type { CommandArgument } from '../../model/arguments.js'
import { isIdentifierName } from '../../model/identifiers.js'
import { allArguments, defaultWords, type Program, scopesOf } from '../../model/program.js'
import { flagOf } from './config.js'
import { literal, quote } from './literal.js'

/** Groups a program's arguments by name. A name has several if different subcommands each define it. */
export function argumentsByName(program: Program): Map<string, [CommandArgument, ...CommandArgument[]]> {
  return groupBy(allArguments(program), ({ name }) => name)
}

/** The declaration of what `parseArgs` returns. */
export function argsInterface(program: Program): string {
  const always = new Set(program.arguments.filter((argument) => isAlwaysSet(program, argument)))
  const members = [...argumentsByName(program)].map(([name, namesakes]) => {
    const type = union([...namesakes.map(exactType), ...(always.has(namesakes[0]) ? [] : ['undefined'])])
    return `${isIdentifierName(name) ? name : quote(name)}: ${type}`
  })
  const commands = scopesOf(program).flatMap(({ path }) => (path.length ? quote(path.join(' ')) : []))
  const lines = [...members, '_argv: string[]', `_command: ${union(commands.concat('undefined'))}`]
  return `export interface Args {\n${lines.map((line) => `  ${line}\n`).join('')}}`
}

/** A type for JSDoc that Closure Compiler and TypeScript both read. */
export function jsdocType(namesakes: readonly CommandArgument[]): string {
  const types = [...new Set(namesakes.map(({ type, multiple }) => (multiple ? `!Array<${type}>` : type)))]
  return types.length > 1 ? `(${types.join('|')})` : types.join('')
}

function isAlwaysSet({ commands }: Program, argument: CommandArgument): boolean {
  return (argument.required || defaultWords(argument).length > 0) && !(argument.positional && commands.length)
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
