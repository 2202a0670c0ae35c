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

/** A clone whose last commit `--push` has made and pushed. */
function published(t) {
  const repository = setUp(t)
  repository.write({ 'README.md': 'first' })
  repository.push()
  return repository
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
  const { git, write, push, log, intrude } = published(t)
  const own = git('rev-parse', 'HEAD')
  intrude('Docs')
  write({ 'README.md': 'b' })
  t.throws(push, { message: 'Cannot push: origin/main has commits that main lacks.' })
  git('fetch')
  t.throws(push, { message: 'Cannot push: origin/main has commits that main lacks.' })
  t.is(git('rev-parse', 'HEAD'), own)
  git('pull', '--rebase', '--autostash')
  t.deepEqual(push(), ['origin/main'])
  t.deepEqual(log(), ['Docs', 'Docs', 'Docs', 'Start'])
})

const KEPT = {
  'a teammate made with --push': ({ folder, git }) => {
    git('clone', '../work.git', '../mate')
    folder.write({ 'mate/README.md': 'theirs' })
    const result = { cwd: folder.at('mate'), inputs: [], outputs: [{ path: 'README.md' }] }
    pushDocumentation(result, { message: 'Docs', sources: [] })
    git('pull', '--ff-only')
  },
  'was amended by hand': ({ git, write }) => {
    write({ 'src/a.js': 'by hand' })
    git('commit', '--all', '--amend', '--no-edit')
    git('push', '--force')
  },
  'was cherry-picked': ({ git }) => {
    git('revert', '--no-edit', 'HEAD')
    git('cherry-pick', 'HEAD~')
    git('push')
  },
  'a tag holds': ({ git }) => git('tag', '-m', 'Release', 'v1'),
  'another branch holds': ({ git }) => git('branch', 'other'),
  'a branch of another remote holds': ({ git }) => git('update-ref', 'refs/remotes/fork/main', 'HEAD'),
  'a tag that is only on the remote holds': ({ remote }) => remote('tag', '-m', 'Release', 'v1'),
  'a branch that was never fetched builds on': ({ remote }) =>
    remote('branch', 'theirs', remote('commit-tree', '-p', 'HEAD', '-m', 'More', 'HEAD^{tree}')),
}

for (const [title, arrange] of Object.entries(KEPT)) {
  test(`a commit that ${title} is kept`, (t) => {
    const repository = published(t)
    const { git, remote, write, push } = repository
    arrange(repository)
    const kept = git('rev-parse', 'HEAD')
    write({ 'README.md': 'next' })
    push()
    t.is(remote('rev-parse', 'main~'), kept)
  })
}

test('a branch that does not hold the commit is no reason to keep it, and is not fetched', (t) => {
  const { git, remote, write, push, log } = published(t)
  remote('branch', 'theirs', remote('commit-tree', '-p', 'HEAD~', '-m', 'Aside', 'HEAD^{tree}'))
  git('remote', 'set-head', 'origin', 'main')
  write({ 'README.md': 'next' })
  push()
  t.deepEqual(log(), ['Docs', 'Start'])
  t.notRegex(git('for-each-ref'), /theirs/)
})

test('a commit of its own that it did not replace is not forced over', (t) => {
  const { git, write, push, remote } = published(t)
  git('reset', '--hard', 'HEAD~')
  write({ 'README.md': 'next' })
  t.throws(push, { message: /has commits that main lacks/ })
  t.is(remote('show', 'main:README.md'), 'first')
})

test('a refused replacement is undone, and an interrupted one is finished', (t) => {
  const { folder, git, remote, write, push, log } = published(t)
  const first = git('rev-parse', 'HEAD')
  remote('config', 'receive.denyNonFastForwards', 'true')
  write({ 'README.md': 'next' })
  t.throws(push, { message: /^git push failed/ })
  t.deepEqual([git('rev-parse', 'HEAD'), folder.read('work/README.md')], [first, 'next'])
  remote('config', 'receive.denyNonFastForwards', 'false')
  push()
  // This is the state that Ctrl+C leaves between the commit and the push.
  remote('update-ref', 'HEAD', first)
  t.deepEqual(push(), ['origin/main'])
  t.deepEqual([log(), remote('show', 'main:README.md')], [['Docs', 'Start'], 'next'])
})

