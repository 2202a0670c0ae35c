import fs from 'node:fs'
import test from 'ava'
import fc from 'fast-check'
import { namePattern } from '#src/pages/marker-helpers/name-pattern.js'
import { buildPage, document } from '../../support/pages.js'
import { project } from '../../support/project.js'

const FILES = {
  'my lib/.rc': '',
  'my lib/10.log': '',
  'my lib/2/deep/a.js': '',
  'my lib/2/z.js': '',
  'my lib/b.js': '',
}
const tree = async (t, options) =>
  (await buildPage(t, `%TREE "my lib" ${options}%`, FILES)).page.split('\n').slice(2, -2)

test('a folder is drawn without its hidden files', async (t) => {
  const { page } = await buildPage(t, '%TREE "my lib"%', FILES)
  t.is(page, '```m\nmy lib\n├── 10.log\n├── 2\n│   ├── deep\n│   │   └── a.js\n│   └── z.js\n└── b.js\n```\n')
})

test('-a, -L and -I choose the entries', async (t) => {
  t.deepEqual(await tree(t, '-a -L 1'), ['├── .rc', '├── 10.log', '├── 2', '└── b.js'])
  t.deepEqual(await tree(t, '-aL1'), await tree(t, '-a -L 1'))
  t.deepEqual(await tree(t, "-I '*.log|deep' -I [a-c].js"), ['└── 2', '    └── z.js'])
})

test('a link is named and not followed', async (t) => {
  const folder = project(t, { 'documentary/index.md': '%TREE lib%', 'lib/a': '' })
  fs.symlinkSync('.', folder.at('lib/loop'))
  t.is((await document(folder)).page, '```m\nlib\n├── a\n└── loop -> .\n```\n')
})

test('mistakes are reported with their place', async (t) => {
  const { messages } = await buildPage(t, '%TREE lob%\n\n%TREE lib -L 0%\n\n%TREE lib -I%\n\n%TREE lib -d%', {
    'lib/a': '',
  })
  t.deepEqual(messages, [
    'documentary/index.md:1:1 error: Cannot list lob: there is no such file. Did you mean "lib"?',
    'documentary/index.md:3:1 error: -L needs a depth of 1 or more.',
    'documentary/index.md:5:1 error: -I needs a pattern, such as "*.log|node_modules".',
    'documentary/index.md:7:1 warning: The option -d is left out. %TREE% knows -a, -L and -I.',
  ])
})

test('a pattern matches what its regular expression does', (t) => {
  const text = (...parts) => fc.array(fc.constantFrom(...parts), { maxLength: 6 }).map((chosen) => chosen.join(''))
  const property = fc.property(text('a', 'b', '*', '?', '[^a]', '[b-c]', '|'), text('a', 'b', 'c'), (pattern, name) => {
    const expression = new RegExp(`^(${pattern.replaceAll('*', '.*').replaceAll('?', '.')})$`)
    return namePattern(pattern)(name) === expression.test(name)
  })
  t.notThrows(() => fc.assert(property, { seed: 1, numRuns: 2000 }))
})
