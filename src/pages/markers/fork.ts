import { InputError } from '../../diagnostics/diagnostic.js'
import { nearPathHint } from '../../disk/file-errors.js'
import { withRelativePaths } from '../../fork/run/relative-paths.js'
import type { Answer, StreamName } from '../../fork/run/runnable.js'
import { splitArguments } from '../../fork/run/split-arguments.js'
import { SCRIPT_EXTENSIONS } from '../../resolve/paths.js'
import { trimBlankLines } from '../../text/text.js'
import type { Call } from '../call.js'
import { DESCRIPTIONS } from '../descriptions.js'
import { defineMarker } from '../marker.js'
import { codeBlock } from '../marker-helpers/code-block.js'
import { readAnswers } from '../programs/answers.js'
import { environmentOf, expectationsOf } from '../programs/run-attributes.js'
import { Runs } from '../programs/runs.js'

/** What a fork asks for, whether it is written as `%FORK%` or as `<fork>`. */
interface Fork {
  /** The path and the arguments. */
  readonly line: string
  readonly answers: readonly Answer[]
  readonly shows?: StreamName
  readonly language?: string
  readonly noCache: boolean
  readonly plain: boolean
  readonly relative: boolean
}

/** `%[!_/]FORK[ERR][-lang] path args%` and `<fork>path args</fork>`: the output of a Node.js program. */
export default defineMarker({
  prepare(call) {
    const { line, answers, plain, ...rest } = call.form === 'tag' ? fromTag(call) : fromPercent(call)
    const [written, ...args] = splitArguments(line)
    if (!written) throw new InputError('The fork needs the path of a program.')
    return Runs.of(call).ask(call, {
      runnable: { kind: 'node', file: programAt(call, written), args, plain, env: environmentOf(call), answers },
      ...expectationsOf(call),
      ...rest,
    })
  },

  async render(call, request) {
    const outcome = await Runs.of(call).outcome(call, request)
    if (!request.shows) return ''
    const output = trimBlankLines(outcome[request.shows])
    return codeBlock(
      call,
      request.relative ? withRelativePaths(output, call.job.workspace.cwd) : output,
      request.language,
    )
  },
})

function fromPercent({ name, argument }: Call): Fork {
  const [, signs = '', error, language] = /^([!_/]*)FORK(ERR)?(?:-(.+))?$/.exec(name) ?? []
  return {
    line: argument,
    answers: [],
    shows: error ? 'stderr' : 'stdout',
    language,
    noCache: signs.includes('!'),
    plain: signs.includes('_'),
    relative: signs.includes('/'),
  }
}

function fromTag(call: Call): Fork {
  call.expect(DESCRIPTIONS.fork.attributes)
  const { answers, rest } = readAnswers(call)
  const stream = call.flag('stderr') ? 'stderr' : 'stdout'
  return {
    line: rest,
    answers,
    shows: call.flag('noprint') ? undefined : stream,
    language: call.text('lang'),
    noCache: call.flag('nocache'),
    plain: call.flag('plain'),
    relative: call.flag('relative'),
  }
}

/** The script that a fork names. Throws an `InputError`, with the likeliest slip, if there is none. */
function programAt(call: Call, written: string): string {
  const { job } = call
  const { meant, file } = call.resolveScript(written)
  if (file) return file
  if (written === 'node')
    throw new InputError(
      'Cannot run node: a fork starts with the path of a program.',
      undefined,
      'Leave it out, or use <shell>.',
    )
  if (job.kind(meant) === 'folder') throw new InputError(`Cannot run ${meant}: the folder has no index file.`)
  const hints = ['', ...SCRIPT_EXTENSIONS].map((extension) => nearPathHint(job.workspace.cwd, meant + extension))
  throw new InputError(`Cannot run ${meant}: there is no such file.`, undefined, hints.find(Boolean))
}
