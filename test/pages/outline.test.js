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
    const [parted, whole] = [parseInStretches(text, parse, lines), parse(text)].map((root) => placesOf(root).join('\n'))
    if (parted !== whole) throw new Error(`${parted}\n\nis not\n\n${whole}`)
  })
  t.notThrows(() => fc.assert(property, { seed: 1, numRuns: 300 }))
})

for (const [what, part] of Object.entries({ items: '- a\n', lists: '- a\n\nb\n\n', definitions: '[a]: b\n' })) {
  test(`remark gets a few ${what} at a time`, (t) => {
    const sizes = []
    parseInStretches(part.repeat(1000), (text) => sizes.push(text.length) && parse(text))
    t.true(Math.max(...sizes) < part.length * 210)
    t.true(sizes.length < 10)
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
