import type { Job } from '../../job/job.js'
import type { CommandArgument } from '../../model/arguments.js'
import { isIdentifierName } from '../../model/identifiers.js'
import { exportName, type Program, scopesOf } from '../../model/program.js'
import { commentText, docComment } from '../comment.js'
import { argsInterface, argumentsByName, jsdocType } from './argument-types.js'
import { ModuleWriter, type ParserDialect } from './dialect.js'
import { describeArgument } from './facts.js'
import { headerText } from './header.js'
import { literal, quote, RawCode } from './literal.js'
import { configLiteral, configName, programLiteral } from './program-literal.js'
import { usageText } from './usage.js'

/** The code in which the stand-alone parser and the yargs parser differ. The rest of the module is shared. */
export interface Engine {
  readonly imports?: string
  /** Source that defines `parse`. */
  readonly runtime: string
  addExports?(module: ModuleWriter): void
}

/** A TypeScript parser declares `process` itself, so that it compiles without `@types/node`. */
const PROCESS = `declare const process: {
  argv: string[]
  env: Record<string, string | undefined>
  stderr: { write(text: string): unknown }
  exit(status: number): never
}`

/** A module that reads `process.argv` when it is imported, and exports what it found. */
export function parserModule(job: Job, program: Program, dialect: ParserDialect, engine: Engine): string {
  const module = new ModuleWriter(dialect)
  module.add(`// ${headerText(program)}${module.isTyped ? '' : '\n// @ts-nocheck'}`, engine.imports ?? '')
  module.add(module.typed(PROCESS), module.typed(argsInterface(program)))
  for (const [group, args] of program.groups) {
    module.export(configName(group), `const ${configName(group)} = ${configLiteral(args)}`)
  }
  module.add(`const program${module.typed(': Command')} = ${programLiteral(program)}`, engine.runtime)
  engine.addExports?.(module)
  writeParseArgs(module)
  writeParseOrExit(module, program)
  for (const namesakes of argumentsByName(program).values()) writeArgument(module, namesakes)
  writeValue(module, '_argv', '_argv', '!Array<string>', 'The words that no argument took.')
  writeValue(module, 'command', '_command', '(string|undefined)', 'The subcommand, with spaces between nested names.')
  writeUsage(job, module, program)
  return module.toString()
}

function writeParseArgs(module: ModuleWriter): void {
  const summary = 'Reads the words that follow the name of the program. Throws if they are wrong.'
  module.export(
    'parseArgs',
    [
      `function parseArgs(argv${module.typed(': readonly string[]')} = process.argv.slice(2))${module.typed(': Args')} {`,
      `  return parse(program, argv)${module.typed(' as unknown as Args')}`,
      '}',
    ].join('\n'),
    module.isTyped ? comment(summary) : docComment([summary, '@param {!Array<string>=} argv']),
  )
}

function writeParseOrExit(module: ModuleWriter, { name }: Program): void {
  const prefix = name ? `${name}: `.replace(/[`$\\]/g, '\\$&') : ''
  const message = module.isTyped ? '(error as Error).message' : 'error.message'
  module.add(
    `function parseOrExit()${module.typed(': Args')} {
  try {
    return parseArgs()
  } catch (error) {
    process.stderr.write(\`${prefix}\${${message}}\\n\`)
    return process.exit(2)
  }
}`,
    'const args = parseOrExit()',
  )
}

function writeArgument(module: ModuleWriter, namesakes: readonly [CommandArgument, ...CommandArgument[]]): void {
  const notes = namesakes.map(describeArgument)
  const [first] = namesakes
  writeValue(module, exportName(first), first.name, jsdocType(namesakes), [...new Set(notes)].join('\n'))
}

function writeValue(module: ModuleWriter, name: string, key: string, type: string, description: string): void {
  // In JavaScript an argument's name is quoted, which keeps Closure Compiler from renaming it.
  const isPlain = key === '_argv' || key === '_command' || (module.isTyped && isIdentifierName(key))
  const read = isPlain ? `args.${key}` : `args[${quote(key)}]`
  module.export(
    name,
    `const ${name} = ${module.isTyped ? read : `/** @type {${type}} */ (${read})`}`,
    comment(description),
  )
}

function writeUsage(job: Job, module: ModuleWriter, program: Program): void {
  const texts = scopesOf(program).map((scope): [string, RawCode] => {
    const lines = usageText(job, program, scope).split('\n')
    return [scope.path.join(' '), new RawCode(`[\n${lines.map((line) => `  ${quote(line)},\n`).join('')}].join('\\n')`)]
  })
  if (texts.length === 1) {
    module.export('usage', `const usage = ${texts[0]?.[1].text}`, comment('The help text.'))
    return
  }
  module.export('usages', `const usages = ${literal(new Map(texts))}`, comment('The help text of each command.'))
  module.export('usage', "const usage = usages[command || '']", comment('The help text of the command that was given.'))
}

function comment(description: string): string {
  const text = commentText(description.trim())
  return text.includes('\n') ? docComment([text]) : text && `/** ${text} */`
}
