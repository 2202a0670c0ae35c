import fs from 'node:fs'
import path from 'node:path'
import type { Diagnostic } from '../diagnostics/diagnostic.js'
import { borrowBytes } from '../disk/borrow-bytes.js'
import { causeOf } from '../disk/file-errors.js'
import { holdsText } from '../disk/holds-text.js'
import { writeAtomically } from '../disk/write-atomically.js'
import { DEFAULT_FORMAT, decode, encode, firstUnencodable, withLineEnds } from '../text/encoding.js'
import { type JobResult, type Output, STDOUT } from './output.js'

/** A file whose text on disk is not what a job made. */
export interface Change {
  readonly path: string
  /** The text on disk, or `undefined` if there is no such file. */
  readonly before: string | undefined
  readonly after: string
}

export interface ChangeReport {
  /** The files that were written, or that are stale. */
  readonly changes: readonly Change[]
  /** The files that could not be read or written. */
  readonly diagnostics: readonly Diagnostic[]
}

export interface BuildResult extends JobResult {
  /** The outputs that differed from their files. */
  readonly changes: readonly Change[]
}

type Outputs = Pick<JobResult, 'cwd' | 'outputs'>
type Planned = Omit<Change, 'path'> & { readonly bytes: Buffer | string }

/**
 * Writes the outputs that differ from their files, atomically. Each file keeps its mode, links, encoding and line ends.
 * The path `-` is skipped, and a file that was edited after it was read is not rewritten.
 */
export function writeOutputs(result: Outputs): ChangeReport {
  return eachChange(result, (file, { before, bytes }, { madeFrom }) => {
    if (madeFrom && !madeFrom.some((text) => isSameText(text, before)))
      throw new Error('it was changed during this run. Run again')
    writeAtomically(file, bytes)
  })
}

/** Finds the outputs that differ from their files, and writes nothing. */
export function compareOutputs(result: Outputs): ChangeReport {
  return eachChange(result, () => {})
}

function eachChange(
  { cwd, outputs }: Outputs,
  apply: (file: string, change: Planned, output: Output) => void,
): ChangeReport {
  const changes: Change[] = []
  const diagnostics: Diagnostic[] = []
  for (const output of outputs) {
    if (output.path === STDOUT) continue
    const file = path.resolve(cwd, output.path)
    try {
      const change = plan(file, output)
      if (!change) continue
      apply(file, change, output)
      changes.push({ path: output.path, before: change.before, after: change.after })
    } catch (error) {
      diagnostics.push({ severity: 'error', message: `Cannot write ${output.path}: ${causeOf(error)}.` })
    }
  }
  return { changes, diagnostics }
}

function plan(file: string, { text, spliced }: Output): Planned | undefined {
  const exists = fs.statSync(file, { throwIfNoEntry: false })?.isFile()
  if (exists && holdsText(file, text)) return undefined
  const old = exists ? decode(borrowBytes(file)) : undefined
  if (exists && !old) throw new Error('it exists and is not a text file')
  const format = old?.format ?? DEFAULT_FORMAT
  const after = spliced || !old ? text : withLineEnds(text, format.lineEnd)
  if (after === old?.text) return undefined
  const foreign = firstUnencodable(after, format.encoding)
  if (foreign && spliced) {
    const encoding = format.encoding === 'other' ? 'an encoding that may have' : 'Windows-1252, which has'
    throw new Error(`it is saved in ${encoding} no "${foreign}". Save it as UTF-8`)
  }
  return { before: old?.text, after, bytes: encode(after, foreign ? { ...format, encoding: 'utf-8' } : format) }
}

/** Line ends are ignored, because an earlier stage of the run may have saved its text with the file's own. */
function isSameText(read: string, saved: string | undefined): boolean {
  return saved !== undefined && withLineEnds(read, '\n') === withLineEnds(saved, '\n')
}
