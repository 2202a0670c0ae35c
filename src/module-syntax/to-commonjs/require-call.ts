import type { ExportAllDeclaration, ExportNamedDeclaration, ImportDeclaration, StringLiteral } from '@babel/types'
import { nameOf } from '../../babel/nodes.js'
import type { Dependency } from '../dependency.js'
import type { Rewrite } from '../rewrite.js'

/** The `require` that stands for a statement's `from`. */
export interface RequireCall {
  readonly text: string
  readonly dependency: Dependency
  /** The expression for one of the module's exports. */
  readonly exported: (name: string) => string
}

export function requireCall(
  rewrite: Rewrite,
  { attributes }: ImportDeclaration | ExportNamedDeclaration | ExportAllDeclaration,
  source: StringLiteral,
): RequireCall {
  const dependency = rewrite.surroundings.dependency(source.value)
  const text = `require(${rewrite.script.textOf(source)})`
  for (const attribute of attributes ?? []) {
    const isJson = nameOf(attribute.key) === 'type' && attribute.value.value === 'json'
    if (!isJson) rewrite.refuse(attribute, '`require` takes no import attributes')
  }
  if (/^(data|file|https?):/.test(source.value)) rewrite.refuse(source, '`require` does not load URLs')
  if (dependency.hasTopLevelAwait) rewrite.refuse(source, '`require` does not load a module with a top-level `await`')
  if (dependency.isImportOnly) {
    const hint = 'A "default" or "require" condition in its package.json would offer it.'
    rewrite.refuse(source, 'the `exports` of this package offer nothing to `require`', hint)
  }
  const exported = (name: string): string =>
    name === 'default' && !dependency.hasDefault ? text : rewrite.member(text, name)
  return { text, dependency, exported }
}
