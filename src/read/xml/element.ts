import type { Location } from '../../diagnostics/diagnostic.js'
import type { SourceFile } from '../../diagnostics/source-file.js'
import { isInstalled } from '../../disk/paths.js'
import type { Job } from '../../job/job.js'
import { didYouMean } from '../../text/suggest.js'
import { dedentAfterTag } from '../../text/text.js'
import { type Attributes, attributeName, decodeEntities, typedValue } from './attributes.js'
import type { MaskedElement } from './mask.js'
import { attributeOffset, attributesAt } from './start-tag.js'

/** An element of a schema. Its accessors report what is wrong with it to the job that reads the file. */
export class Element {
  readonly name: string
  /** The repeats among its attributes, once `expect` has found them. */
  #repeated?: readonly string[]

  constructor(
    private readonly job: Job,
    private readonly source: SourceFile,
    private readonly masked: MaskedElement,
    private readonly attributes: Attributes,
    readonly children: readonly Element[],
  ) {
    this.name = masked.name
  }

  get location(): Location {
    return this.source.locate(this.masked.start)
  }

  /** The element's own text, dedented. */
  get description(): string {
    return dedentAfterTag(this.masked.text)
  }

  get #afterName(): number {
    return this.masked.start + 1 + this.name.length
  }

  /** Where the value that counts stands, or an attribute's name. */
  locate(attribute: string, part: 'name' | 'value' = 'value'): Location {
    const skipped = part === 'value' ? this.#repeated?.filter((name) => name === attribute).length : 0
    return this.source.locate(attributeOffset(this.source.text, this.#afterName, attribute, part, skipped))
  }

  has(attribute: string): boolean {
    return typedValue(this.attributes, attribute) !== undefined
  }

  /** An attribute's value. */
  text(attribute: string): string | undefined {
    const value = typedValue(this.attributes, attribute)
    if (value !== true) return value && decodeEntities(value)
    this.job.warn(`The attribute "${attribute}" needs a value.`, this.locate(attribute))
    return undefined
  }

  /** An attribute's value, trimmed. Reports an error if there is none. */
  required(attribute: string): string | undefined {
    const value = typedValue(this.attributes, attribute)
    const text = typeof value === 'string' && decodeEntities(value).trim()
    if (text) return text
    this.job.error(`The element <${this.name}> needs a "${attribute}".`, this.location)
    return undefined
  }

  /** Whether a flag is set: `opt`, `opt=""`, `opt="opt"` or `opt="true"`. */
  flag(attribute: string): boolean {
    const typed = typedValue(this.attributes, attribute)
    if (typeof typed !== 'string') return typed === true
    const value = decodeEntities(typed)
    if (/^(false|0|no)$/i.test(value.trim())) return false
    if (value !== attribute && !/^(true|1|yes|)$/i.test(value.trim())) {
      this.job.warn(`The flag "${attribute}" is "true" or "false", not "${value}".`, this.locate(attribute))
    }
    return true
  }

  /** Warns of something that is passed over. An installed package's schema is not the user's to mend. */
  warnOfSlip(message: string, at: Location, hint?: string): void {
    if (!isInstalled(this.source.path)) this.job.warn(message, at, hint)
  }

  /** Warns of each attribute and child element that is not among those given. */
  expect(attributes: readonly string[], children: readonly string[] = []): void {
    const keys = Object.keys(this.attributes)
    if (this.masked.isUntidy || keys.length < this.masked.count) this.#warnOfStraysAndRepeats()
    for (const key of keys) {
      const name = attributeName(key)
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

  childrenNamed(...names: string[]): Element[] {
    return this.children.filter(({ name }) => names.includes(name))
  }

  #warnOfStraysAndRepeats(): void {
    const { strays, repeated } = attributesAt(this.source.text, this.#afterName)
    this.#repeated = repeated
    for (const offset of strays) {
      this.warnOfSlip(`The ${this.source.text[offset]} after this attribute is ignored.`, this.source.locate(offset))
    }
    for (const name of repeated) {
      this.warnOfSlip(`The attribute "${name}" is given twice, and the last one counts.`, this.locate(name, 'name'))
    }
  }
}
