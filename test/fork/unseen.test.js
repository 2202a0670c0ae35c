import fs from 'node:fs'
import { isBuiltin } from 'node:module'
import path from 'node:path'
import test from 'ava'
import { wordsOfPlainLine } from '#src/fork/record/child-command.js'
import { readNodeFlags, readNodeOptions } from '#src/fork/record/node-flags.js'
import { examples } from '../support/fork.js'
import { goesFresh } from '../support/staleness.js'

const PERMISSION = process.allowedNodeEnvironmentFlags.has('--permission')
  ? '--permission'
  : '--experimental-permission'
const starting = (code) => `const cp = require('child_process'); const node = process.execPath\n${code}`

const isRefused = test.macro(async (t, code, reason, files) => {
  const p = examples(t, { 'part.js': '', 'e.js': code, ...files })
  t.regex((await p.run()).refusal ?? 'it was kept', reason)
  t.true((await p.run()).ran)
})

const CHILDREN = {
  "cp.execSync('cat part.js')": /^it starts cat, whose reads cannot be seen$/,
  "cp.spawn('cat', ['part.js'])": /starts cat/,
  "cp.execFileSync('cat', { input: '' })": /starts cat/,
  "cp.spawnSync('no-such-program')": /starts no-such-program/,
  "cp.exec(node + ' part.js < part.js')": /starts the shell line/,
  "cp.spawnSync(node, ['*.js', '&&', 'true'], { shell: true, stdio: 'ignore', timeout: 1 })": /the shell line/,
  "cp.spawnSync(node, ['-v'])": /Node.js with -v/,
  "cp.spawnSync(node, ['--test', 'part.js'])": /with --test/,
  "cp.fork('part.js', { execArgv: ['--check'] })": /with --check/,
  "cp.spawnSync(node, ['-e', 'import(\"./part.js\")'])": /code that is in no file/,
  "cp.spawnSync(node, { input: '1' })": /code that is in no file/,
  "cp.spawnSync(node, ['part.js'], { env: { NODE_OPTIONS: '--icu-data-dir=.' } })": /with --icu-data-dir/,
}
for (const [code, reason] of Object.entries(CHILDREN)) test(`not kept: ${code}`, isRefused, starting(code), reason)

test('not kept: another program that is called node', async (t) => {
  const p = examples(t, {
    'part.js': '',
    'e.js': starting("cp.execSync('node part.js', { env: { PATH: 'bin:' + require('path').dirname(node) } })"),
  })
  t.is((await p.run()).refusal, undefined)
  p.write({ 'bin/node': '#!/bin/sh\n' })
  fs.chmodSync(p.at('bin/node'), 0o755)
  t.regex((await p.run()).refusal, /starts node/)
})

test('not kept: a native addon', isRefused, "try { require('./a.node') } catch {}", /addon a\.node/, { 'a.node': '' })
test(
  'not kept: a worker whose code imports',
  isRefused,
  "new (require('worker_threads').Worker)('import(`./part.js`)', { eval: true })",
  /in no file/,
)
test('not kept: node:wasi', isRefused, "require('node:wasi')", /node:wasi/)
if (isBuiltin('node:sqlite')) {
  test('not kept: node:sqlite in an ES module', async (t) => {
    t.regex((await examples(t, { 'e.mjs': "import 'node:sqlite'" }).run('e.mjs')).refusal, /node:sqlite/)
  })
}
if (process.getBuiltinModule('node:module').findPackageJSON) {
  test('not kept: findPackageJSON in an ES module', async (t) => {
    const p = examples(t, {
      'e.mjs': "import { findPackageJSON } from 'module'; findPackageJSON('.', import.meta.url)",
    })
    t.regex((await p.run('e.mjs')).refusal, /findPackageJSON/)
  })
  test('not kept: findPackageJSON', isRefused, "require('module').findPackageJSON('.', __filename)", /findPackageJSON/)
}
test('not kept: a failure', isRefused, 'process.exit(3)', /^it exited with status 3$/)
test('not kept: a signal', isRefused, "process.kill(process.pid, 'SIGKILL')", /^it was ended by SIGKILL$/)
test(
  'not kept: a changed file',
  isRefused,
  "const fs = require('fs'); fs.writeFileSync('n', fs.readFileSync('n') + 'x')",
  /^n changed during the run$/,
  { n: '' },
)

