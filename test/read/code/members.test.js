import test from 'ava'
import { readModule } from '../../support/code.js'

test('a class keeps its modifiers, accessors and overloads, and loses what is private in silence', (t) => {
  const { xml, messages } = readModule(t, {
    'a.ts': `const key = Symbol()
      export abstract class Box<T> extends mixin(Base) implements Disposable {
        #count = compute()
        private secret = compute()
        protected constructor(readonly size: number, private other = compute()) { super() }
        static empty = new Lid()
        get label(): string { return '' }
        set label(value: string | number) {}
        abstract open(): void
        /** Puts. */
        put(item: T): void
        put(item: T, at: number): void
        put(item: T, at?: number) {}
        emit(...args: [string, number]): void {}
        [key](): void {}
      }
      class Lid {}`,
  })
  t.deepEqual(messages, [])
  t.is(
    xml.slice(0, xml.indexOf(' </constructor>')),
    [
      '<constructor name="Box" abstract noConstructor template="T" implements="Disposable" desc="Extends `mixin(Base)`.">',
      '<prop static type="Lid" name="empty"/> <prop accessor string name="label" setType="string | number"/>',
      '<prop readonly number name="size"/>',
      '<fn abstract name="open" void/> <fn name="put" void> <arg type="T" name="item"/> Puts. </fn>',
      '<fn name="put" void> <arg type="T" name="item"/> <arg number name="at"/> </fn>',
      '<fn name="emit" void> <arg tuple type="[string, number]" name="...args"/> </fn>',
    ].join(' '),
  )
})

test('doc tags are data', (t) => {
  const { named } = readModule(t, {
    'a.ts': `/**
      * Paints.
      * @__NO_SIDE_EFFECTS__
      * @param tone - How dark.
      * @returns Whether it dried.
      * @throws {RangeError} If it is too dark.
      * @deprecated Use {@link draw}.
      * @since 1.2.0
      * @category Art
      * @see The manual.
      * @example <caption>Lightly</caption>
      * paint(1)
      */
      export function paint(tone: number): boolean { return true }
      export interface Tin {
        /**
         * @minimum 1
         * @maximum many
         * @integer
         */
        size: number
        /** Its code. @deprecated */
        code: { /** The maker's. */ maker: string }
      }
      /** @pattern ^a+$ */
      export type Id = string`,
  })
  t.like(named('paint'), {
    ...{ description: 'Paints.\n\nSee: The manual.', deprecated: 'Use {@link draw}.', since: '1.2.0', group: 'Art' },
    examples: [{ text: 'Lightly\n\n```js\npaint(1)\n```', markdown: true }],
    signature: {
      args: [{ description: 'How dark.' }],
      returnsDescription: 'Whether it dried.',
      throws: [{ type: { tree: 'RangeError' }, description: 'If it is too dark.' }],
    },
  })
  t.like(named('Tin').members, [
    { constraints: { min: 1, integer: true }, description: 'Maximum: many' },
    { deprecated: true, description: "Its code.\n\n- `maker`: The maker's." },
  ])
  t.deepEqual(named('Id').constraints, { pattern: '^a+$' })
})

test('an intersection becomes members only where that leaves it the same type', (t) => {
  const { named } = readModule(t, {
    'a.ts': `declare const brand: unique symbol
      interface A { a?: string }
      export type Added = A & { b: 1 }
      export type Narrowed = Partial<A> & { a: 'a' }
      export type Branded = A & { [brand]: true }`,
  })
  t.like(named('Added'), { extends: [{ tree: 'A' }], members: [{ name: 'b' }] })
  t.like(named('Narrowed'), { type: { tree: "Partial<A> & { a: 'a' }" } })
  t.like(named('Branded'), { type: { tree: 'A & { [brand]: true }' } })
  t.like(named('brand'), { kind: 'const', export: 'none' })
})

test('JSDoc gives functions and classes their types', (t) => {
  const { xml, messages } = readModule(t, {
    'a.js': `/** @import Emitter, { Stats as Facts } from 'pkg' */
      /** @typedef {import('./b.js').Options} Options */
      /**
       * @template {object} T
       * @this {Emitter}
       * @param {T[]} items
       * @param {Object} [how] How.
       * @param {Number} [how.depth=2] How deep.
       * @param {...Facts} more
       * @returns {Promise<T>}
       */
      export async function walk(items, { depth } = {}, ...more) { return items[0] }
      /** @type {(a: Options) => string} */
      export const show = make()
      /**
       * @template T
       * @extends {Set<T>}
       */
      export class Bag extends Set {
        /** @param {string} label */
        constructor(label) {
          super()
          /** Its name. */
          this.label = label
          /** @type {T[]} @private */
          this.spare = []
        }
        /** @returns {number} How heavy. */
        get weight() { return 1 }
      }`,
    'b.js': '/**\n * @typedef Options\n * @property {Level} level\n * @typedef {1 | 2} Level\n */\nexport {}',
  })
  t.deepEqual(messages, [])
  for (const part of [
    '<method async name="walk" template="T extends object" return="T"> <arg type="Emitter.default" name="this"/>',
    '<arg type="{ depth?: number }" name="how" default="{}"> How. <prop number name="depth" default="2"> How deep.',
    '<arg type="pkg.Stats" name="...more"/>',
    '<method name="show" return="string"> <arg type="Options" name="a"/>',
    'template="T" extends="Set<T>"',
    '<prop readonly accessor number name="weight"> How heavy. </prop> <prop string name="label"> Its name. </prop> </constructor>',
    '<type name="Options"> <prop type="Level" name="level"/> </type> <type name="Level" export="none"',
  ])
    t.true(xml.includes(part), `${part} in ${xml}`)
})

