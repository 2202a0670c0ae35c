// What is found with no compiler: names, options and literals.
import test from 'ava'
import { checker, edited, gist, schemaOf } from '../support/drift.js'
import { project } from '../support/project.js'

const SHELF = `<type name="Options"><prop number name="limit" default="20"/><prop string name="label" default="5"/></type>
<type name="Report"><prop number name="count"/></type>
<method name="fill" return="Report"><arg string name="item"/><arg type="Options" name="options" opt/></method>
<method name="pad"><arg number name="width" default="2 * 4"/></method>
<const name="VERSION" value="'1'"/>
<enum name="Tone"><value name="Light" value="light"/></enum>
<constructor name="Shelf"><arg number name="size" default="3"/><prop number name="size"/><fn name="add"/><fn name="on"/><static name="of"/></constructor>
<namespace name="util"><method name="trim"/></namespace>`
const CODE = `import { EventEmitter } from 'node:events'
const LIMIT = 20
export function fill(item, { limit = LIMIT, label = '5' } = {}) { return { count: limit + label + item } }
export const pad = (width = 8) => width
export const VERSION = '1'
export const Tone = Object.freeze({ Light: 'light' })
export class Shelf extends EventEmitter { constructor(size = 3) { super(); this.size = size } add() {} static of() {} }
export const util = { trim() {} }`

test('each edit to the code is found', async (t) => {
  const check = checker(t, { ...schemaOf(SHELF), 'index.js': CODE })
  t.deepEqual(await check(), [])
  for (const [from, to, ...expected] of [
    ['export function fill', 'function fill', 'error: The code lacks the export "fill"'],
    ['LIMIT = 20', 'LIMIT = 30', 'error: The default of "limit" in "fill" is 20 in the schema, and 30 in the code'],
    ["label = '5'", 'label = 5', `error: The default of "label" in "fill" is '5' in the schema, and 5 in the code`],
    ['width = 8', 'width = 9', 'error: The default of "width" in "pad" is 8 in the schema, and 9 in the code'],
    ['size = 3', 'size = 4', 'error: The default of "size" in "new Shelf" is 3 in the schema, and 4 in the code'],
    ['{ limit =', '{ spare, limit =', 'warning: The option "spare" of "fill" is not in the schema'],
    [
      '{ limit =',
      '{ most: limit =',
      'error: The code of "fill" lacks the option "limit"',
      'warning: The option "most" of "fill" is not in the schema',
    ],
    ['count:', 'total:', 'error: The result of "fill" lacks "count" in the code'],
    ['(width = 8) => width', '() => LIMIT', 'error: The code of "pad" lacks the parameter "width"'],
    ['(width = 8) => width', '8', 'error: "pad" is not a function in the code'],
    ["VERSION = '1'", "VERSION = '2'", `error: The value of "VERSION" is '1' in the schema, and '2' in the code`],
    ["'light'", "'pale'", `error: The value of "Tone.Light" is 'light' in the schema, and 'pale' in the code`],
    ['Light:', 'Pale:', 'error: The code lacks the value "Tone.Light"'],
    ['add() {}', '#add() {}', 'error: The code lacks the member "Shelf.add"'],
    ['static of', 'of', 'error: The code lacks the member "Shelf.of"'],
    ['this.size', 'this.width', 'error: The code lacks the member "Shelf.size"'],
    ['trim()', 'cut()', 'error: The code lacks the export "util.trim"'],
    ['const LIMIT', 'export const LIMIT', 'warning: The export "LIMIT" is not in the schema'],
    ['const LIMIT', '/** @internal */\nexport const LIMIT'],
  ]) {
    t.deepEqual(gist(await check({ 'index.js': edited(CODE, from, to) })), expected, to)
  }
})

test('a message has both places, and only a check looks for drift', async (t) => {
  const files = {
    ...schemaOf('<method name="fill"/>'),
    'index.js': '\nexport function fil() {}',
    'documentary/index.md': '# A\n',
  }
  const check = checker(t, files)
  t.deepEqual(await check({}, { write: true }), [])
  t.deepEqual(await check(), [
    'types/index.xml:2 error: The code lacks the export "fill" (index.js:1:1).\nDid you mean "fil"?',
    'index.js:2 warning: The export "fil" is not in the schema (types/index.xml:1:16).',
  ])
  const { status, stderr } = project(t, files).run('typtych check')
  t.is(status, 1)
  t.regex(stderr, /The code lacks the export "fill"/)
})

