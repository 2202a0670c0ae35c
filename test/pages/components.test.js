import test from 'ava'
import { buildPage, document } from '../support/pages.js'
import { project } from '../support/project.js'

const build = (t, code, markdown, files) => buildPage(t, markdown, { '.documentary/index.jsx': code, ...files })
const pageOf = async (...args) => {
  const { page, messages } = await build(...args)
  return page?.trimEnd() ?? messages
}

test('a component gets typed attributes and its children', async (t) => {
  const code = 'export const Show = ({ documentary, ...props }) => JSON.stringify(props)'
  const page = await pageOf(t, code, `<Show a="1" b c='false' d="007">x <!-- y --></Show> <Other />`)
  t.is(page, '{"a":1,"b":true,"c":false,"d":"007","children":["x "]} <Other />')
})

test('components nest in themselves, and their children stay as typed outside pre', async (t) => {
  const code =
    'export const Box = ({ children }) => <b>{children}</b>\nexport const Raw = (p) => <pre>{p.children}</pre>'
  t.is(
    await pageOf(t, code, '<Box>a<Box>"b" & <i>c</i></Box></Box> <Raw>a < b</Raw>'),
    '<b>a<b>"b" & <i>c</i></b></b> <pre>a &lt; b</pre>',
  )
})

test('async components work as tags and inside JSX', async (t) => {
  const code =
    'const n = await 2\nconst Late = async () => <i>{await n}</i>\nexport const A = async () => [<p><Late /></p>, "b"]'
  t.is(await pageOf(t, code, '<A />'), '<p><i>2</i></p>\nb')
})

test('a component may be a class, or use hooks', async (t) => {
  const code = `import { Component } from 'preact'
import { useMemo } from 'preact/hooks'
export class B extends Component { render({ children }) { return <i>{children}</i> } }
export const C = () => useMemo(() => 'c', [])`
  t.is(await pageOf(t, code, '<B>b</B> <C />'), '<i>b</i> c')
})

test('a fence among the children gets the blank line that it needs inside HTML', async (t) => {
  const page = await pageOf(t, 'export const A = (p) => <div>{p.children}</div>', '<A>%EXAMPLE: e.js%</A>', {
    'e.js': 'a',
  })
  t.is(page, '<div>\n\n```js\na\n```\n\n</div>')
})

test('a promise that never settles is an error', (t) => {
  const folder = project(t, { 'a.md': '<A />', '.documentary/index.js': 'exports.A = () => new Promise(() => {})' })
  const { status, stderr } = folder.run('documentary a.md')
  t.is(status, 1)
  t.regex(stderr, /a.md:1:1: error: .*never settled/)
})

test('a component that ends the process fails the run', (t) => {
  const folder = project(t, { 'a.md': '<A />', '.documentary/index.js': 'exports.A = () => process.exit(0)' })
  const { status, stderr } = folder.run('documentary a.md -o b.md --check')
  t.is(status, 1)
  t.regex(stderr, /ended before its work did/)
})

test('a component that ends the process later does not hide a failure', (t) => {
  const component = "exports.A = () => { setTimeout(() => process.exit(0), 500); return 'a' }"
  t.is(
    project(t, { 'a.md': '<A />', '.documentary/index.js': component }).run('documentary a.md -o b.md --check').status,
    1,
  )
})

const TABLE = `export const T = ({ documentary, flat }) => {
  documentary.setPretty(!flat, 40)
  return <table><tr><td>a <b>b</b><br /></td><td><pre>{'c\\n d'}</pre><textarea>{'e\\nf'}</textarea></td></tr></table>
}`

test('pretty-printing and indenting leave pre and textarea alone', async (t) => {
  const lines = [
    '<div>',
    '  <table>',
    '    <tr>',
    '      <td>a <b>b</b><br></td>',
    '      <td>',
    '        <pre>c',
    ' d</pre>',
  ]
  const rest = ['        <textarea>e', 'f</textarea>', '      </td>', '    </tr>', '  </table>', '</div>']
  t.is(await pageOf(t, TABLE, '<div>\n  <T />\n</div>'), [...lines, ...rest].join('\n'))
  t.regex(await pageOf(t, TABLE, '<T flat />'), /^<table><tr><td>a <b>b<\/b><br><\/td><td><pre>c\n d/)
})

