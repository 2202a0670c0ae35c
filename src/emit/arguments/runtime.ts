import choices from '../../argv/choices.ts?source'
import commandLine from '../../argv/command-line.ts?source'
import environment from '../../argv/environment.ts?source'
import parse from '../../argv/parse.ts?source'
import required from '../../argv/required.ts?source'
import scan from '../../argv/scan.ts?source'
import spelling from '../../argv/spelling.ts?source'
import strict from '../../argv/strict.ts?source'
import subcommands from '../../argv/subcommands.ts?source'
import values from '../../argv/values.ts?source'
import yargs from '../../argv/yargs.ts?source'
import type { CommandArgument } from '../../model/arguments.js'
import { allArguments, type Program } from '../../model/program.js'
import suggest from '../../text/suggest.ts?source'
import type { ParserDialect } from './dialect.js'

type Source = typeof parse

type EngineName = keyof typeof ENGINES

/** The source of each kind of parser. Both define a function named `parse`. */
const ENGINES = { standalone: parse, yargs }

const someArgument = (test: (argument: CommandArgument) => unknown) => (program: Program) =>
  allArguments(program).some(test)

const hasChoices = someArgument((argument) => argument.choices.length)

/**
 * The optional parts of a parser. The core source calls each one on a line of its own, so an unused feature is removed
 * by dropping its source and those lines.
 */
const FEATURES: readonly { sources: readonly Source[]; isUsed: (program: Program, engine: EngineName) => boolean }[] = [
  { sources: [subcommands], isUsed: ({ commands }) => commands.length > 0 },
  { sources: [choices], isUsed: (program, engine) => engine !== 'yargs' && hasChoices(program) },
  { sources: [environment], isUsed: someArgument((argument) => argument.env) },
  { sources: [required], isUsed: someArgument((argument) => argument.required) },
  { sources: [strict, suggest], isUsed: (program) => program.strict },
]

/** The source of the library's parser, less the features that a program does not use. */
export function runtimeSource(program: Program, dialect: ParserDialect, engine: EngineName): string {
  const language = dialect === 'typescript' ? dialect : 'javascript'
  const sourcesOf = (used: boolean): string[] =>
    FEATURES.flatMap(({ sources, isUsed }) =>
      isUsed(program, engine) === used ? sources.map((source) => source[language]) : [],
    )
  const absent = sourcesOf(false).flatMap((text) => text.match(/(?<=^function )\w+\(/gm) ?? [])
  const core = [commandLine, ENGINES[engine], scan, spelling, values].map((source) =>
    source[language]
      .split('\n')
      .filter((line) => !absent.some((call) => line.includes(call)))
      .join('\n'),
  )
  return [...core, ...sourcesOf(true)].filter(Boolean).join('\n\n')
}
