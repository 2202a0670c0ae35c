import fs from 'node:fs'
import test from 'ava'
import { buildPage, document } from '../support/pages.js'
import { project } from '../support/project.js'

const named = (...names) => Object.fromEntries(names.map((name) => [`documentary/${name}`, name]))
const ORDER = [
  'index.md',
  '_a.md',
  '2-b/index.md',
  '2-b/a.html',
  '2-b/footer.md',
  '10.md',
  'a.markdown',
  'B.md',
  'footer.md',
]

test('files join with a blank line: the index, natural order, the footer', async (t) => {
  const { page } = await document(project(t, named(...ORDER, '.hidden.md', 'code.js')))
  t.is(page, `${ORDER.join('\n\n')}\n`)
})

test('reverse order keeps the index first and the footer last', async (t) => {
  const { page } = await document(project(t, named('index.md', '1.md', '2.md', 'footer.md')), { reverse: true })
  t.is(page, 'index.md\n\n2.md\n\n1.md\n\nfooter.md\n')
})

test('prose passes through byte for byte', async (t) => {
  const prose = 'Title\n=====\n\n* a_b __c__ 50% a<b $& $1  \n+ %PATH% \\%TOC% [top](#)\n\n|a|b|\n|-|-|\n|1|2|\n'
  t.like(await buildPage(t, prose), { page: prose, messages: [] })
})

test('a page saved on Windows gives the same result', async (t) => {
  const markdown = '%TOC%\n\n## Café\n\n%MACRO a\nb\n%\n\n%USE-MACRO a\n%\n'
  const { page } = await buildPage(t, markdown)
  t.is((await buildPage(t, Buffer.from(`\uFEFF${markdown.replaceAll('\n', '\r\n')}`, 'utf16le'))).page, page)
})

test('comments go, with their markers and their own lines', async (t) => {
  const { page } = await buildPage(
    t,
    'a\n<!-- %EXAMPLE: gone% -->\nb <!-- c --> d <!-- e -->\nf\n\n<!--\n## g\n-->\n\nh `<!-- i -->`',
  )
  t.is(page, 'a\n\nb  d \nf\n\nh `<!-- i -->`\n')
})

test('an error withholds the page, unless it is to keep going', async (t) => {
  const markdown = '%USE-MACRO lost\n%\n\n[a](l)\n\n```table\n[\n```\n'
  const { page, messages } = await buildPage(t, markdown)
  t.is(page, undefined)
  t.is(messages.length, 2)
  t.is((await buildPage(t, markdown, {}, { keepGoing: true })).page, markdown.replace('[a](l)', '<a name="a">a</a>'))
})

test('a missing or empty source is an error', async (t) => {
  t.regex((await document(project(t))).messages[0], /Cannot read documentary.*--in-place/)
  t.regex((await document(project(t, named('a.js')))).messages[0], /no Markdown files in documentary/)
})

const OUTLINES = '.documentary/cache/outlines'

test('the outline cache follows edits, and a damaged one is a miss', async (t) => {
  const folder = project(t, { 'documentary/index.md': '## One' })
  const contents = async () => (await document(folder, { toc: true })).page
  await contents()
  const cache = folder.at(`${OUTLINES}/${fs.readdirSync(folder.at(OUTLINES))[0]}`)
  const { ino } = fs.statSync(cache)
  t.is(await contents(), '- [One](#one)\n')
  t.is(fs.statSync(cache).ino, ino)
  fs.writeFileSync(cache, fs.readFileSync(cache, 'utf8').replaceAll('One', 'Odd'))
  t.is(await contents(), '- [One](#one)\n')
  folder.write({ 'documentary/index.md': '## Two' })
  t.is(await contents(), '- [Two](#two)\n')
})
