import { InputError } from '../../diagnostics/diagnostic.js'
import type { Job } from '../../job/job.js'
import { allArguments, type Program } from '../../model/program.js'
import { quotedInCode } from '../../model/type-expression/literals.js'
import { dialectOf, type ParserDialect } from './dialect.js'
import { parserModule } from './parser-module.js'
import type { Settings } from './settings.js'

const IMPORTS: Readonly<Record<ParserDialect, string>> = {
  module: "import yargs from 'yargs'",
  commonjs: "const yargs = require('yargs/yargs')",
  typescript: "import yargs, { type Argv, type Options } from 'yargs'",
}

const OWN_KEYS = ['_', '$0', 'get-yargs-completions']

/** A parser on yargs, with the exports of the stand-alone one and `createYargs`. */
export function yargsParser(job: Job, program: Program, settings: Settings): string {
  refuseReservedNames(program)
  const dialect = dialectOf(settings.output)
  const calls = `${program.name ? `.scriptName(${quotedInCode(program.name)})` : ''}${program.strict ? '.strict()' : ''}`
  return parserModule(job, program, settings, {
    name: 'yargs',
    imports: IMPORTS[dialect],
    addExports: (module) =>
      module.export(
        'createYargs',
        `function createYargs()${module.typed(': Argv')} {\n  return yargsFor(program)${calls}\n}`,
        "/** A new instance of yargs that knows the program's commands and arguments. */",
      ),
  })
}

/** yargs keeps its options in plain objects, beside keys of its own, so it crashes on these names or misreads them. */
function refuseReservedNames(program: Program): void {
  const reserved = allArguments(program).find(({ name }) => name in Object.prototype || OWN_KEYS.includes(name))
  if (!reserved) return
  const hint = 'Rename the argument, or use the target "standalone".'
  throw new InputError(`yargs reserves the name "${reserved.name}".`, reserved.location, hint)
}