test('@overload, in one comment or in several', (t) => {
  const tags = [
    '@overload',
    '@param {T} a',
    '@returns {T}',
    '@overload',
    '@param {number} a',
    '@param {1} b',
    '@returns {void}',
  ]
  const comment = (lines) => `/**\n * ${lines.join('\n * ')}\n */\n`
  const rest = ['@param {*} a The first.', '@param {*} [b]']
  const joined = comment(['Takes.', ...tags, ...rest, '@template T'])
  const apart = comment(['Takes.', '@template T', ...tags.slice(0, 3)]) + comment(tags.slice(3)) + comment(rest)
  for (const comments of [joined, apart]) {
    const { xml } = readModule(t, { 'a.js': `${comments}export function take(a, b) { return a }` })
    t.regex(
      xml,
      /^<method name="take" template="T" return="T"> <arg type="T" name="a"> The first. <\/arg> Takes. <\/method> <method name="take".* void> <arg number name="a">.*<arg type="1" name="b"\/> <\/method>$/,
    )
  }
})

test('a class with no constructor has that of its base', (t) => {
  const { named } = readModule(t, {
    'a.ts': 'class A { constructor(size: number) {} }\nclass B extends A {}\nexport class C extends B {}',
  })
  t.like(named('C').members, [{ kind: 'constructor', signature: { args: [{ name: 'size' }] } }])
})

test('@enum makes an enum, and each call signature of a variable is an overload', (t) => {
  const { xml } = readModule(t, {
    'a.js':
      "export * from './b.js'\n/** @enum {string} */\nexport const Tone = { /** Pale. */ Light: 'light' }\n/** @type {Tone} */\nexport let tone",
    'b.d.ts': 'export const f: { /** One. */ (a: 1): void; /** Two. */ (a: 2): void }',
  })
  t.regex(
    xml,
    /^<enum name="Tone"> <value name="Light" value="light"> Pale. .*<const mutable type="Tone" name="tone"\/>/,
  )
  t.regex(xml, /<arg type="1" name="a"\/> One. <\/method> <method name="f" void> <arg type="2" name="a"\/> Two./)
})

test('generic call signatures need nothing between them but a line end', (t) => {
  const calls = '{\n  <A>(a: A): A\n  <B>(b: B): void\n  <C>(c: C): C[]\n}'
  const { named, messages } = readModule(t, { 'a.ts': `export interface F ${calls}\nexport type G = { f: ${calls} }` })
  t.deepEqual(messages, [])
  t.is(named('F').type.tree, '{ <A>(a: A): A, <B>(b: B): void, <C>(c: C): C[] }')
})

test("a parameter property is described by the constructor's tag, and its default is not its value", (t) => {
  const { named } = readModule(t, {
    'a.ts': `export class Box {
      constructor()
      constructor(size: number)
      /** @param label What it is called. */
      constructor(readonly size: number = 3, public label: string = 'box') {} }`,
  })
  const properties = named('Box').members.filter(({ signature }) => !signature)
  t.deepEqual(
    properties.map(({ name, description, initial }) => [name, description, initial]),
    [
      ['size', '', undefined],
      ['label', 'What it is called.', undefined],
    ],
  )
})

test('a function that is put on a prototype by its name is a method', (t) => {
  const { named } = readModule(t, {
    'a.js': `export function Bus(size) {}
      /** Listens. @param {string} event @returns {void} */
      Bus.prototype.on = function (event) {}
      Bus.prototype.addListener = Bus.prototype.on
      /** Ends. @param {number} code @returns {void} */
      function end(code) {}
      Bus.prototype.end = end
      /** @deprecated */
      Bus.prototype.stop = Bus.prototype.end`,
  })
  const said = ({ name, description, deprecated, signature }) => [
    name,
    description,
    signature?.args[0].name,
    deprecated,
  ]
  t.deepEqual(named('Bus').members.slice(1).map(said), [
    ['on', 'Listens.', 'event', undefined],
    ['addListener', 'Listens.', 'event', undefined],
    ['end', 'Ends.', 'code', undefined],
    ['stop', 'Ends.', 'code', true],
  ])
})

test('a tag of several words is known in any case', (t) => {
  const { named } = readModule(t, {
    'a.ts': `/** Holds.
      * @typeparam T What it holds. */
      export interface Box<T> {
        /** @defaultvalue 3
          * @minlength 1 */
        size?: string }`,
  })
  const { description, members } = named('Box')
  t.is(description, 'Holds.\n\n- `T`: What it holds.')
  t.like(members[0], { description: '', default: '3', constraints: { minLength: 1 } })
})
