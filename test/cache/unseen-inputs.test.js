// What a kept result rests on, besides the texts of files.
import test from 'ava'
import { project } from '../support/project.js'

test('a rebuild takes the release that a link now leads to, though the old one is still there, as under pnpm', (t) => {
  const p = project(t, {
    'a.md': '<release />',
    '.documentary/index.js': "import { word } from 'lib'\nexport const release = () => word",
    'node_modules/.store/1/package.json': '{ "name": "lib", "version": "1.0.0" }',
    'node_modules/.store/1/index.js': "exports.word = 'first'",
    'node_modules/.store/2/package.json': '{ "name": "lib", "version": "2.0.0" }',
    'node_modules/.store/2/index.js': "exports.word = 'second'",
  })
  const pageWith = (release) => {
    p.link('node_modules/lib', `node_modules/.store/${release}`)
    return p.run('documentary a.md').stdout
  }
  t.deepEqual([1, 2].map(pageWith), ['first\n', 'second\n'])
})

test('a test of a page follows ALAMODE_ENV, which changes what an import means', (t) => {
  const to = (file) => ({ import: { replacement: { from: '^lib$', to: file } } })
  const p = project(t, {
    'package.json': '{ "name": "app" }',
    'a.md': "```js\nimport { word } from 'lib'\nword //=> 'first'\n```",
    'first.js': "exports.word = 'first'",
    'second.js': "exports.word = 'second'",
    '.alamoderc.json': JSON.stringify({ env: { old: to('./first.js'), new: to('./second.js') } }),
  })
  const statusIn = (name) => p.run('typtych test a.md', { ALAMODE_ENV: name }).status
  t.deepEqual(['old', 'old', 'new'].map(statusIn), [0, 0, 1])
})

test('a rebuild takes the components that a link now leads to', (t) => {
  const p = project(t, {
    'a.md': '<release />',
    '.documentary/index.js': "export { release } from '../current/index.js'",
    'first/index.js': "export const release = () => 'first'",
    'second/index.js': "export const release = () => 'second'",
  })
  const pageWith = (folder) => {
    p.link('current', folder)
    return p.run('documentary a.md').stdout
  }
  t.deepEqual(['first', 'first', 'second'].map(pageWith), ['first\n', 'first\n', 'second\n'])
})
