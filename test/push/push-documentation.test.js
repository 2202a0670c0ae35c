import { execFileSync, spawn } from 'node:child_process'
import fs from 'node:fs'
import { createInterface } from 'node:readline'
import anyTest from 'ava'
import { checkPushable, pushDocumentation } from '#src/push/push-documentation.js'
import { isInstalled, project, scriptOf } from '../support/project.js'

const test = isInstalled('git') ? anyTest : anyTest.skip

Object.assign(process.env, {
  GIT_CONFIG_GLOBAL: '/dev/null',
  GIT_CONFIG_NOSYSTEM: '1',
  GIT_AUTHOR_NAME: 'Test',
  GIT_AUTHOR_EMAIL: 'test@example.com',
  GIT_COMMITTER_NAME: 'Test',
  GIT_COMMITTER_EMAIL: 'test@example.com',
})

const FILES = {
  'documentary/index.md': 'a',
  'documentary/old.md': 'b',
  'README.md': 'a',
  'src/a.js': '',
  'src/b.js': '',
}

const INPUTS = ['documentary/index.md', 'documentary/[new].md', 'src/a.js', '.documentary/cache/entry']

/** A clone named `name` of a bare repository beside it, with one commit. */
function clone(folder, name, files) {
  const at =
    (cwd) =>
    (...args) =>
      execFileSync('git', args, { cwd: folder.at(cwd), encoding: 'utf8', stdio: 'pipe' }).trimEnd()
  const write = (more) =>
    folder.write(Object.fromEntries(Object.entries(more).map(([file, text]) => [`${name}/${file}`, text])))
  const [git, remote] = [at(name), at(`${name}.git`)]
  at('.')('init', '--bare', '--initial-branch=main', `${name}.git`)
  at('.')('clone', `${name}.git`, name)
  write(files)
  git('checkout', '-B', 'main')
  git('add', '.')
  git('commit', '-m', 'Start')
  git('push', '-u', 'origin', 'main')
  const log = () => remote('log', '--format=%s').split('\n')
  const lastCommit = () => remote('show', '--name-status', '--no-renames', '--format=').split('\n')
  /** Someone else's commit arrives at the remote. */
  const intrude = (message) =>
    remote('update-ref', 'HEAD', remote('commit-tree', '-p', 'HEAD', '-m', message, 'HEAD^{tree}'))
  return { git, remote, write, log, lastCommit, intrude }
}

function setUp(t) {
  const folder = project(t)
  const push = (outputs = ['README.md']) => {
    const inputs = INPUTS.map((file) => folder.at(`work/${file}`))
    const result = { cwd: folder.at('work'), inputs, outputs: outputs.map((path) => ({ path })) }
    return pushDocumentation(result, { message: 'Docs', sources: ['documentary'] })
  }
  return { folder, push, ...clone(folder, 'work', FILES) }
}

test('the pages and outputs are pushed, and all else stays as the user left it', (t) => {
  const { folder, git, write, push, log, lastCommit } = setUp(t)
  write({
    'README.md': 'b',
    'documentary/[new].md': 'c',
    // git would take `[new].md` for a pattern, which this name matches.
    'documentary/n.md': '',
    'src/a.js': 'changed',
    'src/b.js': 'staged',
  })
  write({ '.documentary/cache/entry': '' })
  fs.rmSync(folder.at('work/documentary/old.md'))
  git('add', 'src/b.js')
  t.deepEqual(push(), ['origin/main'])
  t.deepEqual(log(), ['Docs', 'Start'])
  t.deepEqual(lastCommit(), ['M\tREADME.md', 'A\tdocumentary/[new].md', 'D\tdocumentary/old.md'])
  t.is(git('status', '--porcelain'), ' M src/a.js\nM  src/b.js\n?? .documentary/\n?? documentary/n.md')
})

test('package.json is not pushed, though a build wrote it', (t) => {
  const { write, push, lastCommit } = setUp(t)
  write({ 'README.md': 'b', 'package.json': '{}' })
  push(['README.md', 'package.json'])
  t.deepEqual(lastCommit(), ['M\tREADME.md'])
})

test('a page that was staged and then deleted is no change', (t) => {
  const { folder, git, write, push } = setUp(t)
  write({ 'documentary/draft.md': 'a' })
  git('add', '.')
  fs.rmSync(folder.at('work/documentary/draft.md'))
  t.deepEqual(push(), [])
})

