import test from 'ava'
import { emitDeclarations } from '#src/emit/declarations/index.js'
import { readTypesAt } from '#src/read/types/read-types.js'
import { migrate } from '#src/tools/migrate.js'
import { validateTypes } from '#src/validate/types/index.js'
import { strictErrors } from '../support/compilers.js'
import { messagesOf, project } from '../support/project.js'

/** Migrates the first of some files. */
function migrated(t, files) {
  const p = project(t, files)
  const job = p.job()
  return { p, xml: migrate(job, Object.keys(files).slice(0, 1)), messages: messagesOf(job) }
}

test('JSDoc typedefs, callbacks and imports', (t) => {
  const { xml, messages } = migrated(t, {
    'a.js': `const glob = 'src/**/*.js'
/** @import { Stats, Dirent as Entry } from 'fs' */
/**
 * @typedef {import('http').Server} Server
 * @typedef {import('@goa/koa').Context} _goa.Context The context.
 *
 * @typedef {Object} Box A "box".
 * @prop {!Array<string>} items What is
 *   inside.
 * @property {number} [size=2] - How big. Default \`2\`.
 * @prop {string} [label='a]b']
 * @prop {boolean=} open
 * @prop {Object[]} lids The lids.
 * @prop {{ hex: string }} lids[].colour Its colour.
 */
/**
 * Is told of each.
 * @template {object} T
 * @callback Visit
 * @param {T} item The item.
 * @param {...number} [rest]
 * @returns {boolean} Whether to go on.
 * @deprecated Use a loop.
 */
/** @typedef {string} Id An id. */`,
  })
  t.deepEqual(messages, [])
  t.is(
    xml,
    `<types>
  <import name="Stats" from="fs" />
  <import name="Server" from="http" />
  <import name="Context" from="@goa/koa" ns="_goa" desc="The context." />
  <type name="Entry" type="import('fs').Dirent" />
  <type name="Box" desc='A "box".'>
    <prop type="!Array<string>" name="items">
      What is
      inside.
    </prop>
    <prop number name="size" default="2">
      How big.
    </prop>
    <prop string name="label" default="a]b"/>
    <prop opt boolean name="open"/>
    <prop type="BoxLids[]" name="lids">
      The lids.
    </prop>
  </type>
  <type name="BoxLids">
    <prop type="{ hex: string }" name="colour">
      Its colour.
    </prop>
  </type>
  <type name="Visit" template="T extends object" type="(item: T, ...rest: number[]) => boolean" deprecated="Use a loop." desc="
    Is told of each.

    - \`item\`: The item.

    Returns: Whether to go on." />
  <type name="Id" type="string" desc="An id." />
</types>
`,
  )
})

test("Closure's typedefs, and comments with lines that lack their star", (t) => {
  const source = '/**\n * An id.\nIt is unique.\n * @typedef {string}\n */\n_shelf.Id\n/** @typedef {1} */\nvar One;\n'
  t.is(
    migrated(t, { 'a.js': source }).xml,
    `<types>
  <type name="_shelf.Id" type="string" desc="
    An id.
    It is unique." />
  <type name="One" type="1" />
</types>
`,
  )
})

test('TypeScript keeps its comments, defaults and signatures', (t) => {
  const { xml, messages } = migrated(t, {
    'a.ts': `import type { Readable } from 'node:stream'
/** A box. */
export interface Box {
  /**
   * How it shuts.
   * @default 'hinged'
   */
  lid?: 'hinged' | 'loose'
  readonly input: Readable
}
/**
 * Packs.
 * @param box - What to pack.
 * @example
 * await pack(box)
 */
export async function pack(box: Box, tries = 3, ...tags: string[]): Promise<string> { return '' }
function internal() {}`,
  })
  t.deepEqual(messages, [])
  t.is(
    xml,
    `<types>
  <import name="Readable" from="node:stream" />
  <record name="Box" desc="A box.">
    <prop type="'hinged' | 'loose'" name="lid" default="hinged">
      How it shuts.
    </prop>
    <prop readonly type="stream.Readable" name="input"/>
  </record>
  <method async name="pack" return="string">
    <arg type="Box" name="box">
      What to pack.
    </arg>
    <arg number name="tries" default="3"/>
    <arg string name="...tags"/>
    Packs.
    <example>
      await pack(box)
    </example>
  </method>
</types>
`,
  )
})

const PACKAGE = {
  'lib/index.ts': `import { EventEmitter } from 'events'
import * as shapes from './shapes.js'
export * from './shapes.js'
export { Inner as Renamed } from './more'
const MODES = ['fast', 'safe'] as const
export type Mode = (typeof MODES)[number]
export enum Level { Low = 1, High }
export type Top = Level.High
export type Route<S extends string> = S extends \`/\${infer Head}\` ? Head : never
export interface Counter { (by: number): number; reset(): void }
export interface Counter { readonly total: number }
export interface Bus<Events extends Record<string, unknown[]>> { send<K extends keyof Events>(key: K, ...values: Events[K]): this }
export type Signals = { tick: [number] }
export class Shelf<T = shapes.Shape> extends EventEmitter {
  static empty(): Shelf { return new Shelf(0) }
  items = new Array<T>()
  constructor(readonly size: number) { super() }
  get first(): T | undefined { return this.items[0] }
  put(item: T): this
  put(item: T, at: number): this
  put(item: T, at?: number): this { return this }
  *[Symbol.iterator](): Iterator<T> { yield* this.items }
}
export const isText = (value: unknown): value is string => typeof value === 'string'
export namespace events { export interface Event { id: number } export type Both = [Event, shapes.Native] }`,
  'lib/shapes.d.ts': `export interface Shape { kind: string; style?: Style }
export interface Circle extends Shape { kind: 'circle' }
export type Native = Event
interface Style { width: number }
export * from './index.js'`,
  'lib/more/index.d.ts': 'export interface Inner { next?: Inner; shape: import("../shapes.js").Circle }',
}

