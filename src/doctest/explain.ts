import type { Location } from '../diagnostics/diagnostic.js'
import { LIMITS } from '../diagnostics/limits.js'
import { withRelativePaths } from '../fork/run/relative-paths.js'
import type { Outcome } from '../fork/run/runnable.js'
import { counted, trimBlankLines } from '../text/text.js'
import { contrast, indented } from './contrast.js'
import { type StatedResult, statedError } from './expectation.js'
import { fits, type Mismatch, printedText } from './judge.js'
import type { Sighting } from './probe/protocol.js'
import type { FenceProgram } from './script/program.js'

/** The arguments of `job.error`. */
export type Failure = [message: string, location: Location, hint?: string]

/** A program with the name of the file in which it ran. */
export interface Ran {
  readonly program: FenceProgram
  readonly name: string
  readonly cwd: string
}

/** Node.js starts its report of an uncaught error with the place, the line of code and a caret. */
const EXCERPT = /^(.*:\d+)\n.*\n[ \t]*\^+\n+/m
const ERROR_LINE = /^\w*Error(?: \[\w+\])?: /m
/** The frames, the error's own properties and the advice of Node.js follow its message. */
const END_OF_MESSAGE = /\n\s+at | \{\n {2}code: |\n\(Use `node |\nRequire stack:/
/** https://nodejs.org/api/process.html#exit-codes */
const UNSETTLED_AWAIT = 13
const FRAME = /^\s+at /

/** One failure for each result that is wrong, or one for them all if they cannot be paired with what happened. */
export async function explainMismatch({ expectation, seen }: Mismatch, ran: Ran): Promise<Failure[]> {
  const { results, location } = expectation
  const [first] = results
  if (!seen.length)
    return [['This result is never reached.', first.arrow, 'Its statement must run before the fence ends.']]
  const thrown = seen.find(({ kind }) => kind === 'error')
  if (thrown && statedError(first) === undefined) {
    const [headline] = thrown.texts
    const message = withStack(`This statement throws ${inPage(headline, ran)}`, inPage(thrown.stack ?? '', ran))
    return [[message, location, hintForError(headline) ?? 'If that is meant, state it with "//=> throws".']]
  }
  if (results.length === seen.length) {
    const wrong = seen.flatMap((one, turn) =>
      fits(results, turn, one) ? [] : explainResult(results[turn] ?? first, one),
    )
    return Promise.all(wrong)
  }
  const stated = results.map(({ text }) => text).join('\n')
  const hint = `The fence states ${counted(results.length, 'result')} here, and the statement gave ${seen.length}.`
  return [[await contrast(subjectOf(seen[0]), stated, printedText(seen)), first.start, hint]]
}

async function explainResult(result: StatedResult, sighting: Sighting): Promise<Failure> {
  const [text] = sighting.texts
  if (sighting.kind === 'error') {
    const both = indented([`stated: ${result.text}`, ...`actual: throws ${text}`.split('\n')])
    return [`The statement throws another error:\n${both}`, result.start, hintForError(text)]
  }
  const subject = `${statedError(result) === undefined ? '' : 'Nothing is thrown. '}${subjectOf(sighting)}`
  const message = await contrast(subject, result.literal?.text ?? result.text, shown(result, sighting))
  return [message, result.start, hintForValue(result, sighting)]
}

function subjectOf(sighting?: Sighting): string {
  return sighting?.kind === 'print' ? 'The printed text is' : 'The value is'
}

/** What happened, in the form in which the page states it. */
function shown({ literal }: StatedResult, sighting: Sighting): string {
  const [text] = sighting.texts
  return (literal || !/^\S(?:.*\S)?$/s.test(text) ? sighting.literal : undefined) ?? text
}

function hintForValue({ text, literal }: StatedResult, sighting: Sighting): string | undefined {
  const [printed] = sighting.texts
  if (sighting.isPromise) return 'Put "await" before the expression.'
  const hasRemark =
    !literal &&
    [printed, sighting.literal].some((one) => one && text.startsWith(one) && /^[ ,;]/.test(text.slice(one.length)))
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
  if (outcome.status === UNSETTLED_AWAIT) return ['This fence awaits a promise that never settles.', program.location]
  const excerpt = EXCERPT.exec(outcome.stderr)
  const report = outcome.stderr.slice(excerpt ? excerpt.index + excerpt[0].length : 0)
  const places = [...`${report}\n${excerpt?.[1]}`.matchAll(placePattern(ran))]
  const origin = places.map(([, line]) => program.origins[Number(line) - 1]).find(Boolean)
  const text = trimBlankLines(inPage(report, ran))
  const location = origin ?? importNamedIn(text, program) ?? program.location
  const start = excerpt ? 0 : text.search(ERROR_LINE)
  if (start >= 0) {
    const [thrown = ''] = text.slice(start).split(END_OF_MESSAGE)
    return [withStack(`This fence throws ${thrown}`, text), location, hintForError(thrown)]
  }
  const said = text ? `:\n${indented(text.split('\n'))}` : '.'
  return [`This fence exited with status ${outcome.status}${said}`, location]
}

/** The place of the import that an error says cannot be found. Node.js gives no line for it. */
function importNamedIn(report: string, { text, origins }: FenceProgram): Location | null | undefined {
  const missing = /Cannot find (?:module|package) '([^']+)'/.exec(report)?.[1]?.split('/').at(-1)
  return missing
    ? origins[text.split('\n').findIndex((line, index) => origins[index] && line.includes(missing))]
    : undefined
}

/** A message with the frames of a stack below it. A single frame would only repeat the place of the message. */
function withStack(message: string, stack: string): string {
  const frames = stack
    .split('\n')
    .filter((line) => FRAME.test(line))
    .map((line) => line.trim().replace(/ \{$/, ''))
  const [headline, ...others] = message.trimEnd().split('\n')
  const details = [...others, ...(frames.length > 1 ? frames : [])]
  return details.length ? `${headline}\n${indented(details)}` : message
}

/** A text with each place in the program replaced by its line in the page, less the frames that have no such line. */
function inPage(text: string, ran: Ran): string {
  const { origins, location } = ran.program
  const isAdded = (row: string): boolean =>
    FRAME.test(row) && [...row.matchAll(placePattern(ran))].some(([, line]) => !origins[Number(line) - 1])
  const rows = withRelativePaths(text, ran.cwd).split('\n')
  const ofPage = rows.filter((row) => !isAdded(row)).join('\n')
  return ofPage.replace(placePattern(ran), (_, line?: string) => {
    const origin = origins[Number(line) - 1]
    return origin ? `${origin.file}:${origin.line}` : location.file
  })
}

function placePattern({ name }: Ran): RegExp {
  return new RegExp(`(?<=^|[\\s('"])[^\\s('"]*${name.replace('.', '\\.')}(?::(\\d+)(?::\\d+)?)?`, 'g')
}

/** Why a run was cut short, as the end of a sentence and a hint. */
export function whyStopped(
  { stoppedBy, status }: Outcome,
  timeoutSeconds: number = LIMITS.runSeconds,
): [string, string?] | undefined {
  if (stoppedBy === 'output') return [`was stopped at the output limit of ${LIMITS.outputBytes / 2 ** 20} MiB.`]
  if (stoppedBy === 'timeout') {
    return [
      `timed out after ${timeoutSeconds} s.`,
      'Close its servers and timers, or mark the fence "timeout=seconds".',
    ]
  }
  return typeof status === 'string' ? [`was ended by ${status}.`] : undefined
}
