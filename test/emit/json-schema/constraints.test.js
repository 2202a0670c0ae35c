import test from 'ava'
import { accepted, jsonSchemaOf } from '../../support/json-schema.js'

const HELPERS = `
  <type name="Port" type="number" min="1" max="9"/>
  <type name="Server"><prop integer name="port" min="1" opt/></type>`

// A property's attributes, values that it takes, and values that it refuses.
const CASES = [
  ['integer min="1" max="3"', [1, 3], [0, 1.5, 4, '1']],
  ['string minLength="1" maxLength="2" pattern="^a"', ['a', 'ab'], ['', 'b', 'abc']],
  ['string format="uri"', ['file:a'], ['a']],
  ['type="string[]" minLength="1" maxLength="2"', [[''], ['', '']], [[], ['', '', '']]],
  ['type="?number|string" min="1" maxLength="1"', [null, 1, 'a'], [0, 'ab']],
  ['type="1|2|\'a\'" min="2"', [2, 'a'], [1, 3]],
  ['type="Port" max="5"', [1, 5], [0, 6]],
  ['type="Port|false"', [1, false], [0, true]],
  ['type="`a${string}`" pattern="b$"', ['ab'], ['a', 'b']],
  ['type="*" min="1"', [1, 'a'], [0]],
  ['type="Required<Server>"', [{ port: 1 }], [{}, { port: 0 }, { port: 1.5 }]],
  ['type="NonNullable<Server[\'port\']>"', [1], [0, 1.5]],
  ['type="Exclude<Port|string, string>"', [1], [0, 'a']],
]

for (const [attributes, right, wrong] of CASES) {
  test(`enforces ${attributes}`, (t) => {
    const { schema, messages } = jsonSchemaOf(t, `<type name="A"><prop name="a" ${attributes}/></type>${HELPERS}`, 'A')
    const values = [...right, ...wrong].map((a) => ({ a }))
    t.deepEqual(messages, [])
    t.deepEqual(accepted(schema, values), values.slice(0, right.length))
  })
}

test('constraints stand beside the type, and a root that is an alias keeps its own', (t) => {
  const { port } = jsonSchemaOf(t, HELPERS, 'Server').schema.properties
  t.deepEqual(port, { type: 'integer', minimum: 1 })
  const { schema } = jsonSchemaOf(t, `<type name="Low" type="Port" max="5"/>${HELPERS}`, 'Low')
  t.deepEqual(accepted(schema, [0, 5, 6]), [5])
})
