// The everyday computed types are worked out, so that writing one out by hand is no change. The rest are compared by
// their operands.

import { CASINGS } from '../../../model/type-expression/casings.js'
import { BOTH, GET, type Role } from '../role.js'
import { KEYWORDS, literal, structure, union, withUndefined } from './make.js'
import { optionsOf, resolve } from './resolve.js'
import type { Call, Computed, Field, Shape, Structure } from './shape.js'
import { recased } from './templates.js'

type Evaluate = (text: string, first: Shape, second: Shape) => Shape | undefined

const OPERATORS = new Map<string, readonly [variances: readonly Role[], evaluate: Evaluate]>([
  ['keyof', [[BOTH], keysOf]],
  ['[]', [[GET, GET], lookUp]],
  ['Partial', [[GET], (text, of) => withFields(text, of, (field) => ({ ...field, optional: true }))]],
  ['Required', [[GET], (text, of) => withFields(text, of, required)]],
  ['Readonly', [[GET], readonlyOf]],
  ['Pick', [[GET], (text, of, keys) => selected(text, of, keys, true)]],
  ['Omit', [[GET], (text, of, keys) => selected(text, of, keys, false)]],
  [
    'Record',
    [[BOTH, GET], (text, keys, type) => mapped(text, keys, () => ({ type, optional: false, readonly: false }))],
  ],
  ['Extract', [[GET], (_, of, kinds) => filtered(of, kinds, true)]],
  ['Exclude', [[GET], (_, of, kinds) => filtered(of, kinds, false)]],
  ['NonNullable', [[GET], (_, of) => withoutNullish(of)]],
  ['ReturnType', [[GET], (_, of) => onlyCallOf(of)?.result]],
  ['Parameters', [[BOTH], parametersOf]],
])
for (const [name, change] of CASINGS) OPERATORS.set(name, [[GET], (text, of) => recased(text, of, change)])

/** The type that an operator or a standard utility type makes of its operands, if it is one of `OPERATORS`. */
export function applied(operator: string, operands: readonly Shape[], text: string): Computed | undefined {
  const [variances, evaluate] = OPERATORS.get(operator) ?? []
  const [first = KEYWORDS.any, second = KEYWORDS.any] = operands
  if (!variances || !evaluate) return undefined
  return {
    kind: 'computed',
    text,
    operator,
    declares: 0,
    operands: () => operands,
    variances,
    evaluate: () => evaluate(text, first, second),
  }
}

/** An object with a field for each key of a union, if the keys are known. */
export function mapped(text: string, keys: Shape, fieldAt: (key: Shape) => Field): Structure | undefined {
  const [fields, indexes] = [new Map<string, Field>(), new Map<string, Field>()]
  for (const key of optionsOf(keys)) {
    if (key.kind === 'literal' && key.key !== undefined) fields.set(key.key, fieldAt(key))
    else if (key.kind === 'keyword') indexes.set(key.text, fieldAt(key))
    else return undefined
  }
  return structure(text, { fields, indexes })
}

/** An object whose members are all known. */
export function plainObject(shape: Shape): Structure | undefined {
  const meaning = resolve(shape)
  return meaning.kind === 'structure' && !meaning.bases.length ? meaning : undefined
}

/** The type of each item of an array or a tuple. */
export function itemOf(list: Shape): Shape {
  return applied('[]', [list, KEYWORDS.number], `${list.text}[number]`) ?? KEYWORDS.any
}

function keysOf(text: string, of: Shape): Shape | undefined {
  const object = plainObject(of)
  return object && !object.indexes.size ? union([...object.fields.keys()].map(literal), text) : undefined
}

function lookUp(_: string, of: Shape, keys: Shape): Shape | undefined {
  const whole = resolve(of)
  if (whole === KEYWORDS.any) return whole
  const found = optionsOf(keys).map((key) => {
    if (whole.kind === 'list') return key === KEYWORDS.number ? union(whole.slots.map(({ type }) => type)) : undefined
    const field = whole.kind === 'structure' && key.kind === 'literal' ? whole.fields.get(key.key ?? '') : undefined
    return field?.optional ? withUndefined(field.type) : field?.type
  })
  return found.every((type) => type !== undefined) ? union(found) : undefined
}

function withFields(text: string, of: Shape, change: (field: Field, key: string) => Field | false): Shape | undefined {
  const object = plainObject(of)
  if (!object || object.calls.length || object.constructs.length) return undefined
  const fields = new Map<string, Field>()
  for (const [key, field] of object.fields) {
    const changed = change(field, key)
    if (changed) fields.set(key, changed)
  }
  return structure(text, { fields, indexes: object.indexes })
}

export function required(field: Field): Field {
  if (!field.optional) return field
  return {
    ...field,
    optional: false,
    type: union(optionsOf(field.type).filter((option) => option !== KEYWORDS.undefined)),
  }
}

function readonlyOf(text: string, of: Shape): Shape | undefined {
  const list = resolve(of)
  return list.kind === 'list'
    ? { ...list, text, readonly: true }
    : withFields(text, of, (field) => ({ ...field, readonly: true }))
}

function selected(text: string, of: Shape, keys: Shape, keeps: boolean): Shape | undefined {
  const names = optionsOf(keys).map((key) => (key.kind === 'literal' ? key.key : undefined))
  if (names.includes(undefined) || plainObject(of)?.indexes.size) return undefined
  return withFields(text, of, (field, key) => names.includes(key) === keeps && { ...field, isPicked: keeps })
}

function filtered(of: Shape, kinds: Shape, keeps: boolean): Shape | undefined {
  const [options, wanted] = [optionsOf(of), optionsOf(kinds)]
  const isSimple = (shape: Shape): boolean =>
    shape.kind === 'literal' || (shape.kind === 'keyword' && !/^(any|unknown|void)$/.test(shape.text))
  if (![...options, ...wanted].every(isSimple)) return undefined
  const matches = (option?: Shape): boolean =>
    !!option &&
    (wanted.some(({ text }) => text === option.text) || (option.kind === 'literal' && matches(option.wider)))
  return union(options.filter((option) => matches(option) === keeps))
}

function withoutNullish(of: Shape): Shape | undefined {
  const options = optionsOf(of).filter((option) => option !== KEYWORDS.null && option !== KEYWORDS.undefined)
  return options.some((option) => /variable|computed/.test(resolve(option).kind)) ? undefined : union(options)
}

function onlyCallOf(of: Shape): Call | undefined {
  const [call, other] = plainObject(of)?.calls ?? []
  return call && !other && !call.parameters.length ? call.at([]).value : undefined
}

function parametersOf(text: string, of: Shape): Shape | undefined {
  const call = onlyCallOf(of)
  return call && { kind: 'list', text, readonly: false, slots: call.slots }
}
