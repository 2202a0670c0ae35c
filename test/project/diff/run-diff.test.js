import { execFileSync } from 'node:child_process'
import fs from 'node:fs'
import { setTimeout as pause } from 'node:timers/promises'
import anyTest from 'ava'
import { diff } from '#src/index.js'
import { asLines } from '../../support/diff.js'
import { isInstalled, project } from '../../support/project.js'
import { projectWithTypescript } from '../../support/typescript.js'

const test = isInstalled('git') ? anyTest : anyTest.skip

const manifest = (fields) => JSON.stringify({ name: 'shelf', version: '1.0.0', ...fields })
const sizes = (choices) => `<arguments program="shelf"><arg name="size" choices="${choices}"/></arguments>`
const method = (name) => `<types><method name="${name}"/></types>`
const SHELF = { 'package.json': manifest(), 'arguments.xml': sizes('s,l'), 'types/index.xml': method('fill') }

/** A repository whose files are released under a tag. */
function released(t, files, tag = 'v1.0.0', p = project(t)) {
  const identity = ['-c', 'user.name=Test', '-c', 'user.email=test@example.com']
  const git = (...args) =>
    execFileSync('git', [...identity, ...args], { cwd: p.dir, env: p.env, encoding: 'utf8', stdio: 'pipe' })
  const release = (more, name) => {
    p.write(more)
    git('add', '.')
    git('commit', '--allow-empty', '-m', 'Release')
    if (name) git('tag', name)
  }
  git('init', '--initial-branch=main')
  release({ '.gitignore': 'node_modules\ndist\n*.generated.ts\n', ...files }, tag)
  /** The changes and then the diagnostics, each as a line. */
  const said = async (options) => {
    const { changes, diagnostics } = await diff({ cwd: p.dir, ...options })
    return [
      ...asLines(changes),
      ...diagnostics.map(({ severity, message, hint = '' }) => `${severity}: ${message} ${hint}`.trim()),
    ]
  }
  return { ...p, git, release, said }
}

test('the command prints each format, and leaves the repository alone', (t) => {
  const p = released(t, SHELF)
  p.write({ 'arguments.xml': sizes('s,m') })
  const state = () => [p.git('status', '--porcelain', '--ignored'), fs.readFileSync(p.at('.git/index'))]
  const before = state()
  const checked = p.run('typtych diff --check')
  t.is(
    checked.stdout,
    'The changes since v1.0.0 are major, and need version 2.0.0:\nmajor  `--size` no longer takes `l`.\nminor  `--size` now also takes `m`.\n',
  )
  t.regex(
    checked.stderr,
    /package\.json:1:\d+.*A major change since v1\.0\.0 needs version 2\.0\.0 or later, and this is 1\.0\.0\./,
  )
  const markdown = p.run('typtych diff --format markdown')
  t.is(
    markdown.stdout,
    '### Breaking changes\n\n- `--size` no longer takes `l`.\n\n### Compatible changes\n\n- `--size` now also takes `m`.\n',
  )
  t.deepEqual([checked.status, markdown.status], [1, 0])
  t.like(JSON.parse(p.run('typtych diff HEAD --format json').stdout), {
    bump: 'major',
    changes: [{ level: 'major', path: 'shelf --size', message: '`--size` no longer takes `l`.' }],
  })
  t.deepEqual(state(), before)
})

test('a move between files is no change, wherever the build finds them', async (t) => {
  const p = released(t, { ...SHELF, 'types/more.xml': '<arguments><arg name="more"/></arguments>' })
  fs.rmSync(p.at('types'), { recursive: true })
  p.write({
    'package.json': manifest({ typtych: { argufy: [{ inputs: ['arguments.xml', 'cli/more.xml'], output: 'a.js' }] } }),
    'cli/more.xml': '<arguments><arg name="more"/></arguments>',
    'src/index.js': '/* typal schemas/api.xml */\n',
    'schemas/api.xml': method('fill'),
    'test/fixture.xml': method('unrelated'),
  })
  t.like(await diff({ cwd: p.dir }), {
    bump: 'none',
    diagnostics: [],
    report: 'No type or command line has changed since v1.0.0.\n',
  })
})

