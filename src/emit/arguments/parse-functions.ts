// The functions through which a program calls its generated parser.
import { allArguments, type Program } from '../../model/program.js'
import { docComment } from '../comment.js'
import { comment, type ModuleWriter } from './dialect.js'
import type { HelpExports } from './help-exports.js'

export function hasAction(program: Program, action?: string): boolean {
  return allArguments(program).some((argument) => argument.action && (!action || argument.action === action))
}

export function writeParseArgs(module: ModuleWriter): void {
  const body = `  return parse(program, argv)${module.typed(' as unknown as Args')}`
  exportParser(
    module,
    'parseArgs',
    body,
    'Reads the words that follow the name of the program. Throws if they are wrong.',
  )
}

/** A pure module exports `parseOrExit`, and any other calls it itself. */
export function writeParseOrExit(module: ModuleWriter, program: Program, help: HelpExports, isPure: boolean): void {
  const argv = isPure ? 'argv' : 'process.argv.slice(2)'
  const parsing = `return parseArgs(${isPure ? 'argv' : ''})`
  const prefix = program.name ? `${program.name}: `.replace(/[`$\\]/g, '\\$&') : ''
  const message = module.isTyped ? '(error as Error).message' : 'error.message'
  const orExit = (...statements: string[]): string => `  try {
    ${statements.join('\n    ')}
  } catch (error) {
    process.stderr.write(\`${prefix}\${${message}}\\n\`)
    return process.exit(2)
  }`
  if (hasAction(program)) writeAnswerTo(module, program, help)
  const body = hasAction(program)
    ? `  let answer${module.typed(': string | undefined')}
${orExit(`answer = answerTo(${argv})`, `if (answer === undefined) ${parsing}`)}
  process${module.key('stdout')}${module.key('write')}(answer)
  return process.exit(0)`
    : orExit(parsing)
  const summary = 'As `parseArgs`, but prints an error, the help or the version, and exits.'
  if (isPure) exportParser(module, 'parseOrExit', body, summary)
  else module.add(`function parseOrExit()${module.typed(': Args')} {\n${body}\n}`)
}

function exportParser(module: ModuleWriter, name: string, body: string, summary: string): void {
  module.export(
    name,
    `function ${name}(argv${module.typed(': readonly string[]')} = process.argv.slice(2))${module.typed(': Args')} {\n${body}\n}`,
    module.isTyped ? comment(summary) : docComment([summary, '@param {!Array<string>=} argv']),
  )
}

function writeAnswerTo(module: ModuleWriter, program: Program, help: HelpExports): void {
  const answers = Object.entries({ help: help.printed("line.path.join(' ')"), version: '`${packageVersion()}\\n`' })
    .filter(([action]) => hasAction(program, action))
    .map(([action, answer]) => `  if (actionOf(line) === '${action}') return ${answer}\n`)
  module.add(`/** The help or the version, if the words ask for it. It is given even if some of them are wrong. */
function answerTo(argv${module.typed(': readonly string[]')})${module.typed(': string | undefined')} {
  const line = scan({ ...program, strict: false }, argv)
${answers.join('')}  return undefined
}`)
  if (hasAction(program, 'version')) writePackageVersion(module)
}

/**
 * The parser may be compiled to either kind of module, or bundled, so it has neither `import.meta` nor `__filename` for
 * certain. V8's stack trace API gives its file in all of these: https://v8.dev/docs/stack-trace-api.
 */
function writePackageVersion(module: ModuleWriter): void {
  const key = (name: string): string => module.key(name)
  const builtIn = (name: string): string => `process${key('getBuiltinModule')}('node:${name}')`
  const frames = module.typed(': { getFileName(): string }[]')
  module.add(`/** The version in the nearest package.json above this file that has one. */
function packageVersion()${module.typed(': string')} {
  const usual = Reflect.get(Error, 'prepareStackTrace')
  Reflect.set(Error, 'prepareStackTrace', (_${module.typed(': Error')}, frames${frames}) => frames[0]?${module.isTyped ? '' : '.'}${key('getFileName')}())
  const own = new Error().stack || process.argv[1] || '.'
  Reflect.set(Error, 'prepareStackTrace', usual)
  const fs = ${builtIn('fs')}
  const path = ${builtIn('path')}
  let folder = own.startsWith('file:') ? ${builtIn('url')}${key('fileURLToPath')}(own) : own
  while (folder !== path${key('dirname')}(folder)) {
    folder = path${key('dirname')}(folder)
    const file = path${key('join')}(folder, 'package.json')
    const text = fs${key('existsSync')}(file) ? fs${key('readFileSync')}(file, 'utf8').trim() : '{}'
    const version = JSON.parse(text)${key('version')}
    if (version) return version
  }
  throw new Error('No package.json above the program has a version.')
}`)
}
