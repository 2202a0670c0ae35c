// Properties, options and an enum's values: a table if each fits in a row, and otherwise a list.
import type { Job } from '../../../job/job.js'
import { bulleted, labelled, paragraphs, startsWithText } from '../markdown/inline.js'
import { alignedTable } from '../markdown/table.js'
import { definePart } from './define-part.js'
import listTemplate from './list.hbs'
import tableTemplate from './table.hbs'

/** A row of a table, or an item of a list. Each part is Markdown. */
export interface Field {
  readonly name: string
  readonly type: string
  readonly description: string
}

/** The most characters of a description, and of a type, that read well in a cell. */
const LONGEST_DESCRIPTION = 160
const LONGEST_TYPE = 60
/** How many characters that cannot wrap fit side by side on a phone, in three columns and in two. */
const ROOM_IN_THREE = 31
const ROOM_IN_TWO = 34

const listLayout = definePart<{ fields: readonly Field[]; list: string }>('list', listTemplate)
const tableLayout = definePart<{ fields: readonly Field[]; table: string }>('table', tableTemplate)

/** `titles` are those of the first two columns. */
export function fieldsPart(job: Job, fields: readonly Field[], titles: readonly [string, string]): string {
  if (!fields.length) return ''
  const rows = fields.every(fitsInRow) && rowsOf(fields, titles)
  return rows ? tableLayout(job, { fields, table: alignedTable(rows) }) : listPart(job, fields)
}

export function listPart(job: Job, fields: readonly Field[]): string {
  const items = fields.map(({ name, type, description }) => {
    const head = `**${name}**${type && ` (${type})`}`
    return description ? labelled(`${head}:`, description) : head
  })
  return fields.length ? listLayout(job, { fields, list: bulleted(items) }) : ''
}

/** A description with some notes at the end of its first paragraph, where a reader who skims will see them. */
export function withNotes(description: string, notes: readonly unknown[]): string {
  const text = notes.filter(Boolean).join(' ')
  if (!text || !description) return text || description
  const [first = '', ...rest] = description.split('\n\n')
  // A paragraph that ends in a colon leads into the next one.
  if (!startsWithText(first) || first.endsWith(':')) return paragraphs(text, description)
  return paragraphs(`${first}${/[\p{L}\p{N}`)]$/u.test(first) ? '.' : ''} ${text}`, ...rest)
}

function fitsInRow({ name, type, description }: Field): boolean {
  // Renderers disagree on a pipe that follows a backslash in a cell.
  if (/\n\n|\\\n|\\\|/.test(name + type + description) || !startsWithText(description)) return false
  return visible(description).length <= LONGEST_DESCRIPTION && visible(type).length <= LONGEST_TYPE
}

/** The rows of a table that a phone can show whole. The types open the descriptions if their own column would not fit. */
function rowsOf(fields: readonly Field[], titles: readonly [string, string]): string[][] | undefined {
  const rows = [[...titles, 'Description'], ...fields.map(({ name, type, description }) => [name, type, description])]
  const filled = rows.map((row) => row.filter((_, column) => rows.some((other, index) => index && other[column])))
  const widthOf = (table: string[][]): number =>
    (table[0] ?? []).reduce((sum, _, column) => sum + longestWord(table.map((row) => row[column]).join(' ')), 0)
  const columns = filled[0]?.length ?? 0
  if (widthOf(filled) <= (columns === 3 ? ROOM_IN_THREE : ROOM_IN_TWO)) return filled
  const merged = rows.map(([name = '', type = '', description = ''], index) => [
    name,
    index ? [type, description].filter(Boolean).join(': ') : description,
  ])
  return columns === 3 && widthOf(merged) <= ROOM_IN_TWO ? merged : undefined
}

function longestWord(markdown: string): number {
  return visible(markdown)
    .split(/\s|(?<=\w-)/)
    .reduce((most, word) => Math.max(most, word.length), 0)
}

/** Roughly the text that a reader sees of some Markdown. */
function visible(markdown: string): string {
  return markdown.replace(/\]\([^)]*\)|[`*~\\[]/g, '')
}