test('the latest tag is the highest version that is not from the future', async (t) => {
  const p = released(t, SHELF, 'v1.9.0')
  p.release({ 'package.json': manifest({ version: '1.10.0' }) }, 'v1.10.0')
  p.release({}, 'other@3.0.0')
  p.git('checkout', '-b', 'next')
  p.release({}, 'v2.0.0')
  p.git('checkout', 'main')
  t.is((await diff({ cwd: p.dir })).packages[0].ref, 'v1.10.0')
})

test('a mistyped tag is no release, but a tag may run ahead of a version that is never raised', async (t) => {
  const latestOf = async (p) => (await diff({ cwd: p.dir })).packages[0].ref
  const mistyped = released(t, { ...SHELF, 'package.json': manifest({ version: '0.6.0' }) }, '6.0.0')
  mistyped.release({ 'package.json': manifest() }, '1.0.0')
  t.is(await latestOf(mistyped), '1.0.0')
  const unraised = released(t, SHELF)
  unraised.release({}, 'v2.0.0')
  t.is(await latestOf(unraised), 'v2.0.0')
})

test('where only tags carry the version, the next version follows the tag', async (t) => {
  const p = released(t, { ...SHELF, 'package.json': manifest({ version: '0.0.0-development' }) }, 'v6.2.0')
  p.release({}, 'deploy-2026.1.5')
  p.write({ 'types/index.xml': method('pack') })
  const leastAfter = async (ref) => (await diff({ cwd: p.dir, ref })).packages[0].leastVersion
  t.deepEqual([await leastAfter(), await leastAfter('v6.2.0')], ['7.0.0', '7.0.0'])
  t.not(await leastAfter('deploy-2026.1.5'), '2027.0.0')
  // A version that has been raised since shows that the tag was mistyped.
  p.write({ 'package.json': manifest({ version: '0.1.0' }) })
  t.not(await leastAfter('v6.2.0'), '7.0.0')
})

test('each obstacle gets one message that says what to do', async (t) => {
  const only = async (lines) => (await lines).join('\n')
  t.like((await diff({ cwd: project(t, SHELF).dir })).diagnostics, [
    { message: 'This folder is not in a git repository.' },
  ])
  const p = released(t, { 'package.json': manifest() }, '')
  t.regex(await only(p.said()), /^error: There is nothing to compare in this folder.*Add a schema/)
  p.release(SHELF)
  t.regex(
    await only(p.said()),
    /^error: There is no version tag, such as v1\.0\.0.*name its commit: typtych diff COMMIT\.$/,
  )
  t.regex(await only(p.said({ ref: 'nope' })), /^error: git knows no commit called "nope"\. Name a tag.*$/)
  t.regex(
    await only(p.said({ ref: 'HEAD~' })),
    /^error: There is nothing to compare with at HEAD~.*Name a later commit.*$/,
  )
  p.release({ 'types/index.xml': '<types><method></types>' })
  p.release(SHELF)
  t.regex(await only(p.said({ ref: 'HEAD~' })), /^error: At HEAD~ in types\/index\.xml:1:\d+: .*$/)
  p.git('tag', 'v1.0.0', 'HEAD~2')
  p.git('clone', '--depth=1', `file://${p.dir}`, 'shallow')
  for (const ref of [undefined, 'v1.0.0'])
    t.regex(await only(p.said({ cwd: p.at('shallow'), ref })), /^error: .*git fetch --unshallow --tags.*$/)
  await t.throwsAsync(diff({ cwd: p.dir, format: 'xml' }), { message: /format must be one of/ })
})

test('a shallow clone of a monorepo is told to fetch its tags, and not to make them', async (t) => {
  const p = released(
    t,
    { 'package.json': '{ "workspaces": ["a"] }', 'a/package.json': manifest(), 'a/arguments.xml': sizes('s') },
    'shelf@1.0.0',
  )
  p.release({})
  p.git('clone', '--depth=1', `file://${p.dir}`, 'shallow')
  const lines = await p.said({ cwd: p.at('shallow'), workspaces: true })
  t.regex(lines.at(-1), /^error: No package .*git fetch --unshallow --tags/)
})

