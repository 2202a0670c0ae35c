// Packs and installs the work tree as it is, and then runs this folder's tests. Its arguments go to ava.
import { spawnSync } from 'node:child_process'
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'

process.env.TYPTYCH_SCRATCH = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'typtych-installed-')))
const { AVA, REFERENCE, REPOSITORY, ROOT, SCRATCH, TARBALL } = await import('./support/places.js')
const { succeed } = await import('./support/programs.js')
const { runMainJob, User } = await import('./support/user.js')

/** Commits the work tree, with what is not committed yet, to a repository that git URLs can name. */
function publishRepository() {
  const listing = succeed('git', ['ls-files', '-z', '--cached', '--others', '--exclude-standard'], { cwd: ROOT })
  for (const file of listing.split('\0').filter((file) => file && fs.existsSync(path.join(ROOT, file)))) {
    fs.cpSync(path.join(ROOT, file), path.join(REPOSITORY, file))
  }
  const author = ['-c', 'user.name=test', '-c', 'user.email=test@example.com', '-c', 'commit.gpgsign=false']
  for (const args of [['init'], ['add', '.'], [...author, 'commit', '--no-verify', '-m', 'The work tree']]) {
    succeed('git', args, { cwd: REPOSITORY })
  }
}

/** The folder is deleted, so that nothing can work by a path that leads back to it. */
function pack() {
  const cwd = path.join(SCRATCH, 'built-here')
  succeed('git', ['clone', REPOSITORY, cwd])
  succeed('npm', ['ci', '--ignore-scripts', '--include=dev'], { cwd })
  const name = succeed('npm', ['pack', '--silent'], { cwd }).trim().split('\n').at(-1)
  fs.renameSync(path.join(cwd, name), TARBALL)
  fs.rmSync(cwd, { recursive: true })
}

function buildReference() {
  const user = new User(REFERENCE)
  user.succeed('npm', ['install', '--save-dev', TARBALL])
  runMainJob(user)
}

// Ctrl-C reaches the running program too, and the folder is removed once that has ended.
process.on('SIGINT', () => {})
try {
  console.log('Packing and installing typtych…')
  publishRepository()
  pack()
  buildReference()
  const options = { cwd: path.join(ROOT, 'test/installed'), stdio: 'inherit' }
  process.exitCode = spawnSync(process.execPath, [AVA, ...process.argv.slice(2)], options).status ?? 1
} finally {
  if (process.env.KEEP) console.log(`The installs are kept in ${SCRATCH}`)
  else fs.rmSync(SCRATCH, { recursive: true, force: true })
}
