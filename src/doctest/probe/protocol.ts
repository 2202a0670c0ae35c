/** The variable through which a fence's program reaches its probe. */
export const PROBE = '$doctest'

/** Starts the line of standard output on which a program reports its sightings, as JSON, when it exits. */
export const REPORT_START = '\n#typtych-sightings '

/** What the probe is told of one expectation. */
export interface Check {
  /** For each stated result, its source if it is a JavaScript literal. */
  readonly literals: readonly (string | null)[]
  /** Whether it states an error, so that a promise is awaited for its rejection. */
  readonly expectsError: boolean
}

/** What happened one time that the program reached an expectation. */
export interface Sighting {
  /** The index of the expectation. */
  readonly id: number
  /** Whether the statement had a value, called `console.log`, or threw. */
  readonly kind: 'value' | 'print' | 'error'
  /** For each stated result, whether it is a literal that the value equals. */
  readonly equals: readonly boolean[]
  /** The texts that may stand for it. The first is the one to show. */
  readonly texts: readonly [string, ...string[]]
  /** The value as a JavaScript literal, if it can be written as one. */
  readonly literal?: string
  /** Whether the value is an object, whose printed form may be laid out in any way. */
  readonly isObject?: boolean
  readonly isPromise?: boolean
  readonly stack?: string
}
