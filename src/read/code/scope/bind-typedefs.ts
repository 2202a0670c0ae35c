// Binds what JSDoc declares and imports: `@typedef`, `@callback` and `@import`.

import type * as ast from '@babel/types'
import { endOf, startOf } from '../../../babel/nodes.js'
import { docCommentsIn, type Tag } from '../../jsdoc/comment.js'
import { splitType } from '../../jsdoc/tag-parts.js'
import { type Typedef, typedefsIn } from '../../jsdoc/typedefs.js'
import { isClass } from '../syntax/nodes.js'
import { type DeclarationScope, entityIn } from './scope.js'

const IMPORT_TYPE = /^import\(['"]([^'"]+)['"]\)(?:\.([\w$.]+))?$/
const IMPORT_TAG = /^([^'"]*?)\bfrom\s*['"]([^'"]+)['"]/

export function bindTypedefs(scope: DeclarationScope, statements: readonly ast.Statement[]): void {
  const bodies = statements.filter((node) => !isClass('declaration' in node ? node.declaration : node))
  for (const { start, ...comment } of docCommentsIn(scope.source)) {
    for (const tag of comment.tags) if (tag.name === 'import') bindImport(scope, tag)
    const typedefs = typedefsIn(comment)
    // As in TypeScript, a module exports every typedef but those inside its functions.
    const isExported = typedefs.length && !bodies.some((node) => startOf(node) < start && start < endOf(node))
    for (const typedef of typedefs) if (typedef.name) bindTypedef(scope, typedef, !!isExported)
  }
}

function bindTypedef(scope: DeclarationScope, typedef: Typedef, isExported: boolean): void {
  const { name, head, tags } = typedef
  const { location } = head
  const [, from, imported = ''] = IMPORT_TYPE.exec(splitType(head.text).type ?? '') ?? []
  const isImport = from && !tags.some((tag) => tag.name === 'template') && !scope.entities.has(name)
  if (!isImport) entityIn(scope, name).typedef ??= typedef
  else if (!scope.imports.has(name)) scope.imports.set(name, { from, name: imported, typeOnly: true, location })
  if (isExported && !scope.exports.has(name) && !(isImport && name.includes('.')))
    scope.exports.set(name, { name, typeOnly: true, location })
}

function bindImport({ imports }: DeclarationScope, { text, location }: Tag): void {
  const [, clause = '', from] = IMPORT_TAG.exec(text) ?? []
  const [outside = '', list = ''] = clause.split('{')
  const bind = (local: string, name: string): unknown => imports.set(local, { from, name, typeOnly: true, location })
  for (const [, star, local = ''] of outside.matchAll(/(\*\s*as\s+)?([\w$]+)/g)) bind(local, star ? '' : 'default')
  for (const [, name = '', local = name] of list.matchAll(/([\w$]+)(?:\s+as\s+([\w$]+))?/g)) bind(local, name)
}
