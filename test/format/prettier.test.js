import fs from 'node:fs'
import path from 'node:path'
import test from 'ava'
import * as prettier from 'prettier'
import { build } from '#src/index.js'
import { project, ROOT } from '../support/project.js'

const SETTINGS = { useTabs: true, singleQuote: true, proseWrap: 'always', printWidth: 40 }
const REGION = '<!-- documentary: %EXAMPLE: e.js% -->'
const FILES = {
  '.prettierrc': JSON.stringify(SETTINGS),
  'arguments.xml': '<arguments><arg name="output">Where to write.</arg></arguments>',
  't.xml': `<types ns="_x"><interface name="Box" desc="A box with a description that is longer than one line.">
    <prop string name="a b"/><fn name="open"><arg string name="firstArgument"/><arg string name="secondArgument"/></fn>
  </interface><enum name="Tone"><value name="Lightest" value="lightest"/><value name="Darkest" value="darkest"/></enum></types>`,
  'externs.js': 'const  mine = "a"\n/* typal t.xml externs */\n\n/**\n * @param {Box} box\n */\nconst  also = 1\n',
  'template.js': 'export const  a = "b"\n',
  'list.hbs': '* {{#each types}}{{name}}{{/each}}\n',
  'e.js': 'if (a) { b("c") }\n',
  'page.md': '%TOC%\n\nTitle\n---\n\n<typedef>t.xml</typedef>\n',
  'GUIDE.md': `*My*  words.\r\n\r\n*   Step\r\n\r\n    ${REGION}\r\n    <!-- /documentary -->\r\n`,
  'package.json': '{ "repository": "a/b", "typedefs": "typedefs.json" }',
}
const CONFIG = {
  format: 'prettier',
  argufy: [{ output: 'args.js' }, { output: 'args.1', target: 'man' }],
  render: [{ template: 'list.hbs', schemas: ['t.xml'], output: 'list.md' }],
  typal: [
    { sources: ['externs.js'] },
    { sources: ['t.xml'], dts: true, output: 't.d.ts' },
    { sources: ['t.xml'], jsonSchema: true, output: 't.json' },
    { sources: ['template.js'], template: 'filled.js' },
  ],
  documentary: [
    { source: 'page.md', output: 'README.md', annotate: true },
    { source: 'GUIDE.md', inPlace: true },
  ],
}

function withPrettier(t, files) {
  const p = project(t, {
    ...FILES,
    'arguments.xml': FILES['arguments.xml'].replace('<arguments', '$& program="box"'),
    ...files,
  })
  fs.mkdirSync(p.at('node_modules'))
  fs.symlinkSync(path.join(ROOT, 'node_modules/prettier'), p.at('node_modules/prettier'), 'junction')
  return p
}

test("Prettier changes nothing that was generated, and the author's text is left to it", async (t) => {
  const p = withPrettier(t)
  const built = await build({ cwd: p.dir, config: CONFIG, write: true })
  t.deepEqual(
    built.diagnostics.filter(({ severity }) => severity === 'error'),
    [],
  )
  const format = (file) => prettier.format(p.read(file), { ...SETTINGS, endOfLine: 'auto', filepath: file })
  for (const file of ['args.js', 'list.md', 't.d.ts', 't.json', 'filled.js', 'README.md', 'typedefs.json'])
    t.is(await format(file), p.read(file), file)
  t.regex(p.read('externs.js'), /^const {2}mine = "a"\n[\s\S]*\n\tfirstArgument,\n[\s\S]*\nconst {2}also = 1\n$/)
  t.regex(p.read('GUIDE.md'), /^\*My\* {2}words.\r\n\r\n\* {3}Step\r\n[\s\S]*\r\n {4}\tb\('c'\);\r\n/)
  t.deepEqual((await build({ cwd: p.dir, config: CONFIG })).changes, [])
  for (const file of ['externs.js', 'GUIDE.md']) p.write({ [file]: await format(file) })
  t.deepEqual((await build({ cwd: p.dir, config: CONFIG })).changes, [])
})

test('a file in .prettierignore, or an entry with no format, stays as it is generated', async (t) => {
  const p = withPrettier(t, { '.prettierignore': 'a.md\n' })
  const render = [{ output: 'a.md' }, { output: 'b.md', format: 'none' }, { output: 'c.md' }]
  const config = {
    format: 'prettier',
    argufy: [],
    typal: [],
    render: render.map((entry) => ({ ...CONFIG.render[0], ...entry })),
  }
  t.deepEqual(
    (await build({ cwd: p.dir, config })).outputs.map(({ text }) => text),
    ['* BoxTone\n', '* BoxTone\n', '- BoxTone\n'],
  )
})

test('text that Prettier cannot read is an error that names the file', async (t) => {
  const p = withPrettier(t)
  const config = { format: 'prettier', argufy: [], typal: [], render: [{ ...CONFIG.render[0], output: 'a.json' }] }
  const { outputs, diagnostics } = await build({ cwd: p.dir, config })
  t.deepEqual(outputs, [])
  t.regex(diagnostics[0].message, /^Prettier cannot format a.json: /)
})

test('a missing Prettier is one error, at the setting', async (t) => {
  const p = project(t, { ...FILES, 'package.json': JSON.stringify({ typtych: CONFIG }, null, 2) })
  const { outputs, diagnostics } = await build({ cwd: p.dir })
  t.deepEqual(outputs, [])
  const errors = diagnostics.filter(({ message }) => message.includes('Prettier'))
  t.deepEqual(
    errors.map(({ location }) => location),
    [{ file: 'package.json', line: 3, column: 5 }],
  )
})
