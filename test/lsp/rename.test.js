import test from 'ava'
import { editor, types } from '../support/editor.js'

/** `§` stands for each place that a rename of `Config` must change. Any `Config` that is spelled out must stay. */
const PROJECT = {
  'package.json': '{"typtych":{"typal":[{"sources":["lib"],"types":["types/config.xml"]}]}}',
  'types/config.xml': `<types namespace="_app">
  <!-- <type name="B" type="Config"/> {@link Config} -->
  <type name="§" alias="Options" desc="The Config, {@link §} or {@link _app.§#load | Config}, not \`{@link Config}\`.">
    <prop type="?§" name="Config" default="Config" closure="!_app.§">A Config is a [Config]{@link §}.</prop>
    <fn name="load" args="§, _app.§" return="Promise&lt;§&gt;"/>
    <fn name="own" template="Config" return="Config"><arg type="Config" name="a"/></fn>
  </type>
  <type name="ConfigMap" template="T extends § = §" extends="Array<§>, §">
    <prop name="a" type="{ Config: §, 'Config': 'Config', [key: string]: §['Config'] }"/>
    <prop name="b" type="(Config: §, ...rest: §[]) => [<Config>(own: Config) => Config, \`Config\${§}\`]"/>
    <prop name="c" type="function(this: §, ...§): other.Config|import('x').Config|MyConfig"/>
    <example>const a: Config = {} // {@link Config}</example>
  </type>
  <namespace name="inner"><type name="Config"/><type name="User" type="Config|_app.§"/></namespace>
</types>`,
  'types/windows.xml': '\ufeff<types>\r\n  <type name="W" desc="📚" type="_app.§"/>\r\n</types>',
  'types/all.xml': types('<embed src="types/config.xml" ignore="_app.ConfigMap,_app.§"/>'),
  'types/rival.xml': '<types ns="_other"><type name="Config"/><type name="R" type="Config|_app.§"/></types>',
  'pom.xml': '<project><type name="Config" type="Config"/></project>',
  'documentary/index.md': `# Config

<typedef name="ConfigMap, §" details="_app.§">types/config.xml</typedef>
<typedef name="Config">types/rival.xml</typedef>

%TYPEDEF ../types/config.xml §%

> <method name="§.load">types/config.xml</method>

A Config: <link type="_app.§">Config</link>, \`<link type="_app.Config"/>\`. <!-- <link type="_app.Config"/> -->

%MACRO see
<link type="_app.§"/>
%

\`\`\`table
[["Config"], ["<link type=\\"_app.§\\"/>"]]
\`\`\`
`,
  'docs/api.md':
    '<!-- documentary: <api name="§">types/config.xml</api> -->\nConfig\n<!-- /documentary -->\n<link type="_app.Config"/>',
  'NOTES.md': '<typedef name="Config">types/config.xml</typedef>',
  'src/index.js': `/**
 * Takes a Config, see {@link §}.
 * @param {§} Config
 * @param {{ Config: Array<§> }} more
 * @returns {!§}
 */
export const use = (Config, more) => /** @type {§} */ ('@param {Config}') // @param {Config}

/* typal types/config.xml ignore:_app.§ */
`,
  'src/user.js': "/** @typedef {import('./index.js').§} Config */\n/** @param {Config} a\n * @param {_app.§} b */",
  'src/own.js': '/* typal types/config.xml */\n\nclass Config {}\n/** @param {Config} a */',
  'src/stranger.js': '/** @param {Config} a */',
  'lib/given.js': '/**\n * @param {§} a\n */',
}

const spelled = (files, name) =>
  Object.fromEntries(Object.entries(files).map(([file, text]) => [file, text.replaceAll('§', name)]))
const changedBy = (files, name) =>
  spelled(Object.fromEntries(Object.entries(files).filter(([, text]) => text.includes('§'))), name)

test('a rename changes each mention and no other text, from wherever it starts', async (t) => {
  const { open } = await editor(t, spelled(PROJECT, 'Config'))
  for (const file of ['types/windows.xml', 'types/config.xml', 'documentary/index.md', 'src/index.js']) {
    const document = open(file, PROJECT[file].replace('§', 'Con‸fig').replaceAll('§', 'Config'))
    t.deepEqual(await document.renamed('Settings'), changedBy(PROJECT, 'Settings'))
  }
})

