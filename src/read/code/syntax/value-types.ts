// The types that are plain from syntax alone. The rest are left to the compiler.
import type * as ast from '@babel/types'
import type { SourceFile } from '../../../diagnostics/source-file.js'
import { isIdentifierName } from '../../../model/identifiers.js'
import { quoted } from '../../../model/type-expression/literals.js'
import { parseTypeOrKeep } from '../../../model/type-expression/parse.js'
import type { TypeNode } from '../../../model/type-expression/tree.js'
import { withoutComments } from '../../jsdoc/tag-types.js'
import { keyName, type MaybeNode, referencedName, sourceTextOf } from './nodes.js'

/** How much of a literal its type keeps: nothing, a primitive as in a `const`, or all as under `as const`. */
export type Exactness = 'widened' | 'constant' | 'deep'

/** Closure's `?`, which stands for a type that is neither written out nor told by a compiler. */
export const NOT_KNOWN: TypeNode = { kind: 'unknown' }

/** Global classes that have no type parameters for a call to infer. */
const PLAIN_CLASS =
  /^(?:Date|RegExp|URL|URLSearchParams|(?:Type|Range|Syntax)?Error|AbortController|Text(?:En|De)coder)$/

/** A type as the code spells it, with the names that the code gives things. */
export function writtenType(text: string): TypeNode {
  return parseTypeOrKeep(withoutComments(text))
}

export function writtenTypeAt(source: SourceFile, node: MaybeNode): TypeNode | undefined {
  return node ? writtenType(sourceTextOf(source, node)) : undefined
}

export function typeOfValue(
  source: SourceFile,
  node: MaybeNode,
  exactness: Exactness = 'widened',
): TypeNode | undefined {
  const text = textOfType(source, node, exactness)
  return text ? writtenType(text) : undefined
}

function textOfType(source: SourceFile, node: MaybeNode, exactness: Exactness): string | undefined {
  const isExact = exactness !== 'widened'
  switch (node?.type) {
    case 'StringLiteral':
      return isExact ? quoted(node.value) : 'string'
    case 'NumericLiteral':
    case 'BooleanLiteral':
      return isExact ? `${node.value}` : typeof node.value
    case 'BigIntLiteral':
      return isExact ? `${node.value}n` : 'bigint'
    case 'NullLiteral':
      return isExact ? 'null' : undefined
    case 'RegExpLiteral':
      return 'RegExp'
    case 'TemplateLiteral':
      return isExact && !node.expressions.length ? quoted(node.quasis[0]?.value.cooked ?? '') : 'string'
    case 'UnaryExpression':
      if (node.operator !== '-' || node.argument.type !== 'NumericLiteral') return undefined
      return isExact ? `${-node.argument.value}` : 'number'
    case 'CallExpression':
      return /^Symbol(?:\.for)?$/.test(referencedName(node.callee) ?? '') ? 'symbol' : undefined
    case 'NewExpression': {
      const name = referencedName(node.callee) ?? ''
      if (name && node.typeParameters) return name + sourceTextOf(source, node.typeParameters)
      return PLAIN_CLASS.test(name) ? name : undefined
    }
    case 'TSSatisfiesExpression':
      return textOfType(source, node.expression, exactness)
    case 'TSAsExpression':
    case 'TSTypeAssertion': {
      const type = sourceTextOf(source, node.typeAnnotation)
      return type === 'const' ? textOfType(source, node.expression, 'deep') : type
    }
    case 'ArrayExpression':
      return textOfList(source, node, exactness === 'deep')
    case 'ObjectExpression':
      return textOfObject(source, node, exactness === 'deep')
    default:
      return undefined
  }
}

function textOfList(source: SourceFile, { elements }: ast.ArrayExpression, isDeep: boolean): string | undefined {
  const items = elements.map((item) => textOfType(source, item, isDeep ? 'deep' : 'widened'))
  if (items.includes(undefined)) return undefined
  if (isDeep) return `readonly [${items.join(', ')}]`
  const [first, ...others] = new Set(items)
  return first && (others.length || /\W/.test(first) ? `Array<${[first, ...others].join(' | ')}>` : `${first}[]`)
}

function textOfObject(source: SourceFile, { properties }: ast.ObjectExpression, isDeep: boolean): string | undefined {
  const fields = properties.map((item) => {
    const key = keyName(item)
    if (item.type !== 'ObjectProperty' || key === undefined) return undefined
    const type = textOfType(source, item.value, isDeep ? 'deep' : 'widened')
    return type && `${isDeep ? 'readonly ' : ''}${isIdentifierName(key) ? key : quoted(key)}: ${type}`
  })
  return fields.includes(undefined) ? undefined : fields.length ? `{ ${fields.join(', ')} }` : '{}'
}
