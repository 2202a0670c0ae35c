import type { Nodes, Root } from 'mdast'
import { remark } from 'remark'
import remarkGfm from 'remark-gfm'
import { LIMITS } from '../../source/limits.js'
import type { Range } from './outline.js'

/** These have no say in what is code, take much of remark's time, and can take its square on a long paragraph. */
const INLINE_CONSTRUCTS = [
  ...['attention', 'autolink', 'characterReference', 'htmlText', 'labelStartImage', 'labelStartLink', 'labelEnd'],
  ...['strikethrough', 'emailAutolink', 'protocolAutolink', 'wwwAutolink'],
]
/** GitHub's extensions change what is code in two places: a footnote, and a table row with a stray backtick. */
const FOOTNOTE = /^[ >]{0,9}\[\^[^\]\s]{1,999}\]:/m
const ROW = /^.*?\|.*/gm
const DEEP_LINE = new RegExp(`^((?:[ \\t]{0,4}(?:>|(?:[-*+]|\\d{1,9}[.)])[ \\t])){${LIMITS.nesting}}).{1,2}`, 'gm')

const blocksOnly = (): ReturnType<typeof remark> =>
  remark().data('micromarkExtensions', [{ disable: { null: INLINE_CONSTRUCTS } }])

const commonBlocks = blocksOnly()
const githubBlocks = blocksOnly().use(remarkGfm)
const github = remark().use(remarkGfm)

/** The blocks of a text and its code spans. All other inline markup is left as text. */
export function parseBlocks(markdown: string): Root {
  const hasStrayBacktick = (row: string): boolean => row.split('`').length % 2 === 0
  const needsGithub = FOOTNOTE.test(markdown) || markdown.match(ROW)?.some(hasStrayBacktick)
  // Lists and quotes past the limit of nesting are read as text.
  const shallow = markdown.replace(DEEP_LINE, (line, lead: string) => lead.padEnd(line.length, 'x'))
  return (needsGithub ? githubBlocks : commonBlocks).parse(shallow)
}

/** A short text, such as a heading, in full. */
export function parseFully(markdown: string): Root {
  return github.parse(markdown)
}

export function rangeOf({ position }: Nodes): Range {
  return { start: position?.start.offset ?? 0, end: position?.end.offset ?? 0 }
}
