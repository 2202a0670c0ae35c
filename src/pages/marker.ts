import type { DocumentaryOptions } from '../../types/documentary.js'
import type { Location } from '../diagnostics/diagnostic.js'
import type { Job } from '../job/job.js'
import type { Call } from './call.js'

/** What a marker does. `registry.ts` says how it is written. Any phase reports a problem by throwing an `InputError`. */
export type Marker<Plan = unknown> = Rendering<Plan> | Expanding

interface Declaring {
  /** Runs for each call in the authors' files before any is prepared, for a definition that may follow its use. */
  declare?(call: Call): void
}

/** A marker whose result is final. */
export interface Rendering<Plan> extends Declaring {
  /**
   * Runs for each call in reading order, on every page of the build, before any call is rendered.
   * A call in Markdown that is made while rendering is prepared then.
   */
  prepare?(call: Call): Plan
  /** Starts in reading order, side by side with the other calls, and only on pages that are written. */
  render(call: Call, plan: Plan): Rendered | string | Promise<Rendered | string>
}

/** A marker that makes more of the author's own Markdown, as a macro does. The markers in that take part in turn. */
export interface Expanding extends Declaring {
  expand(call: Call): Expansion | Promise<Expansion>
}

export interface Expansion {
  readonly text: string
  /** Whether an empty text leaves a blank line. Otherwise a call that has a line to itself takes that away. */
  readonly keepsLine?: boolean
  /** Whether the markers in the text are to stay as they are. */
  readonly isFinal?: boolean
  /** The place of an offset in the text, if there is a better one than that of the call. */
  readonly locate?: (offset: number) => Location
}

/** Infers the type of the plan that `prepare` hands to `render`. */
export function defineMarker<Plan = undefined>(marker: Marker<Plan>): Marker<Plan> {
  return marker
}

/** What replaces a call. It is indented to fit its list or quote, and is never scanned or parsed. */
export interface Rendered {
  readonly text: string
  /** The headings and anchors in the text, in order, for the contents and the link check. */
  readonly landmarks?: readonly Landmark[]
}

/** A place on a page that a link may point to. */
export type Landmark = Heading | Anchor

/** A heading, whose anchor GitHub makes from its text. */
export interface Heading {
  readonly level: number
  /** What a reader sees, without markup. */
  readonly text: string
  /** The Markdown of its entry in the contents. With none, it is not listed. */
  readonly label?: string
}

/** An element with a `name` or an `id`. */
export interface Anchor {
  readonly anchor: string
  /** The Markdown of its entry in the contents. With none, it is not listed. */
  readonly label?: string
  /** Its level in the contents. With none, it goes under the heading before it. */
  readonly level?: number
}

/** A file that is being made. */
export interface Page {
  /** The output's path from the working folder, or `-`. */
  readonly path: string
  /** In a wiki, the name that other pages link to it by. */
  readonly name?: string
  /** False for a wiki page that is out of focus: its calls are prepared, and not rendered. */
  readonly written: boolean
  /** An error here withholds this page and no other. */
  readonly job: Job
}

/** A user's component, as a function from its props to its text. */
export type Component = (props: Readonly<Record<string, unknown>>) => Promise<string>

/** One run over a README, the pages of a wiki, or files with regions. */
export interface Build {
  readonly job: Job
  readonly options: DocumentaryOptions
  readonly pages: readonly Page[]
  /** State that calls have in common. `create` runs once a build, and is itself the key. */
  shared<State>(create: (build: Build) => State): State
}
