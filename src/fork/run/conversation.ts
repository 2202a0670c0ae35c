import type { Answer } from './runnable.js'
import { renderTerminal } from './terminal.js'

/** A prompt may arrive in pieces, so this many characters of earlier output are searched with the new output. */
const LOOK_BACK = 4096

/** One stream of a program's output, with the answers that wait for its prompts, in order. */
export class Conversation {
  readonly #answers: Answer[]
  readonly #type: (line: string) => void
  #transcript = ''
  #unanswered = ''

  constructor(answers: readonly Answer[], type: (line: string) => void) {
    this.#answers = [...answers]
    this.#type = type
  }

  /** The prompt that the next answer waits for. */
  get awaited(): string | undefined {
    return this.#answers[0]?.prompt
  }

  /** The output as a terminal would show it, with each answer after its prompt. */
  get text(): string {
    return renderTerminal(this.#transcript)
  }

  hear(output: string): void {
    this.#transcript += output
    if (this.#answers.length) this.#unanswered = this.#answerPrompts(this.#unanswered.slice(-LOOK_BACK) + output)
  }

  /** Returns the output that follows the last prompt that got its answer. */
  #answerPrompts(output: string): string {
    const [answer] = this.#answers
    const shown = renderTerminal(output)
    const match = answer && new RegExp(answer.prompt, 'm').exec(shown)
    if (!answer || !match) return output
    this.#answers.shift()
    this.#transcript += `${answer.text}\n`
    this.#type(`${answer.text}\n`)
    const lineEnd = shown.indexOf('\n', match.index + match[0].length)
    const rest = lineEnd < 0 ? '' : shown.slice(lineEnd + 1)
    return rest && this.#answerPrompts(rest)
  }
}
