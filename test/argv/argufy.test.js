import test from 'ava'
import fc from 'fast-check'
import { argufy } from '#src/argv/index.js'

const CONFIG = {
  source: { command: true },
  more: { command: true, multiple: true },
  output: 'o',
  size: { number: true, short: 'n', default: '5' },
  verbose: { boolean: true, short: 'v' },
  quiet: { boolean: true, short: 'q' },
  'no-cache': { boolean: true },
  h1: { boolean: true, short: 'h1' },
  one: { boolean: true, short: '1' },
  scope: { short: '@' },
  tag: { short: 't', multiple: true },
}
const parse = (words, config = CONFIG) => argufy(config, ['node', 'script', ...words])

for (const [line, expected] of Object.entries({
  '-o a': { output: 'a' },
  '--output a': { output: 'a' },
  '--o a': { output: 'a' },
  '--output=a=b': { output: 'a=b' },
  '--output=': { output: '' },
  '--output=--verbose': { output: '--verbose' },
  '-o=a': { output: 'a' },
  '-oa=b': { output: 'a=b' },
  '-o -': { output: '-' },
  '-o -x': { output: '-x' },
  '-o a -o b': { output: 'b' },
  '-vq': { verbose: true, quiet: true },
  '-vqo a': { verbose: true, quiet: true, output: 'a' },
  '-vn5': { verbose: true, size: 5 },
  '-n 0': { size: 0 },
  '-n -3': { size: -3 },
  '-n 1.5': { size: 1.5 },
  '-h1': { h1: true },
  '-1 -2': { one: true, source: '-2' },
  '-@ me': { scope: 'me' },
  '--no-cache': { 'no-cache': true },
  '--verbose=false': { verbose: false },
  '-v true': { verbose: true, source: 'true' },
  '-t a --tag b': { tag: ['a', 'b'] },
  'a -v b -o x c': { source: 'a', more: ['b', 'c'], verbose: true, output: 'x' },
  '--source a b': { source: 'a', more: ['b'] },
  '-- -v --': { source: '-v', more: ['--'] },
  '--other x y': { source: 'y', _argv: ['--other', 'x'] },
  '--other=x y': { source: 'y', _argv: ['--other=x'] },
  '--other -v': { verbose: true, _argv: ['--other'] },
  '-vx': { _argv: ['-vx'] },
  '--constructor --__proto__': { _argv: ['--constructor', '--__proto__'] },
})) {
  test(`reads ${line}`, (t) => t.deepEqual(parse(line.split(' ')), { _argv: [], ...expected }))
}

for (const [line, message] of Object.entries({
  '-o': '--output needs a value.',
  '-o -v': '--output needs a value.',
  '-o --other': '--output needs a value.',
  '-o -- a': '--output needs a value.',
  '-n 1x': '--size must be a number, not "1x".',
  '--size=': '--size must be a number, not "".',
  '-n Infinity': '--size must be a number, not "Infinity".',
  '--verbose=maybe': '--verbose must be true or false, not "maybe".',
})) {
  test(`refuses ${line}`, (t) => void t.throws(() => parse(line.split(' ')), { message }))
}

test('leaves out what is absent, and applies no default', (t) => {
  t.deepEqual(parse([]), { _argv: [] })
})

test('keeps the words that no positional takes', (t) => {
  t.deepEqual(parse(['a', 'b', '--', '-c'], { first: { command: true } }), { first: 'a', _argv: ['b', '-c'] })
})

test('gives the value of a shared short to all that have it', (t) => {
  const config = { source: 's', snapshot: 's', save: { boolean: true, short: 's' } }
  t.deepEqual(parse(['-s', 'x'], config), { source: 'x', snapshot: 'x', save: true, _argv: [] })
})

test('reads a long line and a long word', (t) => {
  t.is(parse(Array(200_000).fill('a')).more.length, 199_999)
  t.true(parse([`-${'v'.repeat(200_000)}`]).verbose)
})

test('any line is read or refused in one line, and no plain word is lost', (t) => {
  const piece = fc.constantFrom(...'- -- = o n v q t h1 1 @ . x \n 😀 output size tag __proto__'.split(' '), ' ')
  const word = fc.array(piece, { maxLength: 4 }).map((pieces) => pieces.join(''))
  const property = fc.property(fc.array(word, { maxLength: 8 }), (words) => {
    try {
      return JSON.stringify(parse([...words, 'last'])).includes('"last"')
    } catch (error) {
      return /^--\w+ (needs a value|must be .+)\.$/.test(error.message)
    }
  })
  t.notThrows(() => fc.assert(property, { seed: 4, numRuns: 3000 }))
})

test('a config may have the attributes of a schema', (t) => {
  const config = {
    verbose: { count: true, short: 'v' },
    color: { boolean: true, negatable: true, aliases: ['colour'] },
    sizes: { integer: true, delimiter: ',' },
  }
  const args = argufy(config, 'node cli -vv --no-colour --sizes 1,2'.split(' '))
  t.deepEqual({ ...args }, { verbose: 2, color: false, sizes: [1, 2], _argv: [] })
})
