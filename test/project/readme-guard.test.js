import { execFileSync } from 'node:child_process'
import test from 'ava'
import { build } from '#src/index.js'
import { project } from '../support/project.js'
import { manifest } from '../support/shelf.js'

const PAGE = '# Shelf\n\nIt keeps one thing on top of another, in any order that you like.\n'
const MINE = '# Shelf\n\nMy own words.\n'

function shelf(t, files) {
  const p = project(t, { 'documentary/index.md': PAGE, ...files })
  /** Builds, and returns the text of each copy that a diagnostic names. */
  const copies = async (options) => {
    const { diagnostics } = await build({ cwd: p.dir, write: true, ...options })
    return diagnostics.map(({ message }) => p.read(message.match(/a copy in (.*)\.$/)[1]))
  }
  return { ...p, copies }
}

test('a README that was written by hand is replaced with a warning, once, and a copy is kept', async (t) => {
  const p = shelf(t, { 'README.md': MINE })
  t.deepEqual(await p.copies({ write: false }), [MINE])
  t.deepEqual(await p.copies(), [MINE])
  t.is(p.read('README.md'), PAGE)
  t.deepEqual(await p.copies(), [])
})

test('a strict build leaves it', async (t) => {
  const p = shelf(t, { 'README.md': MINE })
  await p.copies({ strict: true })
  t.is(p.read('README.md'), MINE)
})

test('what a build made is replaced without a word, however much the pages change', async (t) => {
  const p = shelf(t)
  await p.copies()
  p.write({ 'documentary/index.md': 'Quite different.' })
  t.deepEqual([await p.copies({ write: false }), await p.copies()], [[], []])
})

test('in a fresh clone, a README is known by its likeness to the pages', async (t) => {
  const p = shelf(t, { 'README.md': PAGE.replace('any', 'the') })
  t.deepEqual([await p.copies({ write: false }), await p.copies()], [[], []])
})

test('a small edit of a built README is noticed, unless it came from git', async (t) => {
  const p = shelf(t)
  const edited = { 'README.md': PAGE.replace('any', 'the') }
  await p.copies()
  p.write(edited)
  t.deepEqual(await p.copies(), [edited['README.md']])
  p.write(edited)
  for (const line of ['init -q', 'add README.md', '-c user.name=a -c user.email=a@example.com commit -qm Edit']) {
    execFileSync('git', line.split(' '), { cwd: p.dir, env: p.env, stdio: 'ignore' })
  }
  t.deepEqual(await p.copies(), [])
})

test('a README that a script or the config names is theirs to replace', async (t) => {
  for (const fields of [{ scripts: { doc: 'doc -m' } }, { typtych: { documentary: [{ output: 'README.md' }] } }]) {
    t.deepEqual(await shelf(t, { 'README.md': MINE, ...manifest(fields) }).copies(), [])
  }
})