const TARGETS = [
  [{ 'remote.pushDefault': 'fork' }, ['fork/main']],
  [{ 'remote.pushDefault': 'origin', 'branch.main.pushRemote': 'fork' }, ['fork/main']],
  [{ 'push.default': 'upstream', 'branch.main.merge': 'refs/heads/trunk' }, ['origin/trunk']],
  [{ 'push.default': 'current', 'branch.main.merge': 'refs/heads/trunk' }, ['origin/main']],
  [{ 'remote.origin.push': '+refs/heads/*:refs/heads/mine/*' }, ['origin/mine/main']],
  [{ 'remote.origin.push': 'HEAD:refs/heads/docs' }, ['origin/docs']],
]

for (const [config, expected] of TARGETS) {
  test(`the push goes where git's would, with ${JSON.stringify(config)}`, (t) => {
    const { git, write, push } = setUp(t)
    git('init', '--bare', '../fork.git')
    git('remote', 'add', 'fork', '../fork.git')
    git('branch', 'private')
    for (const setting of Object.entries(config)) git('config', ...setting)
    for (const text of ['b', 'c']) {
      write({ 'README.md': text })
      t.deepEqual(push(), expected)
    }
    const holders = git('branch', '--remotes', '--contains', 'HEAD', '--format=%(refname:short)')
    t.deepEqual([holders, git('rev-list', '--count', 'HEAD')], [expected[0], '2'])
    t.notRegex(git('branch', '--remotes'), /private/)
  })
}

test('a push to several addresses reaches all, and replaces nothing', (t) => {
  const { git, write, push, log } = published(t)
  git('init', '--bare', '../copy.git')
  for (const address of ['../work.git', '../copy.git']) git('remote', 'set-url', '--add', '--push', 'origin', address)
  write({ 'README.md': 'next' })
  t.deepEqual(push(), ['origin/main'])
  t.deepEqual([log().length, git('--git-dir=../copy.git', 'show', 'main:README.md')], [3, 'next'])
})

test('a wiki and its sources are each pushed from their own repository', (t) => {
  const { folder, write, push, lastCommit } = setUp(t)
  const wiki = clone(folder, 'wiki', { 'Home.md': 'a', 'Other.md': 'a' })
  write({ 'documentary/index.md': 'b' })
  wiki.write({ 'Home.md': 'b', 'Other.md': 'b' })
  push(['../wiki/Home.md'])
  t.deepEqual([lastCommit(), wiki.lastCommit()], [['M\tdocumentary/index.md'], ['M\tHome.md']])
})

test('a branch that git would not push is refused', (t) => {
  const { folder, git } = setUp(t)
  const check = () => checkPushable(folder.at('work/docs/README.md'))
  t.notThrows(check)
  git('checkout', '-b', 'topic', '--track', 'origin/main')
  t.regex(t.throws(check, { message: /git push does not send the branch topic/ }).hint, /git push origin HEAD/)
  git('config', 'push.default', 'matching')
  t.regex(t.throws(check).hint, /git push --set-upstream origin topic/)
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
  t.regex(await nextBuild(), /error: Cannot push: origin\/main has commits/)
  t.is(child.exitCode, null)
})

test('--push stops at once where it cannot work', (t) => {
  const folder = project(t, { 'documentary/index.md': 'a' })
  const outcome = ({ status, stderr }) => `${status} ${stderr.trim().replace(folder.dir, '.')}`
  t.is(outcome(folder.run('doc -m -p Docs')), '1 error: Cannot push: ./README.md is not in a git repository.')
  t.is(
    outcome(folder.run('doc -m -p Docs', { PATH: folder.dir })),
    '1 error: Cannot run git: it is not installed, or is not on the PATH.',
  )
  t.regex(outcome(folder.run('doc -p Docs')), /^2 documentary: --push needs a file to write/)
  t.regex(outcome(folder.run('doc -m -p Docs --check')), /^2 documentary: --push cannot go with --check/)
  t.false(folder.exists('README.md'))
})
