import test from 'ava'
import fc from 'fast-check'
import { MARKERS } from '#src/pages/registry.js'
import { Cursor } from '#src/pages/scan/cursor.js'
import { scan } from '#src/pages/scan/scan.js'
import { buildPage, document } from '../support/pages.js'
import { project } from '../support/project.js'

const NO_OUTLINE = { code: [], html: [], contained: [], landmarks: [], links: [], separators: [], definitions: [] }
const scanned = (text) => scan(new Cursor(text, NO_OUTLINE, () => {}), MARKERS)

for (const code of [
  '`%TOC%` and ``<md2html>`</md2html>``',
  '~~~\n%TOC%\n<!-- a -->\n~~~',
  '````\n```table\n[["a"]]\n```\n````',
  'a\n\n    %TOC%',
  '<td>`%TOC%`</td>',
  '<details>\n```\n%TOC%\n```\n</details>',
  '<code>%TOC%</code>',
  '<form>a</form> <kbd>a.js</kbd>',
  '| ` | a |\n| - | - |\n| `%TOC%` | b |',
  '<link rel=stylesheet href="https://example.com">',
]) {
  test(`there is no marker in ${JSON.stringify(code)}`, async (t) => {
    t.like(await buildPage(t, code), { page: `${code}\n`, messages: [] })
  })
}

test('an argument may hold a percent sign, and a line two markers', (t) => {
  const found = scanned('%~ width="50%"% %NPM: a%20b%\n%TREE 5%%\n%~ -1%%~%')
  t.deepEqual(
    found.map(({ argument }) => argument),
    ['width="50%"', 'a%20b', '5%', '-1', ''],
  )
})

for (const [typed, message] of [
  ['%toc%', /1:1 warning: .*"%TOC"\? The letter case differs/],
  ['%EXAMPEL: a%', /1:1 warning: .*Did you mean "%EXAMPLE"/],
  ['%NPM: a', /1:1 error: .*lacks a closing "%"/],
  ['Use %TOC here', /1:5 warning: .*lacks a closing "%"/],
  ['%MACRO a\nb', /1:1 error: .*a line with only "%"/],
  ['%NPM: “a”%', /1:1 warning: .*curly quotes/],
  ['<typedef name=“A”>a.xml</typedef>', /1:15 error: .*straight quotes, not curly/],
  ['<Typedef>a.xml</Typedef>', /1:1 warning: .*<typedef>\? The letter case differs/],
  ['<typdef narrow>a.xml</typdef>', /1:1 warning: .*<typdef>\. Did you mean <typedef>/],
  ['```table\nid | name\n```', /^\S+1:1 warning: This fence is left as code.*$/],
  ['<typedef>a.xml', /1:1 error: The tag <typedef> is not closed/],
  ['<md2html>a <md2html>b</md2html>', /1:1 error: The tag <md2html> is not closed/],
  ['GET <method>', /1:5 warning: The tag <method> is not closed/],
  ['a <!-- b', /1:3 warning: This comment has no "-->"/],
  ['```js\n%TOC%', /1:1 warning: This fence has no closing/],
  [`${'<md2html>'.repeat(200)}</md2html>`, /1:1 error: Tags nest past the limit/],
]) {
  test(`a message names what is wrong with ${JSON.stringify(typed.slice(0, 40))}`, async (t) => {
    t.regex((await buildPage(t, typed)).messages.join('\n'), message)
  })
}

const PARTS = [
  ...['%', '%TOC%', '%MACRO a\n', '%USE-MACRO a\n', '\n%\n', '<data>', '</data>', '%NPM: ', '<md2html>', '</md2html>'],
  ...['<typedef', ' a="', '"', '>', '/>', '<!--', '-->', '[', '](t)', '](#a)', '`', '```', '```table\n', '[["a"]]'],
  ...['\n', '\n\n', '    ', '> ', '- ', '## ', '\n---\n', '<td>', '<code>', '\\', 'a', '|'],
]
const soup = fc.array(fc.constantFrom(...PARTS), { maxLength: 30, size: 'max' }).map((parts) => parts.join(''))

test('the pieces of any text are in order and do not overlap', (t) => {
  const inOrder = (pieces, { start, end }) =>
    pieces.every((piece, index) => {
      const isPlaced = piece.start >= (pieces[index - 1]?.end ?? start) && piece.start < piece.end && piece.end <= end
      return isPlaced && inOrder(piece.children ?? [], piece.body ?? piece)
    })
  const property = fc.property(soup, (text) => inOrder(scanned(text), { start: 0, end: text.length }))
  t.notThrows(() => fc.assert(property, { seed: 1, numRuns: 3000 }))
  t.true(fc.sample(soup, { seed: 1, numRuns: 100 }).some((text) => scanned(text).length > 1))
})

test('any text makes a page, and keeps its first and last words', async (t) => {
  const folder = project(t)
  const property = fc.asyncProperty(soup, async (text) => {
    folder.write({ 'documentary/index.md': `first\n\n${text}\n\nlast` })
    return /^first\n[\s\S]*last\n$/.test((await document(folder, { keepGoing: true })).page)
  })
  await t.notThrowsAsync(fc.assert(property, { seed: 1, numRuns: 300 }))
})

// A scan whose time grew with the square of the text would run into ava's time limit here.
test('a megabyte of any one opener is scanned to its end', (t) => {
  for (const part of [...PARTS, '<typedef a="', '<typedef>', '[[a]', '%NPM: "', '<a ']) {
    const text = `${part.repeat(2 ** 20 / part.length)}\n\n"-->\n\n%TOC%`
    t.is(scanned(text).at(-1).end, text.length, part)
  }
})

test('a tag that must stand alone is text wherever it shares its line', (t) => {
  const reports = []
  const count = (text) =>
    scan(new Cursor(text, NO_OUTLINE, (...report) => reports.push(report)), [{ tag: 'index', alone: true }]).length
  t.deepEqual(['<index>a.ts</index>', '> - <index level="3" /> \nb', '<index>\n  a.ts\n</index>'].map(count), [1, 1, 1])
  t.deepEqual(
    ['/<index>/v1', 'See <index />', '<index>a</index> is', '<index>', '<index a="'].map(count),
    [0, 0, 0, 0, 0],
  )
  t.deepEqual(reports, [])
})
