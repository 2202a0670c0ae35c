import type { Job } from '../../job/job.js'
import type { Program } from '../../model/program.js'
import { quotedInCode } from '../../model/type-expression/literals.js'
import { dialectOf, type ParserDialect } from './dialect.js'
import { parserModule } from './parser-module.js'
import type { Settings } from './settings.js'

const IMPORTS: Readonly<Record<ParserDialect, string>> = {
  module: "import yargs from 'yargs'",
  commonjs: "const yargs = require('yargs/yargs')",
  typescript: "import yargs, { type Argv, type Options } from 'yargs'",
}

/** A parser on yargs, with the exports of the stand-alone one and `createYargs`. */
export function yargsParser(job: Job, program: Program, settings: Settings): string {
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
