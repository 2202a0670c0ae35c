import { type ParserOptions, parse } from '@babel/parser'
import type { Program } from '@babel/types'
import { boundNames } from '../../babel/bound-names.js'
import { TYPESCRIPT_OR_JSX } from '../../disk/file-kinds.js'
import { orUndefined } from '../../js-utils/or-undefined.js'
import { splice } from '../../text/splice.js'
import type { Compiled, Source } from './compiled.js'
import { inPlaceOf } from './in-place-of.js'
import { ModuleStatements } from './module-statements.js'
import { Survey } from './survey.js'
import { COMMONJS_NAMES, toCommonJs } from './to-commonjs.js'
import { toJavascript } from './to-javascript.js'

const PREACT_NAMES = ['h', 'Fragment']

/** Compiles JavaScript, TypeScript or JSX with any mix of module syntax. Throws a `SyntaxError` if it is none of them. */
export function compile(source: Source): Compiled {
  const program = TYPESCRIPT_OR_JSX.test(source.file) ? undefined : orUndefined(() => parseProgram(source.text))
  if (program) return describe(source.text, program, false)
  const javascript = withJsxFactory(toJavascript(source))
  const code = splice(
    javascript,
    (source.types ?? []).map((range) => inPlaceOf(javascript, range, '')),
  )
  return describe(code, parseProgram(code), true)
}

function describe(code: string, program: Program, isTranspiled: boolean): Compiled {
  const found = new Survey(program)
  const statements = new ModuleStatements(code, program, found)
  const { requests } = statements
  const isFree = (name: string): boolean => !found.declared.has(name) && !found.typeofOperands.has(name)
  const commonJsNames = COMMONJS_NAMES.filter((name) => found.mentions.has(name) && isFree(name))
  const makesGlobals = found.assignments.some(({ names }) => names.some(isFree))
  const exportsAsCommonJs = commonJsNames.includes(found.usesModuleExports ? 'module' : 'exports')
  const dynamicImports = found.dynamicImports.flatMap((node) => (node.type === 'StringLiteral' ? node.value : []))
  const importsLate = requests.some(({ keyword, start }) => keyword === 'import' && start > statements.codeStart)
  return {
    code,
    isTranspiled,
    commonJs: toCommonJs(code, program, statements, found),
    requests,
    exports: [...statements.exports.keys()],
    dynamicImports,
    hasComputedImport: dynamicImports.length < found.dynamicImports.length,
    lookups: found.lookups,
    hasModuleSyntax: statements.edits.length > 0 || found.usesMeta || found.awaits,
    awaits: found.awaits,
    needsCommonJs: program.sourceType === 'script' || found.returns || exportsAsCommonJs,
    leansOnAlamode: importsLate || makesGlobals,
    commonJsNames,
    mainChecks: found.mainChecks,
  }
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
  const options: ParserOptions = {
    allowReturnOutsideFunction: true,
    allowUndeclaredExports: true,
    attachComment: false,
    createImportExpressions: true,
    plugins: ['deprecatedImportAssert', 'sourcePhaseImports'],
  }
  try {
    return parse(text, { ...options, sourceType: 'module' }).program
  } catch {
    // Files written for ÀLaMode are not in strict mode, although they import.
    return parse(text, { ...options, sourceType: 'script', allowImportExportEverywhere: true }).program
  }
}
