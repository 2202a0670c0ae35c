import type { Root, RootContent } from 'mdast'
import { remark } from 'remark'
import remarkGfm from 'remark-gfm'
import { LIMITS } from '../../diagnostics/limits.js'
import type { Dialect } from './outline.js'
import { parseInStretches } from './stretches.js'

/**
 * The inline syntax that is turned off. It does not affect what is code, and it is slow: quadratic on long paragraphs.
 */
const INLINE_CONSTRUCTS = [
  ...['attention', 'autolink', 'characterReference', 'htmlText', 'labelStartImage', 'labelStartLink', 'labelEnd'],
  ...['strikethrough', 'emailAutolink', 'protocolAutolink', 'wwwAutolink'],
]
/** GitHub's extensions change what is code in two places: a footnote, and a table row with a stray backtick. */
const FOOTNOTE = /^[ >]{0,9}\[\^[^\]\s]{1,999}\]:/m
const ROW = /^.*?\|.*/gm
const FRONT_MATTER = /^---[ \t]*\n[\w-]+:\s/
const DEEP_LINE = new RegExp(`^((?:[ \\t]{0,4}(?:>|(?:[-*+]|\\d{1,9}[.)])[ \\t])){${LIMITS.nesting}}).{1,2}`, 'gm')

/** MDX has neither, so Markdown is read inside its elements at any indent: https://mdxjs.com/docs/what-is-mdx/ */
const NOT_IN_MDX = ['codeIndented', 'htmlFlow']

const without = (constructs: readonly string[]): ReturnType<typeof remark> =>
  remark().data('micromarkExtensions', [{ disable: { null: [...constructs] } }])

const commonBlocks = without(INLINE_CONSTRUCTS)
const githubBlocks = without(INLINE_CONSTRUCTS).use(remarkGfm)
const mdxBlocks = without([...INLINE_CONSTRUCTS, ...NOT_IN_MDX]).use(remarkGfm)
const github = remark().use(remarkGfm)

/** The blocks of a text and its code spans. All other inline markup is left as text. */
export function parseBlocks(markdown: string, dialect: Dialect): Iterable<RootContent> {
  const hasStrayBacktick = (row: string): boolean => row.split('`').length % 2 === 0
  const needsGithub = FOOTNOTE.test(markdown) || markdown.match(ROW)?.some(hasStrayBacktick)
  // Lists and quotes past the limit of nesting are read as text.
  const shallow = markdown.replace(DEEP_LINE, (line, lead: string) => lead.padEnd(line.length, 'x'))
  const grammar = dialect === 'mdx' ? mdxBlocks : needsGithub ? githubBlocks : commonBlocks
  return parseInStretches(withoutFrontMatter(shallow), (text) => grammar.parse(text))
}

/** Blanks out YAML front matter, whose closing `---` would make remark read its fields as a heading. */
function withoutFrontMatter(markdown: string): string {
  const end = FRONT_MATTER.test(markdown) ? markdown.search(/(?<=\n---)[ \t]*(?:\n|$)/) : -1
  return end < 0 ? markdown : markdown.slice(0, end).replace(/./g, ' ') + markdown.slice(end)
}

/** Parses a short text, such as a heading, with all inline syntax on. */
export function parseFully(markdown: string): Root {
  return github.parse(markdown)
}
