import { LIMITS } from '../../diagnostics/limits.js'
import type { DocComment, Tag } from './comment.js'
import { partsOf, splitType } from './tag-parts.js'
import { templateNames } from './tag-types.js'

/** A `@typedef` or a `@callback`, with the tags that belong to it. */
export interface Typedef {
  /** The name, which is empty if the author gave none. */
  readonly name: string
  readonly head: Tag
  readonly tags: Tag[]
  /** The text before the comment's first tag, which only the first typedef in the comment gets. */
  readonly lead: string
}

export function typedefsIn({ description, tags, declares = '' }: DocComment): Typedef[] {
  const typedefs: Typedef[] = []
  const leading: Tag[] = []
  for (const tag of tags) {
    if (tag.name !== 'typedef' && tag.name !== 'callback') (typedefs.at(-1)?.tags ?? leading).push(tag)
    else {
      const own = { name: partsOf(tag.text).name || declares, head: tag }
      typedefs.push(typedefs.length ? { ...own, tags: [], lead: '' } : { ...own, tags: leading, lead: description })
    }
  }
  const templates = tags.filter(({ name }) => name === 'template').slice(0, LIMITS.typeParameters)
  return typedefs.map((typedef) => withTemplates(typedef, templates))
}

/** A `@template` applies to its whole comment, so a typedef with none borrows those of its neighbours that it uses. */
function withTemplates(typedef: Typedef, others: readonly Tag[]): Typedef {
  if (!others.length || typedef.tags.some(({ name }) => name === 'template')) return typedef
  const used = new Set(
    [typedef.head, ...typedef.tags].flatMap(({ text }) => splitType(text).type?.match(/[\w$]+/g) ?? []),
  )
  const borrowed = others.filter((tag) => templateNames(tag).some((name) => used.has(name)))
  return { ...typedef, tags: [...borrowed, ...typedef.tags] }
}
