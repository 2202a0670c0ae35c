import path from 'node:path'
import type { DocumentaryOptions } from '../../types/documentary.js'
import { InputError, type Location } from '../diagnostics/diagnostic.js'
import type { Job } from '../job/job.js'
import { closingSlashOf, findScript } from '../resolve/find-script.js'
import { didYouMean } from '../text/suggest.js'
import type { PageAnchors } from './anchors.js'
import { type Build, optionsFor, type Page } from './build.js'
import type { Expansion, Landmark, Rendered } from './rendered.js'

/** The attributes of a tag. An attribute with no value is `true`. */
export type Attributes = ReadonlyMap<string, string | true>

/** Whether a flag is set: `narrow` or `narrow="true"`. */
export function isSet(attributes: Attributes, flag: string): boolean {
  return attributes.has(flag) && attributes.get(flag) !== 'false'
}

/** A marker as its author typed it. */
export interface Spelling {
  readonly form: 'tag' | 'percent' | 'fence' | 'link'
  /** `fork` in `<fork>`, `!FORKERR-js` in `%!FORKERR-js a%`, or the first word after a fence's backticks. */
  readonly name: string
  /** The rest of the first line of a `%` marker or fence, trimmed and without the colon of `%NAME:`. */
  readonly argument: string
  /** The text between the tags, the lines of a `%` block or the content of a fence, without the marks of a quote. */
  readonly body: string
  readonly attributes: Attributes
}

/** A user's component, as a function from its props to what it makes. */
export type Component = (props: Readonly<Record<string, unknown>>) => Promise<Expansion>

/** What the engine does for a call. */
export interface Host {
  /** The page's anchors. A marker claims those that it writes while it is prepared. */
  readonly anchors: PageAnchors
  /** Whether the call stands in an HTML block, where Markdown is not read. */
  readonly isInHtml: boolean
  /** While the call is prepared, the level of the author's heading before it, or 1 if there is none. */
  sectionLevel(): number
  /** The place of an offset in the body. */
  locate(offset: number): Location
  /** The body with its own markers rendered, for a marker that is registered as `nested`. */
  children(): Promise<Rendered>
  /** Renders the markers in Markdown that was made from the author's own text, and finds its headings. */
  expand(markdown: string | Expansion): Promise<Rendered>
  /** Every heading and anchor of the page, once the other calls are rendered. */
  landmarks(): Promise<readonly Landmark[]>
  /** The user's component of a name, if there is one. */
  component(name: string): Promise<Component | undefined>
}

/** How a marker chooses between the two places that `./` may mean. */
interface PathRules {
  readonly exists?: (file: string) => boolean
  /** For the markers that have always taken `./` from the page, where a file in the working folder must not win. */
  readonly pageFirst?: boolean
}

/** One use of a marker. */
export class Call implements Spelling {
  readonly form: Spelling['form']
  readonly name: string
  readonly argument: string
  readonly body: string
  readonly attributes: Attributes

  constructor(
    spelling: Spelling,
    /** Where the marker starts in the author's file. */
    readonly location: Location,
    readonly page: Page,
    readonly build: Build,
    readonly host: Host,
    readonly job: Job = page.job,
  ) {
    this.form = spelling.form
    this.name = spelling.name
    this.argument = spelling.argument
    this.body = spelling.body
    this.attributes = spelling.attributes
  }

  /** The same call, which reads and reports through another job. */
  through(job: Job): Call {
    return new Call(this, this.location, this.page, this.build, this.host, job)
  }

  get options(): DocumentaryOptions {
    return optionsFor(this.build, this.page)
  }

  get isModern(): boolean {
    return this.options.style === 'modern'
  }

  /** An attribute's value. Throws if it is there without one. */
  text(attribute: string): string | undefined {
    const value = this.attributes.get(attribute)
    if (value === true) throw new InputError(`The attribute "${attribute}" needs a value.`, this.location)
    return value
  }

  flag(attribute: string): boolean {
    return isSet(this.attributes, attribute)
  }

  /** Warns of each attribute that is not among those given. */
  expect(known: readonly { readonly name: string }[], typed: Attributes = this.attributes): void {
    const attributes = known.map(({ name }) => name)
    const marker = this.form === 'tag' ? `<${this.name}>` : `%${this.name}`
    for (const name of typed.keys()) {
      if (attributes.includes(name)) continue
      this.job.warn(`Unknown attribute "${name}" of ${marker}.`, this.location, didYouMean(name, attributes))
    }
  }

  /**
   * The path, from the working folder, that a marker's author means. One that starts with `./` or `../` is from the
   * author's file. Older pages meant the working folder by it, so it is from there if it names a file that exists.
   */
  resolve(typed: string, { exists = (file) => !!this.job.kind(file), pageFirst }: PathRules = {}): string {
    const { workspace } = this.job
    const fromWorkingFolder = workspace.relative(typed)
    if (!/^\.\.?(?:[\\/]|$)/.test(typed)) return fromWorkingFolder
    const fromPage = workspace.relative(`${path.posix.dirname(this.location.file)}/${typed}`)
    if (pageFirst && !typed.startsWith('..') && exists(fromPage)) return fromPage
    return exists(fromWorkingFolder) ? fromWorkingFolder : fromPage
  }

  /** As `resolve`, for a script, whose extension and `index` may be left out. `file` is the script, if there is one. */
  resolveScript(typed: string): { meant: string; file?: string } {
    const find = (written: string): string | undefined => findScript(this.job, written + closingSlashOf(typed))
    const meant = this.resolve(typed, { exists: (written) => !!find(written), pageFirst: true })
    return { meant, file: find(meant) }
  }
}
