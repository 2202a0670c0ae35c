import { parse } from '@babel/parser'
import type { Program } from '@babel/types'
import { boundNames } from '../../babel/bound-names.js'
import { orUndefined } from '../../js-utils/or-undefined.js'
import { TYPESCRIPT_OR_JSX } from '../../resolve/paths.js'
import type { Compiled, Source } from './compiled.js'
import { rewrite } from './rewrite.js'
import { toJavascript } from './to-javascript.js'

const PREACT_NAMES = ['h', 'Fragment']

/** Compiles JavaScript, TypeScript or JSX with any mix of module syntax. Throws a `SyntaxError` if it is none of them. */
export function compile(source: Source): Compiled {
  const program = TYPESCRIPT_OR_JSX.test(source.file) ? undefined : orUndefined(() => parseProgram(source.text))
  if (program) return { ...rewrite(source.text, program), hasSourceMap: false }
  const javascript = withJsxFactory(toJavascript(source))
  return { ...rewrite(javascript, parseProgram(javascript)), isModule: true, isStandard: false, hasSourceMap: true }
}

/** As under ÀLaMode, JSX is Preact's unless the file brings its own `h`. */
function withJsxFactory(javascript: string): string {
  if (!javascript.includes('/* @__PURE__ */ h(')) return javascript
  const declared = parseProgram(javascript).body.flatMap(boundNames)
  const missing = PREACT_NAMES.filter(
    (name) => !declared.includes(name) && new RegExp(`\\b${name}\\b`).test(javascript),
  )
  return missing.length ? `${javascript}import { ${missing} } from 'preact'\n` : javascript
}

function parseProgram(text: string): Program {
  const options = {
    allowReturnOutsideFunction: true,
    allowUndeclaredExports: true,
    attachComment: false,
    createImportExpressions: true,
  }
  try {
    return parse(text, { ...options, sourceType: 'module', plugins: ['deprecatedImportAssert'] }).program
  } catch {
    // Files written for ÀLaMode are not in strict mode, although they import.
    return parse(text, { ...options, sourceType: 'script', allowImportExportEverywhere: true }).program
  }
}
