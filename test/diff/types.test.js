import test from 'ava'
import { bumpOf } from '#src/diff/change.js'
import { asLines, typeChanges, versionsOf } from '../support/diff.js'

const TAKES = 'export function take(given: T): void'
const GIVES = 'export function give(): T'

/** Each row is a type, and the bump when users give it, when they get it, and when no function mentions it. */
const BY_ROLE = [
  ["'a'«¦ | 'b'»", 'minor major major'],
  ["«string¦'a' | 'b'»", 'major minor major'],
  ['«string|number»', 'major major major'],
  ['«true|boolean»', 'minor major major'],
  ['«any|string»', 'major major major'],
  ['«unknown|string»', 'major minor major'],
  ['«string|any»', 'minor major major'],
  ['{ a: string«|, b?: number» }', 'minor minor minor'],
  ['{ a: string«|, b: number» }', 'major minor major'],
  ['{ a: string«, b?: number|» }', 'major major major'],
  ['{ a«?|»: string }', 'major minor major'],
  ['{ «|readonly »a: string }', 'minor major major'],
  ['«|readonly »string[]', 'minor major major'],
  ['«[string, string]|string[]»', 'minor major major'],
  ['[string«|, number?»]', 'minor major major'],
  ['«string[]|Iterable<string>»', 'minor major major'],
  ['«Buffer|Uint8Array»', 'minor major major'],
  ['«`a${number}`|string»', 'minor major major'],
  ['«Uppercase<string>|string»', 'minor major major'],
  ["«'a1'¦`a${1 | 2}`»", 'minor major major'],
  ["Promise<'a'«¦ | 'b'»>", 'minor major major'],
  ["Record<string, 'a'«¦ | 'b'»>", 'minor major major'],
  ["(item: 'a'«¦ | 'b'») => void", 'major minor major'],
  ['(item: string«|, index: number») => void', 'minor major major'],
  ['(item: string«|, index?: number») => void', 'minor minor minor'],
  ['(item: string«, index?: number|») => void', 'major major major'],
  ['(«item: string|...items: string[]») => void', 'major minor major'],
  ['() => «void|string»', 'major minor major'],
  ['(«|this: Date») => void', 'minor major major'],
  ['(item: unknown) => «boolean|item is string»', 'major minor major'],
  ["(done: (result: 'a'«¦ | 'b'») => void) => void", 'minor major major'],
  ["{ kind: 'a' } | { kind: 'b'«|, size?: number» }", 'minor minor minor'],
  ["{ kind: 'a' } | { kind: 'b'«|, size: number» }", 'major minor major'],
  ['string«¦ | string[]»', 'minor major major'],
  ['string« & { brand: 1 }|»', 'minor major major'],
  ['«Error|Error & { code: string }»', 'major minor major'],
  ['{ (a: string): 1«|, (a: number): 2» }', 'major minor major'],
  ['{ a: 1«|, [key: string]: number» }', 'major minor major'],
]

for (const [type, expected] of BY_ROLE) {
  test(`by role: ${type}`, (t) => {
    const bumpWith = (use) => bumpOf(typeChanges(...versionsOf(`export type T = ${type}\n${use}`)))
    t.is([TAKES, GIVES, ''].map(bumpWith).join(' '), expected)
  })
}

