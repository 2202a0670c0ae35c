// Random TypeScript types, each with JSON values that are likely to be of it or nearly so.

/** The declarations that the random types may use. */
export const PRELUDE = `
export interface Tree { a: number; b?: Tree[] }
export interface Leaf extends Tree { a: 1; c?: string }
export interface Link { a?: Partial<Link>; b: 'a' }
export type Json = string | null | Json[] | { [key: string]: Json }
export type Box<T = string, U = T[]> = { a: T; b?: U }
export type Loose<T> = { [K in keyof T]?: Loose<T[K]> }
export type Deep<T> = T extends (infer U)[] ? Deep<U>[] : T extends object ? { [K in keyof T]?: Deep<T[K]> } : T
export type Nullable<T> = { [K in keyof T]-?: T[K] | null }
export type Some<T, K extends keyof T> = { [P in K]: T[P][] }
export type Test<T, U> = T extends U ? 'a' : [T]
export type Tagged = { a: 'a'; b: number } | { a: 'b'; c: string } | { a: 1; b?: boolean }`

const WORDS = ['a', 'b', 'A', 'ab', '', '1', 'a-1', 'a-b-1', '1-a', '1.5px', 'length']
const SCALARS = [...WORDS, 0, 1, 2, 1.5, true, false, null]
const KEYS = ['a', 'b', 'c', 'a', 'b', 'c', 'A', 'length', '0']

