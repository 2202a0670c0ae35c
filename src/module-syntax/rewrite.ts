import type { Comment, Node } from '@babel/types'
import { rangeOf } from '../babel/nodes.js'
import type { Visit } from '../babel/visits.js'
import { isIdentifierName, RESERVED_WORDS } from '../model/identifiers.js'
import { type Edit, type Range, splice } from '../text/splice.js'
import { endOfMatch } from '../text/text.js'
import type { Dependency } from './dependency.js'
import type { Script } from './script.js'

/** Code that the other module syntax cannot express. */
export interface Obstacle {
  readonly offset: number
  /** A clause that says why. */
  readonly reason: string
  readonly hint?: string
}

export interface Surroundings {
  /** Whether an offset is in the part of the example that the page shows. Hidden code is never an obstacle. */
  readonly isShown: (offset: number) => boolean
  readonly dependency: (specifier: string) => Dependency
}

/** Without a semicolon, `require('a')` followed by `(async () => {})()` would be one call. */
const CONTINUES_ON_NEXT_LINE = /\s*[([`+\-/<]/y
const CONTINUES_ON_ITS_LINE = /[ \t]*\S/y
const ENDS_WITH_SEMICOLON = /^(Import|Variable)Declaration$|^ExpressionStatement$/

/** The edits that take a script to the other module syntax, written in the script's own style. */
export class Rewrite {
  readonly obstacles: Obstacle[] = []
  /** Nodes that have been dealt with, and that later steps leave alone. */
  readonly settled = new Set<Node>()
  readonly #edits: Edit[] = []
  readonly #claimed = new Set<string>()
  readonly #tries = new Map<string, number>()
  readonly #commentAt: ReadonlyMap<number, Comment>
  /** The text with blanks for its comments, for finding punctuation. */
  readonly #code: string
  readonly #semicolon: string
  readonly #quote: string

  constructor(
    readonly script: Script,
    readonly surroundings: Surroundings,
  ) {
    const comments = script.comments.map(rangeOf)
    const blanks = comments.map(({ start, end }) => ({ start, end, text: ' '.repeat(end - start) }))
    this.#code = splice(script.source.text, blanks)
    this.#commentAt = new Map(script.comments.map((comment) => [rangeOf(comment).start, comment]))
    const statement = script.visits.find(({ node, key }) => key !== 'init' && ENDS_WITH_SEMICOLON.test(node.type))
    this.#semicolon = statement && script.textOf(statement.node).endsWith(';') ? ';' : ''
    const string = script.visits.find(({ node, key }) => node.type === 'StringLiteral' && key !== 'value')
    this.#quote = string && script.textOf(string.node).startsWith('"') ? '"' : "'"
  }

  get text(): string {
    return splice(this.script.source.text, this.#edits)
  }

  isShown(node: Node): boolean {
    return this.surroundings.isShown(rangeOf(node).start)
  }

  refuse(node: Node, reason: string, hint?: string): void {
    if (this.isShown(node)) this.obstacles.push({ offset: rangeOf(node).start, reason, hint })
  }

  /** Replaces a range with `text`. Its comments move in front of the text, except those in the `kept` ranges. */
  replace(range: Node | Range, text: string, kept: readonly Range[] = []): void {
    this.#edits.push({ ...rangeOf(range), text: this.commentsIn(range, kept) + text })
  }

  insert(offset: number, text: string): void {
    this.#edits.push({ start: offset, end: offset, text })
  }

  /** Removes a statement, and its line if it has that to itself. */
  remove(statement: Node): void {
    const { start, end } = rangeOf(statement)
    const { text } = this.script.source
    const alone = (start === 0 || text[start - 1] === '\n') && text[end] === '\n'
    if (this.#continues(CONTINUES_ON_NEXT_LINE, end)) this.#edits.push({ start, end, text: ';' })
    else this.#edits.push({ start, end: alone ? end + 1 : end, text: '' })
  }

  /** Replaces an expression, and keeps a new opening bracket from continuing the statement before it. */
  replaceExpression(visit: Visit, text: string): void {
    const { start } = rangeOf(visit.node)
    let outer: Visit | undefined = visit
    while (outer && outer.node.type !== 'ExpressionStatement') outer = outer.parent
    const inList =
      !outer?.parent || outer.parent.node.type === 'BlockStatement' || outer.parent.node.type === 'SwitchCase'
    const continues = text.startsWith('(') && outer?.node.start === start && inList && !this.#semicolon
    this.replace(visit.node, continues ? `;${text}` : text)
  }

  /** Joins statements, one per line, with a final semicolon if the code at `next` would otherwise continue them. */
  lines(statements: readonly string[], next: number): string {
    const needsEnd = this.#continues(CONTINUES_ON_NEXT_LINE, next) || this.#continues(CONTINUES_ON_ITS_LINE, next)
    return this.#join(statements, needsEnd)
  }

  /** Puts statements in the place of one. */
  replaceStatement(statement: Node, statements: readonly string[], kept: readonly Range[] = []): void {
    if (statements.length) this.replace(statement, this.lines(statements, rangeOf(statement).end), kept)
    else this.remove(statement)
  }

  /** Adds statements above one, and above its doc comment. */
  prepend(statement: Node, statements: readonly string[]): void {
    let { start } = rangeOf(statement)
    const { text } = this.script.source
    const opening = text.endsWith('*/\n', start) ? text.lastIndexOf('/*', start - 4) : -1
    if (this.#commentAt.get(opening)?.value.startsWith('*')) start = opening
    this.insert(start, `${this.#join(statements, this.#continues(CONTINUES_ON_NEXT_LINE, start))}\n`)
  }

  /** Adds statements below one, and below a comment that ends its line. */
  append(statement: Node, statements: readonly string[]): void {
    if (!statements.length) return
    const { end } = rangeOf(statement)
    const at = endOfMatch(/[ \t]*\/\/.*/y, this.script.source.text, end) ?? end
    this.insert(at, `\n${this.lines(statements, at)}`)
  }

  /** The `export` or `export default` of a statement, which a decorator may precede. */
  keywordsOf(statement: Node): Range {
    const keywords = /\bexport\b\s*(default\b\s*)?/g
    keywords.lastIndex = rangeOf(statement).start
    return { start: keywords.exec(this.#code)?.index ?? 0, end: keywords.lastIndex }
  }

  /** The braces of an `import` or `export` list. */
  bracesOf(statement: Node, source?: Node | null): Range {
    const { start, end } = rangeOf(statement)
    return { start: this.#code.indexOf('{', start), end: this.#code.lastIndexOf('}', source?.start ?? end - 1) + 1 }
  }

  /** The text of a list with new text for its items, and its layout and comments as they were. */
  relist(list: Range, items: readonly (readonly [Node, string])[]): string {
    const edits = items.map(([node, text]) => {
      const { start, end } = rangeOf(node)
      return { start: start - list.start, end: end - list.start, text }
    })
    return splice(this.script.textOf(list), edits)
  }

  /** The comments in a range, each followed by the space or line break that must separate it from code. */
  commentsIn(range: Node | Range, except: readonly Range[] = []): string {
    let text = ''
    for (let { start: offset, end } = rangeOf(range); offset < end; offset++) {
      const comment = this.#commentAt.get(offset)
      if (!comment || except.some((kept) => offset >= kept.start && offset < kept.end)) continue
      text += this.script.textOf(rangeOf(comment)) + (comment.type === 'CommentLine' ? '\n' : ' ')
    }
    return text
  }

  string(value: string): string {
    const escaped = JSON.stringify(value)
    return this.#quote === '"' ? escaped : `'${escaped.slice(1, -1).replaceAll("'", "\\'")}'`
  }

  /** A name as an object's key, or in an `import` or `export` list. */
  key(name: string): string {
    return isIdentifierName(name) ? name : this.string(name)
  }

  member(object: string, name: string): string {
    return isIdentifierName(name) ? `${object}.${name}` : `${object}[${this.string(name)}]`
  }

  /** A name for a new variable, as near to `wanted` as the script's own names allow. */
  newVariable(wanted: string, suffix: string, avoided: ReadonlySet<string> = new Set()): string {
    const words = wanted.replace(/[^\p{ID_Continue}$]+(.?)/gu, (_, next: string) => next.toUpperCase())
    const base = isIdentifierName(words) ? words : `_${words}`
    const { values, types, declarations } = this.script
    const taken = [RESERVED_WORDS, values, types, declarations, this.#claimed, avoided]
    let name = base
    while (taken.some((names) => names.has(name))) {
      const count = (this.#tries.get(base) ?? 0) + 1
      this.#tries.set(base, count)
      name = base + suffix + (count > 1 ? count : '')
    }
    this.#claimed.add(name)
    return name
  }

  /** A name for a variable that holds a whole module, and that no function's own variable hides. */
  moduleVariable(specifier: string): string {
    const parts = specifier.replace(/\.\w+$/, '').split(/[/:]/)
    return this.newVariable(
      parts.findLast((part) => /\w/.test(part) && part !== 'index') ?? 'main',
      'Module',
      this.script.innerNames,
    )
  }

  #continues(continuation: RegExp, offset: number): boolean {
    continuation.lastIndex = offset
    return continuation.test(this.#code)
  }

  #join(statements: readonly string[], needsEnd: boolean): string {
    return statements.join(`${this.#semicolon}\n`) + (needsEnd ? ';' : this.#semicolon)
  }
}
