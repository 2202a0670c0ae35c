import test from 'ava'
import { buildPage } from '../../support/pages.js'
import { elementsOf, rendered, textOf } from '../../support/rendered.js'

const SCHEMA = `<types ns="_box">
  <import from="paper" name="Sheet" link="https://example.com/sheet" desc="A sheet."/>
  <record name="Size" desc="How big a box is.">
    <prop number name="width">In _cm_.</prop>
    <prop type="number|!_box.Unit" name="depth" default="10" alias="d">Or a \`Unit\`.</prop>
    <fn name="fits" opt return="boolean"><arg type="!_box.Size" name="other">Another.</arg>Compares.</fn>
  </record>
  <type name="Unit" type="'cm'|'in'" noToc/>
  <method name="pack" async return="!Array<string>">
    <arg type="!_box.Size" name="size">The size.</arg>
    <arg string name="...labels"/>
    Packs a box.
  </method>
</types>`
const SIZE = '<a href="#type-size" title="How big a box is.">!Size</a>'

const build = (t, markdown, files) => buildPage(t, markdown, { 'box.xml': SCHEMA, ...files }, { namespace: '_box' })
const show = async (t, types, attributes = '') =>
  (await build(t, `<typedef ${attributes}>a.xml</typedef>`, { 'a.xml': `<types>${types}</types>` })).page
const cellsOf = (page) => elementsOf(rendered(page), 'td').map((cell) => textOf(cell).trim())

test('a schema becomes titles, tables and headings, all in the contents', async (t) => {
  const { page, messages } = await build(t, '%TOC%\n\n## API\n\n<typedef level="3">box.xml</typedef>')
  t.deepEqual(messages, [])
  t.is(
    page.slice(page.indexOf('- [API]')),
    `- [API](#api)
  * [\`Size\`](#type-size)
  * [\`async pack(size: !Size, ...labels: string): !Array<string>\`](#async-packsize-sizelabels-string-array)

## API

__<a name="type-size">\`Size\`</a>__: How big a box is.

|    Name    |                                         Type                                          | Description  | Default |
| ---------- | ------------------------------------------------------------------------------------- | ------------ | ------- |
| __width*__ | <em>number</em>                                                                       | In _cm_.     | -       |
| depth      | <em>(number \\| [!Unit](#type-unit))</em>                                              | Or a \`Unit\`. | \`10\`    |
| fits       | <em>(other: ${SIZE}) => boolean</em> | Compares.    | -       |

<code>('cm' \\| 'in')</code> __<a name="type-unit">\`Unit\`</a>__

### <a name="async-packsize-sizelabels-string-array"></a><code>async <ins>pack</ins>(</code><sub><br/>&nbsp;&nbsp;\`size: !Size,\`<br/>&nbsp;&nbsp;\`...labels: string,\`<br/></sub><code>): <i>!Array&lt;string&gt;</i></code>
Packs a box.

 - <kbd><strong>size*</strong></kbd> <em><code>${SIZE}</code></em>: The size.
 - <kbd>...labels</kbd> <em>\`string\`</em> (optional)
`,
  )
})

test('a narrow table has descriptions under types, with aliases and arguments', async (t) => {
  const { page } = await build(t, '<typedef narrow name="Size">box.xml</typedef>')
  t.deepEqual(cellsOf(page), [
    ...['width*', 'number', '-', 'In cm.'],
    ...['depthd', '(number | !Unit)', '10', 'Or a Unit.'],
    ...['fits', '(other: !Size) => boolean', 'Compares.\n   other* !Size: Another.'],
  ])
  t.true(page.includes('  <td>\n   In <em>cm</em>.\n  </td>'))
  const slim = await build(t, '<typedef narrow slimFunctions name="Size">box.xml</typedef>')
  t.is(cellsOf(slim.page).at(-1), 'Compares.')
})

test('a narrow table shows examples as they are written', async (t) => {
  const files = {
    'a.xml': '<types><type name="A"><prop name="a" example="e.js">Use:</prop></type></types>',
    'e.js': "import a from '@scope/a'\n\n/* x */ a < 1\n",
  }
  const { page } = await build(t, '<typedef narrow>a.xml</typedef>', files)
  t.is(textOf(elementsOf(rendered(page), 'pre')[0]), files['e.js'])
})

test('a class has a constructor, statics and initial values, and nothing required', async (t) => {
  const box = `<constructor name="Box"><arg number name="n" opt/>
    <prop number name="count" initial="0"/><static name="of" return="Box"/></constructor>`
  t.deepEqual(cellsOf(await show(t, box)), [
    ...['constructor', 'new (n?: number) => Box', 'Constructor method.', '-'],
    ...['of', '() => Box', '', '-'],
    ...['count', 'number', '', '0'],
  ])
  t.regex(await show(t, box, 'narrow'), /<th>Initial<\/th>.*<kbd>static<\/kbd> <ins>of<\/ins>/s)
})

test('types of both dialects are shown whole', async (t) => {
  const cases = {
    'function(this: T, number=, ...*)': '(this: T, arg0?: number, ...args: *[]) => ?',
    'Array.<function(new: T, string): T>': 'Array<function(new: T, string)>',
    '{a:string,b}': '{ a: string, b }',
    '(a: _box.T|null) => Promise<void>': '(a: T|null) => Promise<void>',
    'typeof _box.T': 'typeof T',
    '[_box.T, ?]': '[T, ?]',
    'not <a> type|': 'not <a> type|',
  }
  const props = Object.keys(cases).map((type, index) => `<prop name="p${index}" type="${type}"/>`)
  const cells = cellsOf(await show(t, `<type name="A">${props.join('')}</type>`))
  t.deepEqual(
    cells.filter((_, index) => index % 3 === 1),
    Object.values(cases),
  )
})

