import { fence, trimBlankLines } from '../../text/text.js'
import type { Call } from '../call.js'
import { codeBlock } from '../marker-helpers/code-block.js'

interface SessionLayout {
  /** The command as it was typed. */
  readonly line: string
  /** The name in the prompt. Without a name, only the output is shown. */
  readonly user?: string
  readonly language?: string
  /** Whether the blank lines around the output stay. */
  readonly untrimmed: boolean
}

/** A command and its output, each in a fence. The modern style has no prompt, so that the command can be copied. */
export function session(call: Call, output: string, { line, user, language, untrimmed }: SessionLayout): string {
  const shown = untrimmed ? output : trimBlankLines(output)
  const result = codeBlock(call, shown, language ?? (call.isModern ? undefined : 'sh'))
  if (user === undefined) return result
  if (!call.isModern) return `${fence(`${user}:~$ ${line}`, 'console')}\n\n${result}`
  return codeBlock(call, line, 'sh') + (shown ? `\n\n${result}` : '')
}
