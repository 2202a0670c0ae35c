import { Ajv } from 'ajv'
import test from 'ava'
import { typalJob } from '#src/tools/typal.js'
import { accepted, jsonSchemaOf } from '../../support/json-schema.js'
import { messagesOf, project } from '../../support/project.js'

test('writes descriptions and defaults, leaves out functions, and defines only what the root reaches', (t) => {
  const { schema, messages } = jsonSchemaOf(
    t,
    `<type name="Config" desc="The set-up.">
      <prop string name="port" default="80">Where.</prop>
      <prop number name="flush" default="Z_SYNC"/>
      <prop type="_n.Mode" name="mode" default="fast">How.</prop>
      <prop type="!Array<string>" name="tags" readonly/>
      <prop type="?_n.Hook" name="hook"/><prop static number name="count"/><fn name="run"/>
    </type>
    <type name="Mode" type="'fast'|'safe'"/><type name="Hook" type="function()"/><type name="Other"/>`,
    'Config',
  )
  t.deepEqual(messages, [])
  t.deepEqual(schema, {
    $schema: 'http://json-schema.org/draft-07/schema#',
    title: 'Config',
    description: 'The set-up.',
    type: 'object',
    properties: {
      port: { description: 'Where.', type: 'string', default: '80' },
      flush: { type: 'number' },
      mode: { description: 'How.', allOf: [{ $ref: '#/definitions/Mode' }], default: 'fast' },
      tags: { type: 'array', items: { type: 'string' }, readOnly: true },
    },
    required: ['tags'],
    definitions: { Mode: { enum: ['fast', 'safe'] } },
  })
})

const HELPERS = `
  <type name="Tree"><prop type="Array<_n.Tree>" name="kids"/></type>
  <type name="Shape"><prop string name="kind"/><prop number name="size" opt/></type>
  <type name="Circle" extends="_n.Shape"><prop type="'circle'" name="kind" opt/><prop type="_n.Circle" name="in" opt/></type>
  <type name="Counts" extends="Object<string, number>"><prop string name="label"/></type>
  <type name="Box" template="T = string"><prop type="T" name="value"/><prop type="Box<number[]>" name="next" opt/></type>
  <type name="Größe/~" type="number"/>
  <type name="Json" type="string|Array<Json>|Object<string, Json>"/>`

// The type, values that it takes, and values that it refuses.
const CASES = [
  ['?string|boolean', [null, 'a', true], [1]],
  ["'a'|-1|true|number[]", ['a', -1, true, [2]], ['b', 1, false, ['a']]],
  ['[string, number?]', [['a'], ['a', 1]], [[], [1], ['a', 1, 2]]],
  ['[string, ...string[]]', [['a'], ['a', 'b']], [[], ['a', 1]]],
  ['Object<number, boolean>', [{}, { 1: true, a: 1 }, [true]], [{ 1: 1 }, [1], 'a']],
  ["Record<'a'|'b', number>", [{ a: 1, b: 2 }], [{ a: 1 }]],
  ["{ a: string, 'b-c'?: 1, d: (number|undefined), f(): void }", [{ a: '' }], [{}, { a: '', 'b-c': 2 }]],
  ['Tree', [{ kids: [{ kids: [] }] }], [{ kids: [{}] }]],
  ['Circle', [{}, { kind: 'circle', in: { size: 1 } }], [{ kind: 'square' }, { in: { size: 'a' } }]],
  ['Counts', [{ label: 'a', n: 1 }], [{ n: 1 }, { label: 'a', n: 'b' }]],
  ['Shape & Tree', [{ kind: 'a', kids: [] }], [{ kind: 'a' }]],
  ['Shape & { kind: 1|"a" }', [{ kind: 'a' }], [{ kind: 1 }, { kind: 'b' }]],
  ['Box<number>', [{ value: 1, next: { value: [1] } }], [{ value: 'a' }, { value: 1, next: { value: 1 } }]],
  ['Box', [{ value: 'a' }], [{ value: 1 }]],
  ['Partial<Shape>', [{}], [{ kind: 1 }]],
  ["Required<Omit<Shape, 'kind'>>", [{ size: 1 }], [{}]],
  ["Exclude<keyof Shape, 'size'>|Shape['size']", ['kind', 1], ['size']],
  ['Json', ['a', [{ a: ['b'] }]], [[{ a: [1] }]]],
]

for (const [type, right, wrong] of CASES) {
  test(`strict Ajv enforces ${type}`, (t) => {
    const root = `<type name="Root" type="${type.replaceAll('"', '&quot;')}"/>`
    const { schema, messages } = jsonSchemaOf(t, root + HELPERS, '_n.Root')
    const isValid = new Ajv({ strict: true }).compile(schema)
    t.deepEqual(messages, [])
    t.deepEqual(
      [...right, ...wrong].filter((value) => isValid(value)),
      right,
    )
  })
}

