// biome-ignore-all lint/suspicious/noControlCharactersInRegex: control characters are the subject here.
const CONTROL =
  /(?:\x1b\[|\x9b)([0-?]{0,64})[ -/]{0,4}([@-~])|\x1b[\]PX^_][^\x07\x1b]*(?:\x07|\x1b\\)?|\x1b[ -/]{0,4}[0-~]|[\0-\x08\n-\x1f\x7f]/g
const NEEDS_RENDERING = /[\0-\x08\v-\x1f\x7f\x9b]/

/** The width of the imagined terminal. A cursor movement stops here, unless the line's text is longer. */
const COLUMNS = 200

/** What a terminal would show once a program has written `output`, without colours. */
export function renderTerminal(output: string): string {
  if (!NEEDS_RENDERING.test(output)) return output
  const screen = new Screen()
  let from = 0
  for (const { 0: control, 1: parameters = '', 2: command, index } of output.matchAll(CONTROL)) {
    screen.print(output.slice(from, index))
    if (command) screen.obey(command, Number.parseInt(parameters, 10) || 0)
    else screen.control(control)
    from = index + control.length
  }
  screen.print(output.slice(from))
  return screen.text
}

class Screen {
  #lines: string[][] = [[]]
  #row = 0
  #column = 0

  get text(): string {
    return this.#lines.map((line) => line.join('')).join('\n')
  }

  get #line(): string[] {
    const line = this.#lines[this.#row] ?? []
    this.#lines[this.#row] = line
    return line
  }

  print(text: string): void {
    const line = this.#line
    while (text && line.length < this.#column) line.push(' ')
    for (const char of text) line[this.#column++] = char
  }

  control(char: string): void {
    if (char === '\n') this.#row++
    if (char === '\n' || char === '\r') this.#column = 0
    if (char === '\b') this.#moveTo(this.#row, this.#column - 1)
  }

  /** Carries out the cursor and erase commands of ECMA-48 that progress bars and prompts use, and ignores the rest. */
  obey(command: string, parameter: number): void {
    const [row, column, count] = [this.#row, this.#column, parameter || 1]
    if (command === 'A') this.#moveTo(row - count, column)
    else if (command === 'B') this.#moveTo(row + count, column)
    else if (command === 'C') this.#moveTo(row, column + count)
    else if (command === 'D') this.#moveTo(row, column - count)
    else if (command === 'E') this.#moveTo(row + count, 0)
    else if (command === 'F') this.#moveTo(row - count, 0)
    else if (command === 'G') this.#moveTo(row, count - 1)
    else if (command === 'K') this.#eraseInLine(parameter)
    else if (command === 'J') this.#eraseInScreen(parameter)
  }

  #moveTo(row: number, column: number): void {
    this.#row = Math.max(0, Math.min(row, this.#lines.length - 1))
    this.#column = Math.max(0, Math.min(column, Math.max(COLUMNS, this.#line.length)))
  }

  #eraseInLine(part: number): void {
    if (part === 0) this.#line.splice(this.#column)
    else if (part === 1 && this.#column < Math.min(COLUMNS, this.#line.length))
      this.#line.fill(' ', 0, this.#column + 1)
    else this.#line.length = 0
    this.#moveTo(this.#row, this.#column)
  }

  #eraseInScreen(part: number): void {
    if (part === 1) return
    if (part > 1) this.#moveTo(0, 0)
    this.#eraseInLine(0)
    this.#lines.length = this.#row + 1
  }
}
