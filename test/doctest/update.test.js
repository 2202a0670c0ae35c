import test from 'ava'
import fc from 'fast-check'
import { documented, fence } from '../support/doctest.js'

/** Each statement with its wrong result, and then with the right one. */
const CASES = [
  ['twice(2)   //=> 5;  // a remark', 'twice(2)   //=> 4;  // a remark'],
  ['twice(2) // =>5 (a remark)', 'twice(2) // =>4 (a remark)'],
  ['twice(2) //=>', 'twice(2) //=> 4'],
  ['[1,2] //=> [1,2]', '[1,2] //=> [1,2]'],
  ['({ a: "it\'s", "b-c": [] }) //=> {a: "x"}', '({ a: "it\'s", "b-c": [] }) //=> {a: "it\'s", "b-c": []}'],
  ['[1]\n//=> [\n//   2,\n// ]\n// A remark.', '[1]\n//=> [1]\n// A remark.'],
  ["'new' //=> old", "'new' //=> new"],
  ["'5' //=> old", "'5' //=> '5'"],
  ['new Set([1]) //=> 1 (a remark)', 'new Set([1]) //=> Set(1) { 1 }\n              // (a remark)'],
  ["console.log('a\\nb') //=> x", "console.log('a\\nb') //=> a\n                     //   b"],
  ["console.log('a\\nb')\n//=> a\n// x\n// A remark.", "console.log('a\\nb')\n//=> a\n//   b\n// A remark."],
  ['for (const n of [1, 2]) n\n//=> 1\n//=> 3', 'for (const n of [1, 2]) n\n//=> 1\n//=> 2'],
  ['for (const n of [1, 2]) n\n//=> 1', 'for (const n of [1, 2]) n\n//=> 1\n//=> 2'],
  ['for (const n of [1, 1]) console.log(n)\n//=> 2', 'for (const n of [1, 1]) console.log(n)\n//=> 1'],
  ['refuse() //=> throws TypeError', 'refuse() //=> throws RangeError: Too many.'],
  [
    "({ id: 'x' + process.pid, n: 1 }) //=> {id: '[..]', n: 2}",
    "({ id: 'x' + process.pid, n: 1 }) //=> {id: '[..]', n: 1}",
  ],
  ['({ id: process.pid, n: 1 }) //=> { id: [..], n: 2 }', '({ id: process.pid, n: 1 }) //=> { id: [..], n: 1 }'],
  ["console.log('pen at', process.pid) //=> ink at [..]", "console.log('pen at', process.pid) //=> pen at [..]"],
  ["console.log('a\\nb\\nc')\n//=> x\n//   ...", "console.log('a\\nb\\nc')\n//=> a\n//   ..."],
  ['twice(1) //=> throws', 'twice(1) //=> 2'],
]

test('an update rewrites the wrong results and no other byte, and they then hold', async (t) => {
  const page = (side) => {
    const quoted = fence('js', CASES.map((pair) => `;${pair[side]}`).join('\n'))
      .trimEnd()
      .replace(/^/gm, '>   ')
    return `\ufeff# é  \n\n> - Item\n${quoted}`.replaceAll('\n', '\r\n')
  }
  const p = documented(t, { 'README.md': page(0) })
  t.deepEqual((await p.test({ update: true })).failures, [])
  t.is(p.read('README.md'), page(1))
  t.like(await p.test({ update: true }), { failures: [], outputs: [] })
})

test('an update states no accident, and still corrects the rest', async (t) => {
  const code = (n) =>
    `refuse() //=> 1\nmisspelt() //=> throws TypeError\nif (false) 1 //=> 2\nPromise.resolve(1) //=> 1\ntwice(1) //=> ${n}`
  const p = documented(t, { 'README.md': fence('js', code(1)) })
  t.deepEqual((await p.test({ update: true })).lines, [2, 3, 4, 5])
  t.is(p.read('README.md'), fence('js', code(2)))
})

test('whatever the value, an update of a doc comment holds and leaves the comment whole', async (t) => {
  const piece = fc.constantFrom(
    ...'a 1\n\r\t\'"`\\([{}])+é\u2028\x1b',
    '*/',
    '//',
    '=>',
    '...',
    '[..]',
    'throws',
    '```',
  )
  const text = fc.array(piece, { maxLength: 5 }).map((pieces) => pieces.join(''))
  const values = fc.sample(fc.oneof(text, text, fc.dictionary(text, fc.array(text)), fc.jsonValue()), {
    seed: 16,
    numRuns: 300,
  })
  const forms = [
    'value(#) //=> old',
    'value(#) //=> 0.5 (a remark)',
    'console.log(value(#)) //=> old',
    'console.log(1, value(#)) //=>',
  ]
  const lines = values.map((_, index) => ` * ${forms[index % forms.length].replace('#', index)}\n *\n`)
  const p = documented(t, {
    'values.json': JSON.stringify(values),
    'index.js': `import values from './values.json' with { type: 'json' }\n/**\n * @example\n${lines.join('')} */\nexport const value = (n) => values[n]\n`,
  })
  t.deepEqual((await p.test({ update: true })).failures, [])
  t.like(await p.test(), { failures: [], tally: { expectations: values.length } })
})