const NO_CHANGE = [
  "type C = 'red' | 'blue'\nexport type T = «'red' | 'blue' | 'redOn' | 'blueOn'¦C | `${C}On`»\nexport {}",
  "export type T = «'bgRed' | 'bgBlue'¦`bg${Capitalize<'red' | 'blue'>}`»",
  "export type T = «'AB' | 'ab' | 'aB'¦Uppercase<'ab'> | Lowercase<'AB'> | Uncapitalize<'AB'>»",
  "export type T = «'1\\ttrue' | '1\\tfalse' | 'null'¦`${1}\\t${boolean}` | `${null}`»",
  "export type T = «{ onA: 1 }|Record<`on${'A'}`, 1>»",
  `<type name="T"><prop type="Array" name="a" «default="[]"|opt»/></type>`,
  `export type T = «'a' | "b" | 1¦(0x1 | 'b') | 'a' | never»`,
  "export type T = «'a' | string¦string»",
  'export type T = «boolean¦false | true»',
  'export type T = «Array<string>¦string[]» | «ReadonlyArray<1>¦readonly 1[]»',
  'export type T = «Record<string, 1>|{ [name: string]: 1 }»',
  "export type T = «Record<'a' | 'b', 1>¦{ b: 1, 'a': 1 }»",
  'export «interface T|type T =» { a: string, b(): void }',
  'export interface T { «a: 1, b(x: 1): 2|b: (y: 1) => 2, a: 1» }',
  'export interface T { a?: string«¦ | undefined» }',
  '«interface B { a: 1 }\n|»export interface T «extends B {|{ a: 1,» b: 2 }\nexport {}',
  'export interface B { a: 1 }\nexport «interface T extends B {|type T = B & {» b: 2 }',
  "export type M = 'a' | 'b'\nexport function f(m: «M¦'b' | 'a'»): «'a' | 'b'¦M»",
  'type «A|B» = { next: «A|B»[], size: 1 }\nexport function f(x: «A|B»): void\nexport {}',
  'interface «A|B»<T> { map<U>(f: (x: T) => U): «A|B»<U> }\nexport function f(): «A|B»<1>\nexport {}',
  'export function f<«T, K extends keyof T|A, B extends keyof A»>(«t: T, k: K|o: A, key: B»): «T[K]|A[B]»',
  'export type U<«T|X»> = «T extends (infer A)[] ? A : T|X extends Array<infer B> ? B : X»',
  'export type M<T> = { [«K|P» in keyof T]: T[«K|P»][] }',
  'export function f(«a: unknown|b: unknown»): «a|b» is string',
  'export «function f(a: 1): 2|const f: (a: 1) => 2»',
  'export function f(«a: string): 1|a: number): 2»\nexport function f(«a: number): 2|a: string): 1»',
  'export function f(«a: 1, b?: 2|...args: [a: 1, b?: 2]»): void',
  'export interface O { a: 1, b?: 2 }\nexport type T = «Partial<Omit<O, "b">>|{ a?: 1 }»',
  'export interface O { a: 1, b?: 2 }\nexport type T = «Required<O>|{ [K in keyof O]-?: O[K] }»',
  "export interface O { a: 1, b?: 2 }\nexport type T = «keyof O | O['a'] | NonNullable<O['b']>¦'a' | 'b' | 1 | 2»",
  "export type T = «Exclude<'a' | 1, number>¦'a'»",
  'export function f(a: 1): 2\nexport type T = «ReturnType<typeof f> | Parameters<typeof f>¦2 | [1]»',
  "import { Readable«| as R» } from '«|node:»stream'\nexport function f(): «Readable|R»",
  "«import { Readable } from 'stream'|»\nexport function f(): «Readable|import('node:stream').Readable»",
  'export class A { constructor(a: 1); static s: 1 }\nexport class B extends A {«|constructor(a: 1); static s: 1»}',
  'export class A { private «a|b»; m(): this }',
  'export default function «a|b»(): void',
  "import «E|{ E }» from 'x'\nexport class A extends E {}",
  'export function f(«a = false|a?: boolean»): void',
  'export enum E { «A = 1, B = 2|B = 2, A = 1» }',
  'export interface T {\n/** @internal */\n«a|b»: 1\n}',
  '/** Some«\n *|» words. */\nexport function f(): void',
  '<type name="T"><prop type="«!Array<?string>¦(string|null)[]»" name="a"/></type>',
  '<type name="T"><prop «string opt|type="string="» name="a"/></type>',
  '<type name="T"><prop type="«function(string=): !Promise|(a?: string) => Promise<any>»" name="a"/></type>',
  '<method name="f" «async return="string"|return="Promise<string>"»/>',
  `<type name="T"><prop string name="a" default="«a|'a'»"/><prop number name="b" default="«1e3|1000»"/></type>`,
]

for (const edited of NO_CHANGE) {
  test(`no change: ${edited}`, (t) => t.deepEqual(asLines(typeChanges(...versionsOf(edited))), []))
}

