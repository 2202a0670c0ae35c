import test from 'ava'
import fc from 'fast-check'
import { bumpOf } from '#src/diff/change.js'
import { emitDeclarations } from '#src/emit/declarations/index.js'
import { readTypes } from '#src/read/types/read-types.js'
import { tsc } from '../support/compilers.js'
import { readText, typeChanges } from '../support/diff.js'
import { project } from '../support/project.js'

const SEED = Number(process.env.SEED ?? 18)
const CASES = Number(process.env.CASES ?? 250)

/** Each simple type, with some of its values. `Shared` is a named type that any other may mention. */
const ATOMS = {
  string: ["'a'", "'z'"],
  number: ['1', '7'],
  boolean: ['true', 'false'],
  "'a'": ["'a'"],
  "'b'": ["'b'"],
  1: ['1'],
  null: ['null'],
  undefined: ['undefined'],
  unknown: ['new Date()', 'null'],
  any: ['new Date()', '1'],
  Shared: [],
}

const { type: anyType } = fc.letrec((tie) => {
  const slot = fc.record({ type: tie('type'), optional: fc.boolean() })
  const atom = fc.constantFrom(...Object.keys(ATOMS), 'Shared').map((name) => ({ kind: 'atom', name, slots: [] }))
  const compound = fc.record({
    kind: fc.constantFrom('union', 'union', 'object', 'object', 'function', 'array', 'readonly', 'tuple', 'promise'),
    slots: fc.array(slot, { minLength: 1, maxLength: 3 }),
  })
  return { type: fc.oneof({ maxDepth: 2 }, atom, compound, compound) }
})

const NAMES = ['Given', 'Got', 'Loose', 'Shared']
const anyCase = fc.record({
  types: fc.tuple(anyType, anyType, anyType, anyType),
  edits: fc.array(fc.record({ at: fc.nat(), how: fc.nat(7), other: anyType }), { minLength: 1, maxLength: 2 }),
})

/** The slots with `optional` only where TypeScript allows it, which is at the end. */
const trailing = (slots) =>
  slots.map((slot, index) => ({ ...slot, optional: slots.slice(index).every((each) => each.optional) }))

function spell({ kind, name, slots }, shared = 'Shared') {
  const of = (slot) => `(${spell(slot.type, shared)})`
  const named = (list) => list.map((slot, index) => `p${index}${slot.optional ? '?' : ''}: ${of(slot)}`).join(', ')
  if (kind === 'atom') return name === 'Shared' ? shared : name
  if (kind === 'union') return slots.map(of).join(' | ')
  if (kind === 'object') return `{ ${named(slots)} }`
  if (kind === 'tuple') return `[${named(trailing(slots))}]`
  if (kind === 'function') return `(${named(trailing(slots.slice(1)))}) => ${of(slots[0])}`
  return `${{ array: 'Array', readonly: 'ReadonlyArray', promise: 'Promise' }[kind]}<${of(slots[0])}>`
}

/** Expressions of a type: the least and the most that it takes. */
function valuesOf({ kind, name, slots }, shared) {
  const inner = (slot) => valuesOf(slot.type, shared)
  const whole = (list, pick) => [
    list.flatMap((slot, index) => (slot.optional ? [] : pick(inner(slot)[0], index))),
    list.map((slot, index) => pick(inner(slot).at(-1), index)),
  ]
  if (kind === 'atom') return name === 'Shared' ? shared.values : ATOMS[name]
  if (kind === 'union') return slots.flatMap(inner)
  if (kind === 'object') return whole(slots, (value, index) => `p${index}: ${value}`).map((fields) => `{ ${fields} }`)
  if (kind === 'tuple') return whole(trailing(slots), (value) => value).map((items) => `[${items}]`)
  if (kind === 'promise') return [`(null! as Promise<${spell(slots[0].type, shared.text)}>)`]
  if (kind !== 'function') return ['[]', `[${inner(slots[0])}]`]
  const parameters = trailing(slots.slice(1)).map(
    (slot, index) => `p${index}${slot.optional ? '?' : ''}: ${spell(slot.type, shared.text)}`,
  )
  return inner(slots[0]).map((value) => `((${parameters}) => (${value}))`)
}

