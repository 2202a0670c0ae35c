// The built-in types that have a shape.
import { CASINGS } from '../../../model/type-expression/casings.js'
import { parseType } from '../../../model/type-expression/parse.js'
import type { TypeNode } from '../../../model/type-expression/tree.js'
import { isAssignable } from './assignable.js'
import { ANY_KEY, keysOf } from './keys.js'
import { isIndexKey, mappedShape } from './mapped.js'
import { membersOf, onlyOption, optionsOf, without } from './options.js'
import type { Scope } from './scope.js'
import {
  ANY,
  arrayOf,
  BOOLEAN,
  BRACES,
  FUNCTION,
  intersection,
  NEVER,
  NON_PRIMITIVE,
  NULL,
  NUMBER,
  noted,
  type Shape,
  STRING,
  SYMBOL,
  sortOf,
  takesAll,
  UNDEFINED,
  UNKNOWN,
  UNSTATED,
  union,
} from './shape.js'
import { recased } from './templates.js'

/** Makes the shape of a built-in type from those of its arguments, if it can. */
type Make = (args: readonly Shape[], scope: Scope, node: TypeNode) => Shape | undefined

const always = (shape: Shape, ...names: string[]): [string, Make][] => names.map((name) => [name, () => shape])

/** A mapped type in which the arguments have the given names. `K` is a `keyof T` wherever there is a `T`. */
function mapping(names: readonly string[], text: string): Make {
  const tree = parseType(text)
  const [field] = tree.kind === 'object' ? tree.fields : []
  return (args, outer) => {
    const argument = (name: string): Shape => args[names.indexOf(name)] ?? UNSTATED
    const keyOf = names.includes('T') ? () => argument('T') : undefined
    const scope = names.reduce(
      (inner, name) => inner.with(name, { shape: argument(name), keyOf: name === 'K' ? keyOf : undefined }),
      outer,
    )
    return field?.key && mappedShape({ ...field, key: field.key }, scope)
  }
}

const pick = mapping(['T', 'K'], '{ [P in K]: T[P] }')
const readonly = mapping(['T'], '{ readonly [P in keyof T]: T[P] }')
const optionalRecord = mapping(['K', 'V'], '{ [P in K]?: V }')

/** `Extract` or `Exclude`. An option that may or may not fit is kept, and makes the result wider. */
function filtering(keeps: boolean): Make {
  return ([shape = UNSTATED, test = UNSTATED], scope, node) => {
    const members = membersOf(shape).map((member) => {
      const option = onlyOption(member)
      const isUnclear = option?.kind === 'any' || (option === FUNCTION && optionsOf(test).includes(FUNCTION))
      const verdict = isUnclear ? undefined : isAssignable(member, test)
      return verdict === undefined ? scope.widen(node, member) : verdict === keeps ? member : undefined
    })
    return union(members.filter((member) => member !== undefined))
  }
}

const exclude = filtering(false)

const omit: Make = ([shape = UNSTATED, omitted = NEVER], scope, node) => {
  const keys = keysOf(shape)
  const kept = keys && exclude([keys, omitted], scope, node)
  return kept && pick([shape, kept], scope, node)
}

/** Closure's `Object<V>` or `Object<K, V>`, in which no key is needed, and a key of any other type is a string. */
const dictionary: Make = (args, scope, node) => {
  const [key = STRING, value = UNSTATED] = args.length === 1 ? [STRING, ...args] : args
  const isKey = optionsOf(key).every((option) => option.kind === 'literal' || isIndexKey(option))
  return optionalRecord([isKey ? key : STRING, value], scope, node)
}

const nonNullable: Make = ([shape = UNSTATED]) =>
  optionsOf(shape).every((option) => option.kind === 'object' || sortOf(option))
    ? without(shape, NULL, UNDEFINED)
    : intersection([shape, BRACES])

function recasing(change: (text: string) => string): Make {
  return ([shape = UNSTATED], scope, node) => recased(shape, change) ?? scope.widen(node, STRING)
}

export const STANDARD_TYPES: ReadonlyMap<string, Make> = new Map<string, Make>([
  ...always(STRING, 'string', 'String'),
  ...always(NUMBER, 'number', 'Number'),
  ...always(BOOLEAN, 'boolean', 'Boolean'),
  ...always(SYMBOL, 'symbol'),
  ...always(NULL, 'null'),
  ...always(UNDEFINED, 'undefined', 'void'),
  ...always(FUNCTION, 'Function', 'function'),
  ...always(NON_PRIMITIVE, 'object'),
  ...always(ANY, 'any'),
  ...always(UNKNOWN, 'unknown'),
  ...always(NEVER, 'never'),
  ...always(ANY_KEY, 'PropertyKey'),
  ['bigint', (_, scope, node) => scope.widen(node, noted(NUMBER, { constraints: { integer: true } }))],
  ['Array', ([item = UNSTATED]) => arrayOf(item)],
  ['ReadonlyArray', ([item = UNSTATED]) => ({ ...arrayOf(item), readonly: true })],
  ['Object', dictionary],
  ['Record', mapping(['K', 'V'], '{ [P in K]: V }')],
  ['Partial', mapping(['T'], '{ [P in keyof T]?: T[P] }')],
  ['Required', mapping(['T'], '{ [P in keyof T]-?: T[P] }')],
  [
    'Readonly',
    // Only an array is changed, so any other type keeps its name.
    ([shape = UNSTATED], scope, node) =>
      optionsOf(shape).some((option) => option.kind === 'array' || (option !== UNSTATED && takesAll(option)))
        ? readonly([shape], scope, node)
        : shape,
  ],
  ['Pick', pick],
  ['Omit', omit],
  ['Extract', filtering(true)],
  ['Exclude', exclude],
  ['NonNullable', nonNullable],
  ['NoInfer', ([shape]) => shape],
  ...[...CASINGS].map(([name, change]) => [name, recasing(change)] as const),
])
