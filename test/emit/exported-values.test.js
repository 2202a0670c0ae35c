// Constants, enums, namespaces, default exports and doc tags, in each of typal's outputs.
import test from 'ava'
import { typalJob } from '#src/tools/typal.js'
import { closure, strictErrors, tsc } from '../support/compilers.js'
import { messagesOf, project } from '../support/project.js'
import { typalOn } from '../support/typal.js'

const PAINT = `<types ns="_paint">
  <export name="concat" original="join" from="node:path"/>
  <const name="VERSION" value="1.0" string since="1.0.0">Of <source>.</const>
  <enum name="Tone" desc="A tone."><value name="Light" value="light">Pale.</value><value name="Dark" value="dark"/></enum>
  <method name="paint" export="default" deprecated="Use {@link draw}." return="boolean">
    <arg type="_paint.Tone" name="tone" default="light"/>
    <arg name="options" opt>How.<prop integer min="1" name="coats" default="2">How often.</prop></arg>
    Paints <source>.
    <returns>Whether it dried.</returns>
    <throws type="RangeError">If it is too dark.</throws>
    <example>paint('dark')</example>
  </method>
  <namespace name="util">
    <type name="Port" integer max="65535"/>
    <const name="port" type="Port"/>
  </namespace>
  <constructor name="Brush" abstract>
    <fn name="dip" abstract void/>
    <prop name="width" number setType="number|string"/>
  </constructor>
  <constructor name="Can" noConstructor><static name="open" return="!_paint.Can"/></constructor>
  <type name="Lid" export="none" type="_paint.Tone.Dark"/>
</types>`

async function declare(t, xml, output = 'index.d.ts') {
  const p = project(t, { 't.xml': xml })
  const job = p.job()
  await typalJob(job, { sources: ['t.xml'], dts: true, output })
  const [{ text }] = job.result().outputs
  p.write({ [output]: text })
  return { p, text, messages: messagesOf(job) }
}
const blockOf = async (t, xml, keyword = '') =>
  (await typalOn(t, { 't.xml': xml })(`/* typal t.xml ${keyword} */\n`)).text
const assertHas = (t, text, parts) =>
  t.deepEqual(
    parts.filter((part) => !text.includes(part)),
    [],
    text,
  )

test('declarations export each kind, with its tags', async (t) => {
  const { p, text, messages } = await declare(t, PAINT)
  t.deepEqual(messages, [])
  assertHas(t, text, [
    `/**
 * Paints <source>.
 * @param tone Default \`light\`.
 * @param options How.
 * @param options.coats How often. Default \`2\`. An integer. At least 1.
 * @returns Whether it dried.
 * @throws {RangeError} If it is too dark.
 * @deprecated Use {@link draw}.
 * @example`,
    '   * @integer\n   * @maximum 65535\n',
    ' * @since 1.0.0\n',
  ])
  const header = `import paint, * as m from './index.js'`
  const right = [
    `paint(m.Tone.Light, { coats: 1 }) satisfies boolean; m.VERSION.trim(); m.concat('a')`,
    'const port: m.util.Port = m.util.port',
    `class Wide extends m.Brush { dip() { this.width = '1'; this.width.toFixed() } }`,
    'm.Can.open() instanceof m.Can',
  ]
  const wrong = [
    'm.paint()',
    `paint('pale')`,
    'new m.Brush()',
    'class Dry extends m.Brush {}',
    'new m.Can()',
    'type A = m.Lid',
  ]
  t.deepEqual(strictErrors(p, { header, right, wrong }), [])
})

