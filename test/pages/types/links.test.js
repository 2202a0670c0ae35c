import test from 'ava'
import { buildPage, document } from '../../support/pages.js'
import { project } from '../../support/project.js'
import { elementsOf, rendered, textOf } from '../../support/rendered.js'

const user = (type, imports = '') => `<types>${imports}<type name="User"><prop name="a" type="${type}"/></type></types>`
const LID =
  '<types ns="_box"><type name="Lid" desc="A &quot;lid&quot;\nor | top.\n\nMore."/><method name="shut"/></types>'

const linksOf = (page) =>
  Object.fromEntries(
    elementsOf(rendered(page), 'a').flatMap((node) =>
      node.properties.href ? [[textOf(node), node.properties.href]] : [],
    ),
  )

test('a type links to a later table, with its first paragraph as the tooltip', async (t) => {
  const files = { 'u.xml': user('(lid: _box.Lid) => _box.Gone'), 'lid.xml': LID }
  const { page } = await buildPage(t, '%TYPEDEF u.xml%\n\n%TYPEDEF lid.xml%', files)
  t.deepEqual(linksOf(page), { '_box.Lid': '#type-_boxlid' })
  t.true(page.includes('title="A &quot;lid&quot; or &#124; top."'))
})

test('imports link to their own documentation or to that of Node.js, and otherwise nowhere', async (t) => {
  const imports =
    '<import from="a" name="A" link="https://a.example/(x)"/><import from="b" name="B"/><import from="node:zlib" name="Gzip"/>'
  const files = { 'u.xml': user('a.A|b.B|zlib.Gzip|!stream.Readable', imports) }
  t.deepEqual(linksOf((await buildPage(t, '<typedef>u.xml</typedef>', files)).page), {
    'a.A': 'https://a.example/%28x%29',
    'zlib.Gzip': 'https://nodejs.org/api/zlib.html',
    '!stream.Readable': 'https://nodejs.org/api/stream.html#class-streamreadable',
  })
})

test('a wiki page prefers its own table, and links to pages that are out of focus', async (t) => {
  const folder = project(t, {
    'u.xml': user('_box.Lid'),
    'lid.xml': LID,
    'wiki/All Lids.md': '%TYPEDEF lid.xml%',
    'wiki/Own.md': '%TYPEDEF u.xml%\n\n%TYPEDEF lid.xml%',
    'wiki/Use.md': '%TYPEDEF u.xml%\n\n<link type="shut">close</link>',
  })
  const { outputs } = await document(folder, { source: 'wiki', wiki: 'out', namespace: '_box', focus: ['Own', 'Use'] })
  t.deepEqual(linksOf(outputs['out/Own.md']), { Lid: '#type-lid' })
  t.deepEqual(linksOf(outputs['out/Use.md']), { Lid: 'All Lids#type-lid', close: 'All Lids#shut-void' })
})

test('<include-typedefs> reads a package, and `external` prefers it to the page', async (t) => {
  const files = {
    'lid.xml': LID,
    'node_modules/@a/box/package.json': '{ "exports": {}, "typedefs": "docs/types.json" }',
    'node_modules/@a/box/docs/types.json': JSON.stringify({
      '_box.Lid': { link: 'https://a.example#lid', description: null },
      '_box.Box': { link: 'https://a.example#box', description: 'A box.' },
      broken: null,
    }),
  }
  const links = '<link type="Lid">own</link> <link type="Lid" external>theirs</link> <link type="_box.Box"/>'
  const markdown = `${links}\n\n<include-typedefs>\n @a/box\n</include-typedefs>\n\n%TYPEDEF lid.xml%`
  const { page } = await buildPage(t, markdown, files, { namespace: '_box' })
  t.deepEqual(linksOf(page), { own: '#type-lid', theirs: 'https://a.example#lid', Box: 'https://a.example#box' })
})

test('<type-link> says which page has the types of a schema', async (t) => {
  const markdown = '<type-link link="https://a.example/api">lid.xml</type-link>\n\n%TYPEDEF u.xml%'
  const { page } = await buildPage(t, markdown, { 'lid.xml': LID, 'u.xml': user('Lid|shut') }, { namespace: '_box' })
  t.deepEqual(linksOf(page), { Lid: 'https://a.example/api#type-lid', shut: 'https://a.example/api#shut-void' })
})

test('the types of --types link to anchors that the author makes', async (t) => {
  const files = { 'lid.xml': LID, 'u.xml': user('Lid|shut') }
  const options = { namespace: '_box', types: ['lid.xml'] }
  const { page, messages } = await buildPage(t, '%TYPEDEF u.xml%\n\n[Lid](t-type)', files, options)
  t.is(linksOf(page).Lid, '#type-lid')
  t.is(messages.length, 1)
  t.regex(messages[0], /:1:1 warning: The link to shut is dead: the page has no anchor "#type-shut"/)
})

test('a dead link is reported at its first marker, whichever is rendered first', async (t) => {
  const late = '<types><type name="A"/><type name="B"/><type name="C"><prop type="Lid" name="a"/></type></types>'
  const files = { 'lid.xml': LID, 'late.xml': late, 'u.xml': user('Lid') }
  const options = { namespace: '_box', types: ['lid.xml'] }
  const { messages } = await buildPage(t, '%TYPEDEF late.xml%\n\n%TYPEDEF u.xml%', files, options)
  t.is(messages.length, 1)
  t.regex(messages[0], /:1:1 warning: The link to Lid is dead/)
})

test("HTML's own <link> is left alone", async (t) => {
  const html = '<link rel="stylesheet" type="text/css" href="https://a.example/a.css">\n'
  t.is((await buildPage(t, html)).page, html)
})

test('an unknown type is an error, and a missing package a warning', async (t) => {
  const markdown = '%TYPEDEF lid.xml%\n\n<link type="Lid">a</link>\n\n<include-typedefs>gone</include-typedefs>'
  t.deepEqual((await buildPage(t, markdown, { 'lid.xml': LID })).messages, [
    'documentary/index.md:3:1 error: There is nowhere to link the type "Lid" to. Did you mean "_box.Lid"?',
    'documentary/index.md:5:1 warning: The types of gone get no links: there is no such file or installed package.',
  ])
})

test('a name that a type or function declares for itself links nowhere', async (t) => {
  const schema = `<types><type name="K" type="string"/>
    <type name="Store" template="K"><prop name="a" type="K"/></type>
    <type name="Plain"><fn name="b" template="K" return="K"><arg name="x" type="K"/></fn>
      <prop name="c" type="{ [K in 'a']: K }"/><prop name="d" type="import('other').K"/></type>
    <method name="m" template="K"><arg name="x" type="K"/></method></types>`
  const { page } = await buildPage(t, '<typedef narrow>t.xml</typedef>', { 't.xml': schema })
  t.false(page.includes('#type-k'))
})

test("a name links to its own schema's type, and to a type before a function", async (t) => {
  const schema = (name) =>
    `<types><method name="Item"/><type name="Item" type="string"/><type name="${name}" type="Item"/></types>`
  const files = { 'a.xml': schema('A'), 'b.xml': schema('B'), 'c.xml': schema('C') }
  const { page } = await buildPage(t, '%TYPEDEF a.xml%\n\n%TYPEDEF b.xml%\n\n%TYPEDEF c.xml C%', files)
  t.deepEqual(page.match(/\(#[^)]*\)/g), ['(#type-item)', '(#type-item-1)'])
})
