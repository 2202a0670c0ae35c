import type { Command, Flag } from '../../argv/command-line.js'
import { commandTraits, parserFlag } from '../../argv/from-model.js'
import { parse } from '../../argv/parse.js'
import type { CommandArgument, Subcommand } from '../../model/arguments.js'
import { allArguments, type Program, type Scope, scopesOf } from '../../model/program.js'
import { exampleWords } from './example-words.js'
import type { Reporter } from './reporter.js'

const RUNNERS = ['npx', 'pnpx', 'bunx', 'node', 'sudo']

/** An example must be a command line that the parser accepts. The rest of the schema must be valid. */
export function examplesParse(report: Reporter, program: Program): void {
  const inVariables = allArguments(program).flatMap(({ name, env }) => (env ? name : []))
  const parser = { ...quietCommand(program, inVariables), strict: program.strict }
  for (const scope of scopesOf(program)) {
    const commands = exampleWords(scope.command.example ?? '')
    for (const words of commands) {
      // If the schema does not name its program, an example that is one command is taken to run it.
      const argv = argvOf(words, scope, (first) => (program.name ? first === program.name : commands.length === 1))
      try {
        if (argv) parse(parser, argv)
      } catch (error) {
        report.warn(
          `The example "${words.join(' ')}" would be refused.`,
          scope.command.location,
          (error as Error).message,
        )
      }
    }
  }
}

/** The words that the program gets, unless the command runs another program. */
function argvOf(words: readonly string[], { path }: Scope, isProgram: (word: string) => boolean): string[] | undefined {
  const [first = '', ...rest] = words.slice(words.findIndex((word) => !RUNNERS.includes(word) && !/^\w+=/.test(word)))
  // A subcommand that is also installed as a program of its own is shown by its own name.
  if (first === path.at(-1) && rest[0] !== path[0]) return [...path, ...rest]
  return isProgram(first) && !first.startsWith('-') && !/^(?:npm|yarn|pnpm)$/.test(first) ? rest : undefined
}

/**
 * A command that reads no variable and prints no warning, since it runs in our process and not in the user's.
 * An argument that has a variable may have been given by it, so nothing demands that argument.
 */
function quietCommand({ arguments: args, commands }: Program | Subcommand, inVariables: readonly string[]): Command {
  const quietFlag = (argument: CommandArgument): Flag => ({
    ...parserFlag(argument),
    env: undefined,
    deprecated: undefined,
    required: argument.required && !argument.env,
    requires: argument.requires?.filter((name) => !inVariables.includes(name)),
  })
  const inner = commands.map((one) => [
    one.name,
    { ...quietCommand(one, inVariables), ...commandTraits(one), deprecated: undefined },
  ])
  return {
    flags: Object.fromEntries(args.map((argument) => [argument.name, quietFlag(argument)])),
    commands: inner.length ? Object.fromEntries(inner) : undefined,
  }
}
