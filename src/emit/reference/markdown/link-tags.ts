// `{@link}` tags are taken out of a description before it is parsed, since Markdown would misread their pipes and URLs.
import type { PhrasingContent } from 'mdast'
import { encodedUrl } from './inline.js'

/** Where the name in a `{@link}` is documented. */
export type FindLink = (name: string) => string | undefined

export const LINK_TAG = /(?:\[([^[\]\n]+)\])?\{@link(code|plain)?\s+([^\s|{}]+)\s*\|?([^{}]*)\}/g
/** What stands for a tag: its number between two of Unicode's noncharacters, which no text may have. */
const STAND_IN = /\ufdd0(\d+)\ufdd1/g

export class LinkTags {
  readonly #tags: RegExpMatchArray[]
  /** The description with a stand-in for each tag. */
  readonly masked: string

  constructor(
    description: string,
    private readonly find: FindLink,
  ) {
    let count = 0
    this.#tags = [...description.matchAll(LINK_TAG)]
    this.masked = description.replace(LINK_TAG, () => `\ufdd0${count++}\ufdd1`)
  }

  /** Text with its tags as they were typed, for code. */
  restore(text: string): string {
    return text.replace(STAND_IN, (_, index) => this.#tags[index]?.[0] ?? '')
  }

  /** Text with its tags as links. Within a link there can be no other, so they are only their labels. */
  expand(text: string, isInLink: boolean): PhrasingContent[] {
    return text.split(STAND_IN).flatMap((value, index): PhrasingContent[] => {
      if (index % 2 === 0) return value ? [{ type: 'text', value }] : []
      const [, before, style, target = '', after] = this.#tags[Number(value)] ?? []
      const isUrl = /^[a-z][a-z\d+.-]*:\/\/|^mailto:/i.test(target)
      const url = isInLink ? undefined : isUrl ? target : this.find(target)
      const title = (before ?? after)?.replace(/\s+/g, ' ').trim()
      const inTicks = title?.match(/^`([^`]+)`$/)?.[1]
      const isCode = inTicks || style === 'code' || (!title && !isUrl && style !== 'plain')
      const label = { type: isCode ? 'inlineCode' : 'text', value: inTicks ?? (title || target) } as const
      return [url ? { type: 'link', url: encodedUrl(url), children: [label] } : label]
    })
  }
}
