import test from 'ava'
import { readModule } from '../../support/code.js'

test('every kind of export is in the model, under its exported name', (t) => {
  const { names, xml, messages } = readModule(t, {
    'a.ts': `/** Keeps things. @packageDocumentation */
      import { inner } from './b.js'
      export const VERSION = '1'
      export let count = 0
      export const short = inner
      export enum Flag { None, A = 1 << 1, B = A | 1, Size = 'abc'.length }
      export const enum Tone { Light = 'light', One = '1' }
      export namespace tools { export function pack(box: Box): void {} export interface Box {} }
      export { inner as outer, type Shape } from './b.js'
      export * as all from './c.js'
      export * from 'pkg'
      export { default as Emitter, type Options } from 'events'
      export default class Shelf { shape?: Hidden }
      interface Hidden {}
      declare global { var x: 1 }`,
    'b.ts': '/** Inner. */ export function inner(): void {}\nexport type Shape = string',
    'c.ts': "export const c = /c/\nexport { join } from 'node:path'",
  })
  t.deepEqual(messages, [])
  t.deepEqual(names, [
    ...['const VERSION', 'const count', 'method short', 'enum Flag', 'enum Tone'],
    ...['namespace tools', 'method tools.pack', 'record tools.Box', 'method outer', 'type Shape'],
    ...['namespace all', 'const all.c', 'const all.join', 'constructor Shelf default', 'record Hidden none'],
  ])
  for (const part of [
    '<types desc="Keeps things.">',
    '<export name="Emitter" from="events" original="default" /> <export name="Options" from="events" typeOnly /> <export from="pkg" />',
    `<const type="'1'" name="VERSION" value="'1'"/> <const mutable number name="count"/>`,
    '<value name="A" value="2"/> <value name="B" value="3"/> <value name="Size" computed/>',
    '<method name="short" void> Inner.',
    '<arg type="tools.Box" name="box"/>',
  ])
    t.true(xml.includes(part), `${part} in ${xml}`)
})

test('a default export keeps its own name, or takes that of its file or package', (t) => {
  const namesOf = (files) => readModule(t, files).names
  t.deepEqual(namesOf({ 'a.ts': 'export function f(): void {}\nexport default f' }), ['method f both'])
  t.deepEqual(namesOf({ 'to-case.ts': 'export default (): void => {}' }), ['method toCase default'])
  const named = { 'src/index.js': 'export default class {}', 'package.json': '{ "name": "@me/big-shelf" }' }
  t.deepEqual(namesOf(named), ['constructor BigShelf default'])
  t.deepEqual(namesOf({ 'a.d.ts': 'declare namespace n { const a: 1 }\nexport = n' }), ['const a'])
})

test('an object that groups functions is a namespace, and one of data is a constant', (t) => {
  const { names, named } = readModule(t, {
    'a.ts': `function open(): void {}
      export const door = { open, shut(hard: boolean): void {} }
      export const SIZES = { /** The least. */ small: 1 } as const`,
  })
  t.deepEqual(names, ['namespace door', 'method door.open', 'method door.shut', 'const SIZES'])
  t.like(named('SIZES'), { type: { tree: '{ readonly small: 1 }' }, description: '- `small`: The least.' })
})

test('CommonJS: named exports, however they are assigned', (t) => {
  const { names, schema, messages } = readModule(t, {
    'a.js': `const { b, c: renamed } = require('./b')
      exports.first = exports.alias = void 0
      exports.first = function () {}
      const kept = module.exports.kept = 1
      Object.assign(exports, { b, renamed, ...require('./more') })
      Object.defineProperty(exports, '__esModule', { value: true })
      Object.defineProperty(exports, 'gotten', { get: () => b })
      if (typeof module === 'object') exports.join = require('path').join`,
    'b.js': "const api = { b() {} }\napi.c = 'c'\nmodule.exports = api",
    'more/index.js': 'module.exports = { more: class {} }',
  })
  t.deepEqual(messages, [])
  t.deepEqual(names, ['method first', 'const kept', 'method b', 'const renamed', 'method gotten', 'constructor more'])
  t.like(schema.reexports, [{ name: 'join', from: 'path' }])
})

test('CommonJS: a function with properties, and a class made of a prototype', (t) => {
  const { names, xml } = readModule(t, {
    'index.js': "module.exports = require('./a')",
    'a.js': `module.exports = make
      module.exports.default = make
      module.exports.Box = Box
      make.version = 1
      /** @returns {Box} */
      function make() { return new Box(1) }
      /**
       * A box.
       * @param {number} size
       */
      function Box(size) { this.size = size; this._own = 1 }
      /** Opens. */
      Box.prototype.open = function () {}
      /** @api private */
      Box.prototype.peek = function () {}`,
  })
  t.deepEqual(names, ['method make module', 'namespace make module', 'const make.version', 'constructor make.Box'])
  t.regex(
    xml,
    /return="make.Box".*desc="A box."> <fn name="constructor"> <arg number name="size"\/> <\/fn> <prop number name="size"\/> <fn name="open" void> Opens. <\/fn> <\/constructor>/,
  )
})

