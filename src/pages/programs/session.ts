import { fence, trimBlankLines } from '../../text/text.js'

interface SessionLayout {
  /** The command as it was typed. */
  readonly line: string
  /** The name in the prompt. Without a name, only the output is shown. */
  readonly user?: string
  readonly language?: string
  /** Whether the blank lines around the output stay. */
  readonly untrimmed: boolean
}

/** A command at a prompt and its output, each in a fence. */
export function session(output: string, { line, user, language = 'sh', untrimmed }: SessionLayout): string {
  const result = fence(untrimmed ? output : trimBlankLines(output), language)
  return user === undefined ? result : `${fence(`${user}:~$ ${line}`, 'console')}\n\n${result}`
}
