import { InputError } from '../../source/diagnostic.js'
import { LIMITS } from '../../source/limits.js'
import type { SourceFile } from '../../source/source-file.js'
import { didYouMean } from '../../source/suggest.js'
import { codeFinder } from './code-spans.js'
import { type StartTag, startTagAt } from './start-tag.js'

/** The elements whose content is Markdown, and the only elements that count as such inside them. */
const PROSE_ELEMENTS = new Map([
  ['prop', ['arg']],
  ['fn', ['arg']],
  ['function', ['arg']],
  ['static', ['arg']],
  ['method', ['arg']],
  ['arg', []],
])
const CONTAINERS = new Set([
  'types',
  'type',
  'record',
  'interface',
  'constructor',
  'arguments',
  'command',
  'import',
  'embed',
])

const TAG = /<\/?([\p{L}_][\p{L}\d_:.-]*)(\s*>)?/uy
const CLOSER = /<\/[\p{L}\d_:.-]+>|-->|\]\]>/gu
/** What tells an element from a mention of its tag: an attribute with a value, or the flag of a type. */
const ATTRIBUTES_AHEAD = /^\s+(?:\w[^<>]*(?:=|$)|(?:opt\s+)?(?:string|number|boolean)(?:\s+opt)?\s*\/?>)/

/** Put before each element's name, since the XML parser refuses `constructor`. */
export const NAME_PREFIX = 'x-'

/** What the mask took away from an element. */
export interface MaskedElement extends Pick<StartTag, 'repeated' | 'strays'> {
  readonly name: string
  /** The offset of its `<`. */
  readonly start: number
  /** Its own text, without child elements and comments. */
  text: string
}

export interface Masked {
  /** Well-formed XML: the schema's tags and attributes alone. */
  readonly skeleton: string
  /** One for each element of the skeleton, in document order. */
  readonly elements: readonly MaskedElement[]
}

/**
 * Separates a schema's tags from its descriptions, which are Markdown and would derail an XML parser.
 * An unknown element is kept without its content. Throws an `InputError` on tags that do not balance.
 */
export function mask(source: SourceFile): Masked {
  return new Masker(source).run()
}

class Masker {
  readonly #text: string
  readonly #elements: MaskedElement[] = []
  readonly #open: MaskedElement[] = []
  readonly #endOfCode: ReturnType<typeof codeFinder>
  /** The names of tags that were opened as text in the current description. */
  readonly #textTags = new Set<string>()
  #lastClosers?: Map<string, number>
  #skeleton = ''

  constructor(readonly source: SourceFile) {
    this.#text = source.text
    this.#endOfCode = codeFinder(source.text)
  }

