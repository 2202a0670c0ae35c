import type { ImportDeclaration, Node, Program, StringLiteral, VariableDeclarator } from '@babel/types'
import { boundNames } from '../../babel/bound-names.js'
import { endOf, startOf } from '../../babel/nodes.js'
import type { Location } from '../../diagnostics/diagnostic.js'
import { orUndefined } from '../../js-utils/or-undefined.js'
import { type Fence, locate, scriptKindOf } from '../fence.js'
import { parseFence } from './parse.js'

/** How a module is asked for: by `import` or by `require`. */
export type ImportKind = 'import' | 'require'

/** A statement that imports one name, in parts, so that it can be repeated in another fence with another specifier. */
export interface Import {
  /** The variable. It is empty for an import that is only run. */
  readonly name: string
  /** The name that an `import` statement asks for in braces. */
  readonly exported?: string
  readonly before: string
  readonly specifier: string
  readonly after: string
  readonly request: ImportKind
  /** Whether it is an `import` statement, and not a declaration that calls `require` or `import()`. */
  readonly isStatic: boolean
  /** Whether it comes from TypeScript, and so may name a type. */
  readonly isTypescript: boolean
  readonly location: Location
}

const LIKELY_IMPORT = /^import\b[^'"]{0,2000}['"].*|^(?:const|let|var)\b[^=]{1,2000}=\s*require\(.*/gm

/** The imports at the top level of a fence. */
export function importsOf(fence: Fence, { body }: Program): Import[] {
  return body.flatMap((node) => {
    if (node.type === 'ImportDeclaration') return staticImports(fence, node)
    return node.type === 'VariableDeclaration' ? node.declarations.flatMap((one) => calledImports(fence, one)) : []
  })
}

/** The imports of a fence that need not be a whole program. Each statement is parsed alone. */
export function importsOfFragment(fence: Fence): Import[] {
  return [...fence.code.matchAll(LIKELY_IMPORT)].flatMap(({ 0: statement, index }) => {
    const file = orUndefined(() => parseFence(fence, ' '.repeat(index) + statement))
    return file ? importsOf(fence, file.program) : []
  })
}

/** The string that a call of `require` or `import()` is given. */
export function requestIn(node: Node): [StringLiteral, ImportKind] | undefined {
  if (node.type === 'ImportExpression')
    return node.source.type === 'StringLiteral' ? [node.source, 'import'] : undefined
  if (node.type !== 'CallExpression' || node.callee.type !== 'Identifier' || node.callee.name !== 'require')
    return undefined
  return node.arguments[0]?.type === 'StringLiteral' ? [node.arguments[0], 'require'] : undefined
}

function staticImports(fence: Fence, node: ImportDeclaration): Import[] {
  const textOf = (part: Node): string => fence.code.slice(startOf(part), endOf(part))
  const shared = {
    specifier: node.source.value,
    request: 'import',
    isStatic: true,
    isTypescript: isTypescript(fence),
    after: node.attributes?.length ? ` with { ${node.attributes.map(textOf).join(', ')} }` : '',
  } as const satisfies Partial<Import>
  if (!node.specifiers.length)
    return [{ ...shared, name: '', before: 'import ', location: locate(fence, startOf(node)) }]
  return node.specifiers.map((part) => {
    const clause = part.type === 'ImportSpecifier' ? `{ ${textOf(part)} }` : textOf(part)
    const before = `import ${node.importKind === 'type' ? 'type ' : ''}${clause} from `
    const [exported] = part.type === 'ImportSpecifier' ? boundNames(part.imported) : []
    return { ...shared, exported, name: part.local.name, before, location: locate(fence, startOf(part)) }
  })
}

function calledImports(fence: Fence, { id, init }: VariableDeclarator): Import[] {
  const [source, request] = (init && requestBehind(init)) ?? []
  if (!init || !source || !request) return []
  const text = (from: number, to: number): string => fence.code.slice(from, to)
  const parts = id.type === 'ObjectPattern' ? id.properties : [id]
  return parts.flatMap((part) => {
    const [name, other] = boundNames(part.type === 'ObjectProperty' ? part.value : part)
    if (!name || other || part.type === 'RestElement') return []
    const pattern = part === id ? text(startOf(id), endOf(id)) : `{ ${text(startOf(part), endOf(part))} }`
    return {
      name,
      specifier: source.value,
      request,
      isStatic: false,
      isTypescript: isTypescript(fence),
      before: `const ${pattern} = ${text(startOf(init), startOf(source))}`,
      after: text(endOf(source), endOf(init)),
      location: locate(fence, startOf(part)),
    }
  })
}

/** The request that an expression such as `require('a').b` or `require('a')()` starts with. */
function requestBehind(node: Node): [StringLiteral, ImportKind] | undefined {
  if (node.type === 'MemberExpression') return requestBehind(node.object)
  if (node.type === 'AwaitExpression') return requestBehind(node.argument)
  if (node.type === 'ParenthesizedExpression') return requestBehind(node.expression)
  return requestIn(node) ?? (node.type === 'CallExpression' ? requestBehind(node.callee) : undefined)
}

function isTypescript(fence: Fence): boolean {
  return !!scriptKindOf(fence)?.startsWith('ts')
}