/** A source of types that gives the same ones for the same seed. */
export function randomTypes(seed) {
  let state = seed
  const below = (count) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0
    return Math.floor((state / 2 ** 32) * count)
  }
  const one = (items) => items[below(items.length)]
  const several = (most, make) => Array.from({ length: below(most + 1) }, make)
  const isObject = (value) => !!value && typeof value === 'object' && !Array.isArray(value)

  const anyValue = (depth = 1) =>
    depth <= 0 || below(2)
      ? one(SCALARS)
      : below(2)
        ? several(2, () => anyValue(depth - 1))
        : Object.fromEntries(several(2, () => [one(KEYS), anyValue(depth - 1)]))

  /** A value with one part dropped, added or changed. */
  function changed(value) {
    if (!value || typeof value !== 'object') return anyValue()
    const entries = Object.entries(value)
    const [key = one(KEYS), old] = one(entries) ?? []
    const edit = one([[], [[key, changed(old)]], [...(entries.length ? [[key, old]] : []), [one(KEYS), anyValue()]]])
    const edited = entries.length ? entries.flatMap((entry) => (entry[0] === key ? edit : [entry])) : edit
    return Array.isArray(value) ? edited.map(([, item]) => item) : Object.fromEntries(edited)
  }

  const typed = (text, ...samples) => ({ text, sample: () => one(samples)() })
  const listed = (text, ...values) => typed(text, () => one(values))
  const exact = (value) => listed(JSON.stringify(value), value)
  const fieldOf =
    ({ sample }) =>
    () =>
      one(Object.values(sample() ?? {})) ?? null
  const remade =
    ({ sample }, change) =>
    () => {
      const value = sample()
      return isObject(value) ? Object.fromEntries(Object.entries(value).map(([key, item]) => change(key, item))) : value
    }

  const keys = () =>
    one([
      () => listed("'a' | 'b'", 'a', 'b'),
      () => exact(one(['a', 'b', 'c', 0])),
      () => listed(one(['string', "'a' | string", "'a' | (string & {})", '`a${string}`']), 'a', 'ab'),
      () => listed('number', 0, 1),
    ])()
  const gap = () => one(['string', 'number', "'a' | 'b'", 'boolean', '1 | null'])
  const leaf = () =>
    one([
      () => exact(one(SCALARS)),
      () => listed('string', ...WORDS),
      () => listed('number', 0, 1, 1.5),
      () => listed('boolean', true, false),
      () => typed(one(['unknown', 'any', 'never', 'object', '{}', 'ArrayLike<string>']), anyValue),
      () =>
        listed(`\`\${${gap()}}${one(['-', 'px', '.', ''])}${one(['', `\${${gap()}}`])}\``, ...WORDS, 'true-1', '1px'),
      () =>
        listed(
          `${one(['Uppercase', 'Capitalize', 'Lowercase'])}<${one(["'a' | 'ab'", 'string'])}>`,
          'A',
          'AB',
          'Ab',
          'a',
        ),
      () => listed('Json', 'a', [{ a: [null] }], { a: [1] }),
      namedObject,
    ])()
  const namedObject = () =>
    one([
      listed(one(['Tree', 'Leaf']), { a: 1 }, { a: 2, b: [{ a: 1 }] }, { a: 1, c: 'a' }),
      listed('Link', { b: 'a' }, { a: { a: { b: 'a' } }, b: 'a' }),
      listed('Tagged', { a: 'a', b: 1 }, { a: 'b', c: '' }, { a: 1 }),
      typed(one(['{}', 'object', 'Record<never, never>', '{ b?: 1 }']), anyValue),
      listed('Box', { a: 'a', b: ['b'] }),
    ])

  function object(depth) {
    const fields = [...new Set(several(3, () => one(KEYS)))].map((key) => ({
      key,
      isOptional: !below(3),
      ...type(depth),
    }))
    const text = fields.map(({ key, isOptional, text }) => `${key}${isOptional ? '?' : ''}: ${text}`).join('; ')
    const present = () => fields.filter(({ isOptional }) => !isOptional || below(2))
    return typed(`{ ${text} }`, () => Object.fromEntries(present().map(({ key, sample }) => [key, sample()])))
  }

  function tuple(depth) {
    const [head, optional, rest, tail] = [2, 1, 1, 1].map((most) => several(most, () => type(depth)))
    const trailing = rest.length && !optional.length && !below(3) ? tail : []
    const spread = below(4) ? [] : [tuple(depth - 1)]
    const texts = [
      ...head.map(({ text }) => text),
      ...spread.map(({ text }) => `...${text}`),
      ...optional.map(({ text }) => `(${text})?`),
      ...rest.map(({ text }) => `...(${text})[]`),
      ...trailing.map(({ text }) => text),
    ]
    const sampled = (types) => types.map(({ sample }) => sample())
    return typed(`[${texts.join(', ')}]`, () => [
      ...sampled(head),
      ...sampled(spread).flat(),
      ...sampled([...optional, ...rest, ...rest].slice(0, below(4))),
      ...sampled(trailing),
    ])
  }

  function joined(a, b) {
    const both = (x = a.sample(), y = b.sample()) => (isObject(x) && isObject(y) ? { ...x, ...y } : x)
    return typed(`(${a.text}) & (${b.text})`, both, both, b.sample)
  }

  /** A type that is most often an object, as the operand of `keyof` or of a mapped type. */
  const operand = (depth) => one([object, object, reshaped, namedObject, type])(depth)

  function reshaped(depth) {
    if (depth < 0) return namedObject()
    const [of, key, value] = [operand(depth - 1), keys(), type(depth - 1)]
    // TypeScript reports that `Loose<Json>` never ends, and takes it for `any`.
    const loose = of.text.includes('Json') ? 'Partial' : 'Loose'
    const sign = one(['', '?', '-?'])
    const filled = remade(of, (name) => [name, value.sample()])
    const dictionary = () => Object.fromEntries([key.sample(), key.sample()].map((name) => [name, value.sample()]))
    return one([
      () => typed(`${one(['Partial', 'Required', 'Readonly', 'Deep', 'Nullable', loose])}<${of.text}>`, of.sample),
      () => typed(`${one(['Pick', 'Omit'])}<${of.text}, ${key.text}>`, of.sample),
      () =>
        typed(
          `Some<${of.text}, 'a'>`,
          remade(of, (name, item) => [name, [item]]),
        ),
      () => typed(`{ [K in keyof (${of.text})]${sign}: ${value.text} }`, filled),
      () => typed(`{ [K in keyof (${of.text}) as Exclude<K, 'a'>]${sign}: ${value.text} }`, filled),
      () =>
        typed(
          `{ [K in keyof (${of.text}) as Uppercase<K & string>]${sign}: K }`,
          remade(of, (name) => [name.toUpperCase(), name]),
        ),
      () => typed(`{ [K in ${key.text}]${sign}: ${value.text} }`, dictionary),
      () => typed(`Record<${key.text}, ${value.text}>`, dictionary),
      () => typed(`{ [key: ${one(['string', 'number'])}]: ${value.text} }`, dictionary, () => [value.sample()]),
      () => joined(of, operand(depth - 1)),
      () => typed(`(${of.text}) | ${object(depth - 1).text}`, of.sample),
    ])()
  }

  function type(depth) {
    if (depth <= 0) return leaf()
    const [a, b] = [type(depth - 1), type(depth - 1)]
    const either = [a.sample, b.sample]
    return one([
      () => a,
      () => object(depth - 1),
      () => tuple(depth - 1),
      () => reshaped(depth - 1),
      () => reshaped(depth - 1),
      () => reshaped(depth - 1),
      () => joined(a, b),
      () => typed(`(${a.text}) | (${b.text})`, ...either),
      () => typed(`${one(['', 'readonly '])}(${a.text})[]`, () => several(2, a.sample)),
      () => typed(`Box<${a.text}>`, () => ({ a: a.sample(), b: [a.sample()] })),
      () => typed(`NonNullable<(${a.text}) | null>`, a.sample),
      () =>
        typed(
          `${one(['Exclude', 'Extract'])}<(${a.text}) | (${b.text}), ${one([b, type(depth - 1)]).text}>`,
          ...either,
        ),
      () =>
        typed(
          `Test<${a.text}, ${b.text}>`,
          () => 'a',
          () => [a.sample()],
        ),
      () => listed(`keyof (${operand(depth - 1).text})`, ...KEYS, 0),
      () => {
        const of = one([operand, tuple])(depth - 1)
        // A property that may be `undefined` may be left out of JSON, where TypeScript would ask for it.
        return typed(`Exclude<(${of.text})[${one(["'a'", "'b'", '0', 'number', "'length'"])}], undefined>`, fieldOf(of))
      },
    ])()
  }

  return (valueCount) => {
    const { text, sample } = type(1 + below(2))
    const values = Array.from({ length: valueCount }, () => one([sample, sample, () => changed(sample()), anyValue])())
    return { text, values: [...new Map(values.map((value) => [JSON.stringify(value), value])).values()] }
  }
}
