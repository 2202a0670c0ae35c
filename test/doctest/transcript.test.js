import test from 'ava'
import { keepingWildcards, matchesText } from '#src/doctest/wildcards.js'
import { documented, fence } from '../support/doctest.js'

const withCommand = (t, readme) =>
  documented(t, {
    'package.json': '{ "name": "@scope/shelf", "bin": "cli.js" }',
    'cli.js':
      "console.log('Added', process.argv[2])\nconsole.error('at', process.pid)\nprocess.exitCode = +process.argv[3] || 0",
    'README.md': readme,
  })

test("a transcript runs the package's command, with both its streams and its status", async (t) => {
  const session =
    '$ shelf \\\n  pen\nAdded pen\nat [..]\n\n$ shelf ink 2\n...\n? 2\n$ shelf cup 3\n$ shelf mug\nAdded jug\nat [..]'
  const { failures, tally } = await withCommand(t, fence('console run', session) + fence('sh run', 'shelf')).test()
  t.regex(failures[0], /^README.md:10 This command exited with status 3, not 0:\n {4}Added cup/)
  t.deepEqual(failures.slice(1), [
    'README.md:11 The output is not what is stated (- stated, + actual):\n    - Added jug\n    + Added mug\n      at [..]',
    'README.md:17 This transcript has no command.',
  ])
  t.like(tally, { fences: 1, expectations: 4 })
})

test('an update keeps the wildcards that still match, and does not state a missing command', async (t) => {
  const quoted = (text) => fence('console run', text).trimEnd().replace(/^/gm, '> ')
  const p = withCommand(t, quoted('$ shelf pen 2\nAdded ink\nat [..]\n$ echo hi\n$ no-such-command'))
  t.deepEqual((await p.test({ update: true })).lines, [6])
  t.is(p.read('README.md'), quoted('$ shelf pen 2\nAdded pen\nat [..]\n? 2\n$ echo hi\nhi\n$ no-such-command'))
})

test('wildcards stand for text within a line, and for whole lines', (t) => {
  t.true(matchesText('a[..]c[..]', 'abcc'))
  t.true(matchesText('a\n...\nb\n...', 'a\nb'))
  t.false(matchesText('a[..]b[..]b', 'ab'))
  t.false(matchesText('a\n...\nb', 'a\nb\nc'))
  t.false(matchesText('[..]', 'a\nb'))
})

test('a corrected line keeps its wildcard, and a line that was right gains none', (t) => {
  t.is(
    keepingWildcards('Look at it\nAdded ink at [..]', 'Look at it\nAdded pen at 12'),
    'Look at it\nAdded pen at [..]',
  )
})
