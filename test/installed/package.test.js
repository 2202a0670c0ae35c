import fs from 'node:fs'
import path from 'node:path'
import test from 'ava'
import { REFERENCE } from './support/places.js'
import { run, succeed } from './support/programs.js'

const MOST_MEGABYTES = 45

test('the reference README shows what each example prints', (t) => {
  const expected = fs.readFileSync(new URL('expected-readme.md', import.meta.url), 'utf8')
  t.is(fs.readFileSync(path.join(REFERENCE, 'README.md'), 'utf8'), expected)
})

test(`the install takes at most ${MOST_MEGABYTES} MB of the disk`, (t) => {
  const bytes = Number.parseInt(succeed('du', ['-sk', 'node_modules'], { cwd: REFERENCE }), 10) * 1024
  t.log(`${(bytes / 1e6).toFixed(1)} MB`)
  t.true(bytes <= MOST_MEGABYTES * 1e6)
})

test('no file of the package names the folder that it was built in', (t) => {
  t.like(run('grep', ['-rl', 'built-here', 'node_modules/typtych'], { cwd: REFERENCE }), { status: 1, stdout: '' })
})
