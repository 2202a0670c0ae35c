import type { Job } from '../../job/job.js'
import { acceptedBy, defaultValue, spelledValue } from '../../model/defaults.js'
import { printType } from '../../model/type-expression/print.js'
import { type TypeNode, unwrapNullable } from '../../model/type-expression/tree.js'
import type { TypeIndex } from '../../model/type-index.js'
import type { Constraints, TypeDefinition, TypesSchema } from '../../model/types.js'
import { didYouMean } from '../../text/suggest.js'
import { regExpOf } from './satisfiable-constraints.js'
import { type ValuedPart, valuedPartsOf } from './valued-parts.js'

/** A default, an initial value or a constant's value is one that its type and its constraints take. */
export function fittingDefaults(job: Job, schema: TypesSchema, index: TypeIndex): void {
  for (const { part: item, owner: definition } of valuedPartsOf(schema)) {
    const [what, text] = valueIn(item)
    if (text === undefined || !item.type) continue
    const { type, location } = item
    const accepted = acceptedBy(index, type.tree, definition)
    const data = defaultValue(text, accepted)
    if (data) {
      const aliased = constraintsBehind(index, type.tree, definition)
      const [breach] = [item.constraints, ...aliased].flatMap((each) => (each && breachOf(data.value, each)) ?? [])
      if (breach) job.warn(`The ${what} "${text}" ${breach}.`, location)
    } else if (!accepted.isOpen && isPlainData(text, accepted.kinds)) {
      const choices = [...accepted.literals, ...(accepted.kinds.has('boolean') ? [true, false] : [])].map(String)
      job.warn(
        `The ${what} "${text}" does not fit the type ${printType(type.tree)}.`,
        location,
        didYouMean(text, choices),
      )
    }
  }
}

function valueIn(item: ValuedPart): [what: string, text: string | undefined] {
  if ('fullName' in item) return ['value', item.value]
  return item.default === undefined && 'initial' in item ? ['initial value', item.initial] : ['default', item.default]
}

/** The constraints of the definitions that a type is another name for. */
function constraintsBehind(index: TypeIndex, tree: TypeNode, owner: TypeDefinition): (Constraints | undefined)[] {
  const aliases = new Set<TypeDefinition>()
  let alias = index.definitionOf(unwrapNullable(tree), owner)
  for (; alias?.type && !aliases.has(alias); alias = index.definitionOf(alias.type.tree, alias)) aliases.add(alias)
  return [...aliases].map(({ constraints }) => constraints)
}

/** How a value breaks some constraints, if it does. */
function breachOf(
  value: unknown,
  { integer, min, max, minLength, maxLength, pattern }: Constraints,
): string | undefined {
  if (typeof value === 'number') {
    if (integer && !Number.isInteger(value)) return 'is not an integer'
    if (value < (min ?? value)) return `is below the minimum of ${min}`
    return value > (max ?? value) ? `is above the maximum of ${max}` : undefined
  }
  if (typeof value !== 'string' && !Array.isArray(value)) return undefined
  const { length } = [...value]
  if (length < (minLength ?? length)) return `is shorter than the least length of ${minLength}`
  if (length > (maxLength ?? length)) return `is longer than the greatest length of ${maxLength}`
  const isRefused = typeof value === 'string' && pattern !== undefined && regExpOf(pattern)?.test(value) === false
  return isRefused ? `does not match the pattern ${pattern}` : undefined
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
