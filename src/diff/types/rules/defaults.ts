import { isDeepStrictEqual } from 'node:util'
import { calculate } from '../../../model/arithmetic.js'
import { spelledValue } from '../../../model/defaults.js'
import { quote } from '../../change.js'
import type { Finding } from '../finding.js'
import { BOTH, NEITHER } from '../role.js'
import type { Docs } from '../shapes/shape.js'

/** Another default makes the same call mean something else. Stating one for the first time only documents it. */
export function compareDefaults(old: Docs | undefined, now: Docs | undefined): Finding[] {
  if (!old || !now) return []
  const [before, after] = [old.default, now.default]
  if (before === undefined)
    return after === undefined
      ? []
      : [{ breaks: NEITHER, says: `now states its default, ${quote(after)}`, isProse: true }]
  const was = meaningOf(before)
  // Leaving out a default of `{}`, `false` or `undefined` is how code says the same with an optional parameter.
  if (after === undefined)
    return /^(?:\{\s*\}|false|undefined)$/.test(before)
      ? []
      : [{ breaks: BOTH, says: `no longer states its default, ${quote(before)}`, isUnproven: true }]
  const is = meaningOf(after)
  if (isDeepStrictEqual(was.value, is.value)) return []
  const isUnproven = was.isCode || is.isCode
  return [{ breaks: BOTH, says: `now defaults to ${quote(after)} instead of ${quote(before)}`, isUnproven }]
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
