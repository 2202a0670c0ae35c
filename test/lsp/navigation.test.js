import test from 'ava'
import { editor, LIBRARY, types } from '../support/editor.js'

const FILES = {
  'types/lib.xml': LIBRARY,
  'example/greet.js': '1\n// #region intro\n2\n// #endregion\n',
  'documentary/1-more.md': '%MACRO note\nA note.\n%\n\n## Set up\n',
}
const using = (type) => types(`<type name="A" type="${type}"/>`)
const code = (text) => `\`\`\`ts\n${text}\n\`\`\``

test('a hover shows a type as TypeScript, with its description', async (t) => {
  const { open } = await editor(t, FILES)
  const hover = (text) => open('types/a.xml', text).hover()
  const members = [
    'title: string',
    'tags?: Array<T>',
    'genre: _lib.Genre',
    'read(page: number): Promise<stream.Readable>',
  ]
  t.is(
    await hover(using('_lib.Bo‸ok')),
    `${code(`interface Book<T = string> {\n${members.map((line) => `  ${line};\n`).join('')}}`)}\n\nOne \`Genre\` of 📚, as \`<type>\` says.`,
  )
  t.is(
    await hover(using('typeof _lib.le‸nd')),
    `${code('function lend(test: (arg0: string) => boolean): Book<util.Id>;')}\n\n**Deprecated.** Buy it.\n\nLends a book.`,
  )
  t.is(await hover(using('_lib.Genre.Poe‸try')), `${code('Genre.Poetry = 0')}\n\nVerse.`)
  t.is(await hover(using('?Object‸<string, !Date>')), code('Record<string, Date> | null'))
  t.regex(await hover(using('_lib.Gen‸re')), /enum Genre \{\n {2}Poetry = 0,\n {2}Prose = "prose",\n\}/)
  t.regex(await hover(types('<type name="A‸" type="?string"/>')), /type A = string \| null;/)
  t.regex(
    await hover(types('<type name="A"><prop opt number name="si‸ze">In cm.</prop></type>')),
    /size\?: number;.*In cm/s,
  )
  t.regex(await hover(types('<import from="http" name="Ser‸ver"/>')), /import type \{ Server \} from "http"/)
  t.regex(await hover(types('<ty‸pe name="A"/>')), /a name for another type/)
  t.regex(await hover(types('<type name="A" exp‸ort="none"/>')), /How the module exports it.*`default`/)
  t.regex(await hover('<types>\n  <type name="A">\n    <prop type="_lib.Bo‸ok" na'), /interface Book/)
  t.is(await hover(types('<type name="A" desc="A Bo‸ok."/>')), undefined)
})

test('a hover explains a marker, its attributes and what it names', async (t) => {
  const { open } = await editor(t, FILES)
  const hover = (text) => open('documentary/index.md', text).hover()
  t.regex(await hover('%!FO‸RK example/greet%'), /What a Node\.js script prints/)
  t.regex(await hover('<fork nopr‸int>example/greet</fork>'), /shows nothing/)
  t.regex(await hover('%TOC dep‸th="2"%'), /deepest level/)
  t.regex(await hover('<method name="Book.re‸ad">types/lib.xml</method>'), /read\(page: number\).*Reads it/s)
  t.regex(await hover('%USE-MACRO no‸te\n%'), /A note\./)
  t.is(await hover('`%TO‸C%`'), undefined)
})

