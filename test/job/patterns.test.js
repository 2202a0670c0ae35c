import fs from 'node:fs'
import test from 'ava'
import { expandPatterns, pathList } from '#src/job/patterns.js'
import { project } from '../support/project.js'

const NAMES = [
  'a.xml',
  'b.xml',
  'c.js',
  '.d.xml',
  'deep/e.xml',
  '.git/f.xml',
  'node_modules/g.xml',
  '[id]/h.xml',
  '[ab].js',
]
const FILES = Object.fromEntries(NAMES.map((name) => [`types/${name}`, '']))
const inTypes = (...names) => names.map((name) => `types/${name}`)

for (const [pattern, names] of [
  ['types/*.xml', ['a.xml', 'b.xml']],
  ['.\\types\\?.xml', ['a.xml', 'b.xml']],
  ['types/**/*.xml', ['[id]/h.xml', 'a.xml', 'b.xml', 'deep/e.xml']],
  ['*/{b,deep/e,absent}.xml', ['b.xml', 'deep/e.xml']],
  ['types/[b-z].*', ['b.xml', 'c.js']],
  ['types/!(a).xml', ['b.xml']],
  ['types/.*.xml', ['.d.xml']],
  ['types/*/', ['[id]', 'deep']],
  ['types/node_modules/*', ['node_modules/g.xml']],
  ['types/[id]/*.xml', ['[id]/h.xml']],
  ['types/[ab].js', ['[ab].js']],
  ['types/absent.xml', ['absent.xml']],
]) {
  test(`${pattern} stands for ${names.join(', ')}`, async (t) => {
    t.deepEqual(await expandPatterns(project(t, FILES).job(), [pattern]), inTypes(...names))
  })
}

test('paths keep their order, and one that is named twice is given once', async (t) => {
  t.deepEqual(await expandPatterns(project(t, FILES).job(), inTypes('b.xml', '*.xml')), inTypes('b.xml', 'a.xml'))
})

test('a pattern may be absolute, or lead out of the working folder', async (t) => {
  const p = project(t, FILES)
  const job = p.job({ cwd: p.at('types/[id]') })
  t.deepEqual(await expandPatterns(job, [p.at('types/[id]/*.xml'), '../*.js']), ['h.xml', '../[ab].js', '../c.js'])
})

test('a pattern that matches nothing is an error, and its missing folder is an input', async (t) => {
  const p = project(t, FILES)
  const job = p.job()
  await t.throwsAsync(expandPatterns(job, ['lib/*.js']), { message: 'No file matches the pattern "lib/*.js".' })
  t.true(job.result().inputs.includes(p.at('lib')))
})

test('a loop of links is entered once', async (t) => {
  const p = project(t, { 'types/a.xml': '' })
  fs.symlinkSync(p.at('types'), p.at('types/again'))
  t.deepEqual(await expandPatterns(p.job(), ['**/*.xml']), ['types/a.xml'])
})

test("an earlier step's output matches before it is written", async (t) => {
  const job = project(t).job()
  job.workspace.overlay('lib/made.js', '')
  t.deepEqual(await expandPatterns(job, ['**/*.js']), ['lib/made.js'])
})

test('a list of paths is not split inside braces', (t) => {
  t.deepEqual(pathList('types/{a,b}.xml, more,'), ['types/{a,b}.xml', 'more'])
})
