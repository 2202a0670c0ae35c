import test from 'ava'
import { convert, converts } from '../support/module-syntax.js'

const same = test.macro((t, code, expected) => converts(t, 'cjs', code, expected))

test(
  'every form of import',
  same,
  `import './loud.mjs'
import path, { sep as separator } from 'node:path'
import first, * as all from './esm.mjs'
import { a, 'c-d' as c, default as again } from './esm.mjs'
import call from './common.cjs'
import { default as called } from './common.cjs'
import data from './data.json' with { type: 'json' }
import {} from './named.mjs'
console.log(path.sep, separator, first, all.b, a, c, again, call(1), called(2), data)`,
  `require('./loud.mjs')
const path = require('node:path')
const { sep: separator } = require('node:path')
const first = require('./esm.mjs').default
const all = require('./esm.mjs')
const { a, 'c-d': c, default: again } = require('./esm.mjs')
const call = require('./common.cjs')
const called = require('./common.cjs')
const data = require('./data.json')
require('./named.mjs')
console.log(path.sep, separator, first, all.b, a, c, again, call(1), called(2), data)`,
)

test(
  'layout, comments, quotes and semicolons stay',
  same,
  `#!/usr/bin/env node
import /* why { */ {
  a, // one
  b as two, /* } */
} from "./esm.mjs"; // the end
export const text = "import a from 'b'" + a + two; // export default`,
  `#!/usr/bin/env node
/* why { */ const {
  a, // one
  b: two, /* } */
} = require("./esm.mjs"); // the end
const text = "import a from 'b'" + a + two; // export default
exports.text = text;`,
)

test(
  'a bracket on the next line does not become a call',
  same,
  "import call from './common.cjs'\n\n(async () => console.log(call(1)))()\nexport default function () {}\n[1].map(String)",
  "const call = require('./common.cjs');\n\n(async () => console.log(call(1)))()\nmodule.exports = function () {};\n[1].map(String)",
)

test(
  'a late import still loads first',
  same,
  "console.log(a)\nimport { a } from './loud.mjs'\nconsole.log('end')",
  "const { a } = require('./loud.mjs')\nconsole.log(a)\nconsole.log('end')",
)

test(
  'every form of export',
  same,
  `export const a = 1, { b, c: [d] } = { b: 2, c: [3] }
export async function f() {}
export class C {}
export { a as 'a-b', f as g }
export { b as two, default as first } from './esm.mjs'
export * as named from './named.mjs'
export * from './named.mjs'
export default 4`,
  `const a = 1, { b, c: [d] } = { b: 2, c: [3] }
exports.a = a
exports.b = b
exports.d = d
async function f() {}
exports.f = f
class C {}
exports.C = C
exports['a-b'] = a
exports.g = f
exports.two = require('./esm.mjs').b
exports.first = require('./esm.mjs').default
exports.named = require('./named.mjs')
for (const [name, value] of Object.entries(require('./named.mjs')))
  if (name !== 'default' && !Object.hasOwn(exports, name)) exports[name] = value
exports.default = 4`,
)

test(
  'a lone default export is the module',
  same,
  'run()\nexport default function run() {}',
  'run()\nfunction run() {}\nmodule.exports = run',
)

test(
  'a lone list is an object',
  same,
  'const a = 1\nexport {\n  a, // first\n  a as b,\n}',
  'const a = 1\nmodule.exports = {\n  a, // first\n  b: a,\n}',
)

test('a lone star is a copy', same, "export * from './named.mjs'", "Object.assign(exports, require('./named.mjs'))")

test(
  'an export follows a variable that changes or comes later',
  same,
  'export { late }\nexport let n = 0\nexport const change = () => n++\nconst late = 1',
  `Object.defineProperty(exports, 'late', { enumerable: true, get() { return late } })
let n = 0
Object.defineProperty(exports, 'n', { enumerable: true, get() { return n } })
const change = () => n++
exports.change = change
const late = 1`,
)

test(
  'import.meta and its idioms',
  same,
  `import { createRequire } from 'node:module'
const require = createRequire(import.meta.url)
const __dirname = import.meta.dirname
console.log(__dirname, import.meta.filename.length, new URL('.', import.meta.url).href, !import.meta.main)
import('./esm.mjs')`,
  `const { createRequire } = require('node:module')
console.log(__dirname, __filename.length, new URL('.', require('node:url').pathToFileURL(__filename).href).href, !(require.main === module))
import('./esm.mjs')`,
)

test('CommonJS stays as it is', (t) => {
  const code = "var exports = require('a')\nwith (exports) return"
  t.is(convert(t, 'cjs', 'e.js', code).text, code)
})

test('a default import follows what the package publishes', (t) => {
  const files = { 'src/index.js': 'export default 1', 'build.js': 'module.exports = 1' }
  const shown = (main) =>
    convert(
      t,
      'cjs',
      'e.js',
      "import a from './src'",
      { ...files, 'package.json': JSON.stringify({ name: 'mine', main }) },
      { from: './src', to: 'mine' },
    ).text
  t.is(shown('build.js'), "const a = require('./src')")
  t.is(shown('src/index.js'), "const a = require('./src').default")
})

test('what has no equivalent is an error at its place', (t) => {
  const code = `import { count } from './counter.mjs'
import { a } from './waits.mjs'
import css from './a.css' with { type: 'css' }
const module = import.meta.resolve('a')
await (async () => { await 1 })()`
  const { text, messages } = convert(t, 'cjs', 'e.js', code)
  t.is(text, undefined)
  t.deepEqual(
    messages.map((message) => message.replace(' error: Cannot show this as CommonJS:', '')),
    [
      'e.js:1:10 "count" changes after its module loads, and a `const` would keep its first value. Import the module with `* as`, and read its property.',
      'e.js:2:19 `require` does not load a module with a top-level `await`.',
      'e.js:3:34 `require` takes no import attributes.',
      'e.js:4:1 CommonJS has a `module` of its own. Rename the variable.',
      'e.js:4:16 it has nothing like `import.meta.resolve`.',
      'e.js:5:1 it has no top-level `await`. Move the code into an async function.',
    ],
  )
})

test('code outside the regions is no obstacle', (t) => {
  const around = (line) => `await setUp()\n/* start example */\n${line}\n/* end example */`
  t.is(convert(t, 'cjs', 'e.js', around("import a from 'a'")).text, around("const a = require('a')"))
})

test('a file that does not parse is an error at its place', (t) => {
  t.deepEqual(convert(t, 'cjs', 'e.js', 'ok()\nconst = 1').messages, [
    'e.js:2:7 error: Cannot parse e.js. Unexpected token.',
  ])
  t.regex(convert(t, 'cjs', 'e.js', '['.repeat(100_000)).messages.join(), /nests too deeply/)
})

test(
  'an import that moves joins no two statements',
  same,
  "(() => console.log(a))()\nimport { a } from './esm.mjs'\n[a].map(String)",
  "const { a } = require('./esm.mjs');\n(() => console.log(a))()\n;\n[a].map(String)",
)

test(
  'comments between the keywords stay',
  same,
  'export /* a */ default /* b */ function f() {}',
  '/* a */ /* b */ function f() {}\nmodule.exports = f',
)

test('a variable that hides __dirname is an error', (t) => {
  const { messages } = convert(t, 'cjs', 'e.js', 'export const f = (__dirname) => import.meta.dirname')
  t.regex(messages.join(), /^e.js:1:33 error: .* a variable hides its `__dirname`/)
})
