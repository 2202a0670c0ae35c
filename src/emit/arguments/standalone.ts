import type { Subcommand } from '../../model/arguments.js'
import type { Program } from '../../model/program.js'
import type { Job } from '../../source/job.js'
import { configOf, defaultOf } from './config.js'
import type { Dialect } from './dialect.js'
import { Code, type Literal, literal } from './literal.js'
import { configName, parserModule } from './parser-module.js'
import { runtimeSource } from './runtime.js'

/** A parser that imports nothing. */
export function standaloneParser(job: Job, program: Program, dialect: Dialect): string {
  return parserModule(job, program, dialect, {
    write(module) {
      const top = { ...commandLiteral(program), flags: topFlags(program), strict: program.strict || undefined }
      module.add(
        `const program${module.typed(': Command')} = ${literal(top)}`,
        runtimeSource(program, module.isTyped ? 'typescript' : 'javascript'),
      )
      const result = "Object.assign(values, { '_argv': rest, '_command': path.join(' ') || undefined })"
      return [
        'const { values, rest, path } = parse(program, argv)',
        `return ${result}${module.typed(' as unknown as Args')}`,
      ]
    },
  })
}

function topFlags({ groups }: Program): Code {
  const names = [...groups.keys()].map(configName)
  return new Code(names.length > 1 ? `{ ${names.map((name) => `...${name}`).join(', ')} }` : names.join(''))
}

function commandLiteral({ arguments: args, commands }: Program | Subcommand): Record<string, Literal | undefined> {
  const defaults = args.flatMap((argument): [string, Literal][] => {
    const value = defaultOf(argument)
    return value === undefined ? [] : [[argument.name, value]]
  })
  return {
    flags: configOf(args),
    defaults: defaults.length ? new Map(defaults) : undefined,
    commands: commands.length ? new Map(commands.map((command) => [command.name, commandLiteral(command)])) : undefined,
  }
}
