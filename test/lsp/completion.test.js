import test from 'ava'
import { editor, LIBRARY, types } from '../support/editor.js'

const FILES = {
  'package.json': '{"name":"lib","dependencies":{"koa":"*"}}',
  'types/lib.xml': LIBRARY,
  'types/config.xml': types(`<type name="Config" group="Setup"/>`, `<type name="Speed" type="'fast'|'slow'"/>`),
  'arguments.xml': '<arguments><command name="serve"/></arguments>',
  'example/greet.js': '// #region intro\n1\n// #endregion\n',
  'documentary/1-macros.md': '%MACRO note\nA\n%\n\n%TABLE-MACRO row\n$1\n%\n\n## Set up\n',
  '.documentary/index.jsx': "export const Note = () => <p />\nexport default { 'fancy-list'() {} }",
}
const inType = (text) => `<types>\n  <type name="A" template="Item">\n    ${text}`

/** In each text, `«typed→label»` is what is before the cursor, and the completion that must replace it. */
const COMPLETIONS = {
  'types/a.xml': [
    '<«→types»',
    '<types>\n  <«int→interface»',
    inType('<«pr→prop»'),
    inType('<«→prop»\n    <prop name="b"/>\n  </type>\n</types>'),
    inType('<fn name="f">Does `<prop name="a">` & <b>this</b>.\n<«ret→returns»'),
    inType('<prop name="a">Text.</«→prop»'),
    inType('<prop name="a" «→type»'),
    inType('<prop type="Array<string>" «re→readonly» name="a"/>'),
    inType('<prop name="a" opt="«→false»"/>'),
    inType('<prop type="!Array<«Con→Config»'),
    inType('<prop type="«Con→Config»\n    <prop name="b"/>\n  </type>\n</types>'),
    inType('<prop type="string|«_lib.B→_lib.Book»" name="a"/>'),
    inType('<prop type="«_lib.Genre.→_lib.Genre.Poetry»"'),
    inType('<prop type="typeof «→_lib.lend»"'),
    inType('<prop type="«It→Item»"'),
    inType('<prop type="«Prom→Promise»"'),
    inType('<prop type="Speed" default="«→slow»"'),
    inType('<prop boolean default="«→true»"'),
    inType('<prop string format="«da→date-time»"'),
    inType('<prop name="a" example="a.js, ../example/«g→greet.js»"'),
    inType('<prop name="a">See {@link «Con→Config»'),
    '<types ns="_a">\n  <type name="Ant"/>\n  <type name="B" extends="«An→Ant»',
    '<types>\n  <import from="http" name="Server"/>\n  <type name="B" type="«→http.Server»',
    '<types>\n  <import from="«k→koa»',
    '<types>\n  <type name="B" export="«→default»',
    '<types>\n  <embed src="types/«→config.xml»',
    '<types>\n  <embed src="types/config.xml" ignore="Config,«→Speed»',
  ],
  'types/arguments.xml': [
    '<arguments>\n  <«→command»',
    '<arguments>\n  <arg name="a" «ch→choices»',
    '<arguments>\n  <arg name="a" action="«→version»',
    '<arguments>\n  <arg name="a" complete="«→dir»',
    '<arguments>\n  <arg name="a" choices="x,y" default="«→y»',
    '<arguments>\n  <command name="c"><arg name="a" requires="«dry-→dry-run»"/></command>\n  <arg name="dry-run"/>',
  ],
  'documentary/index.md': [
    '%«EX→EXAMPLE»',
    '<«→typedef»',
    '<«→Note»',
    '<«fan→fancy-list»',
    '<typedef «na→narrow»',
    '<typedef level="«→3»',
    '<typedef>types/«→lib.xml»',
    '<typedef name="Genre, «→Book»">types/lib.xml</typedef>',
    '<api group="«→Setup»">../types/config.xml</api>',
    '<method name="«Book.→Book.read»">types/lib.xml</method>',
    '<argufy command="«→serve»">arguments.xml</argufy>',
    'See <link type="«→_lib.Book»',
    '%TOC «→depth»',
    '%~ «→href»',
    '%TYPEDEF types/lib.xml «→Book»%',
    '%EXAMPLE: «ex→example/»',
    '%EXAMPLE: ./«→1-macros.md»',
    '%EXAMPLE: example/greet#«→intro»%',
    '%!FORK-json example/«→greet.js»',
    '%USE-MACRO «→note»',
    '```table «→row»',
    '[it](#«→set-up»)',
  ],
  'README.md': ['<!-- documentary: %«→TOC» -->\n<!-- /documentary -->', '<!-- documentary: <typedef>«→types/»'],
  'src/index.js': ['/* typal types/«→lib.xml»', '/* typal types/lib.xml «→externs» */'],
}

for (const [file, texts] of Object.entries(COMPLETIONS)) {
  test(`completion in ${file}`, async (t) => {
    const { open, client } = await editor(t, FILES)
    for (const marked of texts) {
      const [mark, typed, label] = marked.match(/«(.*)→(.*)»/)
      t.is(await open(file, marked.replace(mark, `${typed}‸`)).completed(label), marked.replace(mark, label), marked)
    }
    t.deepEqual(client.logged, [])
  })
}

test('what cannot stand at the cursor is not offered', async (t) => {
  const { open } = await editor(t, FILES)
  t.deepEqual(await open('types/a.xml', '<types><enum name="E"><‸').labels(), ['value', 'example'])
  t.deepEqual(await open('types/a.xml', '<types><import from="a" ‸ name="B" ns="c"/>').labels(), ['link', 'desc'])
  t.deepEqual(await open('documentary/a.md', '<typedef name="‸">types/config.xml</typedef>').labels(), [
    'Config',
    'Speed',
  ])
  for (const [file, text] of [
    ['types/a.xml', '<types><!-- <‸ --></types>'],
    ['types/a.xml', inType('<prop name="a">Some ‸')],
    ['types/a.xml', inType('<prop name="‸')],
    ['documentary/a.md', 'Shown as `<‸`.'],
    ['documentary/a.md', 'Up by 50%‸'],
    ['documentary/a.md', '%NPM: a/%‸'],
    ['documentary/a.md', '<div ‸'],
    ['README.md', '<!-- documentary: %TOC% -->\n<!-- /documentary -->\n\n%‸'],
    ['src/index.js', 'a.‸'],
  ])
    t.deepEqual(await open(file, text).labels(), [], text)
})

test('an editor that takes snippets gets the quotes and the closing sign too', async (t) => {
  const { open } = await editor(t, FILES, {
    textDocument: { completion: { completionItem: { snippetSupport: true } } },
  })
  t.is(await open('types/a.xml', '<types ‸').completed('ns'), '<types ns="$1"')
  t.is(await open('documentary/a.md', '%‸').completed('EXAMPLE'), '%EXAMPLE: $1%')
  t.is(await open('documentary/a.md', '%EX‸: a%').completed('EXAMPLE'), '%EXAMPLE: a%')
})