const FILL = `<type name="Options"><prop number name="limit" default="20"/></type>
<method name="fill"><arg type="Options" name="options" opt/></method>`
const BODY = '({ limit = 20 } = {}) { return limit }'

test('a function is found however its module exports it', async (t) => {
  const check = checker(t, schemaOf(FILL))
  for (const code of [
    `exports.fill = function ${BODY}`,
    `module.exports = { fill${BODY} }`,
    `function fill${BODY}\nmodule.exports = fill`,
    `const api = { fill${BODY} }\nmodule.exports = api`,
    `module.exports = function ${BODY}`,
    `export default function fill${BODY}`,
    `const inner = function ${BODY}\nexport const fill = inner`,
    `export * from './lib'`,
    `module.exports = require('./lib')`,
    `import { fill } from './lib.js'\nexport { fill }\n/** @typedef {() => void} fill */`,
  ]) {
    const lib = `export function fill${BODY}`
    t.deepEqual(await check({ 'index.js': code, 'lib.js': lib }), [], code)
    const changed = { 'index.js': code.replace('20', '30'), 'lib.js': lib.replace('20', '30') }
    t.regex(
      (await check(changed)).join(),
      /^\S+ error: The default of "limit"[^,]*, and 30 in the code \(\w+\.js:\d+:\d+\)\.$/,
      code,
    )
  }
})

test('what only a run would show raises no alarm', async (t) => {
  const check = checker(t, schemaOf(FILL))
  for (const code of [
    `export * from 'other-package'`,
    `for (const name of ['fill']) exports[name] = () => {}`,
    `(function (root) { root.fill = () => {} })(exports)`,
    `(function (make) { module.exports = make() })(() => ({}))`,
    'module.exports = { ...load() }',
    'export const fill = wrap(() => {})',
    'export function fill(options) { store(options) }',
    'export function fill() { return inner.apply(this, arguments) }',
    'export function fill(options) { for (const key in options) use(key) }',
    'export function fill({ limit = null } = {}) { return limit }',
    'export function fill({ limit = guess() } = {}) { return limit }',
    'export function fill(options) { [1].map((options) => options.other); return options.limit }',
  ]) {
    t.deepEqual(await check({ 'index.js': code }), [], code)
  }
})

test('options are followed through variables and into the functions of the package', async (t) => {
  const check = checker(t, schemaOf(FILL))
  for (const code of [
    'export function fill(options) { const { limit = 20 } = options || {}; return limit }',
    'export function fill(options) { if (!options) return; return options.limit ?? 20 }',
    'export function fill(given) { const options = { limit: 20, ...given }; return options.limit }',
    'export function fill(options) { options = Object.assign({}, { limit: 20 }, options); return options.limit }',
    `function inner${BODY}\nexport const fill = (options) => inner(options)`,
  ]) {
    t.deepEqual(await check({ 'index.js': code }), [], code)
    t.regex((await check({ 'index.js': code.replace('20', '30') })).join(), /and 30 in the code/, code)
    t.regex((await check({ 'index.js': code.replaceAll('limit', 'most') })).join(), /lacks the option "limit"/, code)
  }
})

test('a function may read only a part of its data, or of options that it shares', async (t) => {
  const schema = `<type name="User"><prop string name="id"/><prop string name="mail" opt/></type>
<type name="Options"><prop name="a" opt/><prop name="b" opt/></type>
<constructor name="Base"><fn name="run"><arg name="options"><prop name="hint" opt/></arg></fn></constructor>
<method name="idOf"><arg type="User" name="user"/></method>
<method name="first"><arg type="Options" name="options"/></method><method name="second"><arg type="Options" name="options"/></method>`
  const code =
    'export class Base { run(options) {} }\nexport const idOf = (user) => user.id, first = ({ a }) => a, second = ({ b }) => b'
  t.deepEqual(await checker(t, { ...schemaOf(schema), 'index.js': code })(), [])
})

test('a schema for Closure Compiler needs no edit but its source', async (t) => {
  const check = checker(t, {
    ...schemaOf('<method name="ask"><arg type="!_a.Config" name="config"/></method>', 'src', ' ns="_a"'),
    'types/more.xml': `<types ns="_a" source="src/index.js"><constructor name="Process"/><method name="listener"/>
      <type name="Config"><prop type="_a.listener" name="on" opt/><prop number name="wait" default="5"/></type></types>`,
    'src/index.js': 'export default function $ask({ on, wait = 6 }) { on(wait) }',
  })
  t.deepEqual(gist(await check()), ['error: The default of "wait" in "ask" is 5 in the schema, and 6 in the code'])
})

