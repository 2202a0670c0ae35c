import test from 'ava'
import { accepted, alias, jsonSchemaOf } from '../../../support/json-schema.js'

const HELPERS = [
  alias('Pot', "{ size: number, glaze?: 'matt'|'gloss', 404?: string }"),
  alias('Shape', "{ kind: 'disc', r: number }|{ kind: 'box', w: number }|{ kind: 'dot' }"),
  alias('Loose<T>', '{ [K in keyof T]?: Loose<T[K]> }'),
  alias('Deep<T>', 'T extends (infer U)[] ? Deep<U>[] : T extends object ? { [K in keyof T]?: Deep<T[K]> } : T'),
  alias('Nest<T>', '{ value: T, next?: Nest<T[]> }'),
  alias('Link', '{ id: number, next?: Partial<Link> }'),
  alias('Chain', '{ next: Chain|null, a?: 1 }'),
  alias('Rope', '{ next: Rope|null, b?: 2 }'),
  `<const name="KEY" type="'k'"/><const name="brand" type="unique symbol"/>`,
  `<constructor name="Kiln"><prop static type="900" name="heat"/></constructor>`,
  '<import from="lib" name="Id"/>',
].join('')

const nested = (depth, value) => (depth ? { a: nested(depth - 1, value) } : value)

// A type, values that it takes, and values that it refuses.
const EXACT = [
  ["'a'|(string & {})", ['a', 'other'], [1]],
  ["string & { __brand: 'id' }", ['a'], [1, { __brand: 'id' }]],
  ["string & { [brand]: 'id' }", ['a'], [1]],
  ['{ [KEY]: 1 }', [{ k: 1 }], [{}]],
  ["(typeof Kiln)['heat']", [900], [1]],
  ['?', [null, 1], []],
  ["'a'|(Pick<string, never> & { _?: never })", ['a', 'other'], [null, { _: 1 }]],
  ['object & { a?: 1 }', [{}, []], ['a', { a: 2 }]],
  ['{ 0?: 1 } & boolean', [true], [1]],
  ['Record<number, `${number}px`>', [['1px']], ['a']],
  ['{}', [{}, [], 'a', 0], [null]],
  ['object', [{}, []], ['a', null]],
  ['{ length: number, [index: number]: string }', [{ length: 1, 0: 'a' }, ['a'], 'a'], [{ length: 1, 0: 1 }, [1], {}]],
  ['{ 0: string, length: 1|2 }', [['a'], ['a', 1]], [[], [1], ['a', 1, 2], 'a']],
  ['{ [key: `x-${string}`]: number }', [{ 'x-a': 1, b: '' }], [{ 'x-a': '' }]],
  ['{ a: 1|2 } & Record<string, 2|3>', [{ a: 2, b: 3 }], [{ a: 1 }, { a: 2, b: 1 }]],
  ['{ a: 1, b?: never }', [{ a: 1 }], [{ a: 1, b: 1 }]],
  ['{ [K in keyof Pot]: 1 }', [{ size: 1 }], [{}, { size: 1, glaze: 2 }]],
  ['{ [K in keyof Pot]-?: Pot[K] }', [{ size: 1, glaze: 'matt', 404: '' }], [{ size: 1, 404: '' }]],
  ["{ [K in 'a'|'b' as `on${Uppercase<K>}`]: K }", [{ onA: 'a', onB: 'b' }], [{ onA: 'a' }, { onA: 'b', onB: 'b' }]],
  ['Omit<Pot, 404>', [{ size: 1, 404: 1 }], [{}]],
  ["Pick<Pot, 'glaze'>", [{}], [{ glaze: 1 }]],
  ['Partial<Shape|[1, 2]|null>', [{ r: 1 }, [1], null], [{ kind: 'box', w: '' }, [2]]],
  ['Loose<{ theme: string }>', [{}, { theme: 'dark' }], [{ theme: {} }]],
  ['Deep<{a:{a:{a:{a:{a:{a:{a:Pot[]}}}}}}}>', [nested(7, [{}])], [nested(7, [{ size: '' }])]],
  ['Deep<Link>', [{ next: { next: {} } }], [{ next: { next: { next: { id: '' } } } }]],
  ['Link', [{ id: 1, next: { next: {} } }], [{ id: 1, next: { next: { id: '' } } }]],
  ['(Chain|null) & (Rope|null)', [null, { next: { next: null, a: 1 } }], [{ next: { next: null, b: 1 } }]],
  ["Extract<Shape, { kind: 'disc'|'dot' }>", [{ kind: 'dot' }], [{ kind: 'box', w: 1 }]],
  ["(Shape & { kind: 'box' })['w']", [1], ['']],
  ['keyof Shape', ['kind'], ['r']],
  ["[1, 2?]['length']|[1, ...3[]][5]", [1, 2, 3], [0, 4]],
  ['Exclude<string|boolean|[1], true|unknown[]>', ['a', false], [true, [1]]],
  ["`${'s'|'l'}-${number}px`", ['s-1px', 'l--.5e1px'], ['m-1px', 's-px']],
  ['`${string}-${number}`', ['a-1'], ['a-b-1']],
  ["Uncapitalize<'Ab'>|Lowercase<'CD'>", ['ab', 'cd'], ['Ab']],
  [
    '[string, ...[number, boolean]]',
    [['a', 1, true]],
    [
      ['a', 'b', 'c'],
      ['a', 1],
    ],
  ],
  [
    '[...([1]|[2, 3]), 4]',
    [
      [1, 4],
      [2, 3, 4],
    ],
    [[1, 3, 4]],
  ],
]

