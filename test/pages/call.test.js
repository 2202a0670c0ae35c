import test from 'ava'
import { buildPage } from '../support/pages.js'

const types = (word) => `<types><type name="Box" desc="${word}"><fn name="open">${word}</fn></type></types>`
/** For each marker: how to write it with a path that starts so, and the files that make it show a word. */
const MARKERS = {
  '<typedef>': [(at) => `<typedef>${at}t.xml</typedef>`, (word) => ({ 't.xml': types(word) })],
  '%TYPEDEF%': [(at) => `%TYPEDEF ${at}t.xml Box%`, (word) => ({ 't.xml': types(word) })],
  '<method>': [(at) => `<method name="Box.open">${at}t.xml</method>`, (word) => ({ 't.xml': types(word) })],
  '<type-link>': [
    (at) => `<type-link link="https://example.com">${at}t.xml</type-link>\n\n<link type="Box">box</link>`,
    (word) => ({ 't.xml': types(word) }),
  ],
  '<include-typedefs>': [
    (at) => `<include-typedefs>${at}t.json</include-typedefs>\n\n<link type="Box">box</link>`,
    (word) => ({ 't.json': JSON.stringify({ Box: { link: `https://example.com/${word}` } }) }),
  ],
  '<argufy>': [
    (at) => `<argufy>${at}a.xml</argufy>`,
    (word) => ({ 'a.xml': `<arguments><arg name="${word}"/></arguments>` }),
  ],
  '%TREE%': [(at) => `%TREE ${at}stock%`, (word) => ({ [`stock/${word}`]: '' })],
  '%EXAMPLE%': [(at) => `%EXAMPLE: ${at}e%`, (word) => ({ 'e.js': word })],
  '%FORK%': [(at) => `%FORK ${at}e%`, (word) => ({ 'e.js': `console.log('${word}')` })],
}
const PAGE_FIRST = ['%EXAMPLE%', '%FORK%']

const within = (folder, files) => Object.fromEntries(Object.entries(files).map(([name, text]) => [folder + name, text]))

for (const [name, [marker, filesFor]] of Object.entries(MARKERS)) {
  const beside = within('documentary/', filesFor('beside'))

  test(`${name} takes ./ and ../ from the page`, async (t) => {
    t.regex((await buildPage(t, marker('./'), beside)).page, /beside/)
    t.regex((await buildPage(t, '', { ...beside, 'documentary/api/a.md': marker('../') })).page, /beside/)
  })

  test(`${name} finds the file that it always did, where the working folder has one`, async (t) => {
    t.regex((await buildPage(t, marker('./'), filesFor('working'))).page, /working/)
    const { page } = await buildPage(t, marker('./'), { ...beside, ...filesFor('working') })
    t.regex(page, PAGE_FIRST.includes(name) ? /beside/ : /working/)
  })
}

test('a file that is in neither place is missed beside the page', async (t) => {
  const { messages } = await buildPage(t, '<typedef>./t.xml</typedef>')
  t.regex(messages[0], /Cannot read documentary\/t\.xml: there is no such file/)
})

test("an image beside the author's file gets its address from the built page", async (t) => {
  const gif = '%GIF ./demo.gif\nA demo\nShow it\n%'
  const beside = { 'documentary/demo.gif': '' }
  t.regex((await buildPage(t, gif, beside)).page, /src="documentary\/demo\.gif"/)
  t.regex((await buildPage(t, gif, { ...beside, 'demo.gif': '' })).page, /src="\.\/demo\.gif"/)
  t.regex((await buildPage(t, gif)).page, /src="\.\/demo\.gif"/)
})

test('a section break goes to a folder beside the page, if there is one', async (t) => {
  const outputsWith = async (files) => Object.keys((await buildPage(t, '%~ to="./art"%', files)).outputs)
  t.deepEqual(await outputsWith({ 'documentary/art/logo.svg': '' }), ['documentary/art/0.svg', 'README.md'])
  t.deepEqual(await outputsWith({}), ['art/0.svg', 'README.md'])
})
