import { isDeepStrictEqual } from 'node:util'
import { calculate } from '../../../model/arithmetic.js'
import { spelledValue } from '../../../model/defaults.js'
import { quote } from '../../change.js'
import type { Finding } from '../finding.js'
import { BOTH, NEITHER } from '../role.js'
import type { Docs } from '../shapes/shape.js'

/** Leaving out one of these defaults is how code says the same with an optional parameter. */
const IMPLIED = /^(?:\{\s*\}|\[\s*\]|false|undefined)$/

/** Another default makes the same call mean something else. Stating one for the first time only documents it. */
export function compareDefaults(old: Docs | undefined, now: Docs | undefined): Finding[] {
  if (!old || !now) return []
  const [before, after] = [old, now].map((docs) => docs.default ?? valueInProse(docs))
  if (before === undefined)
    return now.default === undefined
      ? []
      : [{ breaks: NEITHER, says: `now states its default, ${quote(now.default)}`, isProse: true }]
  const was = meaningOf(before)
  // A description may be reworded past our reading, so a default that is missed only there is no change.
  if (after === undefined)
    return old.default === undefined || now.defaultInProse === before || IMPLIED.test(before)
      ? []
      : [{ breaks: BOTH, says: `no longer states its default, ${quote(before)}`, isUnproven: true }]
  const is = meaningOf(after)
  if (isDeepStrictEqual(was.value, is.value)) return []
  const isUnproven = was.isCode || is.isCode || old.default === undefined || now.default === undefined
  return [{ breaks: BOTH, says: `now defaults to ${quote(after)} instead of ${quote(before)}`, isUnproven }]
}

/** Code in a description is left alone, since a constant there may only have been renamed. */
function valueInProse({ defaultInProse }: Docs): string | undefined {
  return defaultInProse && spelledValue(defaultInProse) !== undefined ? defaultInProse : undefined
}

/** The value of a default, or else its text without what is only layout. A schema may leave a string's quotes out. */
function meaningOf(written: string): { value: unknown; isCode: boolean } {
  const text = written
    .trim()
    .replace(/^`([^`]*)`\.?$/, '$1')
    .replace(/^Number\.POSITIVE_INFINITY$/, 'Infinity')
  const [spelled, sum] = [spelledValue(text), calculate(text)]
  if (spelled !== undefined || !Number.isNaN(sum))
    return { value: spelled === undefined ? sum : spelled, isCode: false }
  const isCode = /[.([{]|^[A-Z][A-Z\d_]+$/.test(text)
  const value = /[([{]/.test(text) ? text.replace(/\s+|,(?=\s*[)\]}])/g, '').replaceAll('"', "'") : text
  return { value, isCode }
}
