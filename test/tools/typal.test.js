import fs from 'node:fs'
import test from 'ava'
import { project } from '../support/project.js'
import { LOCKER } from '../support/typal.js'

const MARKED = '/* typal t.xml */\n'

test('a folder is rewritten in place, less what is no script of the project', (t) => {
  const untouched = { 'src/notes.md': MARKED, 'src/node_modules/a.js': MARKED, 'src/.hidden/a.js': MARKED }
  const folder = project(t, {
    't.xml': LOCKER,
    'src/deep/a.mjs': MARKED,
    'src/video.ts': Buffer.from([71, 0, 0, 255, 0]),
    ...untouched,
  })
  t.like(folder.run('typal src'), { status: 0, stdout: '', stderr: 'Wrote src/deep/a.mjs\n' })
  for (const file of Object.keys(untouched)) t.is(folder.read(file), MARKED)
})

test('one run reports every file with a mistake, leaves those as they were, and writes the others', (t) => {
  const broken = '/* typal bad.xml */\n/** @typedef {string} Old */\n'
  const folder = project(t, {
    't.xml': LOCKER,
    'bad.xml': '<types>',
    'a.js': broken,
    'b.js': MARKED,
    'c.js': '/* typal gone.xml */',
  })
  const { status, stderr } = folder.run('typal a.js b.js c.js')
  t.is(status, 1)
  t.regex(stderr, /bad\.xml:1:1: error[\s\S]*c\.js:1:10: error/)
  t.is(folder.read('a.js'), broken)
  t.regex(folder.read('b.js'), /@typedef/)
})

test('-o names a file, a folder or standard output, and the source stays', (t) => {
  const folder = project(t, { 't.xml': LOCKER, 'a.js': MARKED, 'b.js': MARKED })
  const { stdout } = folder.run('typal a.js -o -')
  folder.run('typal a.js -o c.js')
  folder.run('typal a.js b.js -o out/')
  t.regex(stdout, /@typedef/)
  t.deepEqual(['c.js', 'out/b.js', 'a.js'].map(folder.read), [stdout, stdout, MARKED])
})

test('--check shows the difference and writes nothing', (t) => {
  const folder = project(t, { 't.xml': LOCKER, 'a.js': MARKED })
  const stale = folder.run('typal a.js --check')
  t.is(stale.status, 1)
  t.regex(stale.stdout, /^\+ \* @prop \{number\} id/m)
  t.is(folder.read('a.js'), MARKED)
  folder.run('typal a.js')
  t.is(folder.run('typal a.js --check').status, 0)
})

test('a template cannot be its own output, and a schema is not rewritten', (t) => {
  const folder = project(t, { 't.xml': LOCKER, 'a.js': '/** @methodType {_gym.rent} */' })
  t.regex(folder.run('typal a.js -T a.js -t t.xml').stderr, /one of the sources/)
  t.regex(folder.run('typal t.xml').stderr, /is a schema, not a script/)
  t.deepEqual(fs.readdirSync(folder.dir), ['a.js', 't.xml'])
})

for (const line of [
  'typal',
  'typal a.js --extrens',
  'typal a.js --dts -m',
  'typal a.js b.js -o c.js',
  'typal a.js --root A',
]) {
  test(`a wrong command line exits 2: ${line}`, (t) => {
    t.is(project(t, { 'a.js': '', 'b.js': '' }).run(line).status, 2)
  })
}
