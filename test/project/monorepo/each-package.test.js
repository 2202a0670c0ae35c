import fs from 'node:fs'
import test from 'ava'
import { build } from '#src/index.js'
import { project } from '../../support/project.js'
import { running } from '../../support/running.js'

const json = JSON.stringify
const region = (marker) => `<!-- documentary: ${marker} -->\n<!-- /documentary -->\n`
const member = (name, manifest = {}) => ({
  [`libs/${name}/package.json`]: json({ name, type: 'module', ...manifest }),
  [`libs/${name}/note.txt`]: `from ${name}`,
  [`libs/${name}/documentary/index.md`]: '%EXAMPLE: note.txt%\n',
})
const MONOREPO = {
  'package.json': json({ workspaces: ['libs/*'] }),
  ...member('a'),
  ...member('b'),
  'libs/idle/package.json': '{}',
}

test('each package is built in its own folder, and then the root', (t) => {
  const p = project(t, {
    ...MONOREPO,
    'README.md': region('%EXAMPLE: libs/a/README.md%'),
    'libs/b/e.js': "console.log('in', process.cwd().slice(-6), process.env.PWD.slice(-6))",
    'libs/b/.documentary/index.js':
      "import fs from 'fs'\nexport const note = () => fs.readFileSync('note.txt', 'utf8')",
    'libs/b/documentary/index.md': '%FORK e.js%\n\n<note />\n',
  })
  t.like(p.run('typtych build --workspaces', { PWD: p.dir }), {
    status: 0,
    stderr: 'Wrote libs/a/README.md\nWrote libs/b/README.md\nWrote README.md\n3 files written.\n',
  })
  t.regex(p.read('README.md'), /from a/)
  t.regex(p.read('libs/b/README.md'), /in libs\/b libs\/b.*from b/s)
  t.true(p.exists('libs/b/.documentary/cache'))
})

test("an example may import a dependency's generated parser in the first build", (t) => {
  const p = project(t, {
    ...MONOREPO,
    ...member('a', { dependencies: { b: '*' } }),
    'libs/a/documentary/index.md': '%FORK e.js --size 7%\n',
    'libs/a/e.js': "import { _size } from '../b/src/get-args.js'\nconsole.log('size', _size)",
    'libs/b/arguments.xml': '<arguments><arg name="size"/></arguments>',
  })
  t.is(p.run('typtych build --workspaces').status, 0)
  t.regex(p.read('libs/a/README.md'), /size 7/)
  p.write({ 'libs/b/arguments.xml': '<arguments><arg name="size" short="s"/></arguments>' })
  t.regex(p.run('typtych check --workspaces').stderr, /libs\/a\/README\.md depends on the stale libs\/b\/src\/get-args/)
})

test('a shell finds the commands that are installed in its own package, and in no other', (t) => {
  const page = '<shell noconsole>shelf-tool || echo absent</shell>\n'
  const tool = 'libs/a/node_modules/.bin/shelf-tool'
  const pages = { 'libs/a/documentary/index.md': page, 'libs/b/documentary/index.md': page }
  const p = project(t, { ...MONOREPO, ...pages, [tool]: '#!/bin/sh\necho present\n' })
  fs.chmodSync(p.at(tool), 0o755)
  p.run('typtych build --workspaces')
  t.regex(p.read('libs/a/README.md') + p.read('libs/b/README.md'), /present.*absent/s)
})

test('diffs and annotations have paths from the root', (t) => {
  const p = project(t, MONOREPO)
  p.run('typtych build --workspaces')
  p.write({ 'libs/b/note.txt': 'changed' })
  const { status, stdout, stderr } = p.run('typtych check --workspaces', { GITHUB_ACTIONS: 'true' })
  t.is(status, 1)
  t.regex(stdout, /^--- libs\/b\/README\.md\n/)
  t.regex(stderr, /^::error file=libs\/b\/README\.md,line=2,.*Run "typtych build --workspaces"\.\n$/ms)
})

