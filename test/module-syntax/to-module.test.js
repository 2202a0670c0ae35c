import test from 'ava'
import { convert, converts } from '../support/module-syntax.js'

const same = test.macro((t, code, expected) => converts(t, 'esm', code, expected))

test(
  'every form of require that an import can say',
  same,
  `require('./loud.cjs')
const path = require('path'), { sep: separator } = require(\`node:path\`)
let b = require('./common.cjs').b
const all = require('./esm.mjs')
const first = require('./esm.mjs').default
const { a, 'c-d': c } = require('./esm.mjs')
const data = require('./data')
const lib = require('./lib')
console.log(path.sep, separator, b, all.b, first, a, c, data, lib)`,
  `import './loud.cjs'
import path from 'path'
import { sep as separator } from 'node:path'
import { b } from './common.cjs'
import * as all from './esm.mjs'
import first from './esm.mjs'
import { a, 'c-d' as c } from './esm.mjs'
import data from './data.json' with { type: 'json' }
import lib from './lib/index.js'
console.log(path.sep, separator, b, all.b, first, a, c, data, lib)`,
)

test(
  'layout, comments, quotes and semicolons stay',
  same,
  'const {\n  a, // one\n  b: two,\n} = require(/* why */ "./common.cjs"); // the end\nconsole.log(a, two, "require(\'a\')");',
  '/* why */ import {\n  a, // one\n  b as two,\n} from "./common.cjs"; // the end\nconsole.log(a, two, "require(\'a\')");',
)

test(
  'a require within a statement gets an import of its own',
  same,
  `const { a } = require('./data.json')
const { b: { c }, z = 3 } = require('./common.cjs')
let lib = require('./lib')
/** The text. */
const text = require('./common.cjs')(1)
lib = () => require('node:path').sep
console.log(a, c, z, text, lib())`,
  `import data from './data.json' with { type: 'json' }
const { a } = data
import common from './common.cjs'
const { b: { c }, z = 3 } = common
import libModule from './lib/index.js'
let lib = libModule
import commonModule from './common.cjs'
/** The text. */
const text = commonModule(1)
import path from 'node:path'
lib = () => path.sep
console.log(a, c, z, text, lib())`,
)

test(
  'a require that must wait its turn, or may not run, is awaited',
  same,
  `process.env.MODE = 'test'
const { a } = require('./loud.cjs')
const fs = require('node:fs')
require('./common.cjs')(1)
if (!a) require('./loud.mjs')
const named = require('./named.mjs')
console.log(a, named.e, typeof fs)`,
  `process.env.MODE = 'test'
const { a } = (await import('./loud.cjs')).default
import fs from 'node:fs'
;(await import('./common.cjs')).default(1)
if (!a) await import('./loud.mjs')
const named = await import('./named.mjs')
console.log(a, named.e, typeof fs)`,
)

test(
  'every form of named export',
  same,
  `function f() { return 1 }
let n = 1
exports.f = f
exports.g = f
module.exports.a = 1
exports.n = n
exports['a-b'] = exports.a + 1
exports.class = 3
exports.h = function h() {}
exports.default = 4
n++`,
  `function f() { return 1 }
let n = 1
export { f }
export { f as g }
export const a = 1
const nExport = n
export { nExport as n }
const aB = a + 1
export { aB as 'a-b' }
const classExport = 3
export { classExport as class }
export const h = function h() {}
const defaultExport = 4
export { defaultExport as default }
n++`,
)

test(
  'an object of variables is a list',
  same,
  'const a = 1\nmodule.exports = {\n  a, // first\n  b: a,\n}',
  'const a = 1\nexport {\n  a, // first\n  a as b,\n}',
)

test('any other value is the default export', same, 'module.exports = { a: 1 }', 'export default { a: 1 }')

test(
  'a function that is only the start of the value is not declared',
  same,
  'module.exports = function () {}.length + 1',
  'export default (function () {}.length + 1)',
)

test('a module that is passed on', same, "module.exports = require('./named.mjs')", "export * from './named.mjs'")

test(
  'the paths of the file, unless a variable hides them',
  same,
  'const own = (require, __dirname) => require(__dirname)\nconsole.log({ __dirname }, __filename.length, own(String, 1))',
  'const own = (require, __dirname) => require(__dirname)\nconsole.log({ __dirname: import.meta.dirname }, import.meta.filename.length, own(String, 1))',
)

test('a function with properties keeps them, and exports them by name', (t) => {
  const { text } = convert(t, 'esm', 'e.js', 'function f() {}\nmodule.exports = f\nmodule.exports.a = 1')
  t.is(text, 'function f() {}\nexport default f\nexport const a = 1\nf.a = a')
})

test('the test for the main module', (t) => {
  const { text } = convert(
    t,
    'esm',
    'e.js',
    'if (require.main === module) run()\nelse if (module !== require.main) rest()',
  )
  t.is(text, 'if (import.meta.main) run()\nelse if (!import.meta.main) rest()')
})

test('a module stays as it is', (t) => {
  const code =
    "import { createRequire } from 'module'\nconst require = createRequire(import.meta.url)\nconst a = require('a')"
  t.is(convert(t, 'esm', 'e.js', code).text, code)
})

test('a path that will be renamed is not completed', (t) => {
  const { text } = convert(t, 'esm', 'e.js', "const { a } = require('./lib')", {}, { from: './lib', to: 'other' })
  t.is(text, "import { a } from './lib'")
})

test('what has no equivalent is an error at its place', (t) => {
  const code = `const lazy = () => require('lazy')
require(name)
exports.a = 1
exports.a = 2
if (b) exports.b = b
exports.c = module.paths
this.d = 1
return`
  const { text, messages } = convert(t, 'esm', 'e.js', code)
  t.is(text, undefined)
  t.deepEqual(
    messages.map((message) => message.replace(' error: Cannot show this as an ES module:', '')),
    [
      'e.js:1:20 no import loads a module in the middle of a function without waiting. Move it to the top of the file.',
      'e.js:2:1 no import does what this `require` does.',
      'e.js:4:1 an export cannot be given a second time.',
      'e.js:5:8 it has no `exports`, and its exports are fixed statements at the top level.',
      'e.js:6:13 it has no `module`, and its exports are fixed statements at the top level.',
      'e.js:7:1 its top-level `this` is undefined.',
      "e.js:8:1 a module may not hold this. 'return' outside of function.",
    ],
  )
})

test('a file in a package gains its extension, unless the package maps its own paths', (t) => {
  const files = {
    'node_modules/old/fp.js': '',
    'node_modules/new/fp.js': '',
    'node_modules/new/package.json': '{ "exports": { "./fp": "./fp.js" } }',
  }
  const { text } = convert(t, 'esm', 'e.js', "require('old/fp')\nrequire('new/fp')", files)
  t.is(text, "import 'old/fp.js'\nimport 'new/fp'")
})

test('a variable that is declared twice stays a variable', (t) => {
  const { text } = convert(t, 'esm', 'e.js', "var x = require('a')\nvar x = require('b')")
  t.is(text, "import a from 'a'\nvar x = a\nimport b from 'b'\nvar x = b")
})

test('the `this` of an arrow function is the top level', (t) => {
  t.regex(convert(t, 'esm', 'e.js', 'exports.b = () => this.a()').messages[0], /1:19 .*top-level `this`/)
  t.deepEqual(convert(t, 'esm', 'e.js', 'exports.b = function () { return () => this }').messages, [])
})
