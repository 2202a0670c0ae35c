import type { Job } from '../job/job.js'
import { type StatedResult, statedError } from './expectation.js'
import { fits, type Mismatch, printedText } from './judge.js'
import type { Sighting } from './probe/protocol.js'
import { quotedForComment } from './probe/to-literal.js'
import { leadingLiteral } from './script/literal.js'
import { type Correction, canStandIn } from './update.js'
import { ANY_TEXT, keepingWildcards } from './wildcards.js'

/** The corrections that make an expectation hold. There are none if the fence's code is at fault, and not its results. */
export function restate(job: Job, { expectation: { results }, seen }: Mismatch): Correction[] {
  const [first, last = first] = [results[0], results.at(-1)]
  const isAccident = ({ kind, texts, isPromise }: Sighting): boolean =>
    kind === 'error' ? statedError(first) === undefined || texts[0].startsWith('ReferenceError') : !!isPromise
  if (!seen.length || seen.some(isAccident)) return []
  const isSteady = results.length === 1 && seen.every((one) => printedText([one]) === printedText(seen.slice(0, 1)))
  const corrections =
    results.length === seen.length || isSteady
      ? results.flatMap((result, turn) => {
          const sighting = seen[turn] as Sighting
          return fits(results, turn, sighting) ? [] : correctOne(job, result, sighting)
        })
      : [correction(job, first, last.end, seen.map((one) => inComment(textFor(first, one))).join('\n//=> '))]
  return corrections.every(({ start, text }) => canStandIn(start.file, text)) ? corrections : []
}

function correctOne(job: Job, result: StatedResult, sighting: Sighting): Correction {
  const text = textFor(result, sighting)
  if (!result.literal) return correction(job, result, endOfText(result, sighting), inComment(text))
  if (leadingLiteral(text) === text) return correction(job, result, result.literal.end, inComment(text))
  // A remark may follow only a literal, so it moves to a line of its own.
  const remark = result.text.slice(result.literal.text.length).replace(/^;?\s*(?:\/\/\s*)?/, '')
  return correction(job, result, result.end, `${inComment(text)}${remark && `\n// ${remark}`}`)
}

/** Where a stated text ends. The comment lines below it count if they look like the rest of what was printed. */
function endOfText({ text, end, below }: StatedResult, sighting: Sighting): StatedResult['end'] {
  const printed = sighting.texts[0].split('\n').map((line) => line.trim())
  const further = below.slice(0, Math.max(0, printed.length - text.split('\n').length))
  const isPrinted = text === printed[0] || further.some((line) => printed.includes(line.text))
  return (isPrinted && further.at(-1)?.end) || end
}

function correction(job: Job, { start, arrow }: StatedResult, end: StatedResult['end'], text: string): Correction {
  const touchesArrow = job
    .read(start.file)
    .line(start.line)
    .slice(0, start.column - 1)
    .endsWith('=>')
  const isEmpty = end.line === start.line && end.column === start.column
  return { start, end, text: touchesArrow && (isEmpty || end.line > start.line) ? ` ${text}` : text, marginOf: arrow }
}

/** What to state for a sighting: text where the page had text and that is read back alike, or else a literal. */
function textFor(result: StatedResult, { kind, texts: [printed], literal, isObject }: Sighting): string {
  if (kind === 'error') return `throws ${keepingWildcards(statedError(result) ?? '', printed)}`
  if (result.literal && literal) {
    const wild = keepingWildcards(result.literal.text, literal)
    return leadingLiteral(wild) === wild ? wild : literal
  }
  if (isObject) return result.text.includes(ANY_TEXT) ? keepingWildcards(result.text, printed) : (literal ?? printed)
  const wasText = !result.literal && statedError(result) === undefined && (result.text !== '' || kind === 'print')
  return wasText && isPlainText(printed, result)
    ? keepingWildcards(result.text, printed)
    : (literal ?? quotedIfOdd(printed, result))
}

function quotedIfOdd(printed: string, result: StatedResult): string {
  return isPlainText(printed, result) ? printed : quotedForComment(printed)
}

/** Whether a printed text means itself when it stands in a comment with no quotes. */
function isPlainText(text: string, { start }: StatedResult): boolean {
  const [firstLine = ''] = text.split('\n')
  const hasOddLine = /^\s*(?:=>|\.\.\.\s*$)|^$|[ \t]$|[([{`+][^)\]}]*$/m.test(text) || /^\s/.test(text)
  const isSpecial = text.includes(ANY_TEXT) || statedError({ text }) !== undefined || !!leadingLiteral(firstLine)
  return !hasOddLine && !isSpecial && canStandIn(start.file, text)
}

/** The further lines of a text go in comments of their own, below its first. */
function inComment(text: string): string {
  return text.replace(/\n(?=(.?))/g, (_, next: string) => (next ? '\n//   ' : '\n//'))
}
