import { InputError } from '../../diagnostics/diagnostic.js'
import type { Call } from '../call.js'

/** The `level` attribute. */
export function levelOf(call: Call): number | undefined {
  const level = call.text('level')
  if (level === undefined) return undefined
  if (/^[1-6]$/.test(level.trim())) return Number(level)
  throw new InputError(`The level of a heading is from 1 to 6, not "${level}".`, call.location)
}
