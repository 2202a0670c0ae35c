import type { Node } from '@babel/types'
import { boundNames } from '../../babel/bound-names.js'
import type { SourceFile } from '../../diagnostics/source-file.js'
import { Job } from '../../job/job.js'
import { memoize } from '../../js-utils/memoize.js'
import { orUndefined } from '../../js-utils/or-undefined.js'
import { componentFiles } from '../../pages/components/components.js'
import { parseCode } from '../../read/code/syntax/parse.js'
import type { Snapshot } from '../view/snapshot.js'

/** Stands for the names that only running the file would tell, as with `export *`. */
export const UNKNOWN = '*'

/** The names of the user's components, from the syntax of their files, which are never run. */
export const componentNames = memoize((snapshot: Snapshot): readonly string[] =>
  componentFiles(new Job(snapshot.workspace)).flatMap((file) => {
    const source = snapshot.source(file)
    return source ? exportedNames(source) : UNKNOWN
  }),
)

const exportedNames = memoize(
  (source: SourceFile): string[] => orUndefined(() => parseCode(source).body.flatMap(namesExportedBy)) ?? [UNKNOWN],
)

function namesExportedBy(node: Node): string[] {
  if (node.type === 'ExportAllDeclaration') return [UNKNOWN]
  if (node.type === 'ExportDefaultDeclaration') return keysOf(node.declaration)
  if (node.type === 'ExportNamedDeclaration')
    return [...boundNames(node), ...node.specifiers.map(({ exported }) => nameOf(exported))]
  if (node.type !== 'ExpressionStatement' || node.expression.type !== 'AssignmentExpression') return []
  const [, isExport, key] = /^((?:module\.)?exports)(?:\.(.+))?$/.exec(nameOf(node.expression.left)) ?? []
  return key ? [key] : isExport ? keysOf(node.expression.right) : []
}

function keysOf(node: Node): string[] {
  if (node.type !== 'ObjectExpression') return [UNKNOWN]
  return node.properties.map((part) => (part.type === 'SpreadElement' ? UNKNOWN : nameOf(part.key)))
}

function nameOf(node: Node): string {
  if (node.type === 'MemberExpression') return `${nameOf(node.object)}.${nameOf(node.property)}`
  if (node.type === 'StringLiteral') return node.value
  return node.type === 'Identifier' && node.name !== 'default' ? node.name : UNKNOWN
}
