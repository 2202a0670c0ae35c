import { isDeepStrictEqual } from 'node:util'
import { isRecord } from '../../js-utils/fields.js'
import { ANY_TEXT, matchesText } from '../wildcards.js'

/**
 * Whether a value is deeply equal to that of a literal. What a literal cannot say does not count: the prototype of an
 * object, and the named properties of an array, such as the `index` of a match.
 */
export function equalsLiteral(value: unknown, literal: unknown): boolean {
  if (typeof literal === 'string' && literal.includes(ANY_TEXT)) {
    return typeof value === 'string' && matchesText(literal, value)
  }
  if (!isRecord(literal) || !isRecord(value)) return Object.is(value, literal)
  if (Array.isArray(literal)) {
    if (!Array.isArray(value) || value.length !== literal.length) return false
    return Array.from(literal).every((item, index) => equalsLiteral(value[index], item))
  }
  if (literal instanceof RegExp) return value instanceof RegExp && String(value) === String(literal)
  if (!isOrdinary(literal)) return isDeepStrictEqual(value, literal)
  const keys = Object.keys(value)
  if (!isOrdinary(value) || keys.length !== Object.keys(literal).length) return false
  return keys.every((key) => Object.hasOwn(literal, key) && equalsLiteral(value[key], literal[key]))
}

/** Whether an object is no array, map, date, error or other kind that holds more than its properties. */
function isOrdinary(value: object): boolean {
  return /^\[object (?:Object|Module)\]$/.test(Object.prototype.toString.call(value))
}