test('a function may carry members, and a prototype may be a class', async (t) => {
  const schema = `<method name="run" export="module"/><namespace name="run"><method name="sync"/></namespace>
<constructor name="Task"><fn name="stop"/><prop name="id"/></constructor><export name="join" from="node:path"/>`
  const code = `function run() {}\nrun.sync = () => {}\nfunction Task() { this.id = 1 }\nTask.prototype.stop = function () {}
module.exports = run\nmodule.exports.Task = Task\nmodule.exports.join = require('node:path').join`
  const check = checker(t, { ...schemaOf(schema), 'index.js': code })
  t.deepEqual(await check(), [])
  const changed = code.replace('run.sync', 'run.now').replace('.stop', '.end').replace('exports.join', 'exports._join')
  t.deepEqual(gist(await check({ 'index.js': changed })), [
    'error: The code lacks the export "run.sync"',
    'error: The code lacks the member "Task.stop"',
    'error: The code lacks the export "join"',
  ])
})

test('a source that cannot be read is one error at its place', async (t) => {
  const check = checker(t, { 'bad.js': 'export function (', 'notes.txt': '' })
  t.regex((await check(schemaOf('', 'gone.js'))).join(), /^types\/index\.xml:1 error: Cannot read gone\.js/)
  t.regex((await check(schemaOf('', 'bad.js'))).join(), /^bad\.js:1 error: Cannot parse/)
  t.deepEqual(gist(await check(schemaOf('', 'notes.txt'))), [
    'error: The source notes.txt is not JavaScript or TypeScript',
  ])
})

test('a schema outside the usual folder counts if a page reads it', async (t) => {
  const check = checker(t, {
    'docs/api.xml': '<types source="index.js"><method name="fill"/></types>',
    'documentary/index.md': '<typedef>docs/api.xml</typedef>\n',
    'index.js': 'export {}',
  })
  t.deepEqual(gist(await check()), ['error: The code lacks the export "fill"'])
})

test('declarations that a page reads are held against their JavaScript', async (t) => {
  const code = `export default class Queue { constructor({ size = 1 } = {}) { this.size = size } add() {} }\nexport function wait() {}`
  const check = checker(t, {
    'package.json':
      '{ "name": "queue", "type": "module", "exports": { "types": "./index.d.ts", "default": "./index.js" } }',
    'index.d.ts': `export type Options = {\n/** @default 1 */\nreadonly size?: number }
export default class Queue { constructor(options?: Options); add(): void }\nexport function wait(): void
declare const brand: unique symbol`,
    'index.js': edited(code, 'add', 'put'),
    'documentary/index.md': '# Queue\n',
  })
  t.deepEqual(await check(), [])
  t.deepEqual(await check({ 'index.js': code, 'documentary/index.md': '<api />\n' }), [])
  for (const [from, to, expected] of [
    ['add', 'put', 'error: The code lacks the member "Queue.add"'],
    ['export default ', '', 'error: The code lacks a default export'],
    ['export function', 'function', 'error: The code lacks the export "wait"'],
    ['size = 1', 'size = 2', 'error: The default of "size" in "new Queue" is 1 in the declarations, and 2 in the code'],
    ['{ size = 1', '{ more, size = 1', 'warning: The option "more" of "new Queue" is not in the declarations'],
  ]) {
    t.deepEqual(gist(await check({ 'index.js': edited(code, from, to) })), [expected])
  }
})

test('declarations may give a function members, and export a class as a type alone', async (t) => {
  const check = checker(t, {
    'package.json': '{ "name": "find", "exports": { ".": "./index.js", "./task": "./task.mjs" } }',
    'index.d.ts': 'declare const find: { (name: string): string; quiet(name: string): string }\nexport = find',
    'index.js': 'module.exports = (name) => name\nmodule.exports.quiet = (name) => name',
    'task.d.mts': 'declare class Task { stop(): void }\nexport function start(): Task\nexport type { Task }',
    'task.mjs': 'export function start() {}',
    'documentary/index.md': '<api />\n',
  })
  t.deepEqual(await check(), [])
  t.deepEqual(gist(await check({ 'index.js': 'module.exports = (name) => name' })), [
    'error: The code lacks the member "find.quiet"',
  ])
})
