import { ownFile, requireOnDemand } from '../../source/own-package.js'
import type * as Compiler from './compiler.js'

let compiler: typeof Compiler | undefined

/** The compiler is a bundle of its own, so that only a process with a new module to compile pays for the parser. */
export function loadCompiler(): typeof Compiler {
  compiler ??= requireOnDemand<typeof Compiler>(ownFile('dist/fork/compiler.cjs'))
  return compiler
}
