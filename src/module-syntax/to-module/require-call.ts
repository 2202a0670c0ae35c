import type { Node } from '@babel/types'
import type { Dependency } from '../dependency.js'
import type { Rewrite } from '../rewrite.js'

/** A `require` of a fixed name, and the `import` that loads the same module. */
export interface Required {
  readonly dependency: Dependency
  /** The text after `from` in the import: the specifier, and the attributes that JSON needs. */
  readonly source: string
  /** The `await import(…)` to use where the module must not load before the code above it. */
  readonly awaited: string
}

/** What a node loads, if it is a call of a `require` with a fixed name. */
export function requiredBy(rewrite: Rewrite, node: Node | null | undefined): Required | undefined {
  if (node?.type === 'TSExternalModuleReference') return required(rewrite, node.expression.value)
  if (node?.type !== 'CallExpression' || node.arguments.length !== 1) return undefined
  const { callee } = node
  if (callee.type !== 'Identifier' || callee.name !== 'require' || rewrite.script.declarations.has('require'))
    return undefined
  const [name] = node.arguments
  if (name?.type === 'StringLiteral') return required(rewrite, name.value)
  const isPlain = name?.type === 'TemplateLiteral' && !name.expressions.length
  return isPlain ? required(rewrite, name.quasis[0]?.value.cooked ?? '') : undefined
}

function required(rewrite: Rewrite, specifier: string): Required {
  const dependency = rewrite.surroundings.dependency(specifier)
  const name = rewrite.string(dependency.specifier)
  if (dependency.kind !== 'json') return { dependency, source: name, awaited: `await import(${name})` }
  const attributes = `{ type: ${rewrite.string('json')} }`
  return { dependency, source: `${name} with ${attributes}`, awaited: `await import(${name}, { with: ${attributes} })` }
}

/** The import that binds what `require` would have returned. */
export function importWhole({ dependency, source }: Required, name: string): string {
  return `import ${dependency.kind === 'module' ? '* as ' : ''}${name} from ${source}`
}
