import { type Expectation, type StatedResult, statedError } from './expectation.js'
import type { Sighting } from './probe/protocol.js'
import { matchesText } from './wildcards.js'

const STRING_OR_SPACE = /('(?:[^'\\\n]|\\.)*'|"(?:[^"\\\n]|\\.)*")|,?\s+(?=[\]}])|(?<=[[{,:])\s+/g

/** An expectation that does not hold, with what was seen in its place. That is nothing if it was never reached. */
export interface Mismatch {
  readonly expectation: Expectation
  readonly seen: readonly Sighting[]
}

/** Holds an expectation against all that its statement did. */
export function judge(expectation: Expectation, sightings: readonly Sighting[]): Mismatch | undefined {
  const [prints = [], outcomes = []] = [true, false].map((wanted) =>
    sightings.filter(({ kind }) => (kind === 'print') === wanted),
  )
  const involvesError =
    outcomes.some(({ kind }) => kind === 'error') || expectation.results.some((one) => statedError(one) !== undefined)
  // What a statement prints is tried before its value, since a page seldom means the value of such a statement.
  const readings = (involvesError && outcomes.length ? [outcomes] : [prints, outcomes]).filter((seen) => seen.length)
  return readings.some((seen) => holds(expectation, seen)) ? undefined : { expectation, seen: readings[0] ?? [] }
}

/** One result must fit each time that its statement runs. Several fit in turn, or are the lines of one text. */
function holds({ results }: Expectation, seen: readonly Sighting[]): boolean {
  const isPaired = results.length === 1 || results.length === seen.length
  if (isPaired && seen.every((one, turn) => fits(results, Math.min(turn, results.length - 1), one))) return true
  if (seen.some(({ kind }) => kind === 'error')) return false
  const printed = printedText(seen)
  const stated = results.map(({ text }) => text).join('\n')
  const isLayoutFree = seen.every(({ isObject }) => isObject)
  const fitsLines = (text: string): boolean => matchesPrinted(text, printed, isLayoutFree)
  return printed.includes('\n') && withLinesBelow(stated, results.at(-1)).some(fitsLines)
}

/** Whether the result at an index is true of one sighting. */
export function fits(results: readonly StatedResult[], index: number, sighting: Sighting): boolean {
  const { kind, equals, texts, isObject = false } = sighting
  const result = results[index] as StatedResult
  const error = statedError(result)
  if (kind === 'error') {
    // A misspelt name also throws, and must not pass for the error that the page means.
    if (error === '') return !texts[0].startsWith('ReferenceError')
    return (
      error !== undefined &&
      withLinesBelow(error, result).some((one) => texts.some((text) => matchesPrinted(one, text)))
    )
  }
  if (equals[index]) return true
  if (error !== undefined && kind === 'value') return false
  // The string '2' prints as 2, so a literal may be taken for printed text only after `console.log`, or for an object.
  const literal = result.literal && (kind === 'print' || isObject) ? [result.literal.text] : []
  const stated = result.literal?.text === result.text ? literal : [result.text, ...literal]
  return stated.some((one) => texts.some((text) => matchesPrinted(one, text, isObject)))
}

/** All the lines that some sightings print. */
export function printedText(seen: readonly Sighting[]): string {
  return seen.map(({ texts }) => texts[0]).join('\n')
}

/** A text, and then the same with one more of the comment lines below its result, and so on. */
function withLinesBelow(text: string, result?: StatedResult): string[] {
  const below = result?.below.map((line) => line.text) ?? []
  return [text, ...below.map((_, index) => [text, ...below.slice(0, index + 1)].join('\n'))]
}

/** A comment cannot show the spaces around a line, so those do not count in a text of several. Nor does an object's layout. */
function matchesPrinted(stated: string, printed: string, isLayoutFree = false): boolean {
  const trimmed = (text: string): string => text.trim().replace(/[ \t]*\r?\n[ \t]*/g, '\n')
  const packed = (text: string): string => text.replace(STRING_OR_SPACE, '$1')
  if (matchesText(stated, printed)) return true
  if (printed.includes('\n') && matchesText(trimmed(stated), trimmed(printed))) return true
  return isLayoutFree && matchesText(packed(stated), packed(printed))
}
