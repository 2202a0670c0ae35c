import fs from 'node:fs'
import test from 'ava'
import { editor, LIBRARY, types } from '../support/editor.js'

const FILES = {
  'package.json': '{"name":"lib"}',
  'types/config.xml': types('<type name="Config"><fn name="load"/></type>'),
  'arguments.xml': '<arguments><command name="serve"/></arguments>',
  'example/greet.js': "import '../src'\n// #region intro\n1\n// #endregion\n",
  'documentary/near.txt': 'near',
  'docs/guide.md': '# Guide\n',
}
const prop = (attributes) => types(`<type name="A"><prop ${attributes}/></type>`)
const args = (line) => `<arguments>\n  <arg name="quiet" boolean/>\n  ${line}\n</arguments>`

/** In each text, `«slip→fix»` is what must be underlined and what the quick fix makes of it. `⟨a→b⟩` is only fixed. */
const SLIPS = {
  'types/a.xml': [
    prop('name="a" type="!Array<«Confg→Config»>"'),
    prop('name="📚" type="Array&lt;«Confg→Config»&gt;"'),
    prop('name="a" type="{ Confg: string,\n b: «Confg→Config» }"'),
    prop('name="opr" «opr→opt»'),
    prop(`name="fsat" type="'fast'|'slow'" default="«fsat→fast»"`),
    prop('name="a" example="«../example/gret.js→../example/greet.js»"'),
    types('<type name="A" extends="Error, «Confg→Config»"/>'),
    types('<type name="A" export="«defalt→default»"/>'),
    types('<type name="A"><«prp→prop» name="a">Text.</⟨prp→prop⟩></type>'),
    types('<type name="A">«<prop» name="a">Text.</⟨prp→prop⟩></type>'),
    types('<embed src="«types/confg.xml→types/config.xml»"/>'),
    '<«typs→types»></⟨typs→types⟩>',
    `\ufeff<types «nss→ns»="a">\r\n</types>`,
    prop('name="a" type="«Confg→Config»"').replaceAll('\n', '\r\n'),
  ],
  'types/arguments.xml': [
    args('<arg name="a" conflicts="«quite→quiet»"/>'),
    args('<arg name="a" choices="fast,slow" default="«fsat→fast»"/>'),
    args('<arg name="a" complete="«fiel→file»"/>'),
    args('<arg name="a" action="«hlep→help»"/>'),
  ],
  'documentary/index.md': [
    '%«toc→TOC»%',
    '%«EXAMPL→EXAMPLE»: example/greet%',
    '%TOC «dept→depth»="2"%',
    '<«typedf→typedef»>types/config.xml</⟨typedf→typedef⟩>',
    '<typedef «narow→narrow»>types/config.xml</typedef>',
    '<typedef name="«Confg→Config»">types/config.xml</typedef>',
    '<typedef>\n  «types/confg.xml→types/config.xml»\n</typedef>',
    '%TYPEDEF types/config.xml «Confg→Config»%',
    '<api name="«Confg→Config»">types/config.xml</api>',
    '<method name="Config.«laod→load»">types/config.xml</method>',
    '<typedef>types/config.xml</typedef>\n\nSee <link type="«Confg→Config»"/>.',
    '<argufy command="«serv→serve»">arguments.xml</argufy>',
    '%FORK «example/gret→example/greet.js» a%',
    '%EXAMPLE: «./naer.txt→./near.txt»%',
    '%EXAMPLE: example/greet#«intr→intro»%',
    '%EXAMPLE: example/greet, «../scr→../src» => lib%',
    '%TREE «exampel→example»%',
    '%MACRO note\nA\n%\n\n%USE-MACRO «noet→note»\n%',
    '## Set up\n\n[#set-pu](«#set-pu→#set-up»)',
    '<typedef>types/config.xml</typedef>\n\n[it](«#type-confg→#type-config»)',
    '[guide](«docs/gide.md#top→docs/guide.md#top»)',
  ],
  'docs/api.md': [
    'Text.\n\n<!-- documentary: <typedef name="«Confg→Config»">types/config.xml</typedef> -->\n<!-- /documentary -->',
    '<!-- documentary: %TOC% -->\n<!-- /documentary -->\n\n[guide](«./gide.md→./guide.md»)',
  ],
  'src/index.js': [
    '/* typal «types/confg.xml→types/config.xml» */\n',
    '/* typal types/config.xml «extrns→externs» */\n',
    '/* typal types/config.xml ignore:«Confg→Config» */\n',
  ],
}

