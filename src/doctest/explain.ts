import type { Location } from '../diagnostics/diagnostic.js'
import { withRelativePaths } from '../fork/run/relative-paths.js'
import type { Outcome } from '../fork/run/runnable.js'
import { counted, trimBlankLines } from '../text/text.js'
import { contrast, indented, whyStopped } from './contrast.js'
import { type StatedResult, statedError } from './expectation.js'
import { fits, type Mismatch, printedText } from './judge.js'
import type { Sighting } from './probe/protocol.js'
import type { Program } from './script/program.js'

/** The arguments of `job.error`. */
export type Failure = [message: string, location: Location, hint?: string]

/** A program with the name of the file in which it ran. */
export interface Ran {
  readonly program: Program
  readonly name: string
  readonly cwd: string
}

/** Node.js starts its report of an uncaught error with the place, the line of code and a caret. */
const EXCERPT = /^(.*:\d+)\n.*\n[ \t]*\^+\n+/m
const FRAME = /^\s+at /

export async function explainMismatch({ expectation, seen }: Mismatch, ran: Ran): Promise<Failure> {
  const { results } = expectation
  const [first] = results
  if (!seen.length)
    return ['This result is never reached.', first.arrow, 'Its statement must run before the fence ends.']
  const thrown = seen.find(({ kind }) => kind === 'error')
  if (thrown && statedError(first) === undefined) {
    const [headline] = thrown.texts
    const frames = inPage(thrown.stack ?? '', ran)
      .split('\n')
      .filter((line) => FRAME.test(line))
    const message = withDetails(`This statement throws ${inPage(headline, ran)}`, frames.length > 1 ? frames : [])
    return [message, expectation.location, hintForError(headline) ?? 'If that is meant, state it with "//=> throws".']
  }
  const subject = thrown ? 'The statement' : seen[0]?.kind === 'print' ? 'The printed text is' : 'The value is'
  const isPaired = results.length === seen.length || (results.length === 1 && seen[0]?.kind !== 'print')
  const turn = seen.findIndex((one, index) => !fits(results, Math.min(index, results.length - 1), one))
  const [result = first, sighting] = [results[turn], seen[turn]]
  if (!isPaired || !sighting) {
    const hint = `The fence states ${counted(results.length, 'result')} here, and the statement gave ${seen.length}.`
    return [await contrast(subject, results.map(({ text }) => text).join('\n'), printedText(seen)), first.start, hint]
  }
  const actual = shown(result, sighting)
  if (thrown)
    return [
      `${subject} ${actual}\n${indented([`stated: ${result.text}`])}`,
      result.start,
      hintForError(thrown.texts[0]),
    ]
  const lead = statedError(result) === undefined ? subject : `Nothing is thrown. ${subject}`
  return [
    await contrast(lead, result.literal?.text ?? result.text, actual),
    result.start,
    hintForValue(result, sighting),
  ]
}

/** What happened, in the form in which the page states it. */
function shown({ literal }: StatedResult, sighting: Sighting): string {
  if (sighting.kind === 'error') return `throws ${sighting.texts[0]}`
  const [text] = sighting.texts
  return (literal || !/^\S(?:.*\S)?$/s.test(text) ? sighting.literal : undefined) ?? text
}

function hintForValue({ text, literal }: StatedResult, sighting: Sighting): string | undefined {
  const [printed] = sighting.texts
  if (printed.startsWith('Promise {')) return 'Put "await" before the expression.'
  const hasRemark = !literal && [printed, sighting.literal].some((one) => one && text.startsWith(one))
  return hasRemark ? 'A remark goes after a JavaScript literal, in brackets or after "//".' : undefined
}

function hintForError(headline: string): string | undefined {
  const name = /^ReferenceError: (\S+) is not defined/.exec(headline)?.[1]
  return (
    name && `Declare or import ${name}, or mark the fence "continue" if the one that ran before it does, or "ignore".`
  )
}

/** Why a program did not reach its end, if it did not. */
export function explainCrash(outcome: Outcome, ran: Ran): Failure | undefined {
  const { program } = ran
  const [cause, hint] = whyStopped(outcome, program.timeoutSeconds) ?? []
  if (cause) return [`This fence ${cause}`, program.location, hint]
  if (outcome.status === 0) return undefined
  const excerpt = EXCERPT.exec(outcome.stderr)
  const report = trimBlankLines(outcome.stderr.slice(excerpt ? excerpt.index + excerpt[0].length : 0))
  const places = [...`${report}\n${excerpt?.[1]}`.matchAll(placePattern(ran))]
  const location = places.map(([, line]) => program.origins[Number(line) - 1]).find(Boolean) ?? program.location
  const [headline = '', ...details] = inPage(report, ran).split('\n')
  if (excerpt) return [withDetails(`This fence throws ${headline}`, details), location, hintForError(headline)]
  const unsettled = outcome.status === 13 ? 'It may await a promise that never settles.' : undefined
  return [withDetails(`This fence exited with status ${outcome.status}.`, [headline, ...details]), location, unsettled]
}

function withDetails(headline: string, details: readonly string[]): string {
  const lines = details.filter((line) => line.trim()).map((line) => line.replace(FRAME, 'at '))
  return lines.length ? `${headline}\n${indented(lines)}` : headline
}

/** A text with each place in the program replaced by its line in the page. */
function inPage(text: string, ran: Ran): string {
  const { origins, location } = ran.program
  return withRelativePaths(text, ran.cwd).replace(placePattern(ran), (_, line?: string) => {
    const origin = origins[Number(line) - 1]
    return origin ? `${origin.file}:${origin.line}` : location.file
  })
}

function placePattern({ name }: Ran): RegExp {
  return new RegExp(`(?<=^|[\\s('"])[^\\s('"]*${name.replace('.', '\\.')}(?::(\\d+)(?::\\d+)?)?`, 'g')
}
