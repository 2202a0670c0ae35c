import { execFileSync } from 'node:child_process'
import path from 'node:path'
import test from 'ava'
import { project, ROOT } from '../support/project.js'

/** A repository with no remote, whose package is private, so that nothing could be published. */
function repository(t, { checks = 'true', generate = 'true' } = {}) {
  const p = project(t, {
    'package.json': JSON.stringify({ name: 'mug', version: '1.2.3', private: true, scripts: { generate } }),
    '.ci/run': checks,
    '.gitignore': '*.tgz\n.home\n',
    '.home/.gitconfig': '[user]\nname = Tester\nemail = tester@example.com\n',
    '.home/.npmrc': 'offline=true\nupdate-notifier=false\n',
  })
  const git = (...args) => execFileSync('git', args, { cwd: p.dir, env: p.env, encoding: 'utf8' }).trim()
  git('init', '--quiet', '--initial-branch=main')
  git('add', '.')
  git('commit', '--quiet', '--message=Start')
  return {
    ...p,
    git,
    release: (...args) => p.node([path.join(ROOT, 'scripts/release.js'), ...args]),
    state: () => [git('log', '--format=%s%d'), git('status', '--porcelain')],
  }
}

const UNTOUCHED = ['Start (HEAD -> main)', '']

test('a release is numbered, committed, tagged and packed, and is not published', (t) => {
  const p = repository(t)
  const { status, stdout } = p.release('minor')
  t.is(status, 0)
  t.deepEqual(p.state(), ['Release 1.3.0 (HEAD -> main, tag: v1.3.0)\nStart', ''])
  t.is(JSON.parse(p.read('package.json')).version, '1.3.0')
  t.true(p.exists('mug-1.3.0.tgz'))
  t.notRegex(stdout, /^\$ (npm publish|git push)/m)
})

test('a dry run lists the steps, and takes none', (t) => {
  const p = repository(t, { checks: 'false' })
  const { status, stdout } = p.release('2.0.0', '--dry-run', '--publish')
  t.is(status, 0)
  t.regex(stdout, /^\$ npm publish \.\/mug-2\.0\.0\.tgz$/m)
  t.deepEqual(p.state(), UNTOUCHED)
})

test('a step that fails leaves the repository as it was', (t) => {
  for (const failing of [{ checks: 'false' }, { generate: 'false' }]) {
    const p = repository(t, failing)
    t.is(p.release('patch').status, 1)
    t.deepEqual(p.state(), UNTOUCHED)
  }
})

test('a wrong version, a used tag, another branch and uncommitted work are refused', (t) => {
  const p = repository(t)
  t.regex(p.release('1.2').stderr, /^Usage/)
  t.regex(p.release('1.1.9').stderr, /comes before/)
  p.git('tag', 'v1.2.4')
  t.regex(p.release('patch').stderr, /exists already/)
  p.git('switch', '--quiet', '--create', 'draft')
  t.regex(p.release('major').stderr, /from the branch main/)
  p.write({ 'notes.txt': 'Mine.' })
  t.regex(p.release('major').stderr, /Commit or remove/)
})
