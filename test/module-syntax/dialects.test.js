import test from 'ava'
import esbuild from 'esbuild'
import { tsc } from '../support/compilers.js'
import { installed } from '../support/fork.js'
import { convert } from '../support/module-syntax.js'
import { buildPage } from '../support/pages.js'

const SHAPES = `export interface Size { n: number }
export type Name = string
export class Box<T> { constructor(public item: T) {} }
export const make = (n: number): Size => ({ n })`

const TYPED = `import type { Name } from './shapes.cjs'
import { make, Size } from './shapes.cjs'
import { Box } from './shapes.cjs'
interface Own { name: Name }
export type { Own }
export enum Kind { Big }
export function size(n: number): Size
export function size(n: number): Size { return make(n as number) }
const box: Box<Kind> = new Box(Kind.Big)
console.log(size(1), box.item)`

function run(folder, file) {
  const format = file.endsWith('.cts') ? 'cjs' : 'esm'
  const outfile = folder.at(file.replace(/ts$/, 'js'))
  esbuild.buildSync({
    entryPoints: [folder.at(file)],
    bundle: true,
    platform: 'node',
    format,
    outfile,
    logLevel: 'error',
  })
  return folder.node([outfile]).stdout
}

test('TypeScript as CommonJS keeps its types, compiles and runs', (t) => {
  const { folder, text } = convert(t, 'cjs', 'e.mts', TYPED, { 'shapes.cts': SHAPES })
  t.is(
    text,
    `import type { Name } from './shapes.cjs'
import type { Size } from './shapes.cjs'
const { make } = require('./shapes.cjs')
import shapes = require('./shapes.cjs')
import Box = shapes.Box
interface Own { name: Name }
export type { Own }
enum Kind { Big }
exports.Kind = Kind
function size(n: number): Size
function size(n: number): Size { return make(n as number) }
exports.size = size
const box: Box<Kind> = new Box(Kind.Big)
console.log(size(1), box.item)`,
  )
  folder.write({ 'e.cts': text })
  t.deepEqual(tsc(7, folder.dir, ['e.cts'], { node: true }), [])
  t.deepEqual([run(folder, 'e.mts'), run(folder, 'e.cts')], ['{ n: 1 } 0\n', '{ n: 1 } 0\n'])
})

test("TypeScript's own CommonJS as a module", (t) => {
  const code = "import path = require('node:path')\nconst sep = <string>path.sep\nexport = sep"
  t.is(
    convert(t, 'esm', 'e.ts', code).text,
    "import path from 'node:path'\nconst sep = <string>path.sep\nexport default sep",
  )
})

test('JSX, with its pragma', (t) => {
  const body = 'const App = () => <a title="x">import b from c</a>'
  const module = `import { h } from 'preact'\n${body}\nexport default App`
  const { text } = convert(t, 'cjs', 'e.jsx', module)
  t.is(text, `const { h } = require('preact')\n${body}\nmodule.exports = App`)
  t.is(convert(t, 'esm', 'e.jsx', text).text, module)
})

test('a page shows the converted regions, renamed, in the plain language', async (t) => {
  const files = { 'e.mjs': "setUp()\n/* start example */\nimport { a as b } from '../src'\nb()\n/* end example */" }
  const { page } = await buildPage(t, '<example as="cjs" from="../src" to="shelf">e</example>', files)
  t.is(page, "```js\nconst { a: b } = require('shelf')\nb()\n```\n")
})

test('what TypeScript erases is not assigned', (t) => {
  const code = 'interface A {}\nexport default A\nexport namespace T { export type B = A }'
  t.is(convert(t, 'cjs', 'e.ts', code).text, code)
  t.is(convert(t, 'cjs', 'e.ts', `${code}\nexport const c = 1`).text, `${code}\nconst c = 1\nexports.c = c`)
})

const pen = (exports, files) => installed('pen', { exports }, files)
const dual = (module, common) => pen({ import: './a.mjs', require: './a.cjs' }, { 'a.mjs': module, 'a.cjs': common })

for (const [what, files, module, common] of [
  [
    'only names',
    dual('export const a = 1', 'exports.a = 1'),
    "import * as pen from 'pen'",
    "const pen = require('pen')",
  ],
  ['one value', dual('export default 1', 'module.exports = 1'), "import pen from 'pen'", "const pen = require('pen')"],
  [
    'a compiled default',
    dual('export default 1', 'exports.default = 1'),
    "import pen from 'pen'",
    "const pen = require('pen').default",
  ],
]) {
  test(`a package with a file for each syntax, and ${what}`, (t) => {
    t.is(convert(t, 'cjs', 'e.mjs', module, files).text, common)
    t.is(convert(t, 'esm', 'e.cjs', common, files).text, module)
  })
}

test('a package that offers nothing to require is not shown as CommonJS', (t) => {
  const files = pen({ import: './a.mjs' }, { 'a.mjs': 'export default 1' })
  t.regex(convert(t, 'cjs', 'e.mjs', "import pen from 'pen'", files).messages[0], /1:17 error: .*nothing to `require`/)
})