const UNPROVEN = '(unproven: this may break nothing).'
const SENTENCES = [
  [
    'export interface B { a: 1«|, b: 2» }\nexport function f<T extends B>(a: T): «B|T»',
    'major `B.b` is new, and is required. Users give `B` through `f`.',
    'minor The result of `f` is now `T` instead of `B`.',
  ],
  [
    `export interface T {\n/** Mark«.\n * @default '*'| (default: \`'*'\`).» */\na?: string\n}`,
    'patch `T.a` has new documentation.',
  ],
  [
    'export interface T {\n/** Defaults to `«3|4»`. */\na?: number\n}',
    `major \`T.a\` now defaults to \`4\` instead of \`3\` ${UNPROVEN}`,
    'patch `T.a` has new documentation.',
  ],
  [
    'export interface T {\n/** Defaults to «`3`|`4` on Windows, and to `3` elsewhere». */\na?: number\n}',
    'patch `T.a` has new documentation.',
  ],
  [
    "export interface O { a?: 1, b?: 1 }\nexport function f(o: Pick<O, 'a'« | 'b'¦»>): void\nexport function g(o: Pick<O, 'a'« | 'b'¦»>): void",
    'major `f(o).b` was removed.',
    'major `g(o).b` was removed.',
  ],
  [
    `export type Mode = 'a'«¦ | 'b'»\nexport interface T { mode?: Mode }\n${TAKES}\nexport interface Client { extend(change: (parent: T) => T): void }\nexport const client: Client`,
    "major `Mode` can now also be `'b'`. Users get `Mode` through `Client.extend`.",
  ],
  [
    `export interface T { «|a: 1, »b«: 1|?: 1», c?: 1«|, d?: 1» }\n${GIVES}\n${TAKES}`,
    'major `T.b` may now be missing. Users get `T` through `give`.',
    'major `T.a` is new, and is required. Users give `T` through `take`.',
    'minor `T.d` is new.',
  ],
  [`export interface T { mode: 'a'« | 'b'¦» }\n${TAKES}`, "major `T.mode` no longer takes `'b'`."],
  [`export interface T { state: 'ok'«¦ | 'odd'» }\n${GIVES}`, "major `T.state` can now also be `'odd'`."],
  [
    `interface T { a«?|»: 1 }\n${TAKES}\nexport function again(given: T[]): void\nexport {}`,
    'major `T.a` is now required.',
  ],
  ['export interface B { «a: 1|» }\nexport interface T extends B {}', 'major `B.a` was removed.'],
  ['export function «f|g»(): void', 'major `f` is no longer exported.', 'minor `g` is new.'],
  ['export «class|interface» A {}', 'major `A` is no longer exported as a value.'],
  ['export «default |»function f(): void', 'major `default` is no longer exported.', 'minor `f` is new.'],
  [
    'export namespace n { «const a: 1|»\nconst b: 1\ntype C = «1|2» }',
    'major `n.a` was removed.',
    'major `n.C` now takes `2` instead of `1`.',
  ],
  ['export function f(a: 1«|, b: 2»): void', 'major The parameter `b` of `f` is new, and is required.'],
  [
    'export function f(«from: 1, to: 1|to: 1, from: 1»): void',
    'major The parameter `to` of `f` has traded places with `from`.',
  ],
  ['export function f(): «string|number»', 'major The result of `f` is now `number` instead of `string`.'],
  ['export function f(o: { a: «1|2»[] }): void', 'major An item of `f(o).a` now takes `2` instead of `1`.'],
  ['export function f(a: 1): 1«\nexport function f(a: 2): 2|»', 'major `f` can no longer be called with `(2)`.'],
  ['export function f(a: 1): 1«|\nexport function f(a: 2): 2»', 'minor `f` can now also be called with `(2)`.'],
  [
    "«|export function f(a: 'x'): 2\n»export function f(a: string): 1",
    `major \`f\` may now give another result when it is called with \`(string)\` ${UNPROVEN}`,
    "minor `f` can now also be called with `('x')`.",
  ],
  ['export function f«(a: string): string|<T extends string>(a: T): T»', 'minor The type parameter `T` of `f` is new.'],
  [
    'export function f<T«| extends string»>(a: T): T',
    'major The type parameter `T` of `f` now takes `string` instead of `unknown`.',
  ],
  ['export type B«|<T>» = 1', 'major The type parameter `T` of `B` is new, and has no default.'],
  ['export type B<T = «1|2»> = T[]', 'major The type parameter `T` of `B` now defaults to `2` instead of `1`.'],
  [
    "export interface B<T> { set(v: T): void }\nexport function f(): B<'a'«¦ | 'b'»>",
    "minor The result of `f` now also takes `'b'`.",
  ],
  ['export class A { «|b(): void» }\nexport function f(a: A): void', 'minor `A.b` is new.'],
  ['export class A { constructor(«|a: 1») }', 'major The parameter `a` of `new A` is new, and is required.'],
  ['export class A { «|private »constructor() }', 'major `new A` can no longer be called.'],
  ['export abstract class A { «|abstract b(): void» }', 'major `A.b` is new, and each subclass must implement it.'],
  ['export «|abstract »class A {}', 'major `A` is now abstract, and so cannot be constructed.'],
  ['export class A { get a(): 1; set a(v: 1« | 2¦») }', 'major `A.a` no longer takes `2`.'],
  [
    'export interface E { a: 1«|, b: 2» }\nexport function emit<K extends keyof E>(name: K, data: E[K]): void',
    'minor `E.b` is new.',
    "minor The type parameter `K` of `emit` now also takes `'b'`.",
  ],
  [
    "import { EventEmitter } from 'x'\nexport class A extends EventEmitter<'a'«¦ | 'b'»> {}",
    "minor `A` now also takes `'b'`.",
  ],
  [
    "import { EventEmitter } from 'x'\nexport class A extends EventEmitter<{ a: []«|, b: []» }> {}",
    'minor `A.b` is new.',
  ],
  [
    'export interface Q<T> { f(a: «T|Readonly<T>»): void }',
    'minor The parameter `a` of `Q.f` now takes `Readonly<T>` instead of `T`.',
  ],
  [
    'type Many<T> = T | T[]\nexport function f(a: «1|Many<1>»): void\nexport {}',
    'minor The parameter `a` of `f` now also takes `1[]`.',
  ],
  [
    'export class A {}\nexport class B { b: 1 }\nexport function f(): «A|B»',
    `major The result of \`f\` is now \`B\` instead of \`A\` ${UNPROVEN}`,
  ],
  ['export class A {}\nexport class B extends A { b: 1 }\nexport function f(): «A|B»', 'minor `f().b` is new.'],
  ['export enum E { A = «1|2» }', 'major `E.A` is now `2` instead of `1`.'],
  [`export enum T { A«|, B» }\n${TAKES}`, 'minor `T` now also takes `T.B`.', 'minor `T.B` is new.'],
  ['export «|const »enum E { A }', 'major `E` is now a `const enum`, and so has no object at run time.'],
  ["export const a: «string|'a'»", "minor `a` is now `'a'` instead of `string`."],
  ["export { a } from '«x|y»'", `major \`a\` now comes from \`y\` ${UNPROVEN}`],
  [
    "import { A, B } from 'x'\nexport function f(): «A|B»",
    `major The result of \`f\` is now \`B\` instead of \`A\` ${UNPROVEN}`,
  ],
  ['export class A «extends Date |»{ a: 1; constructor() }', `major \`A\` no longer extends \`Date\` ${UNPROVEN}`],
  ['/** A. «|@deprecated» */\nexport function f(): void', 'minor `f` is now deprecated.'],
  ['<method name="f"><arg string name="a">«A|B».</arg></method>', 'patch `f` has new documentation.'],
  [
    '<method name="f"><arg number name="a" default="«1|2»"/></method>',
    'major The parameter `a` of `f` now defaults to `2` instead of `1`.',
  ],
  ['<type name="T"><prop number name="a" «opt|default="1"»/></type>', 'patch `T.a` now states its default, `1`.'],
  [
    '<method name="f"><arg number name="a" min="«1|2»" max="«8|9»"/></method>',
    'major The parameter `a` of `f` now has the minimum `2` instead of `1`.',
    'minor The parameter `a` of `f` now has the maximum `9` instead of `8`.',
  ],
  ['<type name="T"><prop «number|integer» name="a"/></type>', 'major `T.a` must now be a whole number.'],
]

for (const [edited, ...expected] of SENTENCES) {
  test(`sentences: ${edited}`, (t) => t.deepEqual(asLines(typeChanges(...versionsOf(edited))), expected))
}

test('types that contain themselves, however wrongly, are compared in good time', (t) => {
  const cases = {
    '<type name="A" type="B"/><type name="B" type="A"/><method name="f" return="«A|B»"/>': 'none',
    '<type name="A" extends="A"><prop «string|number» name="a"/></type>': 'major',
    'export function f<T extends U, U extends T>(a: «T|1»): void': 'major',
    'type «A|B»<T> = { v: T, next: «A|B»<T[]> }\nexport function f(): «A|B»<1>\nexport {}': 'none',
    "type A = { f: (a: A) => void, v: 'a'«¦ | 'b'» }\nexport function f(a: A): void\nexport {}": 'major',
  }
  for (const [edited, bump] of Object.entries(cases)) t.is(bumpOf(typeChanges(...versionsOf(edited))), bump, edited)
})
