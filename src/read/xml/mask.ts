import { InputError } from '../../diagnostics/diagnostic.js'
import { LIMITS } from '../../diagnostics/limits.js'
import type { SourceFile } from '../../diagnostics/source-file.js'
import { didYouMean } from '../../text/suggest.js'
import { endOfMatch } from '../../text/text.js'
import { codeFinder } from './code-spans.js'
import { attributeTextAt, NAME } from './start-tag.js'

const IN_FUNCTION = ['arg', 'returns', 'throws', 'example']
/** The elements whose content is Markdown, each with the children that it may have. Any other tag in it is text. */
const PROSE_ELEMENTS = new Map<string, readonly string[]>([
  ['prop', ['arg', 'example']],
  ['fn', IN_FUNCTION],
  ['function', IN_FUNCTION],
  ['static', IN_FUNCTION],
  ['method', IN_FUNCTION],
  ['arg', ['prop']],
  ['const', ['example']],
  ['value', []],
  ['returns', []],
  ['throws', []],
  ['example', []],
  ['import', []],
  ['export', []],
])
/** The elements whose tags are never text in a description, so that one out of place shows a missing end tag. */
const NEVER_TEXT = new Set(['prop', 'fn', 'function', 'static', 'method', 'arg'])
const CONTAINERS = new Set([
  'types',
  'type',
  'record',
  'interface',
  'constructor',
  'enum',
  'namespace',
  'arguments',
  'command',
  'embed',
])

/**
 * The name of every tag in the skeleton. fast-xml-parser refuses `<constructor>`, and overlooks a lone attribute that
 * has its tag's name, so this is a name that no attribute can have.
 */
const TAG = '-'

const SIGN = /[<`]|~~~/g
const END_TAG_END = /\s*>/y
const TYPED_TAG = /\s+type\s*=/y
const CODE_RUN = /`+|~+/y
const CLOSER = /<\/[\p{L}\d_:.-]+>|-->|\]\]>/gu
/** In a description, a tag is an element only if it has an attribute with a value, or a type flag. Else it is text. */
const ATTRIBUTES_AHEAD = /^\s+(?:\w[^<>]*(?:=|$)|(?:opt\s+)?(?:string|number|boolean)(?:\s+opt)?\s*\/?>)/

/** The facts about an element that the skeleton does not hold. */
export interface MaskedElement {
  readonly name: string
  /** If its content is Markdown, the elements that may stand in that. */
  readonly inProse: readonly string[] | undefined
  /** The offset of its `<`. */
  readonly start: number
  readonly afterName: number
  /** The offset after its end tag. */
  end: number
  /** The offsets of the stray signs that were taken out of its start tag, such as commas between attributes. */
  readonly strays: readonly number[]
  /** Its own text, without child elements and comments. */
  text: string
}

export interface Masked {
  /** The schema's tags and their attributes, balanced and with no text between them. */
  readonly skeleton: string
  /** One for each element of the skeleton, in document order. */
  readonly elements: readonly MaskedElement[]
}

