// A comment can hold blocks apart, as it does two lists (https://spec.commonmark.org/0.31.2/#example-308). Comments are
// dropped from a page, so the parser is asked which of them must leave something behind.

import type { Nodes } from 'mdast'
import { type Edit, moved, type Range, splice } from '../../text/splice.js'
import { parseFully } from './grammar.js'
import { lineAt, removal } from './lines.js'
import { rangeAt } from './outline.js'

const COMMENT = /<!--(?:-?>|[\s\S]*?(?:-->|$))/g
const EMPTY_COMMENT = '<!-- -->'
/** An author who comments out an item or a row means the list or table to go on without it. */
const ITEM_OR_ROW = /^<!--\s*(?:[-*+] |\d+[.)] |\|)/
/** The most characters that are parsed to judge the comments of one passage. */
const MOST_WORK = 200_000

/**
 * What must take the place of each comment that cannot simply go: nothing but its line, or else an empty comment.
 * `units` are the top-level blocks of the text, with the items of a list in place of the list.
 */
export function separatorsIn(markdown: string, units: readonly Range[], code: readonly Range[]): Edit[] {
  return passagesOf(markdown, units, code).flatMap(({ start, end, comments }) => {
    if ((end - start) * comments.length > MOST_WORK) return []
    const own = comments.map((comment) => moved(comment, -start))
    return separatorsOfPassage(markdown.slice(start, end), own).map((edit) => moved(edit, start))
  })
}

/** A run of units that have comments, with the unit on either side. */
interface Passage {
  readonly start: number
  end: number
  readonly comments: Range[]
}

function passagesOf(markdown: string, units: readonly Range[], code: readonly Range[]): Passage[] {
  const passages: Passage[] = []
  let open: Passage | undefined
  for (const [index, unit] of units.entries()) {
    const comments = commentsIn(markdown, unit, code)
    if (!comments.length) {
      open = undefined
      continue
    }
    if (!open) {
      open = { start: lineAt(markdown, (units[index - 1] ?? unit).start).start, end: unit.end, comments: [] }
      passages.push(open)
    }
    open.end = (units[index + 1] ?? unit).end
    for (const comment of comments) open.comments.push(comment)
  }
  return passages
}

function commentsIn(markdown: string, unit: Range, code: readonly Range[]): Range[] {
  const found = [...markdown.slice(unit.start, unit.end).matchAll(COMMENT)]
  return found
    .filter(([typed]) => typed.endsWith('-->') && !ITEM_OR_ROW.test(typed))
    .map(({ 0: typed, index }) => ({ start: unit.start + index, end: unit.start + index + typed.length }))
    .filter(({ start }) => !rangeAt(code, start) && markdown[start - 1] !== '\\')
}

function separatorsOfPassage(text: string, comments: readonly Range[]): Edit[] {
  const shape = shapeOf(parseFully(text))
  const keepsShape = (edits: readonly Edit[]): boolean => shapeOf(parseFully(splice(text, edits))) === shape
  const removals = comments.map((comment) => removal(text, comment, lineAt(text, comment.start)))
  if (keepsShape(removals)) return []
  const made: Edit[] = []
  const separators: Edit[] = []
  for (const [index, removed] of removals.entries()) {
    const comment = comments[index] ?? removed
    const blank = { ...comment, text: '' }
    // In a list item a blank line would space out the whole list, so it is tried only at the margin.
    const choices = lineAt(text, comment.start).lead ? [removed] : [removed, blank]
    const choice = choices.find((edit) => keepsShape([...made, edit])) ?? { ...comment, text: EMPTY_COMMENT }
    made.push(choice)
    if (choice !== removed) separators.push(choice)
  }
  return separators
}

/** How the elements of a tree nest, without its words and its comments. */
function shapeOf(node: Nodes): string {
  if (node.type === 'text' || (node.type === 'html' && !node.value.replace(COMMENT, '').trim())) return ''
  return `${node.type}(${'children' in node ? node.children.map(shapeOf).join('') : ''})`
}
