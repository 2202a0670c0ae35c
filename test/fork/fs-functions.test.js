// The functions come from the running Node.js, so one that a new release adds fails here until it has a case.
import fs from 'node:fs'
import test from 'ava'
import { examples } from '../support/fork.js'
import { ROOT } from '../support/project.js'
import { cachedExample } from '../support/staleness.js'

const TAKE_NO_PATH = new Set([
  ...['close', 'fchmod', 'fchown', 'fdatasync', 'fstat', 'fsync', 'ftruncate', 'futimes'],
  ...['read', 'readv', 'write', 'writev', 'Dir', 'Dirent', 'Stats', '_toUnixTimestamp'],
])
/** `unwatchFile` only names a watcher, and `statfs` has its own test. */
const READ_NO_PATH = new Set(['unwatchFile', 'statfs'])

const opened =
  "new Promise((resolve, reject) => stream.on('error', reject).on('ready', () => resolve(stream.destroy())))"
const streaming = (start) => `{ const stream = ${start}; await ${opened} }`

/**
 * Each case is code that throws or gives `false` while the folder `in` is missing, and succeeds once `in/a` is a file
 * and `in/empty` a folder. `call` calls the function in whichever form it has, and `it` is the function itself.
 */
const CASES = {
  access: "call('in/a')",
  appendFile: "call('in/new', 'x')",
  chmod: "call('in/a', 0o644)",
  chown: "call('in/a', -1, -1)",
  copyFile: "call('in/a', 'copy')",
  cp: "call('in', 'copy', { recursive: true })",
  createReadStream: streaming("it('in/a')"),
  createWriteStream: streaming("it('in/new')"),
  exists: "it === fs.existsSync ? it('in/a') : new Promise((resolve) => it('in/a', resolve))",
  FileReadStream: streaming("new it('in/a')"),
  FileWriteStream: streaming("new it('in/new')"),
  glob: "(await Array.fromAsync(await call('in/*'))).length > 0",
  lchmod: "call('in/a', 0o644)",
  lchown: "call('in/a', -1, -1)",
  link: "call('in/a', 'link')",
  lstat: "call('in/a')",
  lutimes: "call('in/a', 1, 1)",
  mkdir: "call('in/new')",
  mkdtemp: "call('in/new')",
  mkdtempDisposable: "call('in/new')",
  open: "{ const file = await call('in/a', 'r'); await file.close?.() }",
  openAsBlob: "it('in/a')",
  opendir: "(await call('in')).close()",
  readdir: "call('in')",
  readFile: "call('in/a')",
  readlink: "call('in/a').catch((error) => error.code === 'EINVAL')",
  ReadStream: streaming("new it('in/a')"),
  realpath: "call('in/a')",
  rename: "call('in/a', 'moved')",
  rm: "call('in/a')",
  rmdir: "call('in/empty')",
  stat: "call('in/a')",
  symlink: "call('a', 'in/link')",
  truncate: "call('in/a')",
  unlink: "call('in/a')",
  Utf8Stream: streaming("new it({ dest: 'in/new' })"),
  utimes: "call('in/a', 1, 1)",
  watch: `{
    if (it === fs.watch) return it('in/a').close()
    await it('in/a', { signal: AbortSignal.timeout(50) }).next().catch((error) => assert.equal(error.name, 'AbortError'))
  }`,
  watchFile: `new Promise((resolve) => {
    const found = setTimeout(resolve, 500, true)
    it('in/a', { persistent: false }, () => resolve(clearTimeout(found) ?? false))
  })`,
  writeFile: "call('in/new', 'x')",
  WriteStream: streaming("new it('in/new')"),
}
/** Only macOS has `lchmod`. Elsewhere its promise form exists, and always fails. */
const isAvailable = (family) => family !== 'lchmod' || fs.lchmod

const functionsOf = (owner, prefix) =>
  Object.keys(owner)
    .filter((name) => typeof owner[name] === 'function')
    .map((name) => ({ path: prefix + name, family: name.replace(/Sync$/, '') }))

for (const { path, family } of [...functionsOf(fs, 'fs.'), ...functionsOf(fs.promises, 'fs.promises.')]) {
  if (TAKE_NO_PATH.has(family) || READ_NO_PATH.has(family) || !isAvailable(family)) continue
  test(`${path} is cached until its path changes`, async (t) => {
    t.truthy(CASES[family], `${path} is new. Record it, and give it a case here.`)
    const takesCallback = !/Sync$|promises/.test(path)
    const p = await cachedExample(t, {
      'e.cjs': `const [assert, fs, util] = [require('assert'), require('fs'), require('util')]
        const it = ${path}
        const call = async (...args) => ${takesCallback ? 'util.promisify(it)' : 'it'}(...args)
        const attempt = async () => ${CASES[family]}
        attempt().then((result) => console.log(result !== false), () => console.log(false))`,
    })
    p.write({ 'in/a': 'text' })
    fs.mkdirSync(p.at('in/empty'))
    t.deepEqual([p.first, await p.again()], ['false', 'true'])
  })
}

for (const call of ["statfsSync('.')", "statfs('.', () => {})", "promises.statfs('.')"]) {
  test(`a run that calls fs.${call} is not kept`, async (t) => {
    t.regex((await examples(t, { 'e.cjs': `require('fs').${call}` }).run('e.cjs')).refusal, /statfs/)
  })
}

test('a function or class that a later Node.js adds works, and its use is noted as unseen', (t) => {
  const recorder = new URL('build/fork/record/files.js', `file://${ROOT}`)
  const { stdout, stderr } = examples(t, {
    'e.mjs': `import fs from 'node:fs'
      import { recordFiles } from '${recorder}'
      Object.assign(fs, { peekSync: () => 'peeked', Peeker: class {} })
      recordFiles({ noteUnseen: console.log }, { beforeUse() {}, onRequest() {} })
      console.log(fs.peekSync(), new fs.Peeker() instanceof fs.Peeker)`,
  }).node(['e.mjs'])
  const unknown = (name) => `it calls fs.${name}, which typtych does not know\n`
  t.is(stdout, `${unknown('peekSync')}${unknown('Peeker')}peeked true\n`, stderr)
})
