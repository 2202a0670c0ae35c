import fs from 'node:fs'
import test from 'ava'
import { listPackages } from '#src/project/monorepo/list-packages.js'
import { messagesOf, project } from '../../support/project.js'

const manifests = (byFolder) =>
  Object.fromEntries(Object.entries(byFolder).map(([at, value]) => [`${at}/package.json`, JSON.stringify(value)]))
const foldersOf = async (p) => (await listPackages(p.job())).map(({ folder }) => folder)

const FOLDERS = ['apps/web', 'libs/a', 'libs/a/test/fixture', 'libs/b', 'libs/b/node_modules/x', 'libs/.cache']
const FILES = {
  ...manifests(Object.fromEntries(FOLDERS.map((at) => [at, {}]))),
  'libs/notes/a.md': '',
  'libs/a.md': '',
}

for (const [workspaces, expected] of [
  [
    ['libs/*', './apps/web/', '.'],
    ['libs/a', 'libs/b', 'apps/web'],
  ],
  [{ packages: ['libs\\*', 'libs/a', 'absent/*'] }, ['libs/a', 'libs/b']],
  [['libs/**'], ['libs/a', 'libs/a/test/fixture', 'libs/b']],
  [
    ['!**/test/**', '**', '!./apps/*'],
    ['libs/a', 'libs/b'],
  ],
  [['libs/*', '!libs/*', 'libs/b'], ['libs/b']],
]) {
  test(`the workspaces ${JSON.stringify(workspaces)}`, async (t) => {
    t.deepEqual(await foldersOf(project(t, { ...FILES, ...manifests({ '.': { workspaces } }) })), [...expected, '.'])
  })
}

test("pnpm's file wins, unless it holds only settings", async (t) => {
  const p = project(t, { ...FILES, ...manifests({ '.': { workspaces: ['apps/*'] } }) })
  p.write({ 'pnpm-workspace.yaml': "# Ours\r\npackages:\r\n- libs/* # all\r\n- '!libs/a'\r\ncatalog:\r\n  a: ^1\r\n" })
  t.deepEqual(await foldersOf(p), ['libs/b', '.'])
  p.write({ 'pnpm-workspace.yaml': 'onlyBuiltDependencies: [esbuild]\n' })
  t.deepEqual(await foldersOf(p), ['apps/web', '.'])
})

test('a package that two paths lead to is listed once', async (t) => {
  const p = project(t, manifests({ '.': { workspaces: ['libs/*'] }, 'libs/a': {} }))
  fs.symlinkSync(p.at('libs/a'), p.at('libs/b'))
  t.deepEqual(await foldersOf(p), ['libs/a', '.'])
})

test('a faulty list is an error with its place', async (t) => {
  const messageFor = async (files) => {
    const job = project(t, files).job()
    await job.attemptAsync(() => listPackages(job))
    return messagesOf(job).join()
  }
  t.regex(await messageFor({ 'package.json': '{\n"workspaces": "a"}' }), /^package\.json:2:1 error: "workspaces" must/)
  t.regex(
    await messageFor({ 'pnpm-workspace.yaml': 'a: 1\npackages: a' }),
    /^pnpm-workspace\.yaml:2:1 .*must be a list/,
  )
  t.regex(await messageFor({ 'pnpm-workspace.yaml': 'packages:\n- !libs/a' }), /yaml:2:3 .*needs quotes/)
  t.regex(await messageFor({ 'pnpm-workspace.yaml': 'packages:\n- **/a' }), /not valid YAML.*needs quotes/)
  t.regex(await messageFor({ 'package.json': '{}' }), /has no "workspaces"/)
})

test('dependencies come first, however they are named', async (t) => {
  const files = manifests({
    '.': { workspaces: ['*'] },
    a: { devDependencies: { '@x/b': '*', ava: '*' } },
    b: { name: '@x/b', dependencies: { other: 'workspace:@x/c@*' } },
    c: { name: '@x/c', peerDependencies: { d: '^1' } },
    d: { name: 'd', optionalDependencies: { last: 'file:../e/' } },
    e: {},
  })
  t.deepEqual(await foldersOf(project(t, files)), ['e', 'd', 'c', 'b', 'a', '.'])
})

test('a circle is cut at its development dependency, and one with none still ends', async (t) => {
  const files = manifests({
    '.': { workspaces: ['*'] },
    a: { name: 'a', devDependencies: { b: '*' } },
    b: { name: 'b', dependencies: { a: '*' } },
    c: { name: 'c', dependencies: { d: '*' } },
    d: { name: 'd', dependencies: { c: '*' } },
  })
  t.deepEqual(await foldersOf(project(t, files)), ['a', 'b', 'd', 'c', '.'])
})