test('imports are followed as TypeScript follows them', (t) => {
  const { names, schema } = readModule(t, {
    'src/a.ts':
      "export * from '@/b'\nexport * from '#c'\nexport * from './d.js'\nexport * from './e.js'\nexport * from './a.js'",
    'src/b/index.tsx': 'export const b = <T,>(a: T): T => a',
    'src/c.ts': 'export const c = 1',
    'src/d.js': 'export const script = 1',
    'src/d.d.ts': 'export const declared: 1',
    'src/e.js': 'export const fresh = 1',
    'src/e.d.ts': 'export const stale: 1\n//# sourceMappingURL=e.d.ts.map',
    'tsconfig.json': '{ "compilerOptions": { "paths": { "@/*": ["./src/*"] } } }',
    'package.json': '{ "imports": { "#c": "./src/c.js" } }',
  })
  t.deepEqual(names, ['method b', 'const c', 'const declared', 'const fresh'])
  t.is(schema.types[1].location.file, 'src/c.ts')
})

test('what is internal is marked, with all that only it mentions, and needs no compiler', (t) => {
  const { schema, messages } = readModule(t, {
    'a.ts': `/** @internal */ export function secret(a: Own, b: Shared) { return compute() }
      export function open(b: Shared): void {}
      export { /** @hidden */ open as peek }
      interface Own {}
      interface Shared {}`,
  })
  t.deepEqual(messages, [])
  t.deepEqual(
    schema.types.filter(({ internal }) => internal).map(({ name }) => name),
    ['secret', 'peek', 'Own'],
  )
})

test('what cannot be read is named, with its place', (t) => {
  const files = {
    'a.ts': "export { a } from './gone.js'\nexport { b, type C } from './b.js'",
    'b.ts': "export type C = import('./b.js').D",
  }
  t.deepEqual(readModule(t, files).messages, [
    'a.ts:1:10 warning: The export "a" is left out: there is no module "./gone.js".',
    'a.ts:2:10 warning: The export "b" is left out: its declaration was not found.',
    'b.ts:1:8 warning: The type "D" is shown as unknown, since its declaration was not found.',
  ])
  t.regex(
    readModule(t, { 'a.js': '(function () { module.exports = f() })()' }).messages.join(),
    /^a\.js:1:16 .*without running/,
  )
  const flow = readModule(t, { 'a.js': '/** @typedef {string} Id */\nexport type A = {| a: 1 |}' })
  t.deepEqual(flow.names, ['type Id'])
  t.regex(flow.messages.join(), /^a\.js:2:\d+ warning: Cannot parse the JavaScript.* Only its typedefs are read/)
})

test('a type that two files declare alike is one, unless the names in it differ in meaning', (t) => {
  const { names } = readModule(t, {
    'a.ts': "export type Same = Date[]\nexport type Other = Id[]\ntype Id = 1\nexport type { Both } from './b.js'",
    'b.ts': 'type Same = Date[]\ntype Other = Id[]\ntype Id = 2\nexport type Both = [Same, Other]',
  })
  t.deepEqual(names, ['type Same', 'type Other', 'type Both', 'type Id none', 'type Other2 none', 'type Id2 none'])
})

test('a comment that heads some exports, or that only exposes one, does not replace its description', (t) => {
  const descriptionsIn = (code) => readModule(t, { 'a.js': code }).schema.types.map(({ description }) => description)
  const fill = '/** Fills. */ function fill() {}\n'
  t.deepEqual(descriptionsIn(`${fill}/** What users get. */ exports.fill = fill`), ['Fills.'])
  t.deepEqual(descriptionsIn(`${fill}/** Expose \`fill\`. */ module.exports = fill`), ['Fills.'])
  t.deepEqual(descriptionsIn('/** Module exports.\n * @public */ exports.size = 1'), [''])
  t.deepEqual(descriptionsIn(`${fill}/** The old name. */ exports.load = fill`), ['The old name.'])
  t.deepEqual(descriptionsIn('function fill() {}\n/** Fills. */ exports.fill = fill'), ['Fills.'])
})

test('a comment of tags alone adds to the description of a function above it', (t) => {
  const { named } = readModule(t, {
    'a.ts': `/** Fills.\n * @param n How many. */\n/** @deprecated */ export function fill(n: number): void {}
      /** Sizes. */\n/** @deprecated */ export const size = 1`,
  })
  t.like(named('fill'), {
    description: 'Fills.',
    deprecated: true,
    signature: { args: [{ description: 'How many.' }] },
  })
  t.like(named('size'), { description: '', deprecated: true })
})
