import type { Node } from '@babel/types'
import { type DocComment, docCommentAt } from '../jsdoc/comment.js'
import { withTags } from '../jsdoc/tag-prose.js'
import type { ReadingSite } from './migration.js'

/** The doc comment above a node, which is empty if it has none. */
export function docsOf({ scope }: ReadingSite, node: Node): DocComment {
  const comment = node.leadingComments?.findLast(({ type, value }) => type === 'CommentBlock' && value.startsWith('*'))
  return comment ? docCommentAt(scope.source, comment.start ?? 0, comment.end ?? 0) : { description: '', tags: [] }
}

/** All that the doc comments above some nodes say, as Markdown. */
export function descriptionOf(site: ReadingSite, nodes: readonly Node[]): string {
  const texts = nodes.map((node) => docsOf(site, node)).map(({ description, tags }) => withTags(description, tags))
  return [...new Set(texts)].filter(Boolean).join('\n\n')
}