/**
 * Separates a schema's tags from its descriptions, which are Markdown and would derail an XML parser.
 * The parser's `stopNodes` cannot do that: they take a `</prop>` in Markdown code for the end of the description.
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
    let from = 0
    for (let next = endOfMatch(SIGN, text, 0); next !== undefined; next = endOfMatch(SIGN, text, next)) {
      const current = this.#open[this.#open.length - 1]
      const sign = text[next - 1]
      const at = next - (sign === '~' ? '~~~'.length : 1)
      if (sign === '<') {
        const end = this.#markup(at, current)
        if (end === undefined) continue
        if (current) current.text += text.slice(from, at) + this.#characterData(at, end)
        next = from = end
      } else if (current?.inProse) {
        next = this.#endOfCode(at, text.slice(at, endOfMatch(CODE_RUN, text, at)), current.name)
      }
    }
    const unclosed = this.#open.at(-1)
    if (unclosed) this.#failUnclosed(unclosed, text.length)
    return { skeleton: this.#skeleton, elements: this.#elements }
  }

  /** Reads the markup at a `<` and returns its end, or nothing if it is only text. */
  #markup(at: number, current: MaskedElement | undefined): number | undefined {
    const text = this.#text
    const second = text[at + 1]
    if (second === '!' || second === '?') return this.#nonElement(at, !!current?.inProse)
    const nameStart = at + (second === '/' ? 2 : 1)
    const afterName = endOfMatch(NAME, text, nameStart)
    if (afterName === undefined) return undefined
    const name = text.slice(nameStart, afterName)
    if (second === '/') return this.#endTag(name, at, endOfMatch(END_TAG_END, text, afterName), current)
    if (current?.inProse && !this.#isElementInProse(name, at, afterName, current)) {
      this.#textTags.add(name)
      return undefined
    }
    return this.#startTag(name, at, afterName)
  }

  /** The end of a comment, CDATA section or declaration. */
  #nonElement(at: number, isInProse: boolean): number | undefined {
    // In a description, an opener that nothing closes is only a mention of one.
    const opens = (opener: string, closer: string): boolean =>
      this.#text.startsWith(opener, at) && (!isInProse || this.#follows(closer, at + 2))
    if (opens('<!--', '-->')) return this.#past('-->', at, 'comment')
    if (opens('<![CDATA[', ']]>')) return this.#past(']]>', at, 'CDATA section')
    if (isInProse) return undefined
    if (this.#text[at + 1] === '?') return this.#past('?>', at, 'declaration')
    return this.#fail('A DOCTYPE or an entity definition is not allowed in a schema.', at)
  }

  /** The text that some markup adds to a description: a CDATA section's content, and nothing for any other. */
  #characterData(at: number, end: number): string {
    const isSection = this.#text[at + 1] === '!' && this.#text[at + 2] === '['
    return isSection ? this.#text.slice(at + '<![CDATA['.length, end - ']]>'.length) : ''
  }

  #isElementInProse(name: string, at: number, afterName: number, current: MaskedElement): boolean {
    if (!NEVER_TEXT.has(name))
      return !!current.inProse?.includes(name) && this.#isClosedWithin(name, afterName, current)
    if (!ATTRIBUTES_AHEAD.test(this.#text.slice(afterName, afterName + 200))) return false
    if (current.inProse?.includes(name)) return true
    return this.#failUnclosed(current, at)
  }

  /** Whether a tag such as `<returns>` is closed, by itself or before its parent is. If not, it is a placeholder. */
  #isClosedWithin(name: string, afterName: number, parent: MaskedElement): boolean {
    if (endOfMatch(TYPED_TAG, this.#text, afterName)) return true
    if (!this.#follows(`</${name}>`, afterName)) return false
    const next = new RegExp(`</?${name}>|</${parent.name}>`, 'g')
    next.lastIndex = afterName
    return this.#text[afterName] === '>' && next.exec(this.#text)?.[0] === `</${name}>`
  }

  #startTag(name: string, at: number, afterName: number): number {
    const { text: attributes, strays } = attributeTextAt(this.source, at, name)
    const afterAttributes = afterName + attributes.length
    const end = this.#text.indexOf('>', afterAttributes) + 1
    const isEmpty = this.#text.slice(afterAttributes, end).includes('/')
    const element = { name, inProse: PROSE_ELEMENTS.get(name), start: at, afterName, end, strays, text: '' }
    const isKnown = element.inProse || CONTAINERS.has(name)
    this.#elements.push(element)
    this.#skeleton += `<${TAG}${attributes}${isEmpty || !isKnown ? '/>' : '>'}`
    if (isEmpty) return end
    if (!isKnown) {
      element.end = this.#pastUnknown(name, end)
      return element.end
    }
    if (this.#open.push(element) > LIMITS.nesting)
      this.#fail(`Elements nest deeper than the limit of ${LIMITS.nesting} levels.`, at)
    return end
  }

  #endTag(name: string, at: number, end: number | undefined, current: MaskedElement | undefined): number | undefined {
    if (name === current?.name) {
      if (end === undefined) this.#fail(`The tag </${name} has no ">".`, at)
      current.end = end
      this.#open.pop()
      if (this.#textTags.size) this.#textTags.clear()
      this.#skeleton += `</${TAG}>`
      return end
    }
    const inProse = current?.inProse
    if (inProse && this.#textTags.has(name)) return undefined
    if (current && this.#open.some((element) => element.name === name)) this.#failUnclosed(current, at)
    if (inProse && !NEVER_TEXT.has(name)) return undefined
    return this.#fail(`The tag </${name}> closes nothing.`, at, current && `The open element is <${current.name}>.`)
  }

  /** The end of an unknown element: its end tag, or its start tag if it has none, like `<br>`. */
  #pastUnknown(name: string, afterStart: number): number {
    const closer = `</${name}>`
    return this.#follows(closer, afterStart) ? this.#text.indexOf(closer, afterStart) + closer.length : afterStart
  }

  /** Whether an end tag, or the end of a comment or CDATA section, is still to come. The file is searched only once. */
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
    const slip = slips.find((typed) => !NEVER_TEXT.has(typed) && didYouMean(typed, [name]))
    const hint = slip
      ? `Did you mean </${name}> where it says </${slip}>?`
      : `Add </${name}> before line ${this.source.locate(noticedAt).line}, or end the tag with "/>".`
    return this.#fail(`The element <${name}> is not closed.`, start, hint)
  }

  #fail(message: string, at: number, hint?: string): never {
    throw new InputError(message, this.source.locate(at), hint)
  }
}
