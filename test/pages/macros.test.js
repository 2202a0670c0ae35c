import test from 'ava'
import { buildPage } from '../support/pages.js'

const use = (name, ...data) => `%USE-MACRO ${name}\n${data.map((value) => `<data>${value}</data>\n`).join('')}%\n`

test('a macro is filled with its data, and its markers work', async (t) => {
  const { page } = await buildPage(t, `%MACRO hi\n[$1](l) costs $2\n%\n\n${use('hi', 'Pen', '$1 $&')}`)
  t.is(page, '<a name="pen">Pen</a> costs $1 $&\n')
})

test('a use takes the nearest definition above it, or else a later one', async (t) => {
  const markdown = `${use('a')}%MACRO a\none\n%\n${use('a')}%MACRO a\ntwo\n%\n${use('a')}${use('b')}`
  const { page } = await buildPage(t, markdown, { 'documentary/footer.md': `%MACRO b\n${use('a')}%` })
  t.is(page, 'one\none\ntwo\ntwo\n')
})

test('an unknown macro and missing data are named', async (t) => {
  const { messages } = await buildPage(t, `${use('greet')}${use('grete')}%MACRO greet\n$1\n%`)
  t.deepEqual(messages, [
    'documentary/index.md:1:1 warning: The macro "greet" uses $1, and has no <data> for it.',
    'documentary/index.md:3:1 error: There is no %MACRO named "grete". Did you mean "greet"?',
  ])
})

const levels = (body) => Array.from({ length: 40 }, (_, n) => `%MACRO m${n}\n${body(`m${n + 1}`)}%\n`).join('')

for (const [what, definitions, limit] of [
  ['uses itself', `%MACRO m0\n${use('m0')}${use('m0')}%\n`, /100 levels/],
  ['multiplies its uses', levels((next) => use(next).repeat(2)), /10000 uses/],
  ['multiplies its data', levels((next) => use(next, '$1'.repeat(200))), /4 MiB/],
]) {
  test(`a macro that ${what} is refused`, async (t) => {
    const { messages } = await buildPage(t, `${use('m0', 'a')}${definitions}%MACRO m40\n%\n`)
    t.regex(messages[0], /index.md:1:1 error/)
    t.regex(messages[0], limit)
  })
}

test('a table keeps each cell in its column', async (t) => {
  const { page } = await buildPage(t, '```table\n[["Name", "N"], ["`a|b`", 1], ["c\\nd"]]\n```')
  t.is(page, '|  Name   | N |\n| ------- | - |\n| `a\\|b`  | 1 |\n| c<br/>d |   |\n')
})

test('a table macro makes the cells of each row but the header', async (t) => {
  const { page } = await buildPage(t, '%TABLE-MACRO m\n`$1`, $2\\, $1\n%\n\n```table m\n[["A", "B"], ["a", "b"]]\n```')
  t.is(page, '|  A  |  B   |\n| --- | ---- |\n| `a` | b, a |\n')
})

test('a table that is not rows of texts is an error with its place', async (t) => {
  const { messages } = await buildPage(t, '```table\n[["a"],\n ["b" "c"]]\n```\n\n```table\n{}\n```')
  t.regex(messages[0], /index.md:3:7 error: This is not valid JSON/)
  t.regex(messages[1], /index.md:6:1 error: A table is a list of rows/)
})

test('a cell with no column is named', async (t) => {
  const { messages } = await buildPage(t, '```table\n[["A"], ["a", ""], ["b", "c"]]\n```')
  t.deepEqual(messages, [
    'documentary/index.md:1:1 warning: The cell "c" is left out: its row is longer than the header.',
  ])
})

test('a % marker in a cell is text, and a title link is not', async (t) => {
  const { page, messages } = await buildPage(t, '```table\n[["%TREE gone%", "%TOC", "[A](l)"]]\n```')
  t.true(page.startsWith('| %TREE gone% | %TOC | <a name="a">A</a> |'))
  t.deepEqual(messages, [])
})
