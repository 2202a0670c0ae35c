// remark is heavy, so load this module with `await import()`.
import type { Nodes, Parents, Root } from 'mdast'
import { InputError } from '../../diagnostics/diagnostic.js'
import { LIMITS } from '../../diagnostics/limits.js'
import type { Range } from '../../text/splice.js'
import { parseBlocks } from './grammar.js'
import { headingRange, readHeading } from './headings.js'
import { codeInHtml, placesInHtml, withoutEntities } from './html.js'
import { rangeOf } from './node-range.js'
import type { Dialect, Outline, Place } from './outline.js'
import { placesInProse } from './prose-places.js'
import { separatorsIn } from './separators.js'

const CONTAINERS = new Set(['blockquote', 'listItem', 'footnoteDefinition'])
const PROSE = new Set(['paragraph', 'heading', 'tableCell'])
const MARGINS: Readonly<Record<string, number>> = { blockquote: 2, footnoteDefinition: 4 }

/** A heading's own anchor: https://docusaurus.io/docs/markdown-features/toc#heading-ids */
const HEADING_ID = /\{(?:\/\* ?)?#([^\s{}*]+)(?: ?\*\/)?\}\s*$/
const ROOT: Root = { type: 'root', children: [] }

type Structure = { -readonly [List in 'code' | 'html' | 'contained']: Outline[List][number][] }
/** Finds the places in a node, once the link definitions of the whole text are known. */
type PlaceFinder = (definitions: ReadonlySet<string>) => readonly Place[]

/** Asks remark which parts of a text are code, HTML and headings. Only one stretch's nodes are held at a time. */
export function parseOutline(markdown: string, dialect: Dialect = 'markdown'): Outline {
  refuseIfTooLong(markdown)
  const structure: Structure = { code: [], html: [], contained: [] }
  const definitions = new Set<string>()
  const finders: PlaceFinder[] = []
  const units: Range[] = []
  const hasComments = dialect === 'markdown' && markdown.includes('<!--')
  for (const block of parseBlocks(markdown, dialect)) {
    if (hasComments) for (const unit of block.type === 'list' ? block.children : [block]) units.push(rangeOf(unit))
    for (const [node, parent] of withDescendants(block, ROOT)) {
      noteStructure(structure, markdown, node, parent)
      if (node.type === 'heading') finders.push(headingFinder(markdown, node, parent === ROOT, dialect))
      // Of several definitions of a label, only the first counts.
      const finder =
        node.type === 'definition' && definitions.has(node.identifier) ? undefined : finderFor(markdown, node)
      if (finder) finders.push(finder)
      if (node.type === 'definition') definitions.add(node.identifier)
    }
  }
  const places = finders.flatMap((find) => find(definitions))
  return {
    ...structure,
    landmarks: places.flatMap((place) => ('url' in place ? [] : place)),
    links: places.filter((place) => 'url' in place).sort((a, b) => a.start - b.start),
    separators: separatorsIn(markdown, units, structure.code),
    definitions: [...definitions],
  }
}

function refuseIfTooLong(markdown: string): void {
  if (markdown.length <= LIMITS.pageBytes) return
  const message = `The Markdown is longer than the limit of ${LIMITS.pageBytes / 2 ** 20} MiB.`
  throw new InputError(message, undefined, 'Split it into several files.')
}

function* withDescendants(node: Nodes, parent: Parents): Generator<[node: Nodes, parent: Parents]> {
  yield [node, parent]
  if ('children' in node) for (const child of node.children) yield* withDescendants(child, node)
}

function noteStructure({ code, html, contained }: Structure, markdown: string, node: Nodes, parent: Parents): void {
  const range = rangeOf(node)
  if (CONTAINERS.has(parent.type) && node.type !== 'list' && !CONTAINERS.has(node.type)) {
    contained.push({ ...range, margin: marginOf(parent) })
  }
  if (node.type === 'inlineCode') code.push({ ...range, isFence: false })
  if (node.type === 'code') code.push({ ...range, isFence: /[`~]/.test(markdown.charAt(range.start)) })
  if (node.type === 'html') {
    html.push(range)
    for (const span of codeInHtml(markdown, range)) code.push(span)
  }
}

function headingFinder(
  markdown: string,
  node: Nodes & { type: 'heading' },
  isListed: boolean,
  dialect: Dialect,
): PlaceFinder {
  const range = headingRange(markdown, node)
  const level = node.depth
  return (definitions) => {
    const typed = markdown.slice(range.start, range.end)
    const id = dialect === 'mdx' ? HEADING_ID.exec(typed) : null
    const { text, label } = readHeading(typed.slice(0, id?.index), definitions)
    const anchor = id?.[1]
    return [{ ...range, level, ...(anchor ? { anchor } : { text }), label: isListed ? label : undefined }]
  }
}

function finderFor(markdown: string, node: Nodes): PlaceFinder | undefined {
  const { start, end } = rangeOf(node)
  if (node.type === 'definition') {
    const link = { start, end, url: withoutEntities(node.url) }
    return isComment(node.identifier) ? undefined : () => [link]
  }
  if (node.type === 'html') return () => placesInHtml(markdown.slice(start, end), start)
  const typed = markdown.slice(start, end)
  if (!PROSE.has(node.type) || !/\]\(|<[a-z]/i.test(typed)) return undefined
  const codeless = withoutCode(markdown, node)
  return (definitions) => placesInProse({ typed, codeless, start }, definitions)
}

/** The text of a node, with spaces in place of its code. */
function withoutCode(markdown: string, node: Nodes): string {
  let { start: from, end } = rangeOf(node)
  let text = ''
  for (const child of 'children' in node ? node.children : []) {
    if (child.type !== 'inlineCode') continue
    const span = rangeOf(child)
    text += markdown.slice(from, span.start) + ' '.repeat(span.end - span.start)
    from = span.end
  }
  return text + markdown.slice(from, end)
}

/** Whether a link definition is really a comment, as `[//]: # (text)` and `[comment]: <> (text)` are by convention. */
function isComment(label: string): boolean {
  return label === '//' || label === 'comment'
}

function marginOf(container: Parents): number {
  const first = container.type === 'listItem' ? container.children[0] : container
  return (first?.position?.start.column ?? 1) - 1 + (MARGINS[container.type] ?? 0)
}
