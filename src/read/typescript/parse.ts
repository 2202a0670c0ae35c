import { type ParserPlugin, parse } from '@babel/parser'
import type { Node, Program } from '@babel/types'
import { describeParseError } from '../../babel/parse-error.js'
import { InputError } from '../../diagnostics/diagnostic.js'
import type { SourceFile } from '../../diagnostics/source-file.js'

export const TYPESCRIPT_FILE = /\.(?:[cm]?ts|tsx)$/i

export function isDeclarationFile({ path }: SourceFile): boolean {
  return /\.d\.[cm]?ts$/i.test(path)
}

/** Parses a TypeScript file, and throws an `InputError` on a syntax error. Other errors are left to the compiler. */
export function parseTypescript(source: SourceFile): Program {
  const plugins: ParserPlugin[] = [
    ['typescript', { dts: isDeclarationFile(source) }],
    'decorators',
    'decoratorAutoAccessors',
  ]
  if (/x$/i.test(source.path)) plugins.push('jsx')
  try {
    return parse(source.text, { sourceType: 'module', errorRecovery: true, plugins }).program
  } catch (error) {
    if (error instanceof RangeError) throw new InputError(`Cannot parse ${source.path}: it nests too deeply.`)
    if (!(error instanceof SyntaxError && 'pos' in error)) throw error
    const [offset, cause] = describeParseError({ message: error.message, pos: Number(error.pos) })
    throw new InputError(`Cannot parse the TypeScript: ${cause}.`, source.locate(offset))
  }
}

export function sourceTextOf(source: SourceFile, { start, end }: Node): string {
  return source.text.slice(start ?? 0, end ?? 0)
}

/** The name that an identifier, a string or a dotted name spells. */
export function spelledName(node: Node | null | undefined): string | undefined {
  switch (node?.type) {
    case 'Identifier':
      return node.name
    case 'StringLiteral':
    case 'NumericLiteral':
      return String(node.value)
    case 'PrivateName':
      return `#${node.id.name}`
    case 'TSQualifiedName':
      return `${spelledName(node.left)}.${node.right.name}`
    case 'MemberExpression': {
      const object = node.computed ? undefined : spelledName(node.object)
      return object && `${object}.${spelledName(node.property)}`
    }
    default:
      return undefined
  }
}
