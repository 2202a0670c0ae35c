import type { Location } from '../../diagnostics/diagnostic.js'
import type { SourceFile } from '../../diagnostics/source-file.js'
import { dedentAfterTag } from '../../text/text.js'

export interface DocComment {
  /** The text before the first tag. */
  readonly description: string
  readonly tags: readonly Tag[]
  /** The bare name on the next line, which is how Closure names a typedef. */
  readonly declares?: string
}

export interface Tag {
  /** The tag's name, without the `@`. */
  readonly name: string
  /** The tag's text, up to the next tag. */
  readonly text: string
  readonly location: Location
  /** Where the text begins, which may be on a later line. */
  readonly textLocation?: Location
}

const DECLARED = /[ \t]*\n[ \t]*(?:export )?(?:(?:var|let|const) )?([\w$.]+);?$/my
const GUTTER = /^[ \t]*\* ?/
/** A JSDoc tag. It must begin its line, except for a few tags that are known by the `{type}` after them. */
const TAG = /(?:^[ \t]*@([a-z][\w-]*)(?=[\s{]|$)|(?<=\s)@(typedef|prop|property|param|returns?|template)(?= \{))/gi
/** In a comment of one line, as `Opens. @deprecated`, the usual tags may stand anywhere. */
const TAG_IN_ONE_LINE = new RegExp(
  `${TAG.source}|(?<=\\s)@(param|returns?|type|default|deprecated|since|internal|private|hidden|ignore|packageDocumentation)(?=\\s|$)`,
  'gi',
)
/** A note to bundlers, such as `@__NO_SIDE_EFFECTS__`. */
const BUNDLER_NOTE = /^\s*[@#]__[A-Z_]+__\s*$/

/** The tags of several words, by their names in lower case, which is how some authors write them. */
const SPELLINGS = new Map(
  'defaultValue maxItems maxLength minItems minLength packageDocumentation privateRemarks typeParam'
    .split(' ')
    .map((name) => [name.toLowerCase(), name]),
)

export function hasTag({ tags }: Pick<DocComment, 'tags'>, ...names: string[]): boolean {
  return tags.some(({ name }) => names.includes(name))
}

export function tagsNamed({ tags }: Pick<DocComment, 'tags'>, ...names: string[]): Tag[] {
  return tags.filter(({ name }) => names.includes(name))
}

/** The doc comments of a JavaScript file, each with the offset at which it starts. */
export function docCommentsIn(source: SourceFile): (DocComment & { start: number })[] {
  const { text } = source
  const comments: (DocComment & { start: number })[] = []
  const opener = /\/\*\*(?=[\s@])/g
  for (let match = opener.exec(text); match; match = opener.exec(text)) {
    const close = text.indexOf('*/', opener.lastIndex)
    if (close < 0) break
    opener.lastIndex = close + 2
    DECLARED.lastIndex = close + 2
    const declares = DECLARED.exec(text)?.[1]
    comments.push({ ...docCommentAt(source, match.index, close + 2), declares, start: match.index })
  }
  return comments
}

/** Parses the doc comment between two offsets, which take in its delimiters. */
export function docCommentAt(source: SourceFile, start: number, end: number): DocComment {
  let offset = start + '/**'.length
  const lines = source.text.slice(offset, end - '*/'.length).split('\n')
  // In a comment with no column of stars, a star at the start of a line is a Markdown bullet, and must stay.
  const hasGutter = GUTTER.test(lines.find((line, index) => index && line.trim()) ?? '')
  const lead = { text: '' }
  const tags: { name: string; text: string; location: Location; textLocation?: Location }[] = []
  let inFence = false
  for (const [index, line] of lines.entries()) {
    const content = hasGutter && index ? line.replace(GUTTER, '') : line
    const contentStart = offset + line.length - content.length
    offset += line.length + 1
    if (BUNDLER_NOTE.test(content)) continue
    const isFence = /^\s*(?:```|~~~)[^`]*$/.test(content)
    inFence = inFence !== isFence
    let from = 0
    for (const match of inFence ? [] : content.matchAll(lines.length > 1 ? TAG : TAG_IN_ONE_LINE)) {
      ;(tags.at(-1) ?? lead).text += content.slice(from, match.index)
      from = match.index + match[0].length
      const name = match[1] ?? match[2] ?? match[3] ?? ''
      tags.push({
        name: SPELLINGS.get(name.toLowerCase()) ?? name,
        text: '',
        location: source.locate(contentStart + from - name.length - 1),
      })
    }
    const [tag, rest] = [tags.at(-1), content.slice(from).trimEnd()]
    if (tag && rest) tag.textLocation ??= source.locate(contentStart + from + rest.search(/\S/))
    ;(tag ?? lead).text += `${rest}\n`
    // A code fence may open on the line of a tag, as after `@example`.
    if (from && /\s```[\w-]*\s*$/.test(content) && content.split('```').length === 2) inFence = true
  }
  return {
    description: dedentAfterTag(lead.text),
    tags: tags.map((tag) => ({ ...tag, text: dedentAfterTag(tag.text) })),
  }
}