for (const [type, right, wrong] of EXACT) {
  test(`works out ${type}`, (t) => {
    const { schema, messages } = jsonSchemaOf(t, alias('Root', type) + HELPERS, 'Root')
    t.deepEqual(messages, [])
    t.deepEqual(accepted(schema, [...right, ...wrong]), right)
  })
}

// A type, what the warning names, values that it takes, and values that it refuses even so.
const WIDER = [
  ['Exclude<string|number, lib.Id>', 'Exclude<string|number, lib.Id> exactly', ['a', 1], [true]],
  ['Exclude<1|2, ?>', 'Exclude<1|2, ?> exactly', [1, 2], [3]],
  ['{ a: 1, [lost]: 2 }', '{ a: 1, [lost]: 2 } exactly', [{ a: 1 }], [{}]],
  ['Record<lib.Id, 1>', 'Record<lib.Id, 1>,', [{}, { a: 2 }], []],
  ['Omit<Pot, keyof lib.Id>', 'Omit<Pot, keyof lib.Id>,', [{}], []],
  ['Partial<Pot & lib.Id>', 'Partial<Pot & lib.Id>,', [{}], []],
  ['lib.Id & { _flavour?: 1 }', 'lib.Id,', ['a', { _flavour: 1 }], [{ _flavour: 2 }]],
  ['Uppercase<string> & { __brand: 1 }', 'Uppercase<string> exactly', ['A'], [1]],
  ['string & { size: number }', 'string & { size: number } exactly', ['a'], [1]],
  ['[...string[], number]', '[...string[], number] exactly', [[1], ['a', 1]], [[], [true]]],
  ['`${number}.${number}`', '`${number}.${number}` exactly', ['1.2'], ['1']],
  ['Pot extends { size: infer S } ? S : never', 'Pot extends { size: infer S } ? S : never,', [1], []],
  ['bigint', 'bigint exactly', [1], [1.5]],
  ['Nest<1>', 'Nest<T[]>,', [{ value: 1, next: { value: [1] } }], [{ value: 1, next: { value: 1 } }]],
]

for (const [type, named, right, wrong] of WIDER) {
  test(`widens ${type}, with a warning`, (t) => {
    const { schema, messages } = jsonSchemaOf(t, alias('Root', type) + HELPERS, 'Root')
    t.is(messages.length, 1)
    t.true(messages[0].includes(`warning: JSON Schema cannot describe ${named}`), messages[0])
    t.deepEqual(accepted(schema, [...right, ...wrong]), right)
  })
}
