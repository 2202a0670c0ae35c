import { commentText, docComment } from '../comment.js'

/** The kind of module that a parser is written as. */
export type ParserDialect = 'module' | 'commonjs' | 'typescript'

export function dialectOf(output: string): ParserDialect {
  if (/\.[cm]?ts$/i.test(output)) return 'typescript'
  return /\.cjs$/i.test(output) ? 'commonjs' : 'module'
}

/** Writes the statements of a module in a dialect. Exports keep to plain forms, which any transpiler reads. */
export class ModuleWriter {
  readonly #statements: string[] = []
  readonly #exported: string[] = []

  constructor(readonly dialect: ParserDialect) {}

  get isTyped(): boolean {
    return this.dialect === 'typescript'
  }

  /** Returns `text` when writing TypeScript, and an empty string when writing JavaScript. */
  typed(text: string): string {
    return this.isTyped ? text : ''
  }

  /** Reads a property of one of Node.js's objects. In JavaScript it is quoted, so that Closure Compiler keeps it. */
  key(name: string): string {
    return this.isTyped ? `.${name}` : `['${name}']`
  }

  add(...statements: string[]): void {
    this.#statements.push(...statements.filter(Boolean))
  }

  export(name: string, declaration: string, comment = ''): void {
    this.#exported.push(name)
    this.add(`${comment && `${comment}\n`}${this.dialect === 'commonjs' ? '' : 'export '}${declaration}`)
  }

  toString(): string {
    const names = this.#exported.map((name) => `  ${name},\n`).join('')
    const ending = this.dialect === 'commonjs' ? [`module.exports = {\n${names}}`] : []
    return `${[...this.#statements, ...ending].join('\n\n')}\n`
  }
}

/** A description as the comment of an export, on one line if it fits there. */
export function comment(description: string): string {
  const text = commentText(description.trim())
  return text.includes('\n') ? docComment([text]) : text && `/** ${text} */`
}
