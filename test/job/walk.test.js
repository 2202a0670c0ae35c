import fs from 'node:fs'
import test from 'ava'
import { filesAt } from '#src/job/walk.js'
import { project } from '../support/project.js'

test('a walk passes over hidden entries and node_modules, and enters a linked folder once', (t) => {
  const names = ['a.js', 'a.md', '.hidden/b.js', 'node_modules/c.js', 'deep/d.js']
  const p = project(t, Object.fromEntries(names.map((name) => [`src/${name}`, ''])))
  fs.symlinkSync('..', p.at('src/deep/up'))
  t.deepEqual(filesAt(p.job(), 'src', /\.js$/), ['src/a.js', 'src/deep/d.js'])
})
