import test from 'ava'
import { buildPage } from '../../support/pages.js'

test('links that lead somewhere pass, beside one that does not', async (t) => {
  const links = ['#größe', '#gr%C3%B6%C3%9Fe', '#own', '#term', '#table-of-contents', '#top', 'a%20b.md', '<a b.md>']
  const more = ['/src/(a).js?raw=1#L2', 'src', 'README.md#own', '../../wiki', 'mailto:a@example.com', '//example.com']
  const markdown = `%TOC%\n\n## Größe\n\n<p id="own">\n\n[Term](l) ${[...links, ...more].map((url) => `[a](${url})`).join(' ')}
\`[a](gone)\` \\[a](gone) <!-- [a](gone) --> [a](#dead)`
  const { messages } = await buildPage(t, markdown, { 'a b.md': '', 'src/(a).js': '' })
  t.deepEqual(
    messages.map((message) => message.match(/"(.*?)" is dead/)?.[1]),
    ['#dead'],
  )
})

test('a dead link of any form is a warning with its place', async (t) => {
  const markdown = '## Usage\n\n[`a`](#usge "Title")\n![b](Logo.png)\n<a href="gone">c</a>\n\n[d]: lost.md'
  t.deepEqual((await buildPage(t, markdown, { 'logo.png': '' })).messages, [
    'documentary/index.md:3:1 warning: The link "#usge" is dead: no heading or anchor has that name. Did you mean "usage"?',
    'documentary/index.md:4:2 warning: The link "Logo.png" is dead: there is no such file. Did you mean "logo.png"? The letter case differs.',
    'documentary/index.md:5:1 warning: The link "gone" is dead: there is no such file.',
    'documentary/index.md:7:1 warning: The link "lost.md" is dead: there is no such file.',
  ])
})

test('links are relative to the output', async (t) => {
  const { messages } = await buildPage(t, '[a](../a.js) [b](a.js)', { 'a.js': '' }, { output: 'docs/page.md' })
  t.is(messages.length, 1)
  t.regex(messages[0], /"a.js" is dead/)
})

test('a link definition that serves as a comment is not checked', async (t) => {
  const { messages } = await buildPage(t, '[//]: first\n[comment]: second\n[label]: third')
  t.is(messages.length, 1)
  t.regex(messages[0], /"third" is dead/)
})

test('a link is what a Markdown parser takes for one', async (t) => {
  const lines = [
    '[a](a&amp;b) [b](a\\)b)',
    '> [c](c(d(e)))\n> <a href="&ouml;">',
    '[d](<gone\\>) ![[e](gone)](f) [g](gone "a"b")',
  ]
  const { messages } = await buildPage(t, `${lines.join('\n\n')}\n\n[h]: h&amp;\n[h]: gone`)
  const dead = messages.map((message) => message.match(/"(.*?)" is dead/)?.[1])
  t.deepEqual(dead, ['a&b', 'a)b', 'c(d(e))', 'ö', 'f', 'h&'])
})