for (const [file, texts] of Object.entries(SLIPS)) {
  test(`each slip in ${file} is underlined exactly, and its fix mends it`, async (t) => {
    const { open, client } = await editor(t, FILES)
    for (const marked of texts) {
      const SLIP = /[«⟨](.*?)(?:→(.*?))?[»⟩]/g
      const mended = marked.replace(SLIP, (_, slip, fix = slip) => fix)
      const document = open(file, marked.replace(SLIP, '$1'))
      const underlined = (await document.problems()).map(([text]) => text)
      t.deepEqual(underlined, [marked.match(/«(.*?)[→»]/)[1]], marked)
      t.is(await document.fixed(), mended)
      t.deepEqual(await open(file, mended).problems(), [], mended)
    }
    t.deepEqual(client.logged, [])
  })
}

test('a mistake with no near name has its range, and no fix', async (t) => {
  const { open } = await editor(t, FILES)
  for (const [text, underlined] of [
    [prop('string'), '<prop'],
    [prop('name=size'), 'size'],
    [prop('name="a" type="Array<|,>"'), ','],
    [prop('name="a" string min="1"'), 'min'],
    [prop('name="a" opt="maybe"'), 'maybe'],
    [types('<type name="A"><prop name="A"/><prop string name="A"/></type>'), 'A'],
  ]) {
    const document = open('types/a.xml', text)
    t.deepEqual((await document.problems())[0]?.[0], underlined, text)
    t.is(await document.fixed(), undefined)
  }
  t.deepEqual(await open('types/a.xml', LIBRARY).problems(), [])
})

test('a warning is an error in a strict project', async (t) => {
  const { open, client, write } = await editor(t, FILES)
  open('types/a.xml', prop('name="a" type="Confg"'))
  t.is((await client.diagnostics('types/a.xml'))[0].severity, 2)
  write({ 'package.json': '{"typtych":{"strict":true}}' })
  t.truthy(await client.diagnostics('types/a.xml', ([{ severity }]) => severity === 1))
})

test('diagnostics follow the disk and the other open files', async (t) => {
  const { open, write, at, client } = await editor(t, { 'package.json': '{"name":"lib"}' })
  const user = open('a.xml', prop('name="a" type="Shelf"'))
  const until = async (count) => t.is((await user.problems(({ length }) => length === count)).length, count)
  await until(1)
  for (let round = 0; round < 2; round++) {
    write({ 'types/deep/b.xml': types('<type name="Shelf"/>') })
    await until(0)
    write({ 'types/deep/b.xml': types('<type name="Other"/>') })
    await until(1)
    open('types/deep/b.xml', types('<type name="Shelf"/>'))
    await until(0)
    client.close('types/deep/b.xml')
    await until(1)
    fs.rmSync(at('types'), { recursive: true })
  }
  client.close('a.xml')
  await client.ask('documentSymbol', 'a.xml')
  t.deepEqual(client.published.get(client.uri('a.xml')).diagnostics, [])
})

test('a half-typed schema still lends its names to the others', async (t) => {
  const { open } = await editor(t, FILES)
  open('types/config.xml', '<types>\n  <type name="Config">\n    <prop name="\n  <type name="Later"/>\n')
  t.deepEqual(await open('types/a.xml', prop('name="a" type="Config|Later"')).problems(), [])
})

test('a cycle through two schemas is found', async (t) => {
  const { open } = await editor(t, { 'types/a.xml': types('<type name="Ant" extends="Bee"/>') })
  const problems = await open('types/b.xml', types('<type name="Bee" extends="Ant"/>')).problems()
  t.regex(problems[0][1], /cycle/)
})

