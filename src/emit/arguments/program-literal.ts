import { commandTraits, parserFlag } from '../../argv/from-model.js'
import type { CommandArgument, Subcommand } from '../../model/arguments.js'
import { camelCase, type Program } from '../../model/program.js'
import { quotedInCode } from '../../model/type-expression/literals.js'
import { flagOf, shownDefault } from './config.js'
import { type Literal, literal, RawCode } from './literal.js'

export function configName(group: string): string {
  return `argsConfig${camelCase(group)}`
}

export function configLiteral(args: readonly CommandArgument[]): string {
  return literal(
    new Map(args.map((argument) => [argument.name, { ...flagOf(argument), default: configDefault(argument) }])),
  )
}

/** The default for an exported `argsConfig`, which leaves out `0`, `false` and the empty string as argufy 1.x did. */
function configDefault(argument: CommandArgument): string | undefined {
  return argument.default === '0' ? undefined : shownDefault(argument)
}

/** The `Command` that the parser reads. Its top-level flags are those of the exported configs. */
export function programLiteral(program: Program): string {
  return literal({ ...commandLiteral(program), flags: topFlags(program), strict: program.strict || undefined })
}

/** The top-level flags: the exported configs, and an override wherever the parser's default differs from a config's. */
function topFlags({ groups }: Program): RawCode {
  const names = [...groups.keys()].map(configName)
  const restored = [...groups].flatMap(([group, args]) =>
    args.flatMap((argument) => {
      const value = parserFlag(argument).default
      if (value === configDefault(argument)) return []
      const key = quotedInCode(argument.name)
      return `${key}: { ...${configName(group)}[${key}], default: ${literal(value ?? [])} }`
    }),
  )
  const parts = [...names.map((name) => `...${name}`), ...restored]
  return new RawCode(parts.length > 1 ? `{\n${parts.map((part) => `  ${part},\n`).join('')}}` : names.join(''))
}

function commandLiteral(command: Program | Subcommand): Record<string, Literal | undefined> {
  const { description, arguments: args, commands } = command
  return {
    description: description || undefined,
    flags: new Map(args.map((argument) => [argument.name, { ...parserFlag(argument) }])),
    commands: commands.length
      ? new Map(commands.map((inner) => [inner.name, { ...commandLiteral(inner), ...commandTraits(inner) }]))
      : undefined,
  }
}
