import type { Location } from '../../diagnostics/diagnostic.js'
import type { SourceFile } from '../../diagnostics/source-file.js'
import { isInstalled } from '../../disk/paths.js'
import type { Job } from '../../job/job.js'
import type { Range } from '../../text/splice.js'
import { didYouMean } from '../../text/suggest.js'
import { dedentAfterTag, endOfMatch } from '../../text/text.js'
import { type Attribute, decodeEntities } from './attributes.js'
import type { MaskedElement } from './mask.js'

const BEFORE_TEXT = /\s*(?:<!\[CDATA\[\s*)?/y

/** An element of a schema. Its accessors report what is wrong with it to the job that reads the file. */
export class SchemaElement {
  readonly name: string

  constructor(
    private readonly job: Job,
    private readonly source: SourceFile,
    private readonly masked: MaskedElement,
    readonly attributes: ReadonlyMap<string, Readonly<Attribute>>,
    readonly children: readonly SchemaElement[],
  ) {
    this.name = masked.name
  }

  get location(): Location {
    return this.source.locate(this.masked.start)
  }

  /** The offsets of its `<` and of the end of its end tag. */
  get range(): Range {
    return { start: this.masked.start, end: this.masked.end }
  }

  /** The element's own text, dedented. */
  get description(): string {
    return dedentAfterTag(this.masked.text)
  }

  /** Where the element's own text begins. */
  get descriptionLocation(): Location {
    const start = this.source.text.indexOf('>', this.masked.afterName) + 1
    return this.source.locate(endOfMatch(BEFORE_TEXT, this.source.text, start) ?? start)
  }

  /** Where an attribute's value stands, or its name. */
  locate(attribute: string, part: 'name' | 'value' = 'value'): Location {
    const found = this.attributes.get(attribute)
    return this.source.locate((part === 'name' ? found?.nameStart : found?.valueStart) ?? this.masked.start)
  }

  has(attribute: string): boolean {
    return this.attributes.has(attribute)
  }

  /** An attribute's value, with its entities decoded. Warns if the attribute is there without one. */
  text(attribute: string): string | undefined {
    const found = this.attributes.get(attribute)
    if (!found) return undefined
    if (found.value !== undefined) return decodeEntities(found.value)
    this.job.warn(`The attribute "${attribute}" needs a value.`, this.locate(attribute))
    return undefined
  }

  /** The text of an attribute that may also be a bare flag, as `deprecated` may, in which case it is `true`. */
  textOrFlag(attribute: string): string | true | undefined {
    const text = decodeEntities(this.attributes.get(attribute)?.value ?? '').trim()
    const isFlag = text === attribute || /^(true|false|)$/i.test(text)
    return isFlag ? this.flag(attribute) || undefined : text
  }

  /** An attribute's value, trimmed. Reports an error if there is none. */
  required(attribute: string): string | undefined {
    const text = decodeEntities(this.attributes.get(attribute)?.value ?? '').trim()
    if (text) return text
    this.job.error(`The element <${this.name}> needs a "${attribute}".`, this.location)
    return undefined
  }

  /** Whether a flag is set: `opt`, `opt=""`, `opt="opt"` or `opt="true"`. */
  flag(attribute: string): boolean {
    const found = this.attributes.get(attribute)
    if (found?.value === undefined) return found !== undefined
    const value = decodeEntities(found.value)
    if (/^(false|0|no)$/i.test(value.trim())) return false
    if (value !== attribute && !/^(true|1|yes|)$/i.test(value.trim())) {
      this.job.warn(`The flag "${attribute}" is "true" or "false", not "${value}".`, this.locate(attribute))
    }
    return true
  }

  /** Warns of something that the reader ignores, except in an installed package, whose schema the user cannot edit. */
  warnOfSlip(message: string, at: Location, hint?: string): void {
    if (!isInstalled(this.source.path)) this.job.warn(message, at, hint)
  }

  /** Warns of stray signs and repeats in the tag, and of each attribute and child that is not among those given. */
  expect(attributes: readonly string[], children: readonly string[] = []): void {
    for (const offset of this.masked.strays) {
      this.warnOfSlip(`The ${this.source.text[offset]} after this attribute is ignored.`, this.source.locate(offset))
    }
    for (const name of this.attributes.keys()) {
      if (this.attributes.get(name)?.isRepeated)
        this.warnOfSlip(`The attribute "${name}" is given twice, and the last one counts.`, this.locate(name, 'name'))
      if (attributes.includes(name) || /^(xmlns\b|xsi:)/.test(name)) continue
      this.warnOfSlip(
        `Unknown attribute "${name}" of <${this.name}>.`,
        this.locate(name, 'name'),
        didYouMean(name, attributes),
      )
    }
    for (const child of this.children) {
      if (children.includes(child.name)) continue
      const hint = didYouMean(child.name, children)
      this.warnOfSlip(`Unknown element <${child.name}> in <${this.name}>.`, child.location, hint)
    }
  }

  childrenNamed(...names: string[]): readonly SchemaElement[] {
    return this.children.length ? this.children.filter(({ name }) => names.includes(name)) : this.children
  }
}
