import type * as ast from '@babel/types'
import { nodesIn } from '../../babel/children.js'
import type { SourceFile } from '../../diagnostics/source-file.js'
import { codeSpan } from '../../text/text.js'
import { documentationOf } from '../jsdoc/documentation.js'
import { commentOn } from './syntax/comments.js'
import { keyName, type MaybeNode, sourceTextOf } from './syntax/nodes.js'

const FIELD = /^(?:TS(?:Property|Method)Signature|TSCallSignatureDeclaration|Object(?:Property|Method))$/

/** A description, followed by a list of the comments inside a type or a value, for which the model has no other place. */
export function withNestedDocs(source: SourceFile, description: string, node: MaybeNode): string {
  const hasComments = node && sourceTextOf(source, node).includes('/**')
  return [description, hasComments && [...new Set(itemsIn(source, node, ''))].join('\n')].filter(Boolean).join('\n\n')
}

function itemsIn(source: SourceFile, start: ast.Node, prefix: string): string[] {
  const enters = (node: ast.Node): boolean =>
    node === start || !(FIELD.test(node.type) || node.type === 'BlockStatement')
  const fields = [...nodesIn(start, enters)].filter((node) => node !== start && FIELD.test(node.type))
  return fields.flatMap((field) => {
    const key = field.type === 'TSCallSignatureDeclaration' ? '()' : keyName(field)
    const name = prefix + key
    const { description, internal } = documentationOf(commentOn(source, [field]), { takesConstraints: false })
    if (internal || key === undefined) return []
    const item = description && `- ${codeSpan(name)}: ${description.replace(/\n(?=.)/g, '\n  ')}`
    return [item || [], itemsIn(source, field, `${name}.`)].flat()
  })
}
