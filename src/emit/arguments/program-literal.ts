import type { CommandArgument, Subcommand } from '../../model/arguments.js'
import { camelCase, type Program } from '../../model/program.js'
import { flagOf } from './config.js'
import { Code, type Literal, literal, quote } from './literal.js'

export function configName(group: string): string {
  return `argsConfig${camelCase(group)}`
}

export function configLiteral(args: readonly CommandArgument[]): string {
  return literal(new Map(args.map((argument) => [argument.name, { ...flagOf(argument) }])))
}

/** The `Command` that the parser reads. Its top-level flags are those of the exported configs. */
export function programLiteral(program: Program): string {
  return literal({ ...commandLiteral(program), flags: topFlags(program), strict: program.strict || undefined })
}

/** The configs leave out a default that goes without saying, such as `false`, so it is put back here. */
function topFlags({ groups }: Program): Code {
  const names = [...groups.keys()].map(configName)
  const restored = [...groups].flatMap(([group, args]) =>
    args.flatMap((argument) => {
      if (argument.default === flagOf(argument).default) return []
      const key = quote(argument.name)
      return `${key}: { ...${configName(group)}[${key}], default: ${quote(argument.default ?? '')} }`
    }),
  )
  const parts = [...names.map((name) => `...${name}`), ...restored]
  return new Code(parts.length > 1 ? `{\n${parts.map((part) => `  ${part},\n`).join('')}}` : names.join(''))
}

function commandLiteral(command: Program | Subcommand): Record<string, Literal | undefined> {
  const { description, arguments: args, commands } = command
  return {
    description: description || undefined,
    flags: new Map(args.map((argument) => [argument.name, { ...flagOf(argument), default: argument.default }])),
    commands: commands.length ? new Map(commands.map((inner) => [inner.name, commandLiteral(inner)])) : undefined,
  }
}
