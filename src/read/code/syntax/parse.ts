import type { ParserPlugin } from '@babel/parser'
import type { Program } from '@babel/types'
import { describeParseError } from '../../../babel/parse-error.js'
import { InputError } from '../../../diagnostics/diagnostic.js'
import type { SourceFile } from '../../../diagnostics/source-file.js'
import { TYPESCRIPT } from '../../../disk/file-kinds.js'
import { isDeclarations } from '../../../resolve/paths.js'
import { loadBundle } from '../../../runtime/bundles.js'

export function isJavascript({ path }: SourceFile): boolean {
  return !TYPESCRIPT.test(path.toLowerCase())
}

/** Parses TypeScript or JavaScript, and throws an `InputError` on a syntax error. Others are left to the compiler. */
export function parseCode(source: SourceFile): Program {
  // An import would put the parser in every chunk of the library that can read a schema.
  const { parse } = loadBundle<{ '@babel/parser': typeof import('@babel/parser') }>('babel')['@babel/parser']
  const plugins: ParserPlugin[] = ['decorators', 'decoratorAutoAccessors', 'deprecatedImportAssert']
  if (!isJavascript(source)) plugins.push(['typescript', { dts: isDeclarations(source.path) }])
  if (!/ts$/i.test(source.path)) plugins.push('jsx')
  try {
    return parse(source.text, { sourceType: 'module', errorRecovery: true, plugins }).program
  } catch (error) {
    if (error instanceof RangeError) throw new InputError(`Cannot parse ${source.path}: it nests too deeply.`)
    if (!(error instanceof SyntaxError && 'pos' in error)) throw error
    const [offset, cause] = describeParseError({ message: error.message, pos: Number(error.pos) })
    const language = isJavascript(source) ? 'JavaScript' : 'TypeScript'
    throw new InputError(`Cannot parse the ${language}: ${cause}.`, source.locate(offset))
  }
}
