import test from 'ava'
import fc from 'fast-check'
import { remark } from 'remark'
import remarkGfm from 'remark-gfm'
import { parseInStretches } from '#src/pages/outline/stretches.js'
import { buildPage } from '../support/pages.js'

// Only links depend on what the rest of a text defines, and the outline does without them.
const github = remark()
  .data('micromarkExtensions', [{ disable: { null: ['labelEnd'] } }])
  .use(remarkGfm)
const parse = (text) => github.parse(text)

/** Each node with its place, but the lists, which may come in pieces. */
function placesOf({ type, position, children = [] }) {
  // remark starts an underlined heading at the definitions above it, and may end an item after its blank lines.
  const start = type === 'heading' ? '' : `${position?.start.offset}:${position?.start.column}`
  const end = type === 'listItem' ? '' : position?.end.offset
  const own = type === 'list' || type === 'root' ? [] : [`${type} ${start} ${end}`]
  return [...own, ...children.flatMap(placesOf)]
}

// Indented code has a heading after it, since remark misreads some lists that follow it directly.
const LINES = [
  ...[
    '',
    '',
    'text',
    '- a',
    '* b',
    '  - c',
    '   - d',
    '1. e',
    '2. f',
    '-',
    '> g',
    '>',
    '> - h',
    '    i\n# i',
    '  j',
    '## k',
  ],
  ...['```', '  ```', '---', '===', '[a]: b', '[b]:', '  [c]: d', '"title', 'end"', '<div>', '<!--', '-->', '`a', 'b`'],
  ...['| a | b |', '- | -', '[^1]: note'],
]

test('a text parsed in stretches has the blocks that it has as a whole', (t) => {
  const texts = fc.array(fc.constantFrom(...LINES), { maxLength: 20, size: 'max' }).map((lines) => lines.join('\n'))
  const property = fc.property(texts, fc.integer({ min: 1, max: 3 }), (text, lines) => {
    const [parted, whole] = [[...parseInStretches(text, parse, lines)], parse(text).children].map((blocks) =>
      blocks.flatMap(placesOf).join('\n'),
    )
    if (parted !== whole) throw new Error(`${parted}\n\nis not\n\n${whole}`)
  })
  t.notThrows(() => fc.assert(property, { seed: 1, numRuns: 300 }))
})

for (const [what, part] of Object.entries({ items: '- a\n', lists: '- a\n\nb\n\n', definitions: '[a]: b\n' })) {
  test(`remark gets a few ${what} at a time`, (t) => {
    const sizes = []
    Array.from(parseInStretches(part.repeat(1000), (text) => sizes.push(text.length) && parse(text)))
    t.true(Math.max(...sizes) < part.length * 210)
    t.true(sizes.length < 12)
  })
}

test('one item with thousands of its own is refused, but not a fence that looks like it', async (t) => {
  const list = `- a\n${'  - b\n'.repeat(4000)}`
  t.regex((await buildPage(t, list)).messages[0], /index.md:1:1 error: A list item or quote holds more than the limit/)
  t.deepEqual((await buildPage(t, `~~~yaml\n${list}~~~`)).messages, [])
})

test('front matter is not a heading', async (t) => {
  const { page } = await buildPage(t, '---\ntitle: A\n# b\nc: d\n---\n\nE\n---\n', {}, { toc: true })
  t.is(page, '- [E](#e)\n')
})

test('remark gets prose a stretch at a time too', (t) => {
  const sizes = []
  const prose = `${'word '.repeat(200)}\n\n`.repeat(300)
  t.is([...parseInStretches(prose, (text) => sizes.push(text.length) && parse(text))].length, 300)
  t.true(Math.max(...sizes) < prose.length / 4)
})

test('a file that is too long, and a quote with thousands of lazy lines, are refused', async (t) => {
  t.regex((await buildPage(t, 'word\n\n'.repeat(1_500_000))).messages[0], /index.md:1:1 error: .* limit of 8 MiB/)
  t.regex((await buildPage(t, `> a\n${'b\n'.repeat(20_000)}`)).messages[0], /limit of 900 lines that have no indent/)
})

for (const [typed, left] of [
  ['- a\n\n<!-- apart -->\n\n- b', '- a\n\n<!-- -->\n\n- b'],
  ['1. a\n\n<!-- one -->\n<!-- two -->\n\n    code', '1. a\n\n<!-- -->\n\n    code'],
  ['a\n<!-- apart -->\nb', 'a\n\nb'],
  ['a\n<!-- apart -->\n---', 'a\n\n---'],
  ['- a\n  <!-- apart -->\n  b', '- a\n  <!-- -->\n  b'],
  ['a <!-- note --> \nb', 'a <!-- --> \nb'],
  ['a<!-- note -->b\n<!-- note -->\n## C', 'ab\n## C'],
  ['- a\n<!-- - b -->\n- c', '- a\n- c'],
  ['| a |\n| - |\n<!-- | b | -->\n| c |', '| a |\n| - |\n| c |'],
  ['%MACRO m\nb\n%\n<!-- note -->\na', 'a'],
]) {
  test(`what the comments leave of ${JSON.stringify(typed)}`, async (t) => {
    t.is((await buildPage(t, typed)).page, `${left}\n`)
  })
}

test('a huge block is refused before it is parsed, and a long fence is parsed only twice', (t) => {
  const sizesOf = (markdown, sizes = []) => {
    Array.from(parseInStretches(markdown, (text) => sizes.push(text.length) && parse(text)))
    return sizes
  }
  for (const huge of ['word\n'.repeat(60_000), '`a` '.repeat(110_000)]) {
    const sizes = []
    t.throws(() => sizesOf(huge, sizes), { message: /^A block of Markdown holds more than the limit/ })
    t.true(sizes.every((size) => size < 10_000))
  }
  t.is(sizesOf(`~~~\n${'a\n'.repeat(5000)}~~~\n`).length, 2)
})
