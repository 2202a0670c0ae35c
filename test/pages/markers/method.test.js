import test from 'ava'
import { buildPage } from '../../support/pages.js'
import { elementsOf, rendered, textOf } from '../../support/rendered.js'

const SCHEMA = `<types ns="_box">
  <interface name="Box">
    <fn name="open" async return="string | _box.Lid"><arg boolean name="gently" opt>How.</arg>Opens it.</fn>
    <prop name="onShut" type="function(number): void"/>
    <prop number name="size"/>
  </interface>
  <type name="Lid" type="_box.seal"/>
  <method name="seal"><arg string name="wax">Either:
    - red
    - blue</arg>Seals.</method>
</types>`

const build = (t, markdown, files) => buildPage(t, markdown, { 'box.xml': SCHEMA, ...files }, { namespace: '_box' })
const fence = (title, args = '') => `\`\`\`${title}\n${args}\n\`\`\`\n\n`

test('<method> shows a member, with its type spelled as in the schema', async (t) => {
  const { page } = await build(t, '%TOC%\n\n<method name="Box.open" level="3" noArgTypesInToc>box.xml</method>')
  t.true(page.includes('[`async open(gently=): !Promise<string | Lid>`](#async-opengently-boolean-promisestring--lid)'))
  t.regex(
    page,
    /\n### <code>async <ins>open.*\n\nOpens it\.\n\n - <kbd>gently<\/kbd> <em>`boolean`<\/em> \(optional\): How\.\n$/,
  )
})

test('<method> shows constructors, properties that are functions, and top-level methods', async (t) => {
  const tags = ['Box.constructor', 'Box.onShut', 'seal'].map(
    (name) => `<method just-heading name="${name}">box.xml</method>`,
  )
  const { page } = await build(t, tags.join('\n\n'))
  t.true(page.includes('<a name="onshut-void">'))
  t.deepEqual(
    rendered(page).children.flatMap((node) => (node.tagName ? textOf(node).replaceAll('\u00a0', '') : [])),
    ['constructor(): Box', 'onShut(arg0: number,): void', 'seal(wax: string,): void'],
  )
})

test("a list in an argument's description stays in its item", async (t) => {
  const { page } = await build(t, '%TYPEDEF box.xml seal%')
  const [item] = elementsOf(rendered(page), 'li')
  t.deepEqual(elementsOf(item, 'li').map(textOf), ['red', 'blue'])
})

test('a fence is a heading, and objects in it are spelled out', async (t) => {
  const args = '[["a=", "string"], ["b", { "deep": ["number", 2] }, "Options"]]'
  const { page } = await build(t, `%TOC%\n\n${fence('## async run => (a) => b', args)}${fence('### stop')}`)
  t.true(page.includes('- [`async run(a=: string, b: Options): (a) => b`](#async-runa-stringb-deep-number--2-a--b)'))
  t.true(page.includes('<br/>&nbsp;&nbsp;`b: {`<br/>&nbsp;&nbsp;&nbsp;&nbsp;`deep: number = 2,`<br/>&nbsp;&nbsp;`},`'))
  t.true(page.includes('  * [`stop()`](#stop-void)'))
  t.true(page.endsWith('### <code><ins>stop</ins>(): <i>void</i></code>\n'))
})

test('a result that looks like a tag is shown, and the anchors from when it was not still work', async (t) => {
  const headings = ['Promise<A>', 'Promise<B>', 'Set<!C>', 'Map<A, B>'].map((type) => fence(`## get => ${type}`))
  const links = '[a](#get-promise) [b](#get-promise-1) [c](#get-set) [c](#get-setc) [d](#get-mapa-b) [a](#get-promisea)'
  const { page, messages } = await build(t, headings.join('') + links)
  t.deepEqual(messages, [])
  const tree = rendered(page)
  t.deepEqual(elementsOf(tree, 'i').map(textOf), ['Promise<A>', 'Promise<B>', 'Set<!C>', 'Map<A, B>'])
  t.deepEqual(
    elementsOf(tree, 'a').flatMap(({ properties }) => properties.name ?? []),
    ['get-promise', 'get-promise-1', 'get-set'],
  )
})

test('a link to a method goes to its heading, however that is restyled', async (t) => {
  const link = '<a href="#sealwax-string-void" title="Seals.">seal</a>'
  const markdown = `%TOC%\n\n<typedef name="Lid, seal">box.xml</typedef>\n\n${fence('### stop')}`
  t.true((await build(t, markdown)).page.includes(link))
  const styles = {
    '.documentary/index.js':
      "export const method = ({ method, level }) => `${'#'.repeat(level)} ${method.name}/${method.args.length}`",
    '.documentary/templates/method-heading.hbs': '{{hashes}} {{name}}/{{method.args.length}}\n',
  }
  for (const [file, text] of Object.entries(styles)) {
    const { page } = await build(t, markdown, { [file]: text })
    for (const part of [
      link,
      '<a name="sealwax-string-void"></a>\n\n## seal/1\nSeals.',
      '[seal/1](#seal1)',
      '\n\n### stop/0\n',
    ]) {
      t.true(page.includes(part), `${part} in ${page}`)
    }
  }
})

test('mistakes are reported with their place', async (t) => {
  const tags = ['Box.opem', 'Box.size', 'Box'].map((name) => `<method name="${name}">box.xml</method>\n\n`)
  const { messages } = await build(t, tags.join('') + fence('## a', '["b", "c"]') + fence('## a', '[["b" 1]]'))
  t.deepEqual(
    messages.map((message) => message.replace('documentary/index.md:', '').replace(/ Write .*|(?<=JSON):.*/, '')),
    [
      '1:1 error: The type Box has no member "opem". Did you mean "open"?',
      '3:1 error: The member Box.size is not a function.',
      '5:1 error: The tag <method> needs the name of a function.',
      '8:1 error: The arguments must be a list of names with their types.',
      '12:7 error: This is not valid JSON',
    ],
  )
})

test('<method> takes the full name of a top-level method', async (t) => {
  const [short, full] = await Promise.all(
    ['seal', '_box.seal'].map((name) => build(t, `<method name="${name}">box.xml</method>`)),
  )
  t.deepEqual([full.page, full.messages], [short.page, []])
})

test('unnamed arguments are counted without `this`, as in the tables', async (t) => {
  const files = { 'a.xml': '<types><type name="A"><prop name="f" type="function(this: A, string)"/></type></types>' }
  t.regex((await build(t, '<method name="A.f">a.xml</method>', files)).page, /`arg0: string,`/)
})

test('a name shows all of its overloads', async (t) => {
  const overloads = (tag) =>
    ['string', 'number'].map((type) => `<${tag} name="put"><arg ${type} name="a"/>By ${type}.</${tag}>`)
  const files = {
    't.xml': `<types>${overloads('method').join('')}<type name="Box">${overloads('fn').join('')}</type></types>`,
  }
  for (const marker of [
    '<typedef name="put">t.xml</typedef>',
    '<method name="put">t.xml</method>',
    '<method name="Box.put">t.xml</method>',
  ])
    t.deepEqual((await buildPage(t, marker, files)).page.match(/By \w+/g), ['By string', 'By number'])
})
