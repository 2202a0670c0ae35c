import test from 'ava'
import fc from 'fast-check'
import { childrenOf, withChildren } from '#src/model/type-expression/children.js'
import { parseType } from '#src/model/type-expression/parse.js'
import { plainType } from '#src/model/type-expression/plain.js'
import { printType } from '#src/model/type-expression/print.js'
import { toClosure } from '#src/model/type-expression/to-closure.js'
import { toJsdoc } from '#src/model/type-expression/to-jsdoc.js'
import { toTypescript } from '#src/model/type-expression/to-typescript.js'
import { TypeSyntaxError } from '#src/model/type-expression/tokens.js'
import { freeNames } from '#src/model/type-expression/traverse.js'
import { typeTrees } from '../support/arbitraries.js'

/** A tree without what only records its spelling. */
const meaningOf = (tree) =>
  JSON.parse(JSON.stringify(tree), (key, value) =>
    key === 'text' ? undefined : value?.kind === 'group' ? value.of : value,
  )

const SPELLINGS = [
  // as written, JSDoc, Closure, TypeScript
  ['!Array<?string>', '!Array<?string>', '!Array<?string>', 'Array<string|null>'],
  ['string | number', 'string | number', 'string | number', 'string | number'],
  ['?', '*', '?', 'any'],
  ['Object.<string,?>', 'Object<string, *>', 'Object.<string,?>', '{ [key: string]: any }'],
  ['Object<number>', 'Object<string, number>', 'Object<number>', '{ [key: string]: number }'],
  [
    'function(this: T, number=, ...*): ?',
    '(this: T, arg0?: number, ...args: *[]) => *',
    'function(this: T, number=, ...*): ?',
    '(this: T, arg0?: number, ...args: any[]) => any',
  ],
  [
    'function(new: !Date, string)',
    'new (arg0: string) => !Date',
    'function(new: Date, string)',
    'new (arg0: string) => Date',
  ],
  ['?function()', '?(() => *)', '?function()', '(() => any)|null'],
  [
    '(s: string|number) => void',
    '(s: string|number) => void',
    'function((string|number)): void',
    '(s: string|number) => void',
  ],
  ['(...a: string) => void', '(...a: string[]) => void', 'function(...string): void', '(...a: string[]) => void'],
  [
    '(a?: string, b: number) => void',
    '(a: string|undefined, b: number) => void',
    'function((string|undefined), number): void',
    '(a: string|undefined, b: number) => void',
  ],
  ["'a' | 'b' | 1", "'a' | 'b' | 1", 'string|number', "'a' | 'b' | 1"],
  ['string[][]', 'string[][]', '!Array<!Array<string>>', 'string[][]'],
  ['[string, number?]', '[string, number?]', '!Array<string|number>', '[string, number?]'],
  ['{a?: string; b}', '{ a?: string, b: * }', '{ a: (string|undefined), b: * }', '{ a?: string, b: any }'],
  ['{ a: string\n b: number }', '{ a: string, b: number }', '{ a: string, b: number }', '{ a: string, b: number }'],
  ['Record<string, any>', 'Record<string, any>', '!Object<string, ?>', 'Record<string, any>'],
  ['typeof Date', 'typeof Date', 'typeof Date', 'typeof Date'],
  ['<T>(a: T) => T', '<T>(a: T) => T', 'function(?): ?', '<T>(a: T) => T'],
]

for (const [written, ...expected] of SPELLINGS) {
  test(`each target has a spelling of ${JSON.stringify(written)}`, (t) => {
    t.deepEqual(
      [toJsdoc, toClosure, toTypescript].map((lower) => printType(lower(parseType(written)))),
      expected,
    )
  })
}

test('a printed type parses back to the same tree', (t) => {
  const property = fc.property(typeTrees, (tree) => {
    t.deepEqual(meaningOf(parseType(printType(tree))), meaningOf(tree), printType(tree))
  })
  fc.assert(property, { seed: 1, numRuns: 500 })
})

test('a type that has been converted for a target is not changed by converting it again', (t) => {
  const changers = new Set()
  const property = fc.property(typeTrees, fc.constantFrom(toJsdoc, toClosure, toTypescript), (tree, lower) => {
    const once = printType(lower(parseType(printType(tree))))
    if (once !== printType(tree)) changers.add(lower)
    t.is(printType(lower(parseType(once))), once)
  })
  fc.assert(property, { seed: 2, numRuns: 500 })
  t.is(changers.size, 3)
})