test("a package in a monorepo is a project of its own, with its config's pages", async (t) => {
  const { open } = await editor(t, {
    'package.json': '{"name":"root"}',
    'packages/a/package.json': '{"typtych":{"documentary":[{"source":"wiki","wiki":"out"}]}}',
    'packages/a/types/a.xml': types('<type name="Ant"/>'),
    'packages/a/wiki/Set up.md': '# Steps',
  })
  const page = '<typedef>types/a.xml</typedef>\n\n[a](Set-up#steps) [b](Set-up#gone)'
  t.deepEqual(await open('packages/a/wiki/Home.md', page).problems(), [
    ['Set-up#gone', 'The link "Set-up#gone" is dead: no heading or anchor has that name.'],
  ])
})

test('nothing is said of XML and Markdown that is not ours', async (t) => {
  const { open, client } = await editor(t, FILES)
  const foreign = {
    'pom.xml': '<project><types><‸</project>',
    'types/icon.xml': '<svg><‸',
    'CHANGELOG.md': '%EXAMPLE: gone% [a](gone) <‸',
  }
  for (const [file, text] of Object.entries(foreign)) {
    const { ask } = open(file, text)
    for (const method of ['completion', 'hover', 'definition', 'documentSymbol']) t.is(await ask(method), null)
  }
  const shown = open('docs/how.md', '```\n<!-- documentary: %TOC% -->\n```\n\n[a](gone)')
  t.deepEqual(await shown.problems(), [])
  t.deepEqual([...client.published.keys()], [client.uri('docs/how.md')])
})

test("none of the project's code runs, and nothing is written", async (t) => {
  const mark = "require('fs').writeFileSync('ran', '')\n"
  const { open, dir, client } = await editor(t, {
    ...FILES,
    'package.json': '{"name":"lib","main":"src/index.ts","typtych":{"format":"prettier"}}',
    'example/mark.js': mark,
    '.documentary/index.js': `${mark}exports.Note = () => '## Made'\nexports.method = () => ''`,
    '.documentary/templates/property-table.hbs': '{{missing 1}}',
    'prettier.config.js': mark,
    'node_modules/prettier/package.json': '{"version":"3.0.0"}',
    'node_modules/prettier/index.js': mark,
    'node_modules/typescript/package.json': '{"version":"5.9.0","bin":{"tsc":"tsc.js"}}',
    'node_modules/typescript/tsc.js': mark,
    'src/index.ts': 'export const size = Math.max(1, 2)',
  })
  const before = fs.readdirSync(dir, { recursive: true })
  const page = [
    ...['%FORK example/mark%', '<shell>touch ran</shell>', '<java jar="a.jar"/>', '%~%', '<api />'],
    ...['<Note>%EXAMPLE: gone%</Note>', '[made by the component](#made)', '%TYPE\n<p name="a"></p>\n%'],
    ...['<typedef name="si‸ze">src/index.ts</typedef>', '<method name="Config.load">types/config.xml</method>'],
  ]
  const document = open('documentary/index.md', page.join('\n\n'))
  t.deepEqual(await document.problems(), [['gone', 'Cannot read gone: there is no such file.']])
  t.deepEqual(await document.definition(), ['src/index.ts:1 size'])
  t.deepEqual(await open('documentary/index.md', page.join('\n\n').replace('gone', 'src')).problems(), [])
  t.deepEqual(fs.readdirSync(dir, { recursive: true }), before)
  t.deepEqual(client.logged, [])
})

test('a region with no marker is an error, as in a build, unless its tag may be a component', async (t) => {
  const page = '<!-- documentary: <aip /> -->\n<!-- /documentary -->\n'
  const [[place, message] = []] = await (await editor(t)).open('README.md', page).problems()
  t.is(place, '<!-- documentary: <aip /> -->')
  t.regex(message, /^This region has no marker/)
  const { open } = await editor(t, { '.documentary/index.js': "export * from './more.js'" })
  t.deepEqual(await open('README.md', page).problems(), [])
})