test('a package goes through a schema to declarations that hold programs to the same types', (t) => {
  const { p, xml } = migrated(t, PACKAGE)
  p.write({ 'a.xml': xml })
  const job = p.job()
  const schemas = readTypesAt(job, ['a.xml'])
  validateTypes(job, schemas)
  p.write({ 'index.d.ts': emitDeclarations(job, schemas) })
  t.deepEqual(messagesOf(job), [])
  const header = `import * as m from './index.js'; declare const bus: m.Bus<m.Signals>, counter: m.Counter`
  const right = [
    `const mode: m.Mode = 'fast', level: m.Level = 1, top: m.Top = 2, route: m.Route<'/a'> = 'a'`,
    `counter(counter.total); counter.reset(); bus.send('tick', 1).send('tick', 2)`,
    `const [first]: Iterable<string> = new m.Shelf<string>(1).put('a').put('b', 1); m.Shelf.empty().emit('a')`,
    `const inner: m.Renamed = { shape: { kind: 'circle', style: { width: 1 } } }`,
    `const both: m.events.Both = [{ id: 1 }, new Event('a')]`,
    `declare const value: unknown; if (m.isText(value)) value.trim()`,
  ]
  const wrong = [
    `const mode: m.Mode = 'slow'`,
    `const top: m.Top = 1`,
    `counter('1')`,
    `counter.total = 1`,
    `bus.send('tick', '1')`,
    `new m.Shelf(1).size = 2`,
    `new m.Shelf(1).first = undefined`,
    `new m.Shelf<string>(1).put('a', undefined)`,
    `const inner: m.Renamed = { shape: { kind: 'square' } }`,
    `const both: m.events.Both = [{ id: 1 }, { id: 1 }]`,
  ]
  t.deepEqual(strictErrors(p, { header, right, wrong }), [])
})

test('export = and referenced globals', (t) => {
  const { xml } = migrated(t, {
    'a.d.ts': `/// <reference path="globals.d.ts" />
export = day
declare function day(options: day.Options): Locale
declare namespace day { interface Options { utc: boolean } }`,
    'globals.d.ts': 'interface Locale { name: string }\ninterface Unused {}',
  })
  t.deepEqual(xml.match(/(?<=^ {2}<)\w+ name="\w+"/gm), [
    'method name="day"',
    'namespace name="day"',
    'record name="Locale"',
  ])
})

test('bad input gets a message', (t) => {
  t.regex(
    migrated(t, { 'a.ts': 'export type A =\n  |' }).messages.join(),
    /^a\.ts:2:4 error: Cannot parse the TypeScript/,
  )
  t.regex(migrated(t, { 'a.ts': `export type A = ${'('.repeat(50_000)}` }).messages.join(), /nests too deeply/)
  t.regex(migrated(t, { 'a.js': '/** @typedef {string} */' }).messages.join(), /a\.js:1:5 warning: .*has no name/)
  t.deepEqual(migrated(t, { 'a.js': 'let a' }).messages, ['warning: Found no types in a.js.'])
})

test('the schema never takes the place of a source', (t) => {
  const source = '/** @typedef {string} Id */\n'
  const p = project(t, { 'a.js': source })
  t.regex(p.run('typal a.js -m').stdout, /<type name="Id"/)
  t.is(p.run('typal a.js -m -o a.js').status, 1)
  t.is(p.read('a.js'), source)
})

test('a fence that opens on the line of a tag hides no later tag', (t) => {
  const lines = ['@typedef {Object} A', '@prop {string} a ```js', 'f()', '```', '@prop {number} b B.']
  t.regex(migrated(t, { 'a.js': `/**\n * ${lines.join('\n * ')}\n */` }).xml, /<prop number name="b">/)
})

test('a @template serves each typedef of its comment that uses it', (t) => {
  const lines = ['@template {object} Item', '@typedef {Item[]} A', '@typedef {{ v: Item }} B', '@typedef {string} C']
  const { xml } = migrated(t, { 'a.js': `/**\n * ${lines.join('\n * ')}\n */` })
  t.deepEqual(
    xml.match(/<type .*/g).map((tag) => tag.includes('template="Item extends object"')),
    [true, true, false],
  )
})

test('a sentence about a default stays if the tag has none', (t) => {
  const { xml } = migrated(t, {
    'a.js': '/**\n * @typedef {Object} A\n * @prop {string} [a] Default `undefined`.\n */',
  })
  t.true(xml.includes('Default `undefined`.'))
})

test('the type of a variable is as wide as TypeScript makes it', (t) => {
  const { xml } = migrated(t, {
    'a.ts': `const a = { port: 80 } satisfies object; let b = 'b'; const c = 'c'
      export type A = typeof a; export type B = typeof b; export type C = typeof c`,
  })
  t.regex(xml, /name="A".*number.*name="B" type="string".*name="C" type="'c'"/s)
})

test('the scripts in a folder give their typedefs, and one that is named gives its exports too', (t) => {
  const p = project(t, { 'lib/a.js': '/** @typedef {string} Id */\nexport function f() {}' })
  t.is(migrate(p.job(), ['lib']), '<types>\n  <type name="Id" type="string" />\n</types>\n')
  t.regex(migrate(p.job(), ['lib/a.js']), /<method name="f" void\/>\n.*<type name="Id"/)
})
