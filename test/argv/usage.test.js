import test from 'ava'
import { displayWidth } from '#src/argv/display-width.js'
import { reduceUsage, usually } from '#src/argv/index.js'

test('reduceUsage labels each kind of argument', (t) => {
  const usage = reduceUsage({
    input: { command: true, description: 'What to read.', default: 'a.txt' },
    level: { short: 'l', required: true, choices: [0, 1], env: 'LEVEL', default: 0 },
    bare: {},
    app: 'a',
  })
  t.deepEqual(usage, {
    input: 'What to read.\nDefault: a.txt.',
    '--level, -l': 'Required.\nChoices: 0, 1.\nEnvironment: LEVEL.\nDefault: 0.',
    '--bare': '',
    '-a': '',
  })
})

test('usually lays out all its parts', (t) => {
  const text = usually({ description: 'Does.', line: 'do [-h]', example: 'do -h', usage: { '-h': 'A\nB', long: 'C' } })
  t.is(text, 'Does.\n\n  do [-h]\n\n\t-h  \tA\n\t    \tB\n\tlong\tC\n\n  Example:\n\n    do -h\n')
})

test('usually aligns wide characters', (t) => {
  t.is(usually({ usage: { 出力: 'A', abcde: 'B' } }), '\n\t出力 \tA\n\tabcde\tB\n')
})

test('displayWidth counts columns', (t) => {
  t.deepEqual(
    ['abc', '한글', 'ｱ', 'Ａ', 'e\u0301', '👩‍👩‍👧', '🇫🇷', '❤️', 'я\u200b'].map(displayWidth),
    [3, 4, 1, 2, 1, 2, 2, 2, 1],
  )
})
