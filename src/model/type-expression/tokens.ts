import { LIMITS } from '../../diagnostics/limits.js'

export class TypeSyntaxError extends Error {
  constructor(
    message: string,
    /** The offset of the fault in the type's text. */
    readonly offset: number,
    /** Whether the type is over a limit, which is an error. A type that merely cannot be parsed is a warning. */
    readonly isPastLimit = false,
  ) {
    super(message)
  }
}

export interface Token {
  readonly kind: 'word' | 'literal' | 'sign' | 'end'
  readonly text: string
  readonly start: number
}

const LITERAL =
  /'(?:[^'\\\n]|\\.)*'|"(?:[^"\\\n]|\\.)*"|`(?:[^`\\]|\\[\s\S])*`|-?(?:0[xobXOB][\da-fA-F_]+|\d[\d_]*(?:\.\d+)?(?:[eE][+-]?\d+)?)n?/

const tokenPattern = (word: RegExp): RegExp =>
  new RegExp(`\\s*(?:(${word.source})|(${LITERAL.source})|(\\.\\.\\.|=>|\\S))`, 'uy')

const ASCII_TOKEN = tokenPattern(/[a-zA-Z_$][\w$]*/)
let unicodeToken: RegExp | undefined

/** The token pattern for a type. The Unicode one is slow to compile, so it is made only for text that is not ASCII. */
function patternFor(source: string): RegExp {
  if (!/[^ -~\s]/.test(source)) return ASCII_TOKEN
  unicodeToken ??= tokenPattern(/[\p{ID_Start}_$][\p{ID_Continue}$]*/u)
  return unicodeToken
}

/** A cursor over the tokens of a type, which also guards the depth of the parser that reads them. */
export class Tokens {
  readonly #tokens: Token[] = []
  readonly #end: Token
  #partners?: Map<number, number>
  #index = 0
  #depth = 0
  /** The deepest level within the current branch. */
  #deepest = 0

  constructor(readonly source: string) {
    const pattern = patternFor(source)
    pattern.lastIndex = 0
    for (let match = pattern.exec(source); match; match = pattern.exec(source)) {
      const text = match[1] ?? match[2] ?? match[3] ?? ''
      const start = pattern.lastIndex - text.length
      if (match[3] && `'"\``.includes(text)) throw new TypeSyntaxError('a quote is not closed', start)
      this.#tokens.push({ kind: match[1] ? 'word' : match[2] ? 'literal' : 'sign', text, start })
    }
    this.#end = { kind: 'end', text: '', start: source.length }
  }

  peek(ahead = 0): Token {
    const index = this.#index + ahead
    return (index < this.#tokens.length && this.#tokens[index]) || this.#end
  }

  /** The token after the bracket that closes the current one. */
  peekPastBrackets(): Token {
    this.#partners ??= partnersAmong(this.#tokens)
    return this.#tokens[(this.#partners.get(this.#index) ?? Infinity) + 1] ?? this.#end
  }

  at(text: string, ahead = 0): boolean {
    return this.peek(ahead).text === text
  }

  next(): Token {
    return this.#tokens[this.#index++] ?? this.#end
  }

  accept(text: string): boolean {
    if (!this.at(text)) return false
    this.#index++
    return true
  }

  expect(text: string): void {
    if (!this.accept(text)) this.fail(`"${text}"`)
  }

  word(): string {
    return this.peek().kind === 'word' ? this.next().text : this.fail('a name')
  }

  /** Items up to a closing sign, with a comma between them and perhaps one after the last. */
  list<T>(close: string, item: () => T): T[] {
    const items: T[] = []
    while (!this.accept(close)) {
      items.push(item())
      if (!this.at(close) && !this.accept(',')) this.fail(close ? `"," or "${close}"` : '","')
    }
    return items
  }

  /** The source from an offset to the end of the last token read. */
  textFrom(start: number): string {
    return this.source.slice(start, this.#lastEnd())
  }

  atNewLine(): boolean {
    return this.source.slice(this.#lastEnd(), this.peek().start).includes('\n')
  }

  nested<T>(parse: () => T): T {
    this.#reach(++this.#depth)
    const result = parse()
    this.#depth--
    return result
  }

  /** Reads a type that suffixes may follow, as in `(A|B)[]`. */
  branch<T>(parse: () => T): T {
    const outside = this.#deepest
    this.#deepest = this.#depth
    const result = parse()
    this.#reach(outside)
    return result
  }

  /** Counts a suffix, which puts all of its branch one level deeper. */
  deepen(): void {
    this.#reach(this.#deepest + 1)
  }

  #reach(level: number): void {
    this.#deepest = Math.max(this.#deepest, level)
    if (level <= LIMITS.nesting) return
    throw new TypeSyntaxError(`it nests deeper than the limit of ${LIMITS.nesting} levels`, this.peek().start, true)
  }

  fail(expected: string): never {
    const { kind, text, start } = this.peek()
    const found = kind === 'end' ? 'the end' : /[‘’“”]/.test(text) ? `the curly quote ${text}` : `"${text}"`
    throw new TypeSyntaxError(`expected ${expected} but found ${found}`, start)
  }

  #lastEnd(): number {
    const last = this.#tokens[Math.min(this.#index, this.#tokens.length) - 1]
    return last ? last.start + last.text.length : 0
  }
}

/** For the index of each opening bracket, that of its closing one. */
function partnersAmong(tokens: readonly Token[]): Map<number, number> {
  const partners = new Map<number, number>()
  const open: number[] = []
  tokens.forEach(({ text }, index) => {
    if (text === '(' || text === '[' || text === '{') open.push(index)
    else if (text === ')' || text === ']' || text === '}') partners.set(open.pop() ?? -1, index)
  })
  return partners
}