  run(): Masked {
    const text = this.#text
    const next = /<|`+|~~~+/g
    let from = 0
    for (let match = next.exec(text); match; match = next.exec(text)) {
      const current = this.#open.at(-1)
      if (match[0] !== '<') {
        if (current && PROSE_ELEMENTS.has(current.name))
          next.lastIndex = this.#endOfCode(match.index, match[0], current.name)
        continue
      }
      const before = text.slice(from, match.index)
      const markup = this.#markup(match.index, current)
      if (!markup) continue
      if (current) current.text += before + (markup.text ?? '')
      next.lastIndex = from = markup.end
    }
    const unclosed = this.#open.at(-1)
    if (unclosed) this.#failUnclosed(unclosed, text.length)
    return { skeleton: this.#skeleton, elements: this.#elements }
  }

  /** Reads the markup at a `<`. Returns nothing if it is only text. */
  #markup(at: number, current: MaskedElement | undefined): { end: number; text?: string } | undefined {
    const text = this.#text
    const inProse = current && PROSE_ELEMENTS.has(current.name)
    if (text[at + 1] === '!' || text[at + 1] === '?') {
      // In a description, an opener that nothing closes is only a mention of one.
      const opens = (opener: string, closer: string): boolean =>
        text.startsWith(opener, at) && (!inProse || this.#follows(closer, at + 2))
      if (opens('<!--', '-->')) return { end: this.#past('-->', at, 'comment') }
      if (opens('<![CDATA[', ']]>')) {
        const end = this.#past(']]>', at, 'CDATA section')
        return { end, text: text.slice(at + '<![CDATA['.length, end - ']]>'.length) }
      }
      if (inProse) return undefined
      if (text[at + 1] === '?') return { end: this.#past('?>', at, 'declaration') }
      this.#fail('A DOCTYPE or an entity definition is not allowed in a schema.', at)
    }
    TAG.lastIndex = at
    const tag = TAG.exec(text)
    const name = tag?.[1]
    if (!name) return undefined
    if (text[at + 1] === '/') return this.#endTag(name, at, tag[2] ? TAG.lastIndex : undefined, current)
    if (inProse && !this.#isElementInProse(name, at, TAG.lastIndex, current)) {
      this.#textTags.add(name)
      return undefined
    }
    return { end: this.#startTag(name, at) }
  }

  #isElementInProse(name: string, at: number, afterName: number, current: MaskedElement): boolean {
    if (!PROSE_ELEMENTS.has(name) || !ATTRIBUTES_AHEAD.test(this.#text.slice(afterName, afterName + 200))) return false
    if (this.#text[afterName - 1] === '>') return false
    if (PROSE_ELEMENTS.get(current.name)?.includes(name)) return true
    return this.#failUnclosed(current, at)
  }

  #startTag(name: string, at: number): number {
    const { attributes, end, isEmpty, repeated, strays } = startTagAt(this.source, at, name)
    const element = { name, start: at, text: '', repeated, strays }
    const isKnown = PROSE_ELEMENTS.has(name) || CONTAINERS.has(name)
    this.#elements.push(element)
    this.#skeleton += `<${NAME_PREFIX}${name}${attributes}${isEmpty || !isKnown ? '/' : ''}>`
    if (isEmpty) return end
    if (!isKnown) return this.#pastUnknown(name, end)
    if (this.#open.push(element) > LIMITS.nesting)
      this.#fail(`Elements nest deeper than the limit of ${LIMITS.nesting} levels.`, at)
    return end
  }

  #endTag(
    name: string,
    at: number,
    end: number | undefined,
    current: MaskedElement | undefined,
  ): { end: number } | undefined {
    if (name === current?.name) {
      if (end === undefined) this.#fail(`The tag </${name} has no ">".`, at)
      this.#open.pop()
      if (this.#textTags.size) this.#textTags.clear()
      this.#skeleton += `</${NAME_PREFIX}${name}>`
      return { end }
    }
    const inProse = current && PROSE_ELEMENTS.has(current.name)
    if (inProse && this.#textTags.has(name)) return undefined
    if (current && this.#open.some((element) => element.name === name)) this.#failUnclosed(current, at)
    if (inProse && !PROSE_ELEMENTS.has(name)) return undefined
    return this.#fail(`The tag </${name}> closes nothing.`, at, current && `The open element is <${current.name}>.`)
  }

  /** The end of an unknown element: its end tag, or its start tag if it has none, like `<br>`. */
  #pastUnknown(name: string, afterStart: number): number {
    const closer = `</${name}>`
    return this.#follows(closer, afterStart) ? this.#text.indexOf(closer, afterStart) + closer.length : afterStart
  }

  /** Whether an end tag, or the end of a comment or CDATA section, is still to come. One search answers for all. */
  #follows(closer: string, from: number): boolean {
    this.#lastClosers ??= new Map([...this.#text.matchAll(CLOSER)].map((match) => [match[0], match.index]))
    return (this.#lastClosers.get(closer) ?? -1) >= from
  }

  #past(closer: string, at: number, what: string): number {
    const index = this.#text.indexOf(closer, at + 2)
    if (index < 0) this.#fail(`This ${what} is not closed.`, at, `End it with "${closer}".`)
    return index + closer.length
  }

  #failUnclosed({ name, start }: MaskedElement, noticedAt: number): never {
    const slips = [...this.#text.slice(start, noticedAt).matchAll(/<\/(\w+)>/g)].map((match) => match[1] ?? '')
    const slip = slips.find((typed) => !PROSE_ELEMENTS.has(typed) && didYouMean(typed, [name]))
    const hint = slip
      ? `Did you mean </${name}> where it says </${slip}>?`
      : `Add </${name}> before line ${this.source.locate(noticedAt).line}, or end the tag with "/>".`
    return this.#fail(`The element <${name}> is not closed.`, start, hint)
  }

  #fail(message: string, at: number, hint?: string): never {
    throw new InputError(message, this.source.locate(at), hint)
  }
}