test('any text is parsed and printed, or refused with an offset in it', (t) => {
  const pieces = fc.constantFrom(
    ..."a B ( ) [ ] { } < > , : ; = => ? ! * | & . ... ' 1 function new typeof extends infer in".split(' '),
  )
  const outcomes = new Set()
  const property = fc.property(fc.array(pieces, { maxLength: 12 }), (parts) => {
    const text = parts.join(' ')
    try {
      for (const lower of [toJsdoc, toClosure, toTypescript]) t.truthy(printType(lower(parseType(text))))
      outcomes.add('parsed')
    } catch (error) {
      outcomes.add('refused')
      t.true(error instanceof TypeSyntaxError && error.offset <= text.length, `${text}: ${error}`)
    }
  })
  fc.assert(property, { seed: 3, numRuns: 3000 })
  t.deepEqual([...outcomes].sort(), ['parsed', 'refused'])
})

for (const [open, close] of [
  ['Array<', '>'],
  ['(', ')'],
  ['!', ''],
  ['', '[]'],
  ['{a:', '}'],
  ['() => ', ''],
  ['typeof ', ''],
]) {
  test(`runaway nesting of ${open}…${close} is refused`, (t) => {
    t.like(
      t.throws(() => parseType(`${open.repeat(50_000)}a${close.repeat(50_000)}`)),
      { isPastLimit: true },
    )
  })
}

test('a syntax error says what was expected', (t) => {
  t.like(
    t.throws(() => parseType('Array<string')),
    { message: 'expected "," or ">" but found the end', offset: 12 },
  )
  t.regex(t.throws(() => parseType('‘a’')).message, /curly quote/)
})

test('free names are found in templates, and are bound only where they are declared', (t) => {
  t.deepEqual(freeNames(parseType('A extends `${infer H}-${B}` ? H : never')), ['A', 'B', 'never'])
  t.deepEqual(freeNames(parseType('[<T>() => T, { [K in L]: K }, T]')), ['L', 'T'])
})

for (const [written, expected] of [
  ["Object<'a'|'b', 1>", "{ [key in 'a'|'b']?: 1 }"],
  ['Object<Date, 1>', '{ [key: string]: 1 }'],
  ['value is string', 'value is string'],
  ['<const T, in out U>(a: T) => ?', '<const T, U>(a: T) => any'],
  ['abstract new () => ?', 'abstract new () => any'],
  ['{ get a(): ?, get b(): 1, set b(v: 1) }', '{ readonly a: any, b: 1 }'],
  ['A extends B ? | 1 | 2 : *', 'A extends B ? 1 | 2 : any'],
  ['`a${?string}b`', '`a${string|null}b`'],
  ['<Arguments>(a: Arguments) => IThenable', '<Arguments>(a: Arguments) => PromiseLike<any>'],
  ['(a: 1, a: 2, this: Date) => void', '(this: Date, a: 1, a2: 2) => void'],
  ['function(...string, number): void', '(...args: (string|number)[]) => void'],
]) {
  test(`TypeScript reads ${written} as ${expected}`, (t) => {
    t.is(printType(toTypescript(parseType(written))), expected)
  })
}

test('free names leave out bound names and values', (t) => {
  t.deepEqual(freeNames(parseType('<T>(a: T, b: !_n.Box<U>) => typeof value')).sort(), ['U', '_n.Box'])
})

test('the children of a node go back where they came from', (t) => {
  const tree = parseType('(a: A, b: B) => C')
  t.is(printType(withChildren(tree, childrenOf(tree).toReversed())), '(a: C, b: B) => A')
  const property = fc.property(typeTrees, (tree) => {
    const children = childrenOf(tree)
    const others = children.map((_, index) => parseType(`Child${index}`))
    t.deepEqual(meaningOf(withChildren(tree, children)), meaningOf(tree))
    t.deepEqual(childrenOf(withChildren(tree, others)), others)
  })
  fc.assert(property, { seed: 4, numRuns: 500 })
})

test('a plain type has the tree that it has inside a larger type', (t) => {
  for (const text of ['A', '!A', '_ns.Name', '!_a$.B1', 'Set<A>', '!Array<!_a.B>']) {
    t.deepEqual(plainType(text), parseType(`(${text})`).of)
  }
  for (const text of ['Größe', '!名前.型']) t.deepEqual(parseType(text), parseType(`(${text})`).of)
})
