import test from 'ava'
import fc from 'fast-check'
import { printType } from '#src/model/type-expression/print.js'
import { readTypes } from '#src/read/types/read-types.js'
import { parseXml } from '#src/read/xml/parse-xml.js'
import { messagesOf, project } from '../support/project.js'

function read(t, xml, options) {
  const job = project(t, { 't.xml': xml }).job(options)
  const schema = readTypes(job, 't.xml')
  return { schema, members: schema?.types[0]?.members, messages: messagesOf(job) }
}
const inType = (members) => `<types><type name="A">${members}</type></types>`

const DESCRIPTIONS = [
  'Adds `<br>` or <b>bold</b> when a < b & c.',
  'A break<br>in the text, &amp; an entity.',
  'Ends with `</prop>`, and `<!-- a comment -->` is code.',
  '```xml\n<prop name="x">\n  Inner.\n</prop>\n```',
  '```xml\n  …the end.\n</prop>\n```',
  'A stray ` backtick.',
  'Opens with <!-- or <![CDATA[ in a page.',
  'Takes <type>a type</type> or an <arg>.',
  'The <!DOCTYPE html> and <?php tags.',
]
for (const text of DESCRIPTIONS) {
  test(`a description is kept as typed: ${JSON.stringify(text)}`, (t) => {
    const { members, messages } = read(t, inType(`<prop name="x">\n${text}\n</prop><prop name="y">Y \` too.</prop>`))
    t.deepEqual(
      members.map(({ description }) => description),
      [text, 'Y ` too.'],
    )
    t.deepEqual(messages, [])
  })
}

test('descriptions are dedented, whichever line they begin on', (t) => {
  const { members } = read(
    t,
    inType('<prop name="x">\n    One\n      two\n  </prop><prop name="y">One\n\t\ttwo</prop>'),
  )
  t.deepEqual(
    members.map(({ description }) => description),
    ['One\n  two', 'One\ntwo'],
  )
})

test('strict XML means the same as the loose dialect', (t) => {
  const facts = ({ members }) =>
    members.map(({ name, type, optional, description }) => [name, printType(type.tree), optional, description])
  const loose = inType('<prop name="x" type="!Array<string>" opt>a < b</prop><prop number name="y"/>')
  const strict = inType(
    "<!-- <prop name='old'/> --><prop name='x' type='!Array&lt;string&#62;' opt='true'><![CDATA[a < b]]><!-- no --></prop><prop number='true' name='y' opt='false'></prop>",
  )
  t.deepEqual(facts(read(t, `<?xml version="1.0"?>\n${strict}`)), facts(read(t, loose)))
  t.deepEqual(facts(read(t, loose)), [
    ['x', '!Array<string>', true, 'a < b'],
    ['y', 'number', false, ''],
  ])
})

const MISTAKES = [
  [
    '<types>\n<type name="A">\n<prop name="x">X.\n</type>\n</types>',
    /^t.xml:3:1 error: The element <prop> is not closed\. Add <\/prop> before line 4/,
  ],
  [inType('\n<prop name="x">X.\n<prop name="y">Y.</prop>'), /^t.xml:2:1 error: The element <prop> is not closed/],
  [inType('<prop name="x">X.</porp>'), /Did you mean <\/prop> where it says <\/porp>/],
  ['<types>\n<type name="A"/></type></types>', /^t.xml:2:17 error: The tag <\/type> closes nothing/],
  ['<types><type name=“A”/></types>', /^t.xml:1:19 error: .*straight quotes/],
  ['<types><type name=A/></types>', /^t.xml:1:19 error: .*must be in quotes/],
  ['<types><type name="A desc="B"/></types>', /error: .*a quote before this place is missing/],
  ['<types><!-- open</types>', /^t.xml:1:8 error: This comment is not closed/],
  ['<!DOCTYPE types><types/>', /^t.xml:1:1 error: A DOCTYPE/],
  ['<Types/>', /error: Expected <types> but found <Types>. Did you mean "types"/],
  ['', /^t.xml:1:1 error: The schema has no elements/],
  ['<types/><types/>', /^t.xml:1:9 error: The element <types> stands outside/],
  ['<types><type/></types>', /^t.xml:1:8 error: The element <type> needs a "name"/],
  [`<types>${'<type>'.repeat(500)}`, /error: Elements nest deeper than the limit/],
  [inType('<porp name="x">X.</porp>'), /^t.xml:1:23 warning: Unknown element <porp> in <type>. Did you mean "prop"/],
  [
    inType('<prop name="x" deafult="1"/>'),
    /^t.xml:1:38 warning: Unknown attribute "deafult" of <prop>. Did you mean "default"/,
  ],
  ['<types x/>', /^t.xml:1:8 warning: Unknown attribute "x" of <types>/],
  ['<types constructor="a"/>', /^t.xml:1:8 warning: Unknown attribute "constructor" of <types>/],
  [inType('<prop name="x", opt/>'), /^t.xml:1:37 warning: The , after this attribute is ignored/],
  [inType('<prop name="x"" opt/>'), /^t.xml:1:37 warning: The " after this attribute is ignored/],
  [inType('About A.'), /^t.xml:1:8 warning: The text in <type> is ignored. Put its description in the "desc"/],
  [inType('<fn name="f" boolean/>'), /^t.xml:1:36 warning: The attribute "boolean" of <fn> is ignored.*"return"/],
  [inType(`<prop ${'a '.repeat(101)}/>`), /^t.xml:1:23 error: The tag <prop> is over the limit of 100 attributes/],
  [inType(`<fn name="f" template="${'T,'.repeat(101)}"/>`), /error: .*over the limit of 100 type parameters/],
  [inType(`<prop name="x" type="${'('.repeat(60)}a${`${'[]'.repeat(30)})`.repeat(60)}"/>`), /error: .*nests deeper/],
  [inType('<prop name="x" name="y"/>'), /warning: The attribute "name" is given twice/],
  [inType('<prop name="x" type="Array<string"/>'), /^t.xml:1:56 warning: Cannot parse this type/],
  [inType('<prop name="x" example="gone.js"/>'), /error: Cannot read gone.js: there is no such file/],
  ['<types><embed src="t.xml"/></types>', /^t.xml:1:20 error: Embeds form a cycle: t.xml → t.xml/],
]
for (const [xml, message] of MISTAKES) {
  test(`a mistake is placed and explained: ${JSON.stringify(xml.slice(0, 70))}`, (t) => {
    const { messages } = read(t, xml)
    t.is(messages.length, 1)
    t.regex(messages[0], message)
  })
}