test('a function that is also exported in a namespace has its change told once', async (t) => {
  const p = released(t, {
    'package.json': manifest({ main: 'index.ts' }),
    'index.ts': "export * as all from './fill.js'\nexport * from './fill.js'",
    'fill.ts': 'export function fill(): void {}',
  })
  p.write({ 'fill.ts': 'export function fill(size: number): void {}' })
  t.deepEqual(await p.said(), ['major The parameter `size` of `fill` is new, and is required.'])
})

test('a part that the release does not describe is named, and the rest is compared', async (t) => {
  const p = released(t, { 'package.json': manifest({ bin: 'cli.js' }), 'types/index.xml': method('fill') })
  p.write({ 'arguments.xml': sizes('s') })
  t.deepEqual(await p.said(), ['warning: The command line is not compared: no schema describes it at v1.0.0.'])
})

test('each package of a monorepo is compared with its own tag, from its folder or from the root', async (t) => {
  const packageOf = (name, choices) => ({
    [`packages/${name}/package.json`]: manifest({ name: `@s/${name}` }),
    [`packages/${name}/arguments.xml`]: sizes(choices),
  })
  const root = { 'package.json': manifest({ private: true, workspaces: ['packages/*'] }) }
  const p = released(t, { ...root, ...packageOf('a', 's'), ...packageOf('b', 's') }, '@s/a@1.0.0')
  p.release({ ...packageOf('a', 's,m'), ...packageOf('b', 's,l') }, 'b-v1.0.0')
  p.write({ ...packageOf('b', 's'), ...packageOf('c', 's') })
  t.deepEqual(await p.said({ cwd: p.at('packages/a') }), ['minor `--size` now also takes `m`.'])
  t.regex((await p.said())[0], /add --workspaces/)
  const { bump, changes, diagnostics, report } = await diff({
    cwd: p.dir,
    workspaces: true,
    check: true,
    format: 'markdown',
  })
  t.deepEqual(
    [bump, ...changes.map((change) => `${change.package} ${change.level}`)],
    ['major', '@s/a minor', '@s/b major'],
  )
  t.deepEqual(
    diagnostics.map(({ severity, location }) => `${severity} ${location.file}`),
    ['error packages/a/package.json', 'error packages/b/package.json', 'warning packages/c/package.json'],
  )
  t.regex(report, /^## `@s\/a`\n\n### Compatible changes\n/)
})

test('entry points are read from their sources, built or not, and no code runs', async (t) => {
  const exports = { '.': './dist/index.js', './tools': './dist/tools.js', './old': './dist/tools.js' }
  const code = (type) =>
    `import fs from 'node:fs'\nfs.writeFileSync('ran', '')\nexport * from './id.generated.js'\nexport const VERSION = '1.${type.length}.0'\nexport function fill(item: ${type}): void {}`
  const p = released(t, {
    'package.json': manifest({ version: '1.6.0', exports }),
    'src/index.ts': code('string'),
    'src/id.generated.ts': 'export type Id = string',
    'src/tools.ts': 'export function tidy(): void {}',
  })
  p.write({
    'package.json': manifest({ version: '1.3.0', exports: { ...exports, './old': undefined } }),
    'src/index.ts': code("'a'"),
    'src/tools.ts': 'export function tidy(all?: boolean): void {}',
    'dist/index.js': '',
    'dist/index.d.ts': 'export const stale: 1',
  })
  t.deepEqual(await p.said({ ref: 'v1.0.0' }), [
    "major The parameter `item` of `fill` now takes `'a'` instead of `string`.",
    'major `shelf/old` can no longer be imported.',
    'minor The parameter `all` of `tidy` in `shelf/tools` is new.',
    'warning: src/id.generated.ts is not in git, so it is taken to be as it was at v1.0.0.',
  ])
  t.false(p.exists('ran'))
})

test('declarations that are built from an unknown source are not taken for new', async (t) => {
  const p = released(t, { 'package.json': manifest({ types: 'dist/api.d.ts' }), 'dist/api.d.ts': 'export const a: 1' })
  const [warning, error] = await p.said()
  t.regex(warning, /^warning: "shelf" is not compared: dist\/api\.d\.ts is not in git at v1\.0\.0/)
  t.regex(error, /^error: There is nothing to compare with/)
})

test("the release's types are inferred by the TypeScript that is installed now", async (t) => {
  const files = {
    'package.json': manifest({ exports: './index.ts' }),
    'index.ts': 'export const size = (a: string) => a.length',
  }
  const p = released(t, files, 'v1.0.0', projectWithTypescript(t, 7))
  p.write({ 'index.ts': 'export const size = (a: string) => a.trim()' })
  t.deepEqual(await p.said(), ['major The result of `size` is now `string` instead of `number`.'])
  t.true(p.exists('node_modules/typescript/package.json'))
})

test('the release also finds the packages that are installed above its repository', async (t) => {
  const outer = projectWithTypescript(t, 7)
  const write = (files) =>
    outer.write(Object.fromEntries(Object.entries(files).map(([to, text]) => [`in/${to}`, text])))
  write({ 'package.json': manifest({ exports: './index.ts' }), 'node_modules/.keep': '' })
  const p = released(t, { 'index.ts': 'export const size = (a: string) => a.length' }, 'v1.0.0', {
    ...outer,
    dir: outer.at('in'),
    write,
  })
  t.deepEqual(await p.said(), [])
  t.true(outer.exists('node_modules/typescript/package.json'))
})

test('a new parameter that JavaScript gives no type is not known to be required', async (t) => {
  const code = (params, tags = '') => ({
    'index.js': `/** ${tags} @returns {void} */\nexport function fill(${params}) {}`,
  })
  const p = released(t, { 'package.json': manifest({ main: 'index.js' }), ...code('item') })
  p.write(code('item, options'))
  t.deepEqual(await p.said(), [
    'major The parameter `options` of `fill` is new, and may be required (unproven: this may break nothing).',
  ])
  p.write(code('item, options', '@param {any} options'))
  t.deepEqual(await p.said(), ['major The parameter `options` of `fill` is new, and is required.'])
})

test('an import is the same whether or not a namespace has its name', async (t) => {
  const p = released(t, {
    'package.json': manifest({ exports: './index.ts' }),
    'index.ts': "export * from './path.js'",
    'path.ts': "import type path from 'node:path'\nexport declare const join: typeof path.join",
  })
  p.write({ 'index.ts': "export * from './path.js'\nexport * as path from './path.js'" })
  t.deepEqual(await p.said(), ['minor `path` is new.'])
})

test('JavaScript that gains declarations is still compared as JavaScript', async (t) => {
  const p = released(t, { 'package.json': manifest({ main: 'index.js' }), 'index.js': 'export function fill(item) {}' })
  p.write({ 'index.d.ts': 'export function fill(item: string): void' })
  t.is((await diff({ cwd: p.dir })).bump, 'none')
})

test('a move from a schema to TypeScript is no change', async (t) => {
  const p = released(t, {
    'package.json': manifest(),
    'types/index.xml': '<types><method name="fill" return="1"/></types>',
  })
  fs.rmSync(p.at('types'), { recursive: true })
  p.write({ 'package.json': manifest({ exports: './index.ts' }), 'index.ts': 'export const fill = (): 1 => 1' })
  t.deepEqual(await p.said(), [])
})

for (const signal of process.platform === 'win32' ? [] : ['SIGINT', 'SIGKILL']) {
  test(`${signal} ends a run at once, and its copy of the release goes`, async (t) => {
    const p = released(t, {
      'package.json': manifest({ main: 'index.ts' }),
      'index.ts': 'export const size = () => Date.now()',
    })
    // This compiler sends the signal while the release is on the disk.
    p.write({
      'node_modules/typescript/package.json': '{ "version": "5.9.0" }',
      'node_modules/typescript/bin/tsc': `process.kill(process.ppid, '${signal}')`,
      'node_modules/.tmp/.keep': '',
    })
    const run = p.run('typtych diff', { TMPDIR: p.at('node_modules/.tmp') })
    t.deepEqual([run.signal, run.stdout, run.stderr], [signal, '', ''])
    const left = () => fs.readdirSync(p.at('node_modules/.tmp')).filter((name) => name.startsWith('typtych-diff-'))
    for (let tries = 0; left().length && tries < 200; tries++) await pause(100)
    t.deepEqual(left(), [])
  })
}
