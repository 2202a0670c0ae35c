import fs from 'node:fs'
import { createRequire } from 'node:module'
import { compileFunction } from 'node:vm'
import { ownFile } from '../../source/own-package.js'
import type * as Compiler from './compiler.js'

let compiler: typeof Compiler | undefined

/** The compiler is a bundle of its own, so that only a process with a new module to compile pays for the parser. */
export function loadCompiler(): typeof Compiler {
  compiler ??= evaluate(ownFile('dist/fork/compiler.cjs')) as typeof Compiler
  return compiler
}

/** `require` would pass the file through the hooks that it serves, and through those of the example. */
function evaluate(filename: string): unknown {
  const body = compileFunction(fs.readFileSync(filename, 'utf8'), ['module', 'require', '__filename'], { filename })
  const module = { exports: {} }
  body(module, createRequire(filename), filename)
  return module.exports
}