test('an enum and a namespace are renamed in the names that go through them', async (t) => {
  for (const [name, text] of [
    ['Tone', types('<enum name="§"><value name="Tone"/></enum>', '<const name="a" type="§.Tone" value="§.Tone"/>')],
    ['util', types('<namespace name="§"><type name="Id"/></namespace>', '<type name="A" type="§.Id|typeof §"/>')],
    ['run', types('<method name="§" args="string"/>', '<method name="§"/>', '<type name="A" type="typeof §"/>')],
  ]) {
    const { open } = await editor(t)
    const document = open('types.xml', text.replace('§', '‸§').replaceAll('§', name))
    t.deepEqual(await document.renamed('other'), { 'types.xml': text.replaceAll('§', 'other') })
  }
})

test('the generated blocks are renamed too, to what the next build makes', async (t) => {
  const schema = '<types ns="_a"><interface name="Shelf"><prop type="_a.Shelf" name="next"/></interface></types>'
  const { open, run, write } = await editor(t, {
    'types/a.xml': schema,
    'types/plain.js': '/* typal types/a.xml */\n',
    'types/closure.js': '/* typal types/a.xml closure */\n',
    'types/externs.js': '/* typal types/a.xml externs */\n',
  })
  t.is(run('typal types').status, 0)
  const renamed = await open('types/a.xml', schema.replace('Shelf', 'Sh‸elf')).renamed('Rack')
  t.is(Object.keys(renamed).length, 4)
  t.notRegex(Object.values(renamed).join(), /Shelf/)
  write(renamed)
  t.like(run('typal types --check'), { status: 0, stdout: '' })
})

test('a rename that cannot be exact and complete is refused, with the reason', async (t) => {
  const { open, write } = await editor(t, { 'src/code.ts': 'export type Coded = string' })
  const refusal = async (file, text, newName) => (await t.throwsAsync(open(file, text).renamed(newName))).message
  const schema = types(
    '<type name="Sh‸elf"/>',
    '<type name="Box" template="Item" type="Shelf|Blob|(<Own>(a: Shelf) => Own)"><prop name="size"/></type>',
    '<import from="http" name="Server"/>',
  )
  const on = (word) => schema.replace('‸', '').replace(word, `‸${word}`)
  t.regex(await refusal('types/a.xml', schema, 'two words'), /not a name/)
  for (const taken of ['Box', 'Item', 'Own', 'string', 'Map', 'Blob'])
    t.regex(await refusal('types/a.xml', schema, taken), /has a meaning already/, taken)
  t.regex(await refusal('types/a.xml', on('Blob'), 'B'), /built-in/)
  t.regex(await refusal('types/a.xml', on('Server'), 'B'), /http gives it its name/)
  t.regex(await refusal('types/a.xml', on('size'), 'B'), /member/)
  t.regex(await refusal('documentary/a.md', '<api name="Co‸ded">src/code.ts</api>', 'B'), /code of src\/code.ts/)
  write({ 'types/b.xml': '<types><type name="B" type="Shelf">' })
  t.regex(await refusal('types/a.xml', schema, 'Rack'), /types\/b.xml .* cannot be read/)
  write({ 'types/b.xml': types('<type name="Shelf"/>'), 'types/c.xml': types('<type name="C" type="Shelf"/>') })
  t.regex(await refusal('types/a.xml', schema, 'Rack'), /types\/c.xml:2.*another schema/)
})

test('a rename is prepared on a name alone', async (t) => {
  const { open } = await editor(t)
  t.deepEqual(await open('types.xml', types('<type name="Sh‸elf"/>')).ask('prepareRename'), {
    start: { line: 1, character: 14 },
    end: { line: 1, character: 19 },
  })
  t.is(await open('types.xml', types('<ty‸pe name="Shelf"/>')).ask('prepareRename'), null)
})

test("a rename follows a type that a script takes from the package's main file, under its namespace", async (t) => {
  const files = {
    'package.json': '{"main":"compile/main.js"}',
    'types/a.xml': '<types ns="_a"><type name="§"/></types>',
    'compile/main.js': '/* typal types/a.xml namespace */\n',
    'src/index.js': "/** @param {_a.§} a */\n\n/**\n * @typedef {import('..').§} _a.§\n */",
  }
  const { open } = await editor(t, spelled(files, 'Config'))
  const document = open('types/a.xml', files['types/a.xml'].replace('§', 'Con‸fig'))
  t.deepEqual(await document.renamed('Settings'), changedBy(files, 'Settings'))
})
