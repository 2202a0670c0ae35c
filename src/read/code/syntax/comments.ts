import type * as ast from '@babel/types'
import type { SourceFile } from '../../../diagnostics/source-file.js'
import { type DocComment, docCommentAt, hasTag } from '../../jsdoc/comment.js'

/** A comment with one of these tags describes its file. */
export const FILE_TAGS = ['packageDocumentation', 'module', 'file', 'fileoverview', 'overview']
/** A comment with one of these tags is not about the code that happens to follow it. */
const UNATTACHED_TAGS = [...FILE_TAGS, 'typedef', 'callback', 'import', 'license', 'preserve', 'copyright']

export const NO_COMMENT: DocComment = { description: '', tags: [] }

/** The doc comments that stand directly above some nodes. */
export function commentsAbove(source: SourceFile, nodes: readonly ast.Node[]): DocComment[] {
  return [...new Set(nodes.flatMap((node) => node.leadingComments ?? []))]
    .filter(({ type, value }) => type === 'CommentBlock' && /^\*(?!\*)/.test(value))
    .map(({ start, end }) => docCommentAt(source, start ?? 0, end ?? 0))
}

/** The doc comments that describe a declaration, which has several only for `@overload`. */
export function commentsOn(source: SourceFile, nodes: readonly ast.Node[]): DocComment[] {
  const comments = commentsAbove(source, nodes).filter((comment) => !hasTag(comment, ...UNATTACHED_TAGS))
  return comments.filter((comment) => comment === comments.at(-1) || hasTag(comment, 'overload'))
}

/** The doc comment of a declaration, which is empty if it has none. */
export function commentOn(source: SourceFile, nodes: readonly ast.Node[]): DocComment {
  return commentsOn(source, nodes).at(-1) ?? NO_COMMENT
}

/** Several comments as one, such as those of a getter and its setter. What is repeated counts once. */
export function joinComments(comments: readonly DocComment[]): DocComment {
  const tags = new Map(comments.flatMap((comment) => comment.tags).map((tag) => [`${tag.name} ${tag.text}`, tag]))
  const texts = new Set(comments.flatMap(({ description }) => description || []))
  return { description: [...texts].join('\n\n'), tags: [...tags.values()] }
}
