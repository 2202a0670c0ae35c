import test from 'ava'
import fc from 'fast-check'
import { withRelativePaths } from '#src/fork/run/relative-paths.js'
import { splitArguments } from '#src/fork/run/split-arguments.js'
import { renderTerminal } from '#src/fork/run/terminal.js'
import { mapKey } from '#src/resolve/package-map.js'

test('output is rendered as a terminal would', (t) => {
  const shown = {
    '\x1b[1;31mred\x1b[0m\tx': 'red\tx',
    'a\r\nb\r\n': 'a\nb\n',
    'loading\rdone': 'doneing',
    'loading\r\x1b[Kdone': 'done',
    'loading\x1b[2K\x1b[1Gdone': 'done',
    'ab\bc\x07': 'ac',
    '1%\n2%\n\x1b[2A\x1b[Jall\n': 'all\n',
    '\x1b]8;;file:x\x07link\x1b]8;;\x1b\\\x1b[?25l': 'link',
    '😀😀\rx': 'x😀',
    'a\x1b[3Cb': 'a   b',
  }
  for (const [output, expected] of Object.entries(shown)) t.is(renderTerminal(output), expected)
})

test('no control character survives, and no cursor movement blows the output up', (t) => {
  const pieces = ['\x1b', '[', ']', '999999', 'A', 'B', 'C', 'G', 'J', 'K', '\r', '\n', '\b', '\x07', 'x']
  const isTame = (parts) => {
    const shown = renderTerminal(parts.join(''))
    return !/[^\P{Cc}\n]/u.test(shown) && shown.length <= 200 * parts.length
  }
  t.notThrows(() =>
    fc.assert(fc.property(fc.array(fc.constantFrom(...pieces), { size: 'medium' }), isTame), { seed: 1, numRuns: 500 }),
  )
})

test('arguments split at white space outside quotes', (t) => {
  t.deepEqual(splitArguments(` a\n"b c" '' --d='e "f"' it's C:\\g $H`), [
    'a',
    'b c',
    '',
    '--d=e "f"',
    "it's",
    'C:\\g',
    '$H',
  ])
  t.throws(() => splitArguments('a "b'), { message: 'The quote " is not closed.' })
})

test('paths in the working folder become relative, and no others', (t) => {
  const text = "(/w/my app/a.js:1) file:///w/my%20app/b.js '/w/my app' /w/my apple/c /x/w/my app/d"
  t.is(withRelativePaths(text, '/w/my app'), "(a.js:1) b.js '.' /w/my apple/c /x/w/my app/d")
})

test('the exports of a package go by condition and by the most specific pattern', (t) => {
  const map = {
    '.': [{ browser: './b.js' }, { import: './i.js', default: './d.js' }],
    './*': './all/*.js',
    './x/*.js': './x/*.cjs',
    './private/*': null,
  }
  const targets = ['.', './a/b', './x/y.js', './private/z'].map((key) => mapKey(map, key, ['import']))
  t.deepEqual(targets, ['./i.js', './all/a/b.js', './x/y.cjs', undefined])
  t.is(mapKey({ require: './r.js' }, '.', ['require']), './r.js')
})
