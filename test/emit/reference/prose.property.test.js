import test from 'ava'
import fc from 'fast-check'
import { faultsOf } from '../../support/formatters.js'
import { buildPage } from '../../support/pages.js'
import { elementsOf, rendered, textOf } from '../../support/rendered.js'

const RUNS = { seed: 15, numRuns: 20 }

/** Pieces of a description. `word` becomes a numbered word, which must then be on the page. */
const PIECES = [
  ...Array(12).fill('word'),
  ...Array(8).fill(' '),
  ...['\n', '\n', '\n\n', '\n\n', '\t', '  \n', '\n    ', '\n# ', '\n## ', '\n===\n', '\n---\n', '\n> '],
  ...['\n- ', '\n* ', '\n1. ', '\n  - ', '\n```\n', '\n~~~\n', '\n```text\nword\n```\n', '\n| a | b |\n| - | - |\n'],
  ...['`', '`a | b`', '`{ a }`', '`` ` ``', '|', '{', '}', '{{ a }}', '<', '>', '<T>', '</div>', '<!--', '<br>'],
  ...['*', '**bold**', '_', 'a_b', '_it_', '~', '\\', '&', '&amp;', '$', '#', '[', ']', '[^1]', '[a](https://a.b)'],
  ...['import ', 'export ', ' https://example.com/a_b ', '{@link Options}', '{@link https://a.b | c}', '%TOC%', '日本'],
]
// In a list item, Prettier removes the blank line between a list and a quotation, table or list before it, and
// markdownlint demands that line. No page can satisfy both, so a description here has at most one such block.
const description = fc
  .array(fc.constantFrom(...PIECES), { minLength: 1, maxLength: 8 })
  .filter((pieces) => pieces.filter((piece) => /^\n *[-*1|]|^>|^\n>|^\*$/.test(piece)).length < 2)

function schemaWith(descriptions) {
  const words = []
  const numbered = () => words[words.push(`w${words.length}w`) - 1]
  const texts = descriptions.map((pieces) => pieces.join('').replaceAll('word', numbered))
  const [own, parameter, result, error, option, property, reason] = texts.map((text) => `<![CDATA[${text}]]>`)
  const xml = `<types>
<method name="stock" return="Count"><arg name="options" type="Options">${parameter}</arg>${own}
<returns>${result}</returns><throws type="Error">${error}</throws></method>
<type name="Options"><prop number name="size" default="1">${option}</prop><prop string name="tag" opt>Its tag.</prop></type>
<type name="Count"><prop number name="all" deprecated>${property}</prop></type>
<const name="LAST" type="number">${reason}</const>
</types>`
  return { xml, words, texts }
}

test('whatever the descriptions hold, it stays text on a page that the formatters accept', async (t) => {
  for (const descriptions of fc.sample(fc.array(description, { minLength: 7, maxLength: 7 }), RUNS)) {
    const { xml, words, texts } = schemaWith(descriptions)
    const { page, messages } = await buildPage(t, '# Shelf\n\n<api>t.xml</api>\n', { 't.xml': xml })
    const context = `${JSON.stringify(texts)}\n${messages.join('\n')}\n${page}`
    const tree = rendered(page)
    const headings = elementsOf(tree, 'h1', 'h2', 'h3', 'h4').map(textOf)
    t.deepEqual(headings, ['Shelf', 'stock', 'LAST', 'Options', 'Count'], context)
    t.deepEqual(
      elementsOf(tree, 'td').flatMap((cell) => elementsOf(cell, 'pre')),
      [],
      context,
    )
    t.deepEqual(
      words.filter((word) => !textOf(tree).includes(word)),
      [],
      context,
    )
    t.deepEqual(await faultsOf(page), [], context)
  }
})