test("a package's error stops no other, and its paths are from the root", async (t) => {
  const p = project(t, {
    ...MONOREPO,
    'libs/a/documentary/index.md': '%EXAMPLE: nose.txt%\n\n%EXAMPLE: my notes/a.txt%\n\n%FORK absent%\n',
    'libs/broken/package.json': '{,}',
    'libs/empty/package.json': '{}',
    'libs/empty/documentary/.keep': '',
  })
  const { diagnostics, outputs, cwd } = await build({ cwd: p.dir, workspaces: true })
  t.deepEqual([cwd, ...outputs.map(({ path }) => path)], [p.dir, 'libs/b/README.md'])
  t.deepEqual(
    diagnostics.map(({ location, message, hint }) => [location.file, message.split(': ')[0], hint]),
    [
      ['libs/a/documentary/index.md', 'Cannot read libs/a/nose.txt', 'Did you mean "note.txt"?'],
      ['libs/a/documentary/index.md', 'Cannot read libs/a/my notes/a.txt', undefined],
      ['libs/a/documentary/index.md', 'Cannot run libs/a/absent', undefined],
      ['libs/broken/package.json', 'This is not valid JSON', undefined],
      ['libs/empty/package.json', 'There are no Markdown files in documentary.', undefined],
    ],
  )
  t.false(p.exists('libs/b/README.md'))
})

test("a package's strict config is its own, and --strict is for all", async (t) => {
  const page = '[Gone](#gone)\n'
  const pages = { 'libs/a/documentary/index.md': page, 'libs/b/documentary/index.md': page }
  const p = project(t, { ...MONOREPO, ...member('a', { typtych: { strict: true } }), ...pages })
  const severities = async (options) =>
    (await build({ cwd: p.dir, workspaces: true, ...options })).diagnostics.map(({ severity }) => severity)
  t.deepEqual(await severities({ config: { strict: true, documentary: [] } }), ['error', 'warning'])
  t.deepEqual(await severities({ strict: true }), ['error', 'error'])
})

test("the root's conventions leave the files of its packages to them", (t) => {
  const p = project(t, {
    'package.json': json({ workspaces: ['docs', 'src/*'] }),
    'docs/package.json': '{}',
    'docs/README.md': region('%EXAMPLE: note.txt%'),
    'docs/note.txt': 'A note.',
    'src/a/package.json': '{}',
    'src/a/types/index.js': '/* typal types/index.xml */\n',
    'src/a/types/index.xml': '<types><type name="A" type="string"/></types>',
  })
  t.like(p.run('typtych build --workspaces'), {
    status: 0,
    stderr: 'Wrote docs/README.md\nWrote src/a/types/index.js\n2 files written.\n',
  })
})

test('a root with nothing of its own suggests the flag, which needs something to build', (t) => {
  for (const files of [{ 'package.json': json({ workspaces: ['*'] }) }, { 'pnpm-workspace.yaml': 'packages: [a]' }]) {
    const p = project(t, files)
    t.regex(p.run('typtych build').stderr, /nothing to build in this folder.*add --workspaces/s)
    const { status, stderr } = p.run('typtych check --workspaces')
    t.is(status, 1)
    t.regex(stderr, /nothing to build in any package/)
  }
})

test('watch follows each package, a new package and a new match of a pattern, and serves their pages', async (t) => {
  const typal = [{ sources: ['types/*.xml'], dts: true, output: 'index.d.ts' }]
  const type = (name) => `<types><type name="${name}" type="string"/></types>`
  const p = project(t, { ...MONOREPO, ...member('a', { typtych: { typal } }), 'libs/a/types/one.xml': type('One') })
  const { until } = running(t, p, 'typtych watch --workspaces --serve --port 0')
  const [url] = (await until()).match(/http:\S+/)
  t.regex(await (await fetch(url)).text(), /href="\/libs\/b\/README\.md".*from a/s)
  p.write({ 'libs/b/note.txt': 'changed' })
  await until('Wrote libs/b/README.md\n1 file written')
  t.regex(await (await fetch(`${url}libs/b/`)).text(), /changed/)
  p.write({ 'libs/a/types/two.xml': type('Two') })
  await until('Wrote libs/a/index.d.ts')
  t.regex(p.read('libs/a/index.d.ts'), /One.*Two/s)
  p.write(member('c'))
  await until('Wrote libs/c/README.md')
  t.regex(p.read('libs/a/README.md'), /from a/)
})