test('a result is rendered again unless the component says not to', async (t) => {
  const code = 'export const A = ({ again, documentary }) => (documentary.renderAgain(again), "## H\\n[a](l)")'
  t.regex(
    await pageOf(t, code, '%TOC%\n\n<A />\n\n<A again="false" />'),
    /\(#h\)\n.*\(#h-1\)\n\n## H\n<a name="a">a<\/a>\n\n## H\n\[a\]\(l\)$/,
  )
})

test('a file in the children is never scanned for markers', async (t) => {
  const code =
    'export const A = ({ children }) => `[a](l) ${children[0].replaceAll("`", "")}`\nexport const B = (p) => `[b](l)\\n${p.children}`'
  const page = await pageOf(t, code, '<A>%EXAMPLE: e.js%</A>\n\n<B>\n%EXAMPLE: e.js%\n</B>', { 'e.js': '%TOC%' })
  t.is(page.match(/%TOC%/g).length, 2)
  t.true(page.includes('<a name="b">b</a>'))
})

test('a component may take its line away', async (t) => {
  const code = 'export const A = ({ documentary }) => documentary.removeLine()\nexport const B = () => null'
  t.is(await pageOf(t, code, 'a\n<A />\nb\n<B />\nc'), 'a\nb\n\nc')
})

test("a component named as an element makes HTML's, and any other may call itself up to a limit", async (t) => {
  const code =
    'export const footer = () => <footer>a</footer>\nexport const N = ({ n }) => (n ? `${n}<N n="${n - 1}" />` : "")'
  t.is(await pageOf(t, code, '<footer /><N n="3" />'), '<footer>a</footer>321')
  t.regex((await build(t, code, '<N n="999" />')).messages[0], /index.md:1:1 error: .*limit of 100 levels/)
})

test('components may be TypeScript, and import files and packages in either syntax', async (t) => {
  const { page } = await buildPage(t, '<A /> <b-c />', {
    '.documentary/index.tsx':
      "import parts from './lib'\nimport name from 'pkg'\nexport const A = (): string => name\nexport default parts",
    '.documentary/lib/index.js':
      "import path from 'path'\nmodule.exports = { 'b-c': () => path.basename(__dirname) + require('pkg') }",
    'node_modules/pkg/index.js': 'module.exports = "!"',
  })
  t.is(page, '! lib!\n')
})

test("the project's components come before those of the home folder", (t) => {
  const folder = project(t, {
    'page.md': '<A /> <B />',
    '.home/.documentary/index.js': 'export const A = () => <i>home</i>, B = A',
    '.documentary/index.js': 'exports.B = () => "own"',
  })
  t.is(folder.run('documentary page.md').stdout, '<i>home</i> own\n')
})

for (const [what, code, message] of [
  [
    'throws',
    'export const A = () => {\n  throw new Error("boom")\n}',
    /index.md:1:1 error: The component <A> failed: boom \(.documentary\/index.jsx:2:9\)/,
  ],
  [
    'rejects inside JSX',
    'const B = async () => { throw new Error("boom") }\nexport const A = () => <B />',
    /<A> failed: boom/,
  ],
  ['returns an object', 'export const A = () => ({})', /must return JSX or a string/],
  ['has a syntax error', '\nexport const A = (', /^.documentary\/index.jsx:2:\d+ error: Cannot load the components/],
  ['imports nothing that exists', '\nimport "./gone"', /^.documentary\/index.jsx:2:\d+ error: .*gone/],
  ['throws as it loads', '\n\nnull.a', /^.documentary\/index.jsx:3:\d+ error: Cannot load the components/],
]) {
  test(`a component that ${what} fails the page`, async (t) => {
    const { page, messages } = await build(t, code, '<A />')
    t.is(page, undefined)
    t.regex(messages[0], message)
  })
}

test('components may be in .documentary.jsx, and say how the contents list their headings', async (t) => {
  const components = `export const A = ({ documentary }) =>
    '## First\\n\\n' + documentary.addDtoc('MT', { string: 'short', replacedTitle: '<b>Long</b> one', level: 3 }) + '## Long one'
  export const method = ({ method: { name }, documentary }) =>
    documentary.addDtoc('MT', { name, isAsync: true, args: [['a', 'string']], returnType: 'R', level: 2 }) + '## Call'`
  const { page } = await buildPage(t, '<A/>\n\n```## go\n```', { '.documentary.jsx': components }, { toc: true })
  t.is(page, '- [First](#first)\n  * [short](#long-one)\n- [`async go(a: string): R`](#call)\n')
})

test.serial("DOCUMENTARY_CWD names the folder of the project's components", async (t) => {
  process.env.DOCUMENTARY_CWD = 'site'
  t.teardown(() => delete process.env.DOCUMENTARY_CWD)
  const files = {
    'site/.documentary.js': "export const A = () => 'site'",
    '.documentary.js': "export const A = () => 'root'",
  }
  t.is((await buildPage(t, '<A/>', files)).page, 'site\n')
})

test('a bundle is kept until a file, a nearer file or a package changes, and its code runs each time', async (t) => {
  const p = project(t, {
    'documentary/index.md': '<Say />',
    '.documentary/index.js': `import fs from 'node:fs'
      import pen from 'pen'
      import word from './word'
      export const Say = () => [word, pen, fs.readFileSync(__dirname + '/late.txt')].join(' ')`,
    '.documentary/word/index.js': "export default 'one'",
    '.documentary/late.txt': 'a',
    'node_modules/pen/package.json': '{ "main": "red.js" }',
    'node_modules/pen/red.js': "module.exports = 'red'",
    'node_modules/pen/blue.js': "module.exports = 'blue'",
  })
  const after = async (files) => {
    p.write(files)
    return (await document(p)).page.trim()
  }
  t.is(await after({}), 'one red a')
  // esbuild cannot start from this path, so only a kept bundle gives a page.
  t.like(p.run('documentary', { ESBUILD_BINARY_PATH: p.at('documentary/index.md') }), {
    status: 0,
    stdout: 'one red a\n',
  })
  t.is(await after({ '.documentary/late.txt': 'b' }), 'one red b')
  t.is(await after({ '.documentary/word/index.js': "export default 'two'" }), 'two red b')
  t.is(await after({ '.documentary/word.ts': "export default 'three'" }), 'three red b')
  t.is(await after({ 'node_modules/pen/package.json': '{ "main": "blue.js" }' }), 'three blue b')
  t.is(await after({ '.documentary/node_modules/pen/index.js': "module.exports = 'green'" }), 'three green b')
})

test('a bundle that an alias leads into is made in every run', async (t) => {
  const p = project(t, {
    'documentary/index.md': '<Say />',
    'tsconfig.json': '{ "compilerOptions": { "paths": { "~/*": ["./near/*", "./far/*"] } } }',
    '.documentary/index.js': "import word from '~/word'\nexport const Say = () => word",
    'far/word.js': "export default 'far'",
  })
  t.is((await document(p)).page, 'far\n')
  p.write({ 'near/word.js': "export default 'near'" })
  t.is((await document(p)).page, 'near\n')
})
