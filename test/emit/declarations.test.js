import test from 'ava'
import { emitDeclarations } from '#src/emit/declarations/index.js'
import { readTypesAt } from '#src/read/types/read-types.js'
import { strictErrors } from '../support/compilers.js'
import { messagesOf, project } from '../support/project.js'

function declare(t, files) {
  const p = project(t, files)
  const job = p.job()
  const given = Object.keys(files).filter((file) => /^[^/]+\.xml$/.test(file))
  const text = emitDeclarations(job, readTypesAt(job, given))
  p.write({ 'index.d.ts': text })
  return { p, text, messages: messagesOf(job) }
}

test('writes interfaces and functions with their comments, without the namespace', (t) => {
  const { text } = declare(t, {
    'a.xml': `<types ns="_shelf">
      <import from="stream" name="Readable"/>
      <import from="unused" name="Unused"/>
      <record name="Config" desc="The set-up." link="https://example.com">
        <prop number name="limit" default="20">How many fit. */ @private</prop>
        <prop type="?stream.Readable" name="my-input" readonly/>
        <fn name="accept" opt return="boolean"><arg string name="item">Its name.</arg>Decides.</fn>
      </record>
      <method name="stock" async return="number" example="./examples/stock.js"><arg type="!_shelf.Config" name="config"/></method>
    </types>`,
    'examples/stock.js': 'await stock({})\n',
  })
  t.is(
    text,
    `/// <reference types="node" />
import type { Readable } from 'stream'

/**
 * The set-up.
 * @see https://example.com
 */
export interface Config {
  /**
   * How many fit. ＊/ ＠private
   * @default 20
   */
  limit?: number
  readonly 'my-input': Readable|null
  /**
   * Decides.
   * @param item Its name.
   */
  accept?(item: string): boolean
}

/**
 * @example
 * \`\`\`js
 * await stock({})
 * \`\`\`
 */
export declare function stock(config: Config): Promise<number>
`,
  )
})

test('an empty schema is still a module', (t) => {
  t.is(declare(t, { 'a.xml': '<types/>' }).text, 'export {}\n')
})

test('a type from a file that was not given is any, with a warning', (t) => {
  const { text, messages } = declare(t, { 'a.xml': '<types><type name="A" type="_far.Away<string>"/></types>' })
  t.regex(text, /^export type A = Away\n[\s\S]*^type Away = any\n\nexport \{\}\n$/m)
  t.regex(messages.join(), /^a\.xml:1:29 warning: The type "_far\.Away" is declared as any/)
})

const AWKWARD = {
  'a.xml': `<types ns="_a">
    <import from="node:events" name="EventEmitter"/>
    <import from="url" name="URL"/>
    <embed src="more/embedded.xml" ignore="Ignored"/>
    <record name="Config"><prop string name="dir"/><prop type="_b.Config" name="inner" opt/></record>
    <record name="Error" extends="Error"><prop number name="code"/></record>
    <record name="Event" extends="Event"><prop type="url.URL" name="url"/></record>
    <type name="Map" type="!Map<string, Generator>"/>
    <type name="string" type="string"/>
    <type name="my-type" type="number"/>
    <type name="Tree" type="Object<string, !_a.Tree>"/>
    <type name="Box"><prop type="T" name="value"/><fn name="map" return="_a.Box<U>"><arg type="function(T): U" name="f"/></fn></type>
    <type name="Pair" template="A, B extends string = string" type="[A, B]"/>
    <type name="Loose"><prop type="_a.Pair" name="pair"/><prop type="_a.Config<string>" name="spare"/><prop type="WeakRef" name="ref"/></type>
    <type name="Shape"><prop string name="kind"/><prop number name="size"/></type>
    <type name="Circle" extends="_a.Shape"><prop type="'circle'" name="kind"/><prop string name="size" opt/></type>
    <type name="Named" extends="_a.Shape, _a.Config"/>
    <type name="Bag" type="Object"><prop type="stream.Readable" name="input"/><prop type="typeof _a.Base" name="Class"/><prop type="typeof _a.Shape" name="Maker"/><prop type="_a.parse" name="parse"/></type>
    <constructor name="Base">
      <arg number name="size"/>
      <static name="of" return="_a.Base"><arg number name="...sizes"/></static>
      <prop static type="T" name="shared"/>
      <fn name="new" return="this"/>
      <prop string name="constructor"/>
    </constructor>
    <constructor name="Derived" extends="_a.Base"><prop boolean name="derived"/></constructor>
    <interface name="Emitter" extends="events.EventEmitter">
      <fn name="constructor"><arg string name="label"/></fn>
      <fn name="on" return="this"><arg type="'tick'" name="event"/><arg type="function(number)" name="listener"/></fn>
    </interface>
    <interface name="Plain"><prop number name="n"/><prop string name="n"/></interface>
    <method name="parse" return="number"><arg string name="text"/></method>
    <method name="identity" return="T"><arg type="T" name="value"/></method>
    <method name="parse" return="string"><arg number name="value"/></method>
    <method name="delete" void><arg string name="class" opt/><arg number name="class"/></method>
    <method name="odd" return="value is string"><arg name="value"/><arg type="Date" name="this"/><arg string name="...all"/><arg number name="last"/></method>
  </types>`,
  'b.xml': '<types ns="_b"><record name="Config"><prop number name="port"/></record></types>',
  'more/embedded.xml':
    '<types><type name="Embedded"><prop type="Ignored" name="i"/></type><type name="Ignored" type="1"/></types>',
}

test('awkward schemas compile, accept a right program and reject each wrong line', (t) => {
  const { p } = declare(t, AWKWARD)
  const header = `import * as m from './index.js'`
  const right = [
    `const config: m.Config = { dir: 'a', inner: { port: 1 } satisfies m.BConfig }`,
    `const error: m.Error = Object.assign(new Error(), { code: 1 })`,
    `const tree: m.Tree = { a: { b: {} } }, word: m.string = 'a', n: m.my_type = 1`,
    `declare const box: m.Box<number>; box.map(String).value.trim()`,
    `const circle: m.Circle = { kind: 'circle', size: 'big' }`,
    `const base: m.Base = new m.Derived(1).new(); m.Derived.of(1, 2)`,
    `new m.Emitter('a').on('tick', (count) => count.toFixed()).emit('tick')`,
    `class Mine extends m.Emitter {}`,
    `m.parse('1').toFixed(); m.parse(1).trim(); m.identity('a').trim(); m.delete(undefined, 1)`,
    `const embedded: m.Embedded = { i: 2 }, plain: m.Plain = { n: 1 }`,
  ]
  const wrong = [
    `const config: m.Config = { dir: 'a', inner: { dir: 'a' } }`,
    `const error: m.Error = new Error()`,
    `const tree: m.Tree = { a: 1 }`,
    `const box: m.Box<number> = {} as m.Box<string>`,
    `const pair: m.Pair<number> = [1, 2]`,
    `const circle: m.Circle = { kind: 'square' }`,
    `const named: m.Named = { kind: 'a', size: 1 }`,
    `const input: m.Bag['input'] = 'text'`,
    `new m.Derived('1')`,
    `new m.Emitter()`,
    `new m.Plain()`,
    `m.parse(true)`,
    `m.identity(1).trim()`,
    `type Hidden = m.Ignored`,
  ]
  t.deepEqual(strictErrors(p, { header, right, wrong }), [])
})

test('quotes round a name are not part of it', (t) => {
  const { text } = declare(t, { 'a.xml': `<types><type name="A"><prop string name="'a-b'"/></type></types>` })
  t.is(text, "export type A = {\n  'a-b': string\n}\n")
})
