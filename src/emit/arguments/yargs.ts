import type { Job } from '../../job/job.js'
import type { Program } from '../../model/program.js'
import { dialectOf, type ParserDialect } from './dialect.js'
import { quote } from './literal.js'
import { parserModule } from './parser-module.js'
import { runtimeSource } from './runtime.js'

const IMPORTS: Readonly<Record<ParserDialect, string>> = {
  module: "import yargs from 'yargs'",
  commonjs: "const yargs = require('yargs/yargs')",
  typescript: "import yargs, { type Argv, type Options } from 'yargs'",
}

/** A parser on yargs, with the exports of the stand-alone one and `createYargs`. */
export function yargsParser(job: Job, program: Program, output: string): string {
  const dialect = dialectOf(output)
  const settings = `${program.name ? `.scriptName(${quote(program.name)})` : ''}${program.strict ? '.strict()' : ''}`
  return parserModule(job, program, dialect, {
    imports: IMPORTS[dialect],
    runtime: runtimeSource(program, dialect, 'yargs'),
    addExports: (module) =>
      module.export(
        'createYargs',
        `function createYargs()${module.typed(': Argv')} {\n  return yargsFor(program)${settings}\n}`,
        "/** A new instance of yargs that knows the program's commands and arguments. */",
      ),
  })
}
