import { format, inspect, types } from 'node:util'
import { isRecord } from '../../js-utils/fields.js'
import { orUndefined } from '../../js-utils/or-undefined.js'
import { equalsLiteral } from './equals-literal.js'
import type { Check, Sighting } from './protocol.js'
import { toLiteral } from './to-literal.js'

type Description = Omit<Sighting, 'id' | 'kind'>

const FRAMES = /\n\s+at .*?(?=(?: \{|,)?$)/gm
const IN_FULL = { depth: Infinity, maxArrayLength: Infinity, maxStringLength: Infinity }

/** A value as it is now, since the fence may go on to change it. */
export function describeValue(value: unknown, { literals }: Check): Description {
  // biome-ignore lint/security/noGlobalEval: the text is a literal from the fence that is running.
  const evaluate = (literal: string): unknown => globalThis.eval(`(${literal})`)
  const equals = literals.map((literal) => !!literal && !!orUndefined(() => equalsLiteral(value, evaluate(literal))))
  const literal = orUndefined(() => toLiteral(value, literals[0] ?? undefined))
  if (!isRecord(value)) return { equals, literal, texts: [format(value)] }
  // A stack differs from one machine to the next, so no page can state it.
  const [usual, full] = [format(value).replace(FRAMES, ''), inspect(value, IN_FULL).replace(FRAMES, '')]
  const asError = types.isNativeError(value) ? [`${value.name}: ${value.message}`] : []
  const others = new Set([usual, ...asError, ...asError.map((text) => `[${text}]`)])
  others.delete(full)
  return { equals, literal, isObject: true, isPromise: types.isPromise(value), texts: [full, ...others] }
}

/** A call of `console.log`. With several arguments, a string that is the whole line counts as equal. */
export function describePrint(args: readonly unknown[], check: Check): Description {
  return describeValue(args.length === 1 ? args[0] : format(...args), check)
}

/** What was thrown, in each of the ways that may follow the word `throws`. */
export function describeError(error: unknown): Description {
  if (!isRecord(error) || typeof error.message !== 'string')
    return { equals: [], texts: [format(error), inspect(error)] }
  const { name = 'Error', message, code, stack } = error
  const names = [name, error.constructor?.name, ...(code ? [code, `${name} [${code}]`] : [])].map(String)
  const others = [...names, ...names.map((other) => `${other}: ${message}`), message, `'${message}'`, `"${message}"`]
  return { equals: [], texts: [message ? `${name}: ${message}` : String(name), ...others], stack: String(stack ?? '') }
}
