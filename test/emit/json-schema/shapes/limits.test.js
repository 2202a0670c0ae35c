import test from 'ava'
import { accepted, alias, jsonSchemaOf } from '../../../support/json-schema.js'

const series = (count, make) => Array.from({ length: count }, (_, index) => make(index)).join('')

// What each schema does to excess, its types, and a value of `Root`.
const CASES = [
  [
    'multiplies a template out',
    alias('D', '0|1|2|3|4|5|6|7|8|9') + alias('Root', `\`${'${D}'.repeat(9)}\``),
    '123456789',
  ],
  [
    'doubles a tuple',
    alias('T0', '[1]') + series(40, (n) => alias(`T${n + 1}`, `[...T${n}, ...T${n}]`)) + alias('Root', 'T40|[]'),
    [],
  ],
  [
    'doubles an object with no name',
    alias('T0', '{ a?: 1 }') +
      series(40, (n) => alias(`T${n + 1}`, `{ a?: Partial<T${n}>, b?: Partial<T${n}> }`)) +
      alias('Root', 'T40'),
    { a: { b: {} } },
  ],
  [
    'doubles its argument',
    alias('T0<T>', 'T') + series(24, (n) => alias(`T${n + 1}<T>`, `T${n}<[T, T]>`)) + alias('Root', 'T24<1>|1'),
    1,
  ],
  ['never reaches a branch', alias('Loop<T>', 'T extends 1 ? Loop<T> : 2') + alias('Root', 'Loop<1>|2'), 2],
  ['is its own alias', alias('A', 'B') + alias('B', 'A') + alias('Root', '{ a?: keyof A, b?: A|1 }'), {}],
]

for (const [title, types, value] of CASES) {
  test(`a type that ${title} is widened, with a warning`, (t) => {
    const { schema, messages } = jsonSchemaOf(t, types, 'Root')
    t.regex(messages[0], /^a.xml:1:\d+ warning: JSON Schema cannot describe/)
    // Ajv would take long to compile a schema that stops only at the limit on its size.
    if (JSON.stringify(schema).length < 10_000) t.deepEqual(accepted(schema, [value]), [value])
  })
}

test('a long chain of bases refers to them, and loses none of their properties', (t) => {
  const link = (n) => `<type name="T${n + 1}" extends="T${n}"><prop number name="p${n}" opt/></type>`
  const { schema, messages } = jsonSchemaOf(t, `${alias('T0', '{ first: 1 }')}${series(120, link)}`, 'T120')
  t.deepEqual(messages, [])
  t.deepEqual(accepted(schema, [{ first: 1 }, {}, { first: 1, p0: '' }, { first: 1, p119: '' }]), [{ first: 1 }])
})
