import test from 'ava'
import { readTypesAt } from '#src/read/types/read-types.js'
import { validateTypes } from '#src/validate/types/index.js'
import { messagesOf, project } from '../support/project.js'

const FILE = 'types/a.xml'

function validate(t, schema, others = {}, given = [FILE]) {
  const job = project(t, { [FILE]: schema, ...others }).job()
  validateTypes(job, readTypesAt(job, given))
  return job
}

const withoutPlaces = (job) => messagesOf(job).map((message) => message.replace(/^\S+ /, ''))
const props = (...types) => types.map((type, index) => `<prop type="${type}" name="p${index}"/>`).join('')
const using = (...types) => `<types ns="_shelf"><type name="Config">${props(...types)}</type></types>`

test('an unknown type has its own place and a suggestion', (t) => {
  const schema = `<types><type name="Config"/>\n<method name="f"><arg name="a" type="!Array<Confg>"/></method></types>`
  t.deepEqual(messagesOf(validate(t, schema)), [
    'types/a.xml:2:45 warning: Unknown type "Confg". Did you mean "Config"?',
  ])
})

test('slips in built-in names and in namespaces are found', (t) => {
  t.deepEqual(withoutPlaces(validate(t, using('strng', 'array', '_shlef.Config', '_shelf.Missing'))), [
    'warning: Unknown type "strng". Did you mean "string"?',
    'warning: Unknown type "array". Did you mean "Array"?',
    'warning: Unknown type "_shlef.Config". Did you mean "_shelf.Config"?',
    'warning: Unknown type "_shelf.Missing".',
  ])
})

test('built-in types, type parameters and other packages raise no alarm, and no other file is read for the first two', (t) => {
  const known = ['Uint8Array', 'Intl.Collator', 'HTMLCanvasElement', 'AbortSignal', 'Buffer', 'NodeJS.Timeout']
  const more = ['stream.Readable', 'Partial<Config>', 'IThenable<T>', '<Item>(a: Item) => TResult', 'typeof anything']
  const job = validate(t, using(...known, ...more), { 'types/b.xml': '<types/>' })
  t.deepEqual(messagesOf(job), [])
  t.is(job.result().inputs.length, 1)
  t.deepEqual(messagesOf(validate(t, using('preact.VNode', '_other.Thing'))), [])
})

test("the project's other schemas and its code declare types too, and their faults stay their own", (t) => {
  const job = validate(
    t,
    using('_shelf.Other', '_shelf.Typed', 'Klass', 'Readable', '_shelf.Installed', '_shelf.Gone'),
    {
      'types/deep/b.xml': '<types ns="_shelf"><type name="Other" oops/></types>',
      'types/broken.xml': '<types><type',
      'node_modules/x/x.xml': '<types ns="_shelf"><type name="Installed"/></types>',
      'src/index.js': [
        "import { Readable } from 'stream'",
        'export class Klass {}',
        '/** @typedef {{ a: 1 }} _shelf.Typed */',
        '/* typal node_modules/x/x.xml */',
        '',
        '/* typal types/a.xml */',
        '/** @typedef {string} _shelf.Gone */',
      ].join('\n'),
    },
  )
  t.deepEqual(withoutPlaces(job), ['warning: Unknown type "_shelf.Gone".'])
})

test("embedded schemas are checked, but not an installed package's", (t) => {
  const schema = '<types><embed src="types/b.xml"/><embed src="node_modules/x/c.xml"/></types>'
  const job = validate(t, schema, { 'types/b.xml': using('Lost'), 'node_modules/x/c.xml': using('Astray') })
  t.deepEqual(withoutPlaces(job), ['warning: Unknown type "Lost".'])
})

test('names that are given twice', (t) => {
  const schema = `<types>
<type name="A"><prop name="x"/><prop static name="x"/><fn name="f" args="string"/><fn name="f" args="number"/>
<prop name="x"/></type>
<type name="A"/>
<method name="m"><arg name="a"/></method><method name="m"><arg name="a"/>
<arg name="a"/></method>
<type name="B"/><embed src="types/c.xml" ignore="B"/></types>`
  const others = { 'types/b.xml': '<types><type name="B"/></types>', 'types/c.xml': '<types><type name="B"/></types>' }
  t.deepEqual(messagesOf(validate(t, schema, others, [FILE, 'types/b.xml'])), [
    'types/a.xml:3:1 warning: The type "A" has two members named "x". The other is at types/a.xml:2:16.',
    'types/a.xml:4:1 warning: The name "A" is defined twice. The other is at types/a.xml:2:1.',
    'types/a.xml:6:1 warning: The function has two arguments named "a".',
    'types/b.xml:1:8 warning: The name "B" is defined twice. The other is at types/a.xml:7:1.',
  ])
})

const withDefaults = (pairs) => {
  const members = pairs.map(([type, value], index) => `<prop type="${type}" name="p${index}" default="${value}"/>`)
  return `<types><type name="Mode" type="'fast'|'safe'"/><type name="A">${members.join('')}</type></types>`
}

test('a default that does not fit', (t) => {
  const pairs = [
    ['number', 'many'],
    ['number', '10s'],
    ['boolean', 'ture'],
    ['?Mode', 'fats'],
    ['string[]', '5'],
  ]
  t.deepEqual(withoutPlaces(validate(t, withDefaults(pairs))), [
    'warning: The default "many" does not fit the type number.',
    'warning: The default "10s" does not fit the type number.',
    'warning: The default "ture" does not fit the type boolean. Did you mean "true"?',
    'warning: The default "fats" does not fit the type ?Mode. Did you mean "fast"?',
    'warning: The default "5" does not fit the type string[].',
  ])
})

test('defaults that fit, or that are code or prose', (t) => {
  const numbers = ['-1.5', '0x10', 'Infinity', 'Z_SYNC_FLUSH', '5 * 1024', 'half the width', 'null']
  const pairs = [
    ...numbers.map((value) => ['number', value]),
    ...[
      ['string', '5'],
      ['(boolean|string)', 'false'],
      ['Mode', 'fast'],
      ['Mode', "'safe'"],
      ['string[]', "['a']"],
    ],
    ...[
      ['function()', 'noop'],
      ['RegExp', '/a/'],
      ['*', '1'],
    ],
  ]
  t.deepEqual(messagesOf(validate(t, withDefaults(pairs))), [])
})

test('a cycle in extends is an error, once', (t) => {
  const schema = `<types ns="_n"><type name="A" extends="_n.B"/><type name="B" extends="_n.C, _n.A"/><type name="C"/>
    <type name="D" extends="_n.A, _n.C"/><type name="Event" extends="Event"/></types>`
  t.deepEqual(withoutPlaces(validate(t, schema)), ['error: Types extend each other in a cycle: B → A → B.'])
})

test('a very long chain is no trouble', (t) => {
  const types = Array.from({ length: 15_000 }, (_, n) => `<type name="N${n}_" extends="N${(n + 1) % 15_000}_"/>`)
  t.regex(withoutPlaces(validate(t, `<types>${types.join('')}</types>`)).join('\n'), /^error: .* → … → N14999_\.$/)
})

test('an error fails every job that uses the schema, though it is checked once', (t) => {
  const job = project(t, { [FILE]: '<types><type name="A" extends="A"/></types>' }).job()
  const parts = [job.part(), job.part()]
  for (const part of parts) validateTypes(part, readTypesAt(part, [FILE]))
  t.true(parts.every((part) => part.failed))
  t.is(messagesOf(job).length, 1)
  // A second check would make an equal diagnostic, but not the same object.
  t.is(...parts.map((part) => part.result().diagnostics[0]))
})