test('with no root, every type is a definition', (t) => {
  const { schema } = jsonSchemaOf(t, HELPERS)
  const ajv = new Ajv({ strict: true }).addSchema(schema, 'all')
  t.false(ajv.validate('all#/definitions/Shape', {}))
  t.deepEqual(schema.definitions['Größe/~'], { type: 'number' })
})

test('what is not data takes any value, with a warning', (t) => {
  const { schema, messages } = jsonSchemaOf(t, '<type name="A"><prop type="RegExp" name="r"/></type>', 'A')
  t.deepEqual(schema.properties, { r: {} })
  t.deepEqual(messages, ['a.xml:1:43 warning: JSON Schema cannot describe RegExp, so any value is accepted for it.'])
})

test('a wrong root is an error', (t) => {
  t.deepEqual(jsonSchemaOf(t, HELPERS, 'Shap').messages, [
    'error: The schemas have no type "Shap". Did you mean "Shape"?',
  ])
  t.regex(jsonSchemaOf(t, '<method name="f"/>', 'f').messages.join(), /"f" is a function/)
})

test('quotes round a name are not part of it', (t) => {
  const { schema } = jsonSchemaOf(t, `<type name="A"><prop string name="'a-b'"/></type>`, 'A')
  t.deepEqual(schema.required, ['a-b'])
})

test('a property is left out if its type is a function under any name', (t) => {
  const { schema } = jsonSchemaOf(
    t,
    `<type name="Config"><prop type="A" name="a"/><prop type="B" name="b"/><prop type="C" name="c"/><prop string name="d"/></type>
    <type name="A" type="!Function"/><type name="B" type="?function()"/><type name="C" type="A"/>`,
    'Config',
  )
  t.deepEqual([Object.keys(schema.properties), schema.required], [['d'], ['d']])
})

test('a type that adds only functions to its base refers to that base', (t) => {
  const types = '<type name="A"><prop string name="a"/></type><type name="B" extends="A"><fn name="run"/></type>'
  t.deepEqual(jsonSchemaOf(t, types).schema.definitions.B, { $ref: '#/definitions/A' })
})

test('an enum lists its values, and a constant is no definition', (t) => {
  const { schema, messages } = jsonSchemaOf(
    t,
    `<enum name="Tone"><value name="Light" value="light"/><value name="Dark" value="2"/></enum>
    <const name="SIZES" type="readonly ['s', 'l']"/><const name="Size" type="{ max: 9 }"/>
    <constructor name="Pot"><prop static type="'clay'" name="stuff"/></constructor>
    <type name="Size" type="(typeof SIZES)[number]"/>
    <type name="Parts" type="[Tone.Light, keyof typeof Tone, typeof Size.max, typeof Pot.stuff]"/>`,
  )
  t.deepEqual(messages, [])
  t.deepEqual(Object.keys(schema.definitions), ['Tone', 'Pot', 'Size', 'Parts'])
  const { Tone, Size, Parts } = schema.definitions
  t.deepEqual([Tone, Size], [{ enum: ['light', 2] }, { enum: ['s', 'l'] }])
  t.deepEqual(Parts.items, [{ const: 'light' }, { enum: ['Light', 'Dark'] }, { const: 9 }, { const: 'clay' }])
})

test('what is deprecated is marked, with the reason in its description', (t) => {
  const types = '<type name="A" deprecated><prop string name="a" deprecated="Use b.">The old name.</prop></type>'
  const { schema } = jsonSchemaOf(t, types, 'A')
  t.true(schema.deprecated)
  t.deepEqual(schema.properties.a, {
    description: 'The old name.\n\nDeprecated: Use b.',
    type: 'string',
    deprecated: true,
  })
})

test('a code file gives the same JSON Schema as the schema that is made from it', async (t) => {
  const p = project(t, {
    'a.ts': `enum Key { Lid = 'lid' }
      enum Flag { A = 1 << 1, B = A | 1 }
      type Base = { tone: 'a' | 'b' }
      export interface Root {
        /** @minimum 1 */
        size?: number
        [Key.Lid]?: { [Key.Lid]: Flag }
        ''?: keyof Codes
        both?: Both
      }
      type Codes = { '404': 1; 500: 1 }
      type Both = Base & { tone: 'b' | 'c' }`,
  })
  const run = async (options) => {
    const job = p.job()
    await typalJob(job, options)
    t.deepEqual(messagesOf(job), [])
    return job.result().outputs[0].text
  }
  p.write({ 'a.xml': await run({ sources: ['a.ts'], migrate: true }) })
  const text = await run({ sources: ['a.ts'], jsonSchema: true, root: 'Root' })
  t.is(await run({ sources: ['a.xml'], jsonSchema: true, root: 'Root' }), text)
  const right = [{ size: 1, lid: { lid: 3 }, '': '404', both: { tone: 'b' } }, { '': 500 }]
  const wrong = [{ size: 0 }, { lid: { lid: 1 } }, { lid: {} }, { '': 404 }, { both: { tone: 'c' } }]
  t.deepEqual(accepted(JSON.parse(text), [...right, ...wrong]), right)
})
