import test from 'ava'
import { SHELF } from '../support/arguments.js'
import { project } from '../support/project.js'

const schemaOf = (name, root = '') => `<arguments ${root}><arg name="${name}" short="s"/></arguments>`

test('reads types/arguments.xml, or else arguments.xml, and prints', (t) => {
  const p = project(t)
  t.like(p.run('argufy'), { status: 1, stdout: '' })
  p.write({ 'arguments.xml': schemaOf('outer') })
  t.regex(p.run('argufy').stdout, /export const _outer/)
  p.write({ 'types/arguments.xml': schemaOf('inner') })
  t.regex(p.run('argufy').stdout, /export const _inner/)
})

test('joins files, with a config for each name', (t) => {
  const p = project(t, {
    '1.xml': schemaOf('a'),
    '2.xml': schemaOf('b', 'name="Extra"'),
    '3.xml': schemaOf('c'),
    'show.mjs': `import { _a, _b, _c, argsConfig, argsConfigExtra } from './args.mjs'
      console.log(_a, _b, _c, ...Object.keys(argsConfig), '|', ...Object.keys(argsConfigExtra))`,
  })
  p.run('argufy 1.xml 2.xml 3.xml -o args.mjs')
  t.is(p.node(['show.mjs', '-s', 'x']).stdout, 'x x x a c | b\n')
})

test('--command makes a program of a subcommand', (t) => {
  const p = project(t, { 'arguments.xml': SHELF, 'show.cjs': "console.log(require('./args.cjs').usage)" })
  p.run('argufy --command remote -o args.cjs')
  t.regex(
    p.node(['show.cjs', 'add', '-h']).stdout,
    /^Adds a remote\.\n\n {2}remote add \[options\].*--no-cache.*--verbose/s,
  )
  t.regex(p.run('argufy --command remot').stderr, /There is no command "remot".*Did you mean "remote"/s)
})

test('a page shows the table of one subcommand', (t) => {
  const p = project(t, { 'arguments.xml': SHELF, 'page.md': '<argufy command="remote add">arguments.xml</argufy>' })
  const names = p.run('documentary page.md').stdout.match(/--[\w-]+/g)
  t.deepEqual(names, ['--url', '--tag', '--no-cache', '--format', '--verbose', '--h1', '--help'])
})

test('a schema that cannot work leaves the output as it was', (t) => {
  const p = project(t, {
    'arguments.xml': '<arguments>\n<arg name="a" choices="b" default="c"/></arguments>',
    'a.js': 'old',
  })
  const { status, stderr } = p.run('argufy -o a.js')
  t.deepEqual([status, p.read('a.js')], [1, 'old'])
  t.regex(stderr, /arguments\.xml:2:1/)
})

test('a wrong command line exits 2 with a suggestion', (t) => {
  const stderr = 'argufy: Unknown flag "--ouput". Did you mean "--output"?\n'
  t.like(project(t).run('argufy --ouput a.js'), { status: 2, stderr })
})