test('under export="module", the other exports are members of the module', async (t) => {
  const rest = '<type name="Options" type="{ a: 1 }"/><method name="sync" return="string"/>'
  const { p } = await declare(
    t,
    `<types><method name="run" export="module" return="number"/>${rest}</types>`,
    'a.d.cts',
  )
  p.write({
    'use.cts': `import run = require('./a.cjs')\nconst o: run.Options = { a: 1 }\nrun().toFixed(); run.sync().trim()\nrun.gone()`,
  })
  t.regex(tsc(7, p.dir, ['--strict', 'use.cts']).join('\n'), /^use\.cts\(4,[^\n]*$/)
})

test('typedefs say in sentences what a shared comment cannot say in tags', async (t) => {
  assertHas(t, await blockOf(t, PAINT), [
    ' * @typedef {string} VERSION `＠const` Of <source>. Since 1.0.0.\n',
    ` * @typedef {'light'|'dark'} Tone \`＠enum\` A tone.\n * - \`Light\` is \`"light"\`. Pale.\n`,
    ' paint Paints <source>. Deprecated: Use {@link draw}.\n',
    ' * @typedef {number} util.Port An integer. At most 65535.\n',
    ' * @typedef {util.Port} util.port',
    ` * @typedef {'dark'} Lid\n`,
  ])
})

test('Closure Compiler holds a program to the values in externs', async (t) => {
  const p = project(t, {
    'externs.js': await blockOf(t, PAINT, 'externs'),
    'right.js': 'const /** !_paint.Tone */ a = _paint.Tone.Dark, /** number */ b = _paint.util.port\n',
    'wrong.js': 'const /** number */ c = _paint.VERSION\nconst /** !_paint.Tone */ d = 1\nnew _paint.Brush()\n',
  })
  const files = ['--externs', 'externs.js', '--js', 'right.js', '--js', 'wrong.js']
  const { stderr } = closure(p.dir, ['--checks_only', '--warning_level', 'VERBOSE', ...files])
  t.deepEqual(stderr.match(/^\S+\.js:\d+/gm), ['wrong.js:1', 'wrong.js:2', 'wrong.js:3'], stderr)
})

test('a template gets defaults, properties, the result, errors, tags and examples', async (t) => {
  const template = '/**\n * @methodType {_paint.paint}\n */\n'
  const { text } = await typalOn(t, { 't.xml': PAINT })(template, { template: 'out.js', types: ['t.xml'] })
  t.is(
    text,
    `/**
 * Paints <source>.
 * @param {_paint.Tone=} [tone="light"] Default \`light\`.
 * @param {Object} [options] How.
 * @param {number} [options.coats=2] How often. Default \`2\`. An integer. At least 1.
 * @return {boolean} Whether it dried.
 * @throws {RangeError} If it is too dark.
 * @deprecated Use {@link draw}.
 * @example
 * \`\`\`js
 * paint('dark')
 * \`\`\`
 */
`,
  )
})

test('a default has the quotes that its type calls for', async (t) => {
  const cases = [
    ['string', '5', '"5"', "'5'"],
    ['string', 'true', '"true"', "'true'"],
    ['string', "'a'", '"a"', "'a'"],
    ['string', 'grey', '"grey"', 'grey'],
    ['Digit', '1', '"1"', "'1'"],
    ['number|string', '5', '5', '5'],
    ['?number', '1e3', '1000', '1e3'],
    ['number[]', '[1, 2]', '[1,2]', '[1, 2]'],
    ['Object', '{}', '{}', '{}'],
  ]
  const props = cases.map(([type, text], at) => `<prop name="p${at}" type="${type}" default="${text}"/>`)
  const xml = `<types><type name="Digit" type="'0'|'1'"/><type name="A">${props.join('')}</type></types>`
  const found = (text, pattern) => [...text.matchAll(pattern)].map(([, value]) => value)
  t.deepEqual(
    found(await blockOf(t, xml), /\[p\d=(.*)\] Default/g),
    cases.map(([, , inJsdoc]) => inJsdoc),
  )
  t.deepEqual(
    found((await declare(t, xml)).text, /@default (.*) \*\//g),
    cases.map(([, , , declared]) => declared),
  )
})

test('a type that cannot be carried is any in declarations, with one warning', async (t) => {
  const props = ['module:x/y~Z', 'x is string', '{ [key: boolean]: 1 }'].map(
    (type, at) => `<prop name="p${at}" type="${type}"/>`,
  )
  const xml = `<types><type name="A">\n${props.join('\n')}</type>\n<type name="B" type="B|string"/></types>`
  const { text, messages } = await declare(t, xml)
  t.is(text, 'export type A = {\n  p0: any\n  p1: any\n  p2: any\n}\n\nexport type B = any\n')
  t.deepEqual(
    messages.map((message) => /^t\.xml:(\d):\d+ warning/.exec(message)?.[1]),
    ['2', '3', '4', '5'],
  )
})

test('render gives a template the new parts', (t) => {
  const p = project(t, {
    't.xml': PAINT,
    'a.hbs':
      '{{#each types}}{{#each values}}{{name}}={{value}} {{/each}}{{#if deprecated}}{{#each signature.throws}}{{type}}{{/each}}{{/if}}{{/each}}',
  })
  t.is(p.run('typtych render a.hbs t.xml').stdout.trim(), 'Light=light Dark=dark RangeError')
})
