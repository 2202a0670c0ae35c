import type { Job } from '../../job/job.js'
import type { CommandArgument } from '../../model/arguments.js'
import { isIdentifierName } from '../../model/identifiers.js'
import { allArguments, exportName, type Program } from '../../model/program.js'
import { quotedInCode } from '../../model/type-expression/literals.js'
import { argsInterface, argsUnion, argumentsByName, jsdocType } from './argument-types.js'
import { comment, dialectOf, ModuleWriter } from './dialect.js'
import { describeArgument } from './facts.js'
import { type EngineName, isUnchangedParser } from './features.js'
import { headerText } from './header.js'
import { helpExports } from './help-exports.js'
import { hasAction, writeParseArgs, writeParseOrExit } from './parse-functions.js'
import { configLiteral, configName, programLiteral } from './program-literal.js'
import { runtimeSource } from './runtime.js'
import type { Settings } from './settings.js'

/** The code in which the stand-alone parser and the yargs parser differ. The rest of the module is shared. */
export interface Engine {
  readonly name: EngineName
  readonly imports?: string
  addExports?(module: ModuleWriter): void
}

/**
 * Tells ESLint, Oxlint and Biome to pass over the file. ESLint warns of an `eslint-disable` that hides no report, and
 * its `--fix` removes it, so the second line turns on a rule that every parser breaks.
 */
const LINTERS_OFF = [
  '/* eslint-disable */',
  '/* eslint max-lines: ["warn", 9] -- so that the line above is never unused */',
  '// biome-ignore-all lint: generated',
  '// biome-ignore-all format: generated',
]

/** A module that exports a parser and its help. Unless it is pure, it also reads `process.argv` when it is imported. */
export function parserModule(job: Job, program: Program, settings: Settings, engine: Engine): string {
  const { output, pure = false } = settings
  const module = new ModuleWriter(dialectOf(output))
  const help = helpExports(job, module, program, settings)
  module.add(openingComments(module, program, settings, engine), engine.imports ?? '')
  module.add(module.typed(processType(program, settings)), module.typed((pure ? argsUnion : argsInterface)(program)))
  for (const [group, args] of program.groups) {
    module.export(configName(group), `const ${configName(group)} = ${configLiteral(args)}`)
  }
  module.add(
    `const program${module.typed(': Command')} = ${programLiteral(program)}`,
    runtimeSource(program, module.dialect, engine.name),
  )
  engine.addExports?.(module)
  // A parser that prints its own help needs the texts before it reads the command line.
  if (hasAction(program)) help.writeTexts()
  writeParseArgs(module)
  writeParseOrExit(module, program, help, pure)
  if (!pure) writeValues(module, program)
  if (!hasAction(program)) help.writeTexts()
  help.writeUsage()
  return module.toString()
}

/** A parser that is otherwise as release 0.1.0 wrote it gets no comments for linters, so that `check` still passes it. */
function openingComments(module: ModuleWriter, program: Program, { pure, style }: Settings, engine: Engine): string {
  const forLinters = pure || style === 'modern' || !isUnchangedParser(program, engine.name) ? LINTERS_OFF : []
  return [`// ${headerText(program)}`, ...forLinters, ...(module.isTyped ? [] : ['// @ts-nocheck'])].join('\n')
}

/** A TypeScript parser declares `process` itself, so that it compiles without `@types/node`. */
function processType(program: Program, { style }: Settings): string {
  const members = [
    'argv: string[]',
    'env: Record<string, string | undefined>',
    (style === 'modern' || hasAction(program)) && 'stdout: { write(text: string): unknown; columns?: number }',
    'stderr: { write(text: string): unknown }',
    'exit(status: number): never',
    hasAction(program, 'version') && 'getBuiltinModule(name: string): any',
  ]
  return `declare const process: {\n${members.flatMap((member) => (member ? `  ${member}\n` : [])).join('')}}`
}

function writeValues(module: ModuleWriter, program: Program): void {
  module.add('const args = parseOrExit()')
  const all = allArguments(program)
  for (const namesakes of argumentsByName(program).values()) writeArgument(module, namesakes, all)
  writeValue(module, '_argv', '_argv', '!Array<string>', 'The words that no argument took.')
  writeValue(module, 'command', '_command', '(string|undefined)', 'The subcommand, with spaces between nested names.')
}

function writeArgument(
  module: ModuleWriter,
  namesakes: readonly [CommandArgument, ...CommandArgument[]],
  all: readonly CommandArgument[],
): void {
  const notes = namesakes.map((argument) => describeArgument(argument, all))
  const [first] = namesakes
  writeValue(module, exportName(first), first.name, jsdocType(namesakes), [...new Set(notes)].join('\n'))
}

function writeValue(module: ModuleWriter, name: string, key: string, type: string, description: string): void {
  // In JavaScript an argument's name is quoted, which keeps Closure Compiler from renaming it.
  const isPlain = key === '_argv' || key === '_command' || (module.isTyped && isIdentifierName(key))
  const read = isPlain ? `args.${key}` : `args[${quotedInCode(key)}]`
  module.export(
    name,
    `const ${name} = ${module.isTyped ? read : `/** @type {${type}} */ (${read})`}`,
    comment(description),
  )
}
