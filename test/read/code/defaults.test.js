import test from 'ava'
import { readModule } from '../../support/code.js'

const OPTIONS = 'export interface Options { limit?: number }\nconst MOST = 4 * 5, DEFAULTS = { limit: MOST }\n'
const limitIn = (t, code) => readModule(t, { 'a.ts': OPTIONS + code }).named('Options').members[0]

const PLAIN = [
  'function f({ limit = 20 }: Options = {}): void {}',
  'function f(given?: Partial<Options>): void { const { limit = MOST } = given ?? {} }',
  'function f(given: Options): void { use({ limit: 20, ...given }) }',
  'function f(given: Options & {}): void { use(Object.assign({}, DEFAULTS, given)) }',
  'function f(options?: Options): void { const settings = options || {}; use(settings.limit ?? DEFAULTS.limit) }',
  'function f(options: Options): void { use(options.limit === undefined ? 20 : options.limit) }',
  'function f(given: Options): void { const { name, ...rest } = given; use({ limit: 20, ...rest }) }',
  'function f({ name, ...rest }: Options): void { const { limit = 20 } = rest }',
  'class A { constructor(given: Options) { this.own = { ...DEFAULTS, ...given } } }',
]
for (const code of PLAIN) {
  test(`an option's default is found in: ${code}`, (t) => t.is(limitIn(t, `export ${code}`).default, '20'))
}

const NOT_PLAIN = [
  'function f(given: Options): void { const { limit, ...rest } = given; use({ limit: 20, ...rest }) }',
  'function f(options: Options): void { if (rare) use(options.limit ?? 20) }',
  'function f(options: Options): void { use(options.limit ?? 20, options.limit ?? 30) }',
  'function f(given: Options): void { use({ ...given, limit: 20 }) }',
  'function f(given: Options, MOST: number): void { const { limit = MOST } = given }',
  'function f(given: Options): void { const { limit = measure(given) } = given }',
]
for (const code of NOT_PLAIN) {
  test(`no default is made up for: ${code}`, (t) => {
    t.like(limitIn(t, `export ${code}`), { default: undefined, description: '' })
  })
}

test('where functions differ, or a default is code, the description tells it', (t) => {
  const both = 'export function f({ limit = 1 }: Options): void {}\nexport function g({ limit = 2 }: Options): void {}'
  t.like(limitIn(t, both), { default: undefined, description: 'Default `1` in `f`, `2` in `g`.' })
  const { named } = readModule(t, {
    'a.ts': "export function f(a = '1', b: string = process.cwd(), c = ['c']): void {}",
  })
  t.like(named('f').signature.args, [
    { default: "'1'", type: { tree: 'string' } },
    { default: undefined, optional: true, description: 'Default `process.cwd()`.' },
    { default: "['c']", type: { tree: 'string[]' } },
  ])
})

test('a comment that the code contradicts is a warning, and the code wins', (t) => {
  const { named, messages } = readModule(t, {
    'a.ts': `export * from './b.js'
      export interface Options {
        /** @default 20 */ limit?: number
        /** @default Infinity */ most?: number
        /** @default 60 * 1000 */ wait?: number
        /** @default \`'a'\` (the first) */ letter?: string
      }
      export function f(o: Options): void { use({ limit: 30, most: Number.POSITIVE_INFINITY, wait: 6e4, letter: 'a', ...o }) }`,
    'b.js': '/** @param {boolean} [loud=false] */\nexport function g(loud = true) {}',
  })
  t.deepEqual(messages.toSorted(), [
    'a.ts:8:58 warning: The default of "limit" is 30 here, but its doc comment says 20. The comment is on a.ts:3:28.',
    'b.js:2:26 warning: The default of "loud" is true here, but its doc comment says false. The comment is on b.js:1:5.',
  ])
  t.deepEqual(
    named('Options').members.map((member) => member.default),
    ['30', 'Infinity', '60 * 1000', 'a'],
  )
})

test('a @default that is no value stays in the description, and a function may be named like a type', (t) => {
  const { named, messages } = readModule(t, {
    'a.ts': `export function boolean(): void {}
      export interface Options {
        /** @default false */ a?: boolean
        /** @default \`a\` */ b?: boolean
        /** @default half the width */ c?: number
        /** @default process.cwd() */ d?: string
      }`,
  })
  t.deepEqual(messages, [])
  t.deepEqual(
    named('Options').members.map((member) => member.default ?? member.description),
    ['false', 'Default: `a`', 'Default: half the width', 'Default: process.cwd()'],
  )
})
