import assert from 'node:assert/strict'
import test from 'ava'
import fc from 'fast-check'
import { narrowTable } from '#src/emit/markdown/types/narrow-table.js'
import { typeMarkup } from '#src/emit/markdown/types/type-markup.js'
import { plainText, typeParts } from '#src/emit/markdown/types/type-parts.js'
import { typeTable } from '#src/emit/markdown/types/type-table.js'
import { parseType } from '#src/model/type-expression/parse.js'
import { printType } from '#src/model/type-expression/print.js'
import { readTypes } from '#src/read/types/read-types.js'
import { typeTrees } from '../../support/arbitraries.js'
import { project } from '../../support/project.js'
import { elementsOf, rendered, textOf } from '../../support/rendered.js'

const OPTIONS = { seed: 1, numRuns: 100 }
const UNLINKED = { find: () => undefined }
const SCHEMA = `<types><type name="A">
  <fn name="first"><arg string name="a"/><arg string name="b"/></fn>
  <fn name="second">Intact.</fn>
</type></types>`

const TAGS = ['<u>', '</td>', '</table>', '<script>', '<!--', '<td a="`">']
const TEXT = [...TAGS, 'word', ' ', '\n', '\n\n', '|', '\\', '`', '``', '*', '_', '<', '>', '&', '- ', '# ', '"']
/** These rightly take some of the text for themselves, as an indent, an address or the name of a language. */
const SYNTAX = [
  '    ',
  '```',
  '\n```\n',
  '~~~',
  '[a](',
  '[a](b)',
  ')',
  '[a]: ',
  '[^a]: ',
  'http://a.b',
  '<http://a.b>',
  '\n|-|\n',
  '1. ',
]

const descriptions = (pieces) =>
  fc.array(fc.constantFrom(...pieces), { maxLength: 12, size: 'max' }).map((all) => all.join('').trim())

/** Renders each kind of table with a description on the first member and its argument, and gives that cell. */
function cellMaker(t) {
  const job = project(t, { 'a.xml': SCHEMA }).job()
  const [type] = readTypes(job, 'a.xml').types
  return async (description) => {
    const [first, second] = type.members
    const [a, b] = first.signature.args
    const signature = { ...first.signature, args: [{ ...a, description }, b] }
    const described = { ...type, members: [{ ...first, description, signature }, second] }
    return [
      soundCell(typeTable(job, described, UNLINKED)),
      soundCell(await narrowTable(job, described, UNLINKED, false)),
    ]
  }
}

function soundCell(table) {
  const page = rendered(`${table}\n\nAfter.`)
  const blocks = page.children.filter(({ tagName }) => tagName)
  assert.deepEqual(
    blocks.map(({ tagName }) => tagName),
    ['table', 'p'],
    table,
  )
  assert.equal(textOf(blocks[1]), 'After.', table)
  assert.deepEqual(elementsOf(page, 'u', 'script'), [], table)
  const rows = blocks[0].children.find(({ tagName }) => tagName === 'tbody').children
  const cells = rows.flatMap((row) => row.children?.filter(({ tagName }) => tagName === 'td') ?? [])
  assert.deepEqual(
    cells.slice(3).map((cell) => textOf(cell).trim()),
    ['second*', '() => ?', 'Intact.'],
    table,
  )
  return textOf(cells[2])
}

test('any description stays in its cell', async (t) => {
  const cellsOf = cellMaker(t)
  const property = fc.asyncProperty(descriptions([...TEXT, ...SYNTAX]), async (text) => {
    await cellsOf(text)
  })
  await t.notThrowsAsync(fc.assert(property, OPTIONS))
})

test('the words, tags and pipes of a description stay text', async (t) => {
  const cellsOf = cellMaker(t)
  const count = (text, part) => text.split(part).length - 1
  const isPlain = (text) => !text.includes('```') && !/^[ |>]*-[ |-]*$/m.test(text)
  const property = fc.asyncProperty(descriptions(TEXT).filter(isPlain), async (text) => {
    const [wide, narrow] = await cellsOf(text)
    for (const part of ['word', '|', ...TAGS.slice(0, -1)]) {
      assert.equal(count(wide, part), count(text, part), `${part} in ${wide}`)
      assert.equal(count(narrow, part), 2 * count(text, part), `${part} in ${narrow}`)
    }
  })
  await t.notThrowsAsync(fc.assert(property, OPTIONS))
})

test('any type reads as it was printed, in both formats', (t) => {
  const scope = {
    find: (name) => (name.length % 2 ? { href: '#a (b)', title: name[0] < 'a' ? '"|`' : '' } : undefined),
  }
  const tricky = fc.constantFrom(
    "'*a*'|'_b_'",
    '`a${B}`',
    "'[a](b)'",
    "'\\\\|'",
    "'&amp;'",
    '![A]',
    'Map<*, *>',
    '__a__',
  )
  const property = fc.property(fc.oneof(typeTrees.map(printType), tricky), (text) => {
    const tree = parseType(text)
    const wide = `| a |\n| - |\n| <em>${typeMarkup(tree, scope, 'markdown')}</em> |`
    const narrow = `<table><tr><td>${typeMarkup(tree, scope, 'html')}</td></tr></table>`
    for (const table of [wide, narrow]) {
      assert.equal(textOf(elementsOf(rendered(table), 'td')[0]), plainText(typeParts(tree, scope)), table)
    }
  })
  t.notThrows(() => fc.assert(property, OPTIONS))
})
