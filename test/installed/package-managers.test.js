import fs from 'node:fs'
import path from 'node:path'
import test from 'ava'
import { GIT_URL, SCRATCH, TARBALL } from './support/places.js'
import { download, succeed } from './support/programs.js'
import { checkMainJob, newFolder, User } from './support/user.js'

const REGISTRY = succeed('npm', ['config', 'get', 'registry']).trim()

for (const [way, args] of Object.entries({
  'a git URL': [GIT_URL],
  'a tarball, with --ignore-scripts': ['--ignore-scripts', TARBALL],
})) {
  test.serial(`npm installs from ${way}`, (t) => {
    const user = new User(newFolder())
    user.succeed('npm', ['install', '--save-dev', ...args])
    checkMainJob(t, user)
  })
}

test.serial('pnpm installs from a tarball', (t) => {
  const pnpm = download('@pnpm/exe.linux-x64@12', 'pnpm')
  const home = path.join(SCRATCH, 'pnpm')
  const env = { XDG_CACHE_HOME: home, XDG_DATA_HOME: home, XDG_STATE_HOME: home }
  const user = new User(newFolder(), { env })
  user.write({ 'pnpm-workspace.yaml': 'updateNotifier: false\nallowBuilds:\n  esbuild: false\n' })
  user.succeed(pnpm, ['add', '--save-dev', '--registry', REGISTRY, TARBALL])
  checkMainJob(t, user)
})

test.serial("Yarn installs from a tarball, with Plug'n'Play", (t) => {
  const yarn = download('@yarnpkg/cli-dist@4', 'bin/yarn.js')
  const env = {
    YARN_ENABLE_HARDENED_MODE: '0',
    YARN_ENABLE_TELEMETRY: '0',
    YARN_GLOBAL_FOLDER: path.join(SCRATCH, 'yarn'),
    YARN_NPM_REGISTRY_SERVER: REGISTRY,
  }
  const user = new User(newFolder(), { env })
  user.launcher = (command) => ['node', yarn, command]
  user.succeed('node', [yarn, 'add', '--dev', `typtych@file:${TARBALL}`])
  t.true(fs.existsSync(user.at('.pnp.cjs')))
  t.false(fs.existsSync(user.at('node_modules/typtych')))
  checkMainJob(t, user)
})
