import type { Job } from '../../job/job.js'
import { acceptedBy, defaultValue, spelledValue } from '../../model/defaults.js'
import { printType } from '../../model/type-expression/print.js'
import type { TypeIndex } from '../../model/type-index.js'
import type { TypesSchema } from '../../model/types.js'
import { didYouMean } from '../../text/suggest.js'

/** A default or an initial value is one that its type takes. */
export function fittingDefaults(job: Job, schema: TypesSchema, index: TypeIndex): void {
  for (const definition of schema.types) {
    for (const { default: fallback, initial, type, location } of definition.members) {
      const text = fallback ?? initial
      if (text === undefined) continue
      const accepted = acceptedBy(index, type.tree, definition)
      if (accepted.isOpen || defaultValue(text, accepted) || !isPlainData(text, accepted.kinds)) continue
      const what = fallback === undefined ? 'initial value' : 'default'
      const hint = didYouMean(
        text,
        [...accepted.literals, ...(accepted.kinds.has('boolean') ? [true, false] : [])].map(String),
      )
      job.warn(`The ${what} "${text}" does not fit the type ${printType(type.tree)}.`, location, hint)
    }
  }
}

/**
 * Whether a default is data that can be checked against a type. Authors also write `null` for "none", and code or prose
 * that describes the value, such as `Z_SYNC_FLUSH`, `os.EOL` or `half the width`.
 */
function isPlainData(text: string, kinds: ReadonlySet<string>): boolean {
  if (/^(null|undefined|none|)$/.test(text.trim())) return false
  if (spelledValue(text) !== undefined) return true
  // One word may well name a function or an object, as `noop` does.
  return !kinds.has('function') && !kinds.has('object') && /^(?:[a-z\d][a-z\d-]*|True|False)$/.test(text)
}
