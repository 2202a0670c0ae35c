// What users stored with a release opens whole.
import test from 'ava'
import { project, ROOT } from '../support/project.js'
import { observeCommand } from './observe.js'
import { STORED } from './recording.js'

test('a package that the release built is up to date, with no warning', (t) => {
  t.deepEqual(observeCommand(ROOT, project(t, STORED).dir, 'typtych check'), { status: 0, stdout: '', wrote: {} })
})

test('a rebuild replaces what the release generated, and keeps the text around it', (t) => {
  const { dir } = project(t, {
    ...STORED,
    'types/index.xml': STORED['types/index.xml'].replace('Those on the shelves.', 'Those on every shelf.'),
    'examples/fire.js': STORED['examples/fire.js'].replace('1240', '1300'),
  })
  const { status, wrote } = observeCommand(ROOT, dir, 'typtych build')
  t.is(status, 0)
  t.is(wrote['GUIDE.md'], STORED['GUIDE.md'].replace('12.4', '13'))
  t.is(wrote['src/index.js'], STORED['src/index.js'].replaceAll('Those on the shelves.', 'Those on every shelf.'))
})

test("another package links to types through the release's typedefs.json", (t) => {
  const p = project(t, {
    'node_modules/kiln/package.json': STORED['package.json'],
    'node_modules/kiln/typedefs.json': STORED['typedefs.json'],
    'page.md': '<include-typedefs>kiln</include-typedefs>\n\n<link type="_kiln.Firing">Plan</link>\n',
  })
  const { stdout } = p.run('documentary page.md --strict')
  t.true(stdout.includes('https://github.com/example/kiln#type-firing'), stdout)
  t.true(stdout.includes('One run of the kiln.'), stdout)
})
