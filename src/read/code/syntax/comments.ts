import type * as ast from '@babel/types'
import { endOf, startOf } from '../../../babel/nodes.js'
import type { SourceFile } from '../../../diagnostics/source-file.js'
import { type DocComment, docCommentAt, hasTag } from '../../jsdoc/comment.js'

/** A comment with one of these tags describes its file. */
export const FILE_TAGS = ['packageDocumentation', 'module', 'file', 'fileoverview', 'overview']
/** A comment with one of these tags is not about the code that happens to follow it. */
const UNATTACHED_TAGS = [...FILE_TAGS, 'typedef', 'callback', 'import', 'license', 'preserve', 'copyright']
/** CommonJS modules often divide their code with these doc comments, which say nothing of the next statement. */
const SECTION_HEADING = /^(?:module (?:exports?|variables|dependencies)|exports|public api)\.?$/i

export const NO_COMMENT: DocComment = { description: '', tags: [] }

/** The doc comments that stand directly above some nodes. */
export function commentsAbove(source: SourceFile, nodes: readonly ast.Node[]): DocComment[] {
  return [...new Set(nodes.flatMap((node) => node.leadingComments ?? []))]
    .filter(({ type, value }) => type === 'CommentBlock' && /^\*(?!\*)/.test(value))
    .map((comment) => docCommentAt(source, startOf(comment), endOf(comment)))
}

/** The doc comments that describe a declaration, which has several only for `@overload`. */
export function commentsOn(source: SourceFile, nodes: readonly ast.Node[]): DocComment[] {
  const comments = commentsAbove(source, nodes)
    .filter((comment) => !hasTag(comment, ...UNATTACHED_TAGS))
    .map((comment) => (SECTION_HEADING.test(comment.description) ? { ...comment, description: '' } : comment))
  const [before, last] = comments.slice(-2)
  if (before && last && addsTagsTo(before, last)) comments.splice(-2, 2, joinComments([before, last]))
  return comments.filter((comment) => comment === comments.at(-1) || hasTag(comment, 'overload'))
}

/** Whether a comment only adds tags, such as `@deprecated`, to the one above it, which documents a function. */
function addsTagsTo(above: DocComment, comment: DocComment): boolean {
  const hasSignature = (each: DocComment): boolean => hasTag(each, 'param', 'returns', 'return', 'overload')
  return !comment.description && !hasSignature(comment) && hasSignature(above) && !hasTag(above, 'overload')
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