const RESTRICTED_CHILDREN = {
  'its arguments': `cp.spawnSync(node, '${PERMISSION} -p 42'.split(' '), { stdio: 'inherit' })`,
  'the arguments of spawn': `cp.spawn(node, ['--no-warnings', '${PERMISSION}', '-p', '42'], { stdio: 'inherit' })`,
  'a shell line': `cp.execSync(node + ' ${PERMISSION} -p 42 | cat', { stdio: 'inherit' })`,
  NODE_OPTIONS: `process.env.NODE_OPTIONS += ' ${PERMISSION}'; cp.execFileSync(node, ['-p', '42'], { stdio: 'inherit' })`,
}
for (const [name, code] of Object.entries(RESTRICTED_CHILDREN)) {
  test(`a child with the permission model in ${name} runs, and is not kept`, async (t) => {
    const { stdout, stderr, refusal } = await examples(t, { 'part.js': '', 'e.js': starting(code) }).run()
    t.is(stdout, '42\n', stderr)
    t.regex(refusal, /permission/)
  })
}

test("an example with the permission model in its fork's env runs, and is not kept", async (t) => {
  const p = examples(t, { 'e.js': 'console.log(42)' })
  const env = { NODE_OPTIONS: `${PERMISSION} --allow-fs-read=${p.dir}` }
  const { stdout, stderr, refusal } = await p.run('e.js', { env })
  t.is(stdout, '42\n', stderr)
  t.regex(refusal, /permission model/)
})

const ON_PATH = JSON.stringify({ PATH: path.dirname(process.execPath) })
const RECORDED_CHILDREN = {
  '--env-file=': "cp.spawnSync(node, ['--env-file=in/.env', 'in/part.js'], { stdio: 'inherit' })",
  '--env-file in another folder': "cp.fork('part.js', { cwd: 'in', execArgv: ['--env-file', '.env'] })",
  '--env-file in a shell line': `cp.execSync("node --env-file='in/.env' in/part.js", { stdio: 'inherit', env: ${ON_PATH} })`,
  '--require': "cp.spawnSync(node, ['-r', './in/set.js', 'in/part.js'], { stdio: 'inherit' })",
  'a --require that comes before the preload': `process.env.NODE_OPTIONS = '-r ./in/set.js ' + process.env.NODE_OPTIONS
    cp.fork('in/part.js')`,
}
for (const [name, code] of Object.entries(RECORDED_CHILDREN)) {
  test(`a child's ${name} is recorded`, goesFresh, {
    files: {
      'in/.env': 'WORD=first',
      'in/set.js': "process.loadEnvFile('in/.env')",
      'in/part.js': 'console.log(process.env.WORD)',
      'e.js': starting(code),
    },
    change: { 'in/.env': 'WORD=later' },
    outputs: ['first', 'later'],
  })
}

test('flags end at the script, and those with values are told from it', (t) => {
  t.like(readNodeFlags(['-r', 'a', '--max_old_space_size=9', 'e.js', '--permission']), {
    script: 'e.js',
    unknown: undefined,
    isRestricted: false,
  })
  t.like(readNodeFlags(['-p', '-e', '1']), { code: '1', script: undefined })
  t.like(readNodeFlags(['--allow-fs-read', '.', '--permission']), { isRestricted: true })
  t.like(readNodeOptions('--require "a --run \\"b" --no-warnings'), { unknown: undefined, script: undefined })
})

test('a plain shell line has words, and one with any other syntax has none', (t) => {
  t.deepEqual(wordsOfPlainLine(`"/a b/node" e.js --x='$y "z"'`, 'linux'), ['/a b/node', 'e.js', '--x=$y "z"'])
  t.deepEqual(wordsOfPlainLine('"C:\\a b\\node.exe" in\\e.js', 'win32'), ['C:\\a b\\node.exe', 'in\\e.js'])
  for (const rest of ['; a', '&& a', '| a', '> a', '$A', '"$A"', '`a`', '*.js', '~', '\na', '"open']) {
    t.is(wordsOfPlainLine(`node e.js ${rest}`, 'linux'), undefined, rest)
  }
  for (const rest of ['& a', '%A%', '"%A%"', '^a']) t.is(wordsOfPlainLine(`node ${rest}`, 'win32'), undefined, rest)
})
