// A description in the modern style: Markdown that Prettier leaves as it is, that markdownlint passes and MDX compiles.
import type { Table, Text } from 'mdast'
import type { Info, State } from 'mdast-util-to-markdown'
import { remark } from 'remark'
import remarkGfm from 'remark-gfm'
import { LIMITS } from '../../../diagnostics/limits.js'
import { fence } from '../../../text/text.js'
import { type FindLink, LinkTags } from './link-tags.js'
import { alignedTable } from './table.js'
import { tidy } from './tidy.js'

/** Matches a line of words, simple code spans and single words in italics. Most are that, and need no parser. */
const PLAIN_LINE =
  /^(?!import |export )(?=[\p{L}`])(?:[\p{L}\d.,;:!?'"()/%=-]|`[^`\s]+(?: [^`\s]+)*`(?!`)| _[\p{L}\d]+_(?=[ .,;:]|$)| (?=\S))+$/u
const ADDRESS = /:\/\/|www\./i
/** The syntax that is read as text: HTML, as `Array<T>` would vanish, and footnotes, which would leave their section. */
const AS_TEXT = ['htmlFlow', 'htmlText', 'gfmFootnoteDefinition', 'gfmFootnoteCall', 'gfmPotentialFootnoteCall']
const TOO_DEEP = new RegExp(`^(?:[ \\t]*(?:>|[-*+] |\\d+[.)] )){${LIMITS.nesting}}|[*_[]{${LIMITS.nesting}}`, 'm')

const markdown = remark()
  .use(remarkGfm)
  .data('micromarkExtensions', [{ disable: { null: AS_TEXT } }])
  .data('settings', {
    bullet: '-',
    emphasis: '_',
    rule: '-',
    // MDX has no `<https://…>`.
    resourceLink: true,
    unsafe: ['{', '<', '$'].map((character) => ({ character, inConstruct: 'phrasing' as const })),
    handlers: { text: escapedText, table: tableText },
  })

/** A description as blocks of a page, with its `{@link}` tags as links. `language` is that of a fence that names none. */
export function prose(description: string, find: FindLink = () => undefined, language = 'text'): string {
  if (!description) return ''
  if (!ADDRESS.test(description) && description.split('\n').every((line) => PLAIN_LINE.test(line))) return description
  if (TOO_DEEP.test(description)) return fence(description, 'text')
  const tags = new LinkTags(description, find)
  const root = markdown.parse(tags.masked)
  tidy(root, tags, language)
  return tags.restore(markdown.stringify(root)).trimEnd()
}

/** Text that is no Markdown, such as the name of a group, as it must be written on one line. */
export function plainText(text: string): string {
  const value = text.replace(/\s+/g, ' ').trim()
  return markdown
    .stringify({ type: 'root', children: [{ type: 'paragraph', children: [{ type: 'text', value }] }] })
    .trimEnd()
}

/** The first sentence of a description, or nothing if it starts with a block that is no paragraph. */
export function firstSentence(description: string): string {
  const [paragraph = ''] = description.split(/(?:^|\n)[ \t]*(?:\n|```|~~~|[-*+>#] |\d+[.)] )/, 1)
  const hidden = paragraph.replace(/`[^`]*`|\{@[^}]*\}|\[[^\]]*\]|\b(?:e\.g|i\.e|vs|cf)\./g, (span) =>
    'X'.repeat(span.length),
  )
  const end = hidden.search(/[.!?]\s+[A-Z]/)
  return end < 0 ? paragraph : paragraph.slice(0, end + 1)
}

function tableText({ children: rows }: Table, _parent: unknown, state: State, info: Info): string {
  const inCell = { ...info, before: ' ', after: ' ' }
  const exit = state.enter('phrasing')
  const cells = rows.map((row) => row.children.map((cell) => state.containerPhrasing(cell, inCell)))
  exit()
  return alignedTable(cells)
}

function escapedText({ value }: Text, _parent: unknown, state: State, info: Info): string {
  const escaped = state
    .safe(value, info)
    // Prettier removes the backslash from an underscore within a word, where it can open nothing.
    .replace(/(?<=[\p{L}\p{N}])\\_(?=[\p{L}\p{N}])/gu, '_')
  if (info.before !== '\n') return escaped
  return (
    escaped
      // MDX reads a paragraph that starts with one of these words as JavaScript.
      .replace(/^(?=(?:import|export)(?: |$))./, (letter) => `&#${letter.charCodeAt(0)};`)
      // GitHub's alert must keep its bracket.
      .replace(/^\\(?=\[!(?:NOTE|TIP|IMPORTANT|WARNING|CAUTION)\](?:\n|$))/, '')
  )
}