test('definition leads to types, members, files, parts, macros and headings', async (t) => {
  const { open } = await editor(t, FILES)
  for (const [file, text, place] of [
    ['types/a.xml', using('Array<_lib.Bo‸ok>'), 'types/lib.xml:9 Book'],
    ['types/a.xml', using('_lib.ut‸il.Id'), 'types/lib.xml:19 util'],
    ['types/a.xml', types('<type name="A" desc="See {@link _lib.Book#ti‸tle}."/>'), 'types/lib.xml:10 title'],
    ['types/a.xml', types('<embed src="types/li‸b.xml"/>'), 'types/lib.xml:1'],
    ['types/a.xml', types('<type name="A" example="a.js, ../example/gr‸eet.js"/>'), 'example/greet.js:1'],
    [
      'arguments.xml',
      '<arguments>\n<arg name="dry-run"/>\n<arg name="a" implies="no-dry-r‸un"/>',
      'arguments.xml:2 dry-run',
    ],
    ['documentary/index.md', '%TYPEDEF types/lib.xml Bo‸ok%', 'types/lib.xml:9 Book'],
    ['documentary/index.md', '%TYPEDEF types/li‸b.xml Book%', 'types/lib.xml:1'],
    ['documentary/index.md', '%EXAMPLE: ../example/gr‸eet#intro, js%', 'example/greet.js:2'],
    ['documentary/index.md', '<fork><answer regex="a">b</answer> example/gr‸eet x</fork>', 'example/greet.js:1'],
    ['documentary/index.md', '%USE-MACRO no‸te\n%', 'documentary/1-more.md:1'],
    ['documentary/index.md', '[it](#set‸-up)', 'documentary/1-more.md:5'],
    ['documentary/index.md', '[it](example/gr‸eet.js)', 'example/greet.js:1'],
    ['src/index.js', 'export {}\n/* typal types/li‸b.xml */\n', 'types/lib.xml:3'],
    ['src/index.js', '/* typal types/lib.xml */\n\n/** @param {Bo‸ok} book */', 'types/lib.xml:9 Book'],
  ])
    t.deepEqual(await open(file, text).definition(), [place], text)
})

test('references are found in schemas and pages, with or without the declaration', async (t) => {
  const { open } = await editor(t, { ...FILES, 'documentary/2.md': 'A Genre.\n\n<link type="_lib.Genre"/>' })
  const document = open('types/lib.xml', LIBRARY.replace('"Genre"', '"Gen‸re"'))
  const uses = ['documentary/2.md:3 Genre', 'types/lib.xml:12 Genre', 'types/lib.xml:9 Genre']
  t.deepEqual(await document.references(false), uses)
  t.deepEqual(await document.references(), [...uses, 'types/lib.xml:5 Genre'].sort())
  const flags = open(
    'arguments.xml',
    '<arguments>\n<arg name="qui‸et">Hush.</arg>\n<arg name="a" conflicts="b, quiet"/>',
  )
  t.deepEqual(await flags.references(), ['arguments.xml:2 quiet', 'arguments.xml:3 quiet'])
  t.is(await flags.hover(), '`--quiet`\n\nHush.')
})

test('the outline nests as the file does', async (t) => {
  const { open } = await editor(t, FILES)
  const shown = ({ name, range, children }) =>
    `${name} ${range.start.line + 1}-${range.end.line + 1}${children.length ? ` (${children.map(shown).join(', ')})` : ''}`
  const outline = async (...file) => (await open(...file).ask('documentSymbol')).map(shown)
  t.deepEqual(await outline('types/lib.xml'), [
    'Readable 4-4',
    'Genre 5-8 (Poetry 6-6, Prose 7-7)',
    'Book 9-18 (title 10-10, tags 11-11, genre 12-12, read 13-17 (page 14-14))',
    'util 19-21 (Id 20-20)',
    'lend 22-25 (test 23-23)',
  ])
  t.deepEqual(await outline('arguments.xml', '<arguments><command name="c">\n<arg name="a"/></command>'), [
    'c 1-2 (a 2-2)',
  ])
  t.deepEqual(await outline('documentary/1-more.md'), ['%MACRO note 1-3'])
})

test('an <api> with no path is about what the package exports, and not about a schema with the same names', async (t) => {
  const { open } = await editor(t, {
    'package.json': '{"exports":"./src/index.ts"}',
    'src/index.ts': '/** @group Drinks */\nexport class Cup {\n  fill(): void {}\n}',
    'types/a.xml': types('<type name="Cup" group="Other"/>', '<type name="Saucer"/>'),
  })
  const page = (text) => open('documentary/a.md', text)
  t.deepEqual(await page('<api name="C‸up" />').definition(), ['src/index.ts:2 Cup'])
  t.deepEqual(await page('<api name="Cup.f‸ill" />').definition(), ['src/index.ts:3 fill'])
  t.deepEqual(await page('<api name="‸').labels(), ['Cup'])
  t.deepEqual(await page('<api group="‸" />').labels(), ['Drinks'])
  t.is(await page('<api name="Cup.‸" />').completed('Cup.fill'), '<api name="Cup.fill" />')
  t.is(await page('<api name="Cup.fil" />').fixed(), '<api name="Cup.fill" />')
})
