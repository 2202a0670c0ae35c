// What the server asks about a file. Schemas, pages and scripts each answer in their own way, all in offsets.
import type { Diagnostic, Location } from '../diagnostics/diagnostic.js'
import type { Range } from '../text/splice.js'

/** Something that has a name: a type, a member, an import, an argument or a macro. */
export interface Target {
  /** The same for all that a rename must change together, such as the overloads of a function. */
  readonly key: string
  /** Where it is declared. A built-in type has no place. */
  readonly location?: Location
  /** What a hover shows, as Markdown. */
  describe(): string
  /** Why it cannot be renamed, if it cannot. */
  readonly whyFixed?: string
}

/** One word that stands for a target. */
export interface Mention extends Range {
  readonly target: Target
  readonly isDeclaration?: boolean
  /** Whether the word may as well mean another target, which then has a mention here too. */
  readonly isAmbiguous?: boolean
  /** Whether another word in its place would mean something that exists. */
  isTaken?(word: string): boolean
}

/** What there is to say of a word that is no name, such as an attribute or a path. */
export interface Explanation extends Range {
  readonly help?: string
  readonly leadsTo?: Location
}

export interface Choice {
  readonly label: string
  readonly kind: 'element' | 'attribute' | 'value' | 'type' | 'built-in' | 'file' | 'folder'
  /** What to insert in place of the label, where the editor can put the cursor at a `$1`. */
  readonly snippet?: string
  readonly help?: string
}

/** The choices for the text in a range. */
export interface Offer extends Range {
  readonly choices: readonly Choice[]
}

export interface OutlineItem {
  readonly name: string
  /** The name of the element, or `marker`. */
  readonly kind: string
  readonly detail?: string
  readonly range: Range
  readonly nameRange: Range
  readonly children: readonly OutlineItem[]
}

export interface CheckResult {
  /** The diagnostics of a real run. Those of other files are dropped later. */
  readonly diagnostics: readonly Diagnostic[]
  /** The markers and links of the file. A diagnostic that starts where one does is about that one. */
  readonly extents?: readonly Range[]
}

type Answer<T> = Promise<T> | T

/** One of our files, in one snapshot. */
export interface Language {
  /** Whether the file cannot be read, so that its mentions are a guess. */
  readonly isMalformed?: boolean
  check(): Answer<CheckResult>
  /** The mentions that are spelled as a word. With `near`, those far from that offset may be left out. */
  mentions(word: string, near?: number): Answer<Mention[]>
  explain(offset: number): Answer<Explanation | undefined>
  complete(offset: number): Answer<Offer | undefined>
  outline(): Answer<OutlineItem[]>
}
