import fs from 'node:fs'
import path from 'node:path'
import test from 'ava'
import { refusalOf } from '#src/runtime/supported-node.js'
import { project, ROOT, scriptOf } from '../support/project.js'

test('the releases that are refused are those outside engines', (t) => {
  t.is(JSON.parse(fs.readFileSync(path.join(ROOT, 'package.json'), 'utf8')).engines.node, '^20.19.0 || >=22.12.0')
  const releases = ['18.20.8', '20.18.3', '20.19.0', '21.7.3', '22.11.0', '22.12.0', '23.0.0', '24.0.0']
  t.deepEqual(
    releases.filter((node) => !refusalOf({ node })),
    ['20.19.0', '22.12.0', '23.0.0', '24.0.0'],
  )
})

test('on an old release, a command says one line, and the library throws it', (t) => {
  const p = project(t, {
    'old.cjs': "Object.defineProperty(process.versions, 'node', { value: '22.2.0' }); delete process.getBuiltinModule",
  })
  const { status, stdout, stderr } = p.node(['--require', './old.cjs', scriptOf('typal'), '--help'])
  t.deepEqual([status, stdout], [1, ''])
  t.regex(stderr, /^typtych needs Node\.js .* but this is 22\.2\.0\.\n$/)
  t.regex(p.node(['--require', './old.cjs', path.join(ROOT, 'dist/index.js')]).stderr, /^Error: typtych needs Node/m)
})
