// `npm run release -- VERSION [--dry-run] [--publish]` checks, numbers, packs and tags the package in the working folder.
import { execSync } from 'node:child_process'
import fs from 'node:fs'
import { parseArgs } from 'node:util'

const USAGE = 'Usage: npm run release -- major|minor|patch|X.Y.Z [--dry-run] [--publish]'
const PARTS = ['major', 'minor', 'patch']
const BRANCH = 'main'

const ask = (command) => execSync(command, { encoding: 'utf8' }).trim()
const numbersOf = (version) => version.split('.').map(Number)

function nextVersion(current, wanted) {
  const now = numbersOf(current)
  const part = PARTS.indexOf(wanted)
  if (part >= 0) return now.map((number, at) => (at < part ? number : at === part ? number + 1 : 0)).join('.')
  if (!/^\d+\.\d+\.\d+$/.test(wanted)) throw new Error(USAGE)
  const next = numbersOf(wanted)
  const differsAt = next.findIndex((number, at) => number !== now[at])
  if (next[differsAt] < now[differsAt]) throw new Error(`${wanted} comes before the current version, ${current}.`)
  return next.join('.')
}

function requireReadiness(tag) {
  if (ask('git status --porcelain')) throw new Error('Commit or remove your changes first.')
  if (ask('git branch --show-current') !== BRANCH) throw new Error(`A release is made from the branch ${BRANCH}.`)
  if (ask(`git tag --list ${tag}`)) throw new Error(`The tag ${tag} exists already.`)
}

function release() {
  const options = { 'dry-run': { type: 'boolean' }, publish: { type: 'boolean' } }
  const { values, positionals } = parseArgs({ options, allowPositionals: true })
  if (positionals.length !== 1) throw new Error(USAGE)
  // npm keeps a --dry-run that comes before the `--` for itself, and passes it on as this variable.
  const isDryRun = values['dry-run'] || process.env.npm_config_dry_run === 'true'
  const { name, version: current } = JSON.parse(fs.readFileSync('package.json', 'utf8'))
  const version = nextVersion(current, positionals[0])
  const tag = `v${version}`
  requireReadiness(tag)

  const run = (...commands) => {
    for (const command of commands) {
      console.log(`$ ${command}`)
      if (!isDryRun) execSync(command, { stdio: 'inherit' })
    }
  }
  run('bash .ci/run')
  // The checks take minutes, and an edit that was made meanwhile must not be committed or undone below.
  requireReadiness(tag)
  try {
    run(`npm version ${version} --no-git-tag-version --allow-same-version`, 'npm run generate', 'npm pack')
    run(`git commit --all --allow-empty --message "Release ${version}"`)
  } catch (error) {
    run('git restore .')
    throw error
  }
  run(`git tag --annotate ${tag} --message "Release ${version}"`)

  const publishing = [`git push --atomic origin ${BRANCH} ${tag}`, `npm publish ./${name}-${version}.tgz`]
  if (values.publish) run(...publishing)
  if (isDryRun) console.log('That was a dry run, which ran none of these commands.')
  else if (!values.publish) console.log(['Nothing was pushed or published. To do so, run:', ...publishing].join('\n  '))
}

try {
  release()
} catch (error) {
  console.error(error.message)
  process.exitCode = 1
}
