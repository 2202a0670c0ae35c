import path from 'node:path'
import test from 'ava'
import { project, scriptOf } from '../support/project.js'
import { running } from '../support/running.js'
import { ARGUMENTS, SHELF, TYPES } from '../support/shelf.js'

test('check fails with a diff of each stale file, changes none, and passes after build', (t) => {
  const p = project(t, SHELF)
  t.like(p.run('typtych build'), {
    status: 0,
    stderr: 'Wrote src/get-args.js\nWrote types/index.js\nWrote README.md\n3 files written.\n',
  })
  t.regex(p.read('README.md'), /The largest size/)
  p.write({ 'types/index.xml': TYPES.replace('How many items fit', 'Capacity') })
  const { status, stdout, stderr } = p.run('typtych check')
  t.is(status, 1)
  t.regex(stdout, /^--- types\/index\.js\n.*^\+.*Capacity.*^--- README\.md\n/ms)
  t.regex(stderr, /2 files stale\. Run "typtych build"\.\n$/)
  t.notRegex(p.read('README.md'), /Capacity/)
  p.run('typtych build')
  t.like(p.run('typtych check'), { status: 0, stderr: '3 files up to date.\n' })
})

test('check says when a page depends on a stale parser', (t) => {
  const p = project(t, { ...SHELF, 'documentary/index.md': '%FORK src/cli.js%' })
  p.run('typtych build')
  p.write({ 'types/arguments.xml': ARGUMENTS.replace('largest', 'greatest') })
  const { status, stderr } = p.run('typtych build --check')
  t.is(status, 1)
  t.regex(stderr, /^warning: README\.md depends on the stale src\/get-args\.js\./)
  t.notRegex(stderr, /up to date/)
})

test('--check does not pass with no file to compare', (t) => {
  const p = project(t, { ...SHELF, 'documentary/index.md': 'Text.' })
  for (const line of ['argufy --check', 'documentary --check', 'typal types/index.xml --dts --check']) {
    const { status, stderr } = p.run(line)
    t.is(status, 2, line)
    t.regex(stderr, /--check has no file to compare/)
  }
})

test('under GitHub Actions, problems and stale files are annotations, placed from the top of the repository', (t) => {
  const p = project(t, { 'arguments.xml': ARGUMENTS, 'src/a,b.js': '\n/* typal 100%.xml */\n' })
  const { stderr } = p.run('typtych check', { GITHUB_ACTIONS: 'true', GITHUB_WORKSPACE: path.dirname(p.dir) })
  const folder = path.basename(p.dir)
  t.deepEqual(stderr.match(/^::.*/gm), [
    `::error file=${folder}/src/a%2Cb.js,line=2,col=10::Cannot read 100%25.xml: there is no such file.`,
    `::error file=${folder}/src/get-args.js,line=1,col=1::src/get-args.js is missing.`,
  ])
})

test('a terminal shows the running examples on one line, and erases it', (t) => {
  const pretence = 'import fs from "fs"; fs.Stats.prototype.isCharacterDevice = () => true; process.stderr.isTTY = true'
  const asTerminal = ['--import', `data:text/javascript,${pretence}`]
  const { stderr } = project(t, SHELF).node([...asTerminal, scriptOf('typtych'), 'build'])
  t.true(stderr.startsWith('\x1b[?7l[0/1] Running src/cli.js\x1b[?7h\r\x1b[2KWrote '), stderr)
})

test('a wrong command line exits 2, and a folder with nothing to build exits 1', (t) => {
  const p = project(t)
  for (const line of ['typtych', 'typtych biuld', 'typtych watch --port 1', 'typtych watch --serve --port 1.5']) {
    t.is(p.run(line).status, 2, line)
  }
  const { status, stderr } = p.run('typtych check')
  t.is(status, 1)
  t.regex(stderr, /nothing to build.*typtych init/s)
})

test('the three tools are commands of typtych too', (t) => {
  const p = project(t, SHELF)
  t.like(p.run('typtych argufy --target fish'), { status: 0, stdout: p.run('argufy --target fish').stdout })
})

test('watch follows schemas, the modules of examples, new files and the config, through errors', async (t) => {
  const p = project(t, SHELF)
  const { until } = running(t, p, 'typtych watch')
  const after = (files) => {
    p.write(files)
    return until()
  }
  await until()
  await after({ 'types/arguments.xml': ARGUMENTS.replace('largest', 'greatest') })
  t.regex(p.read('README.md'), /The greatest size/)
  t.regex(await after({ 'src/cli.js': "throw new Error('Broken')" }), /Broken/)
  t.regex(await after({ 'src/cli.js': "console.log('Mended')" }), /^\nWrote README\.md\n1 file written/)
  t.regex(await after({ 'src/new.js': '/* typal types/index.xml */\n' }), /Wrote src\/new\.js/)
  t.regex(await after({ 'package.json': '{ "typtych": ' }), /package\.json:1:\d+: error/)
  t.regex(await after({ 'package.json': '{ "typtych": { "argufy": [{ "output": "a.js" }] } }' }), /Wrote a\.js/)
})

test('watch loads a component again when it or what it imports changes', async (t) => {
  const p = project(t, {
    'documentary/index.md': '<word />',
    '.documentary/index.js': "import text from './text.js'\nexport const word = () => text",
    '.documentary/text.js': "export default 'Before'",
  })
  const { until } = running(t, p, 'typtych watch')
  await until()
  p.write({ '.documentary/text.js': "export default 'After'" })
  await until()
  t.regex(p.read('README.md'), /After/)
})

for (const line of ['typal types/index.js', 'argufy -o out.js', 'documentary -o README.md']) {
  test(`${line} --watch`, async (t) => {
    const p = project(t, { ...SHELF, 'documentary/index.md': '<typedef>types/index.xml</typedef>' })
    const { until } = running(t, p, `${line} --watch`)
    await until()
    const [file, text] = line.startsWith('argufy') ? ['types/arguments.xml', ARGUMENTS] : ['types/index.xml', TYPES]
    p.write({ [file]: text.replace(/How many items fit|The largest size/, 'Capacity') })
    await until()
    t.regex(p.read(line.split(' ').at(-1)), /Capacity/)
  })
}
