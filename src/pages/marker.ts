import type { Call } from './call.js'
import type { Expansion, Rendered } from './rendered.js'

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

/** A marker that makes more of the author's own Markdown, as a macro does. Markers in that Markdown are run too. */
export interface Expanding extends Declaring {
  expand(call: Call): Expansion | Promise<Expansion>
}

/** Infers the type of the plan that `prepare` hands to `render`. */
export function defineMarker<Plan = undefined>(marker: Marker<Plan>): Marker<Plan> {
  return marker
}