test('a stray sign costs no attribute, and an argument needs no name', (t) => {
  const [prop, fn] = read(t, inType('<prop name="x", type="A"; opt/><fn name="f"><arg string>S.</arg>F.</fn>')).members
  t.deepEqual([prop.name, printType(prop.type.tree), prop.optional], ['x', 'A', true])
  t.deepEqual([printType(fn.type.tree), fn.description], ['(arg0: string) => *', 'F.'])
})

test('members print as constructor, statics, properties, functions', (t) => {
  const { members } = read(
    t,
    '<types><constructor name="A"><fn name="f"/><prop name="p" aliases="q, r"/><static name="s"/><arg name="a"/></constructor></types>',
  )
  t.deepEqual(
    members.map(({ name }) => name),
    ['constructor', 's', 'p', 'q', 'r', 'f'],
  )
})

test('any mix of markup is read or refused, and never crashes', (t) => {
  const pieces = fc.constantFrom(
    ...[
      '<type name="A">',
      '</type>',
      '<prop name="x">',
      '</prop>',
      '<fn name="f">',
      '</fn>',
      '<arg name="a">',
      '</arg>',
      '<arg name="b"/>',
    ],
    ...[
      '<constructor name="C">',
      '</constructor>',
      '<x __proto__="1" a="/">',
      '</x>',
      '<!--',
      '-->',
      '<![CDATA[',
      ']]>',
      '<',
      '>',
      '/',
      '"',
      '`',
      '\n',
      ' opt',
    ],
  )
  const folder = project(t)
  const outcomes = new Set()
  const property = fc.property(fc.array(pieces, { maxLength: 14 }), (parts) => {
    const job = folder.job()
    job.workspace.overlay('t.xml', `<types>${parts.join('')}</types>`)
    const schema = readTypes(job, 't.xml')
    outcomes.add(schema ? schema.kind : 'refused')
    t.true(schema !== undefined || messagesOf(job).some((message) => /^t\.xml:\d+:\d+ error/.test(message)))
  })
  fc.assert(property, { seed: 4, numRuns: 2000 })
  t.deepEqual([...outcomes].sort(), ['refused', 'types'])
})

test('the type of a repeated attribute has the place of the value that counts', (t) => {
  const job = project(t, { 't.xml': inType('<prop name="x" type="string" type="Array<"/>') }).job()
  readTypes(job, 't.xml')
  t.regex(messagesOf(job).at(-1), /^t.xml:1:64 warning: Cannot parse this type/)
})

test('each attribute has the offsets of its name and its value, though other values hold its name', (t) => {
  const job = project(t, { 't.xml': `<types types="opt &lt; a"opt, a = '"a"' a=""/>` }).job()
  t.deepEqual(Object.fromEntries(parseXml(job, job.read('t.xml')).attributes), {
    types: { value: 'opt &lt; a', nameStart: 7, valueStart: 14, isRepeated: false },
    opt: { value: undefined, nameStart: 25, valueStart: 25, isRepeated: false },
    a: { value: '', nameStart: 30, valueStart: 43, isRepeated: true },
  })
})
