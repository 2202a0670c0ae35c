import type { DocComment, Tag } from '../../jsdoc/comment.js'
import { PARAMETER_TAGS, RESULT_TAGS } from '../../jsdoc/tag-types.js'
import { NO_COMMENT } from '../syntax/comments.js'

export const SIGNATURE_TAGS = [...PARAMETER_TAGS, ...RESULT_TAGS, 'this']

/**
 * A comment for each `@overload` above a function, and the one that is left for its implementation. The tags of an
 * overload end with its `@returns`, so one comment may hold them all.
 */
export function splitOverloads(comments: readonly DocComment[]): {
  overloads: DocComment[]
  implementation: DocComment
} {
  const overloads: DocComment[] = []
  let implementation = NO_COMMENT
  for (const { description, tags } of comments) {
    const parts: { description: string; tags: Tag[] }[] = []
    const shared: Tag[] = []
    let open: Tag[] | undefined
    for (const tag of tags) {
      if (tag.name === 'overload') {
        open = []
        parts.push({ description: tag.text || (parts.length ? '' : description), tags: open })
      } else (open ?? shared).push(tag)
      if (RESULT_TAGS.includes(tag.name)) open = undefined
    }
    const isFor = (index: number, { name }: Tag): boolean =>
      name === 'template' || (!index && !SIGNATURE_TAGS.includes(name))
    overloads.push(
      ...parts.map((part, index) => ({ ...part, tags: [...part.tags, ...shared.filter((tag) => isFor(index, tag))] })),
    )
    implementation = { description, tags: shared }
  }
  return { overloads, implementation }
}
