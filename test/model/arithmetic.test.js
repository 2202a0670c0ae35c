import test from 'ava'
import { calculate } from '#src/model/arithmetic.js'

test('a sum has the value that JavaScript gives it', (t) => {
  const sums = {
    '60 * 1000': 60000,
    '1+2*3': 7,
    '(1 + 2) * -3': -9,
    '10 - 3 - 2': 5,
    '2 ** 3 ** 2': 512,
    '1 << 10 + 1': 2048,
    '7 % 4 / 2': 1.5,
    '1e-3+.5': 0.501,
    '0x1e+1': 31,
    '1_000_000': 1e6,
    '-Infinity': -Infinity,
    'Number.MAX_SAFE_INTEGER': 2 ** 53 - 1,
    '2 * Math.PI': 2 * Math.PI,
  }
  for (const [text, value] of Object.entries(sums)) t.is(calculate(text), value, text)
})

test('anything else is not a number', (t) => {
  const others = ['', '1 +', '(1', '1)', '1 2', '1,2', '10px', 'x ** 0', '1 << x', 'Math.random()', 'Math.NONE', '_1']
  for (const text of [...others, '('.repeat(1e5)]) t.is(calculate(text), Number.NaN, text.slice(0, 20))
})
