import test from 'ava'
import { document } from '../support/pages.js'
import { project } from '../support/project.js'

const PAGES = {
  'wiki/Home.md': 'home',
  'wiki/Two Words/index.md': 'a',
  'wiki/Two Words/b.md': 'b',
  'wiki/images/a.png': '',
}
const wiki = (t, files, options) =>
  document(project(t, { ...PAGES, ...files }), { source: 'wiki', wiki: 'out', ...options })

test('each top-level file or folder of Markdown is a page', async (t) => {
  t.deepEqual((await wiki(t)).outputs, { 'out/Home.md': 'home\n', 'out/Two Words.md': 'a\n\nb\n' })
})

test('a page with an error is withheld alone', async (t) => {
  t.deepEqual(Object.keys((await wiki(t, { 'wiki/Home.md': '%NPM: a' })).outputs), ['out/Two Words.md'])
})

test('a focus picks pages by part or pattern, and they still link to the others', async (t) => {
  const files = {
    'a.xml': '<types><type name="A" /></types>',
    'wiki/Home.md': '<link type="A">A</link>',
    'wiki/Types.md': '<typedef>a.xml</typedef>',
  }
  const { outputs, messages } = await wiki(t, files, { focus: ['^H.m', 'Words', 'Tpyes'] })
  t.deepEqual(Object.keys(outputs), ['out/Home.md', 'out/Two Words.md'])
  t.regex(outputs['out/Home.md'], /Types#type-a/)
  t.deepEqual(messages, ['warning: No page of the wiki matches "Tpyes". Did you mean "Types"?'])
})

test('two sources for one page are an error', async (t) => {
  t.regex((await wiki(t, { 'wiki/Home/a.md': '' })).messages[0], /make the page "Home"/)
})

test('links are checked across pages', async (t) => {
  const { messages } = await wiki(t, {
    'wiki/Home.md': '## A\n[a](two-words) [b](Home#a) [c](../issues)\n[d](Hom)\n[e](Two%20Words#a)',
  })
  t.deepEqual(messages, [
    'wiki/Home.md:3:1 warning: The link "Hom" is dead: the wiki has no such page or file. Did you mean "Home"?',
    'wiki/Home.md:4:1 warning: The link "Two%20Words#a" is dead: no heading or anchor has that name.',
  ])
})

test('a link reaches a page whose name has the punctuation of an address', async (t) => {
  const folder = project(t, {
    'a.xml': '<types><type name="A"/></types>',
    'wiki/FAQ: C#?.md': '<typedef>a.xml</typedef>',
    'wiki/Home.md': '<link type="A">a</link>',
  })
  const { outputs } = await document(folder, { source: 'wiki', wiki: 'out' })
  t.is(outputs['out/Home.md'], '<a href="FAQ%3A C%23%3F#type-a">a</a>\n')
})