test('odd names and defaults stay as they are', async (t) => {
  const props = '<prop name="_a_"/><prop name="b|c" default="`|<x>"/><prop name="d" type="function()" default=""/>'
  for (const style of ['', 'narrow']) {
    const cells = cellsOf(await show(t, `<type name="A">${props}</type>`, style))
    for (const text of ['_a_*', 'b|c', '`|<x>', '""']) t.true(cells.includes(text), `${text} in ${cells}`)
  }
})

test('a title links to what the type extends', async (t) => {
  const page = await show(t, '<type name="A" desc="An A."/><type name="B" extends="A, Other<T>"/>')
  t.true(page.includes('__<a name="type-b">`B`</a> extends <a href="#type-a" title="An A.">`A`</a>, Other&lt;T&gt;__'))
})

test('details folds the tables that it names, or all', async (t) => {
  const types = '<type name="A" desc="An `A`."><prop name="a"/></type><type name="B"><prop name="b"/></type>'
  const page = await show(t, types, 'details="A"')
  t.true(
    page.startsWith('<details>\n <summary><strong><a name="type-a"><code>A</code></a></strong>: An <code>A</code>.'),
  )
  const folded = (markdown) => elementsOf(rendered(markdown), 'details').flatMap((node) => elementsOf(node, 'table'))
  t.is(folded(page).length, 1)
  t.is(folded(await show(t, types, 'details narrow')).length, 2)
})

test('%TYPEDEF% takes a name, and prints the imports that nothing links to', async (t) => {
  const { page } = await build(t, '%TYPEDEF: my types.xml Unit%', { 'my types.xml': SCHEMA })
  t.is(page, `<code>('cm' \\| 'in')</code> __<a name="type-unit">\`Unit\`</a>__\n`)
  const line =
    '[`import(\'paper\').Sheet`](https://example.com/sheet) __<a name="type-papersheet">`paper.Sheet`</a>__: A sheet.'
  t.true((await build(t, '%TYPEDEF box.xml%')).page.startsWith(`${line}\n\n__`))
  t.is((await build(t, '%TYPEDEF box.xml Sheet%')).page, `${line}\n`)
  const used = { 'box.xml': SCHEMA.replace('!_box.Unit', 'paper.Sheet') }
  t.false((await build(t, '%TYPEDEF box.xml%', used)).page.includes('import('))
})

test('a table does not take in the next line', async (t) => {
  const { page } = await build(t, '%TYPEDEF box.xml Size%\n<typedef narrow name="Size">box.xml</typedef>\n*After.*')
  const blocks = rendered(page).children.flatMap(({ tagName }) => tagName ?? [])
  t.deepEqual(blocks, ['p', 'table', 'p', 'table', 'p'])
})

test('one layout may be overridden alone', async (t) => {
  const table = '{{#aligned}}\nField | Needed\n{{#each members}}\n{{name}} | {{required}}\n{{/each}}\n{{/aligned}}\n'
  const { page } = await build(t, '%TYPEDEF box.xml Size%', { '.documentary/templates/type-table.hbs': table })
  t.true(page.startsWith('__<a name="type-size">`Size`</a>__: How big a box is.\n\n| Field | Needed |\n'))
  t.true(page.endsWith('| fits  | false  |\n'))
})

test('mistakes are reported at their marker', async (t) => {
  const markers = [
    '<typedef name="Sise">box.xml</typedef>',
    '<typedef level="9">box.xml</typedef>',
    '<typedef></typedef>',
    '%TYPEDEF bax.xml%',
    '<typedef narow>box.xml</typedef>',
  ]
  const { page, messages } = await build(t, markers.join('\n\n'))
  t.is(page, undefined)
  t.deepEqual(messages, [
    'documentary/index.md:1:1 error: There is no type "Sise" in box.xml. Did you mean "Size"?',
    'documentary/index.md:3:1 error: The level of a heading is from 1 to 6, not "9".',
    'documentary/index.md:5:1 error: The path of a schema is missing. Write <typedef>types/index.xml</typedef>.',
    'documentary/index.md:7:1 error: Cannot read bax.xml: there is no such file. Did you mean "box.xml"?',
    'documentary/index.md:9:1 warning: Unknown attribute "narow" of <typedef>. Did you mean "narrow"?',
  ])
})

test('a missing embed is a warning, unless the page shows one of its types', async (t) => {
  const files = { 'a.xml': '<types><embed src="node_modules/b/b.xml"/><type name="A"/></types>' }
  const warning = 'a.xml:1:20 warning: The types of node_modules/b/b.xml are left out: there is no such file.'
  t.like(await buildPage(t, '<typedef>a.xml</typedef>', files, { types: ['a.xml'] }), {
    page: '__<a name="type-a">`A`</a>__\n',
    messages: [warning],
  })
  const { page, messages } = await buildPage(t, '<typedef name="Brush">a.xml</typedef>', files)
  t.is(page, undefined)
  t.deepEqual(messages.toSorted(), [warning, 'documentary/index.md:1:1 error: There is no type "Brush" in a.xml.'])
})

test('a class of the code that inherits its constructor is not shown as taking nothing', async (t) => {
  const code = 'export class Box<T> { constructor(item: T) {} }\nexport class Tin extends Box<string> { lid = 1 }'
  const { page } = await buildPage(t, '<typedef name="Tin">a.ts</typedef>', { 'a.ts': code })
  t.regex(page, /lid/)
  t.notRegex(page, /new \(\)/)
})
