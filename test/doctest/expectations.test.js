import test from 'ava'
import { fence, testReadme } from '../support/doctest.js'

const TRUE = String.raw`'first' //=> 'first'
twice(2) //=> 4
twice(3);
// => 6
twice(4) // a remark

//  =>  8;
void 0 //=> undefined
0 / 0 //=> NaN
;-1 / 0 //=> -Infinity
;-0 //=> -0
2n ** 64n //=> 18446744073709551616n
null //=> null (nothing is there)
true //=> true // always
'a // b (c)' //=> 'a // b (c)' [a remark]
'3 (apples)' //=> 3 (apples)
'plain text' //=> plain text
':-(' //=> :-(
// A remark on the next line.
'' //=> ''
;/a/g //=> /a/g
;/(b)/.exec('abc') //=> ["b", "b"]
Object.assign(Object.create(null), { a: 1 }) //=> {a: 1}
new (class Point { x = 1 })() //=> { x: 1 }
new (class Point { x = 1 })() //=> Point {x: 1}
new Map([['a', 1]]) //=> Map(1) {'a' => 1}
new Map([['a', 1]]) //=> new Map([['a', 1]])
new Date(0) //=> 1970-01-01T00:00:00.000Z
new TypeError('No.') //=> TypeError: No.
twice //=> [Function: twice]
;({ a: { b: { c: { d: 1 } } } }) //=> { a: { b: { c: [Object] } } }
;({ id: Math.random(), at: 'at ' + Date.now() }) //=> { id: [..], at: 'at [..]' }
;({ at: 'at ' + Date.now() }) //=> {at: "at [..]"}
;({ list: [1, 2], text: '}' })
//=> {
//   list: [1, 2], // two of them
//   text: '}',
// }
// This remark is no part of it.
;[1, 2]
//=> [
//=>   1,
//=>   2
//=> ]
;[3]
//=>
// [3]
'a\nb'
//=> 'a\n' +
//   'b'
'one\ntwo\nthree\nfour'
//=> one
//   ...
//   four
console.log('one\ntwo')
//=> one
// two
// A remark.
const one = twice(0.5) //=> 1
const { length } = 'abc' //=> 3
const [x, y] = [1, 2] //=> [1, 2]
let later
later = await Promise.resolve(5) //=> 5
const list = []
list //=> []
list.push(1) //=> 1
console.log('x') //=> 'x'
console.log('x') //=> x
console.log('%d and', 1, [2]) //=> 1 and [ 2 ]
console.error('a', 'b') //=> 'a b'
console.log(5) //=> 5 (a remark)
if (one) twice(1); //=> 2
else twice(2)
for (const n of [1, 2]) {
  console.log(n)
  //=> 1
  //=> 2
  typeof n //=> 'number'
}
for (const n of ['a', 'b']) console.log(n)
//=> a
//   b
;[1, 2].forEach((n) => {
  console.log(n)
})
//=> 1
//=> 2
Promise.resolve(1).then(console.log) //=> 1
setTimeout(() => {
  twice(5) //=> 10
})
;[1, 2]
  .map(twice) //=> [2, 4]
  .join() //=> '2,4'
function half(n) {
  return n / 2 //=> 2
}
half(4)
refuse() //=> throws
refuse() //=> throws RangeError
refuse() //=> throws an error
refuse() //=> throws RangeError: Too [..]
const never = refuse() //=> throws Too many.
await Promise.reject(new TypeError('No.')) //=> throws TypeError: No.
Promise.reject(new TypeError('No.')) //=> throws a TypeError
'//=> 1'.length //=> 6`

test('true results hold, in the ways that people write them', async (t) => {
  const { failures, tally } = await testReadme(
    t,
    fence('js', TRUE.replace(/^(?=['"]|null|true|2n|0 )/gm, ';').slice(1)),
  )
  t.deepEqual(failures, [])
  t.is(tally.expectations, TRUE.match(/\/\/ *=>/g).length - 4)
})

const FALSE = [
  "twice(1) //=> '2'",
  "'2' //=> 2",
  "'true' //=> true",
  'null //=> undefined',
  '-0 //=> 0',
  '1 //=>',
  "'a' //=> a (b)",
  "'ab' //=> a[..]ab",
  "' a' //=> a",
  "'a\\nb' //=> a[..]",
  "'a\\nb' //=> a",
  '[1] //=> [1, 2]',
  "[1] //=> ['1']",
  '[undefined] //=> []',
  '[] //=> {}',
  '({ a: undefined }) //=> {}',
  '({ a: 1 }) //=> { a: 1, b: undefined }',
  "({ a: 'x  y' }) //=> { a: 'x y', [..] }",
  'new Map([[1, 2]]) //=> {}',
  'new Date(0) //=> new Date(1)',
  '/a/ //=> /a/g',
  'Promise.resolve(1) //=> 1',
  'console.log(5) //=> undefined',
  "console.log(5) //=> '5'",
  'console.log(1, 2) //=> 1',
  'refuse() //=> 1',
  'refuse() //=> throws TypeError',
  'refuse() //=> throws RangeError: Too few.',
  'misspelt() //=> throws',
  'twice(1) //=> throws',
  "'throws' //=> throws",
  'Promise.resolve() //=> throws',
  'for (const n of [1, 2]) n //=> 1',
  'for (const n of [1, 2]) console.log(n) //=> 2',
  'if (false) 1 //=> 1',
]

test('no false result passes, and each fails on its own line', async (t) => {
  const { lines } = await testReadme(t, fence('js', FALSE.map((line) => `;${line}`).join('\n')))
  t.deepEqual(
    FALSE.filter((_, index) => !lines.includes(index + 2)),
    [],
  )
})

test('a failure has both values, and a diff if they are long', async (t) => {
  const code = [
    'twice(21) //=> 41',
    'Promise.resolve(1) //=> 1',
    'twice(4) //=> 8, which is even',
    "console.log('a\\nb\\nc')\n//=> a\n//   x\n//   c",
    'refuse() //=> throws TypeError',
    'for (const n of [1, 2, 3]) n\n//=> 0\n//=> 2\n//=> 4',
  ]
  const { failures, diagnostics } = await testReadme(t, fence('js', code.join('\n')))
  t.deepEqual(failures, [
    'README.md:2 The value is 42, not 41.',
    'README.md:3 The value is Promise { 1 }, not 1.',
    'README.md:4 The value is 8, not 8, which is even.',
    'README.md:6 The printed text is not what is stated (- stated, + actual):\n      a\n    - x\n    + b\n      c',
    'README.md:9 The statement throws another error:\n    stated: throws TypeError\n    actual: throws RangeError: Too many.',
    'README.md:11 The value is 1, not 0.',
    'README.md:13 The value is 3, not 4.',
  ])
  t.regex(diagnostics[1].hint, /await/)
  t.regex(diagnostics[2].hint, /remark/)
})

test('a fence that is no program is named with the line to mend', async (t) => {
  const { failures, tally } = await testReadme(
    t,
    fence('js', 'const a = 1\nconst a = 2 //=> 2'),
    fence('js continue', 'a //=> 2'),
    fence('js', 'class A {}\n//=> 1'),
    fence('js', "const text = '//=> 1'"),
    fence('js', 'twice(1) //=> 2\n[1].map(twice) //=> [2]'),
  )
  t.deepEqual(failures, [
    "README.md:3 Cannot parse this fence: Identifier 'a' has already been declared.",
    'README.md:12 This result follows no statement that has one.',
    'README.md:21 This line starts with "[", so JavaScript reads it as part of the statement above.',
  ])
  t.like(tally, { fences: 0, passedOver: 2 })
})