/** Expressions that read a value of a type, call it, or write to it. */
function usesOf(value, type, shared) {
  const { kind, slots } = type
  const whole = `${value} satisfies ${spell(type, shared.text)}`
  if (type.name === 'any') return [`${value}.anything()`]
  if (kind === 'object')
    return [
      whole,
      ...slots.flatMap((slot, index) => usesOf(`${value}.p${index}${slot.optional ? '!' : ''}`, slot.type, shared)),
    ]
  if (kind === 'tuple') return [whole, `${value}[${slots.length - 1}]`]
  if (kind === 'array') return [whole, `${value}.pop()`]
  if (kind !== 'function') return [whole]
  const lists = slots.length > 1 ? valuesOf({ kind: 'tuple', slots: slots.slice(1) }, shared) : ['[]']
  return [whole, ...lists.map((list) => `${value}(${list.slice(1, -1)})`)]
}

function edited(types, { at, how, other }) {
  const root = { slots: structuredClone(types).map((type) => ({ type })) }
  const slotsIn = ({ slots }) => slots.flatMap((slot) => [slot, ...slotsIn(slot.type)])
  const slot = slotsIn(root)[at % slotsIn(root).length]
  const { type } = slot
  if (how === 0) slot.type = other
  else if (how === 1) slot.type = { kind: 'union', slots: [{ type }, { type: other }] }
  else if (how === 2) slot.optional = !slot.optional
  else if (how === 3 || how === 4) type.slots.push({ type: other, optional: how === 3 })
  else if (how === 5 && type.slots.length > 1) type.slots.pop()
  else if (type.kind === 'atom')
    type.name = { "'a'": 'string', string: "'a'", 1: 'number', number: '1' }[type.name] ?? 'unknown'
  else type.kind = { array: 'readonly', readonly: 'array', tuple: 'array' }[type.kind] ?? type.kind
  return root.slots.map((each) => each.type)
}

/** `Shared` cannot mention itself, so there the name stands for `string`. */
function schemaOf(types) {
  const aliases = NAMES.map(
    (name, index) => `<type name="${name}" type="${spell(types[index], index === 3 ? 'string' : 'Shared')}"/>`,
  )
  return `${aliases.join('')}<method name="run" return="Got"><arg type="Given" name="given"/></method>`
}

function programFor([given, got, loose, sharedType]) {
  const plain = { text: 'string', values: ATOMS.string }
  const shared = { text: spell(sharedType, 'string'), values: valuesOf(sharedType, plain) }
  return [
    ...valuesOf(given, shared).map((value) => `api.run(${value})`),
    ...valuesOf(loose, shared).map((value) => `(${value}) satisfies api.Loose`),
    ...usesOf('api.run(null! as api.Given)', got, shared),
    ...usesOf('(null! as api.Loose)', loose, shared),
  ].map((line) => `void (${line})`)
}

const cases = fc.sample(anyCase, { seed: SEED, numRuns: CASES }).map(({ types, edits }) => ({
  types,
  before: schemaOf(types),
  after: schemaOf(edits.reduce(edited, types)),
}))

test('a model against itself has no change', (t) => {
  t.deepEqual(
    cases.flatMap(({ before }) => typeChanges(before, before)),
    [],
  )
})

test('below major, a program that compiled against the old declarations compiles against the new', (t) => {
  const p = project(t)
  const judged = cases
    .filter(({ before, after }) => before !== after)
    .map((each) => ({ ...each, bump: bumpOf(typeChanges(each.before, each.after)) }))
  const files = judged.flatMap((each, index) =>
    ['before', 'after'].map((side) => {
      const schema = readText(readTypes, 'types.xml', `<types>${each[side]}</types>`)
      p.write({
        [`${side}${index}-api.d.ts`]: emitDeclarations(p.job(), [schema]),
        [`${side}${index}.ts`]: [`import * as api from './${side}${index}-api.js'`, ...programFor(each.types)].join(
          '\n',
        ),
      })
      return `${side}${index}.ts`
    }),
  )
  p.write({ 'files.txt': files.join('\n') })
  const failures = new Map(
    tsc(7, p.dir, ['--strict', '@files.txt']).map((error) => [/^\S+?\(\d+/.exec(error)?.[0], error]),
  )
  const broken = [...failures].flatMap(([place, error]) => {
    const [, index, line] = /^after(\d+)\.ts\((\d+)/.exec(place) ?? []
    if (!index || failures.has(place.replace('after', 'before'))) return []
    const { before, after, bump, types } = judged[index]
    return { bump, before, after, error, line: programFor(types)[line - 2] }
  })
  t.deepEqual(broken.filter(({ bump }) => bump !== 'major').slice(0, 5), [])
  // The test would pass for nothing if the programs noticed no break, or if every change were judged major.
  t.true(broken.length > CASES / 4)
  t.true(judged.filter(({ bump }) => bump !== 'major').length > CASES / 8)
})
