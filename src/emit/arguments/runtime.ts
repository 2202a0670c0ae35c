import choices from '../../argv/choices.ts?source'
import commandLine from '../../argv/command-line.ts?source'
import environment from '../../argv/environment.ts?source'
import parse from '../../argv/parse.ts?source'
import required from '../../argv/required.ts?source'
import spelling from '../../argv/spelling.ts?source'
import strict from '../../argv/strict.ts?source'
import subcommands from '../../argv/subcommands.ts?source'
import values from '../../argv/values.ts?source'
import type { CommandArgument } from '../../model/arguments.js'
import { allArguments, type Program } from '../../model/program.js'
import suggest from '../../source/suggest.ts?source'

type Source = typeof parse

const CORE = [commandLine, parse, spelling, values]

const someArgument = (test: (argument: CommandArgument) => unknown) => (program: Program) =>
  allArguments(program).some(test)

/** The core calls into each of these on a line of its own, which is left out along with it. */
const FEATURES: readonly { sources: readonly Source[]; isUsed: (program: Program) => boolean }[] = [
  { sources: [subcommands], isUsed: ({ commands }) => commands.length > 0 },
  { sources: [choices], isUsed: someArgument((argument) => argument.choices.length) },
  { sources: [environment], isUsed: someArgument((argument) => argument.env) },
  { sources: [required], isUsed: someArgument((argument) => argument.required) },
  { sources: [strict, suggest], isUsed: (program) => program.strict },
]

/** The source of the library's parser, less the features that a program does not use. */
export function runtimeSource(program: Program, language: keyof Source): string {
  const sourcesOf = (used: boolean): string[] =>
    FEATURES.flatMap(({ sources, isUsed }) =>
      isUsed(program) === used ? sources.map((source) => source[language]) : [],
    )
  const absent = sourcesOf(false).flatMap((text) => text.match(/(?<=^function )\w+\(/gm) ?? [])
  const core = CORE.map((source) =>
    source[language]
      .split('\n')
      .filter((line) => !absent.some((call) => line.includes(call)))
      .join('\n'),
  )
  return [...core, ...sourcesOf(true)].filter(Boolean).join('\n\n')
}
