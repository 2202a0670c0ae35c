import fs from 'node:fs'
import test from 'ava'
import { project } from '../support/project.js'
import { manifest, SHELF, TYPES } from '../support/shelf.js'

test('a bare package builds in one step, and a second init adds nothing', (t) => {
  const p = project(t, manifest({ description: 'Keeps things.' }))
  const { status, stderr } = p.run('typtych init')
  t.is(status, 0, stderr)
  t.notRegex(stderr, /warning/)
  t.regex(p.read('README.md'), /^# shelf\n\nKeeps things\..*HELLO, WORLD!.*--loud.*How to greet/s)
  t.regex(p.read('types/index.js'), /@typedef/)
  t.regex(p.run('typtych init').stderr, /^This package is set up already/)
})

test('a README keeps every byte, and gains regions', (t) => {
  const words = '# Mine\r\n\r\n<!-- a note -->\r\n100%TOC% mine'
  const p = project(t, { ...manifest(), 'README.md': words })
  t.is(p.run('typtych init').status, 0)
  t.true(p.read('README.md').startsWith(`${words}\r\n\r\n## Example\r\n`))
  t.regex(p.read('README.md'), /HELLO, WORLD!/)
  t.false(p.exists('documentary'))
  t.is(p.run('typtych check').status, 0)
})

test("the package's own schema and parser stay, and the new parser goes beside them", (t) => {
  const own = { 'types/api.xml': TYPES, 'src/get-args.js': 'mine' }
  const p = project(t, { ...manifest({ type: 'commonjs' }), ...own })
  t.is(p.run('typtych init').status, 0)
  for (const [file, text] of Object.entries(own)) t.is(p.read(file), text)
  t.false(p.exists('types/index.xml'))
  t.regex(p.read('README.md'), /How many items fit/)
  t.is(p.node(['example/greet.mjs', 'all']).stdout, 'Hello, all!\n')
})

test('a TypeScript package gets a typed parser, declarations and an example in TypeScript', (t) => {
  const p = project(t, { ...manifest({ type: 'module' }), 'tsconfig.json': '{}', 'src/index.ts': 'export {}' })
  const { status, stderr } = p.run('typtych init')
  t.is(status, 0, stderr)
  t.regex(p.read('src/get-args.ts'), /export interface Args/)
  t.regex(p.read('types/index.d.ts'), /loud\?: boolean/)
  t.regex(p.read('README.md'), /```ts\n.*HELLO, WORLD!/s)
  t.false(p.exists('types/index.js'))
})

test('scripts that call the tools become the config, and nothing else changes', (t) => {
  const scripts = { types: 'typal lib/index.js -u', template: 'typal lib/t.js -T lib/index.js', doc: 'doc -m -n _a -d' }
  const p = project(t, { ...SHELF, ...manifest({ scripts }) })
  const files = () => fs.readdirSync(p.dir, { recursive: true })
  const before = files()
  t.is(p.run('typtych init').status, 0)
  t.deepEqual(files(), before)
  t.deepEqual(JSON.parse(p.read('package.json')).typtych, {
    typal: [
      { sources: ['lib/t.js'], template: 'lib/index.js' },
      { sources: ['lib/index.js'], useNamespace: true },
    ],
    documentary: [{ output: 'README.md', namespace: '_a' }],
  })
})

test('a folder that is no package is refused', (t) => {
  const p = project(t)
  t.like(p.run('typtych init'), {
    status: 1,
    stderr: 'error: There is no package.json in this folder.\n  Run "npm init" first.\n',
  })
  t.deepEqual(fs.readdirSync(p.dir), [])
})