test('the last commit is replaced only if it has the message', (t) => {
  const { git, remote, write, push, log } = setUp(t)
  for (const text of ['b', 'a', 'c']) {
    write({ 'README.md': text })
    push()
  }
  t.deepEqual(log(), ['Docs', 'Start'])
  git('commit', '--allow-empty', '-m', 'Docs, and more')
  write({ 'README.md': 'd' })
  push()
  t.deepEqual(log(), ['Docs', 'Docs, and more', 'Docs', 'Start'])
  t.is(remote('show', 'HEAD:README.md'), 'd')
})

test('with no change, nothing is pushed', (t) => {
  const { git, push, log } = setUp(t)
  git('commit', '--allow-empty', '-m', 'Private')
  t.deepEqual(push(), [])
  t.deepEqual(log(), ['Start'])
})

test("someone else's commit is never overwritten, fetched or not", (t) => {
  const { git, write, push, log, intrude } = setUp(t)
  intrude('Docs')
  write({ 'README.md': 'b' })
  t.regex(t.throws(push, { message: /^git push failed/ }).hint, /stale info/)
  git('fetch')
  t.throws(push, { message: 'Cannot push: origin/main has commits that main lacks.' })
  t.deepEqual(log(), ['Docs', 'Start'])
  git('pull', '--rebase')
  t.deepEqual(push(), ['origin/main'])
  t.deepEqual(log(), ['Docs', 'Docs', 'Start'])
})

test('a wiki and its sources are each pushed from their own repository', (t) => {
  const { folder, write, push, lastCommit } = setUp(t)
  const wiki = clone(folder, 'wiki', { 'Home.md': 'a', 'Other.md': 'a' })
  write({ 'documentary/index.md': 'b' })
  wiki.write({ 'Home.md': 'b', 'Other.md': 'b' })
  push(['../wiki/Home.md'])
  t.deepEqual([lastCommit(), wiki.lastCommit()], [['M\tdocumentary/index.md'], ['M\tHome.md']])
})

test('a branch needs an upstream of its own name', (t) => {
  const { folder, git } = setUp(t)
  const check = () => checkPushable(folder.at('work/docs/README.md'))
  t.notThrows(check)
  git('checkout', '-b', 'topic', '--track', 'origin/main')
  t.is(
    t.throws(check, { message: /topic .* has no upstream/ }).hint,
    'Push it once yourself: git push --set-upstream origin topic',
  )
  git('checkout', '--detach')
  t.throws(check, { message: /no branch is checked out/ })
  t.throws(() => checkPushable(folder.at('README.md')), { message: /is not in a git repository/ })
})

test('--push pushes each build, and goes on after a refusal', async (t) => {
  const { folder, git, remote, write, log, intrude } = setUp(t)
  const child = spawn(process.execPath, [scriptOf('documentary'), '-m', '--push', 'Docs'], { cwd: folder.at('work') })
  t.teardown(() => child.kill())
  const lines = createInterface({ input: child.stderr })[Symbol.asyncIterator]()
  const nextBuild = async () => {
    const { value, done } = await lines.next()
    return done || value.startsWith('Watching') ? '' : `${value}\n${await nextBuild()}`
  }
  t.is(await nextBuild(), 'Wrote README.md\nPushed to origin/main\n')
  write({ 'documentary/index.md': 'b\n\n%~%' })
  await nextBuild()
  t.deepEqual(log(), ['Docs', 'Start'])
  t.regex(remote('show', 'HEAD:.documentary/section-breaks/0.svg'), /^<svg/)
  t.is(git('status', '--porcelain', '--', ':!.documentary/cache'), '')
  intrude('Theirs')
  write({ 'documentary/index.md': 'c' })
  t.regex(await nextBuild(), /error: git push failed[\s\S]*rejected/)
  t.is(child.exitCode, null)
})

test('--push stops at once where it cannot work', (t) => {
  const folder = project(t, { 'documentary/index.md': 'a' })
  const outcome = ({ status, stderr }) => `${status} ${stderr.trim().replace(folder.dir, '.')}`
  t.is(outcome(folder.run('doc -m -p Docs')), '1 error: Cannot push: ./README.md is not in a git repository.')
  t.is(
    outcome(folder.run('doc -m -p Docs', { PATH: folder.dir })),
    '1 error: Cannot push: git is not installed, or is not on the PATH.',
  )
  t.regex(outcome(folder.run('doc -p Docs')), /^2 documentary: --push needs a file to write/)
  t.regex(outcome(folder.run('doc -m -p Docs --check')), /^2 documentary: --push cannot go with --check/)
  t.false(folder.exists('README.md'))
})
