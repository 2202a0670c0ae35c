import test from 'ava'
import { buildPage } from '../support/pages.js'

const contents = async (t, markdown, files, options) =>
  (await buildPage(t, markdown, files, { toc: true, ...options })).page

test('the contents nest, and number repeated headings as GitHub does', async (t) => {
  const markdown = '# Use\n\n## Use\n\n> ## Use\n\n<h2>Use</h2>\n\n### Use\n'
  t.is(await contents(t, markdown), '- [Use](#use-1)\n  * [Use](#use-4)\n')
  t.is(await contents(t, markdown, {}, { h1: true }), '- [Use](#use)\n  * [Use](#use-1)\n    * [Use](#use-4)\n')
})

test('skipped levels never indent an entry into code', async (t) => {
  t.is(await contents(t, '#### A\n\n## B\n\n###### C\n'), '- [A](#a)\n- [B](#b)\n    * [C](#c)\n')
})

for (const [heading, entry] of [
  ['## `a_b` *c* &amp; <kbd>d</kbd> ##', '[`a_b` *c* &amp; <kbd>d</kbd>](#a_b-c--d)'],
  ['Größe 測定\n---', '[Größe 測定](#größe-測定)'],
  ['## See [**docs**](https://example.com)', '[See **docs**](#see-docs)'],
  ['## [Far][far] and [near]\n\n[near]: https://example.com', '[Far and near](#far-and-near)'],
  ['## C:\\', '[C:\\\\](#c)'],
  ['[r]: https://example.com\nTitle\n---', '[Title](#title)'],
  ['## A ] b', '[A \\] b](#a--b)'],
  ['## A [term](l)<!-- note -->', '[A term](#a-term)'],
  ['<section-break />\n## Below a tag', '[Below a tag](#below-a-tag)'],
]) {
  test(`the entry of ${JSON.stringify(heading)}`, async (t) => {
    t.is(await contents(t, heading, { 'documentary/footer.md': '[far]: https://example.com' }), `- ${entry}\n`)
  })
}

test('title links become anchors, and join the contents by their kind', async (t) => {
  const { page } = await buildPage(t, '%TOC%\n\n## A\n\n[`B c`](t-type) [D](l) [E](##) ![F](https://a/t)')
  t.is(
    page,
    '<a name="table-of-contents"></a>\n\n- [A](#a)\n  * [`B c`](#type-b-c)\n- [E](#e)\n\n## A\n\n' +
      '<a name="type-b-c">`B c`</a> <a name="d">D</a> <a name="e">E</a> ![F](https://a/t)\n',
  )
})

test('the contents need no anchor of their own under a heading of that name', async (t) => {
  const { page } = await buildPage(t, '## Table Of Contents\n\n%TOC%')
  t.is(page, '## Table Of Contents\n\n- [Table Of Contents](#table-of-contents)\n')
})

test('the contents may stand twice, in a macro, and in another marker', async (t) => {
  const { page } = await buildPage(
    t,
    '%MACRO m\n%TOC%\n## A\n%\n%USE-MACRO m\n%\n\n<md2html>\n%TOC%\n</md2html>\n\n## B',
  )
  t.true(page.includes('- [A](#a)\n- [B](#b)\n## A'))
  t.true(page.includes('<li><a href="#a">A</a></li>\n<li><a href="#b">B</a></li>'))
})

test('text right under the contents does not join their last entry', async (t) => {
  const { page } = await buildPage(t, '%TOC%\nRead on.\n\n## Use\n')
  t.regex(page, /- \[Use\]\(#use\)\n\nRead on\./)
})

test('the contents stop at a depth, and take no other argument', async (t) => {
  const { page } = await buildPage(t, '%TOC depth="3"%\n\n## A\n\n### B\n\n[C](t)\n\n#### D')
  t.deepEqual(page.match(/\(#\w+\)/g), ['(#a)', '(#b)'])
  const { messages } = await buildPage(
    t,
    '%TOC dept="3"%\n%TOC 3%\n%TOC depth="7"%\n%TYPE yes\n<p name="a" opt></p>\n%',
  )
  t.deepEqual(
    messages.map((message) => message.replace(/^\S+ /, '')),
    [
      'warning: Unknown attribute "dept" of %TOC. Did you mean "depth"?',
      'warning: %TOC does not take "3". Write %TOC% or %TOC depth="3"%.',
      'error: The depth of the contents is a level of heading, from 1 to 6. Write depth="3".',
      'warning: %TYPE does not take "yes". Write "true" to list the properties.',
      'warning: Unknown attribute "opt" of %TYPE.',
    ],
  )
})

test('a README that GitHub would cut short is a warning', async (t) => {
  const files = { 'long.txt': 'é'.repeat(260_000) }
  t.regex((await buildPage(t, '%EXAMPLE: long.txt%', files)).messages[0], /README.md is 508 KiB, and GitHub shows only/)
  t.deepEqual((await buildPage(t, '%EXAMPLE: long.txt%', files, { output: 'api.md' })).messages, [])
})
