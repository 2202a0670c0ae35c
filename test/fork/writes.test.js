import fs from 'node:fs'
import test from 'ava'
import { examples } from '../support/fork.js'
import { cachedExample, goesFresh } from '../support/staleness.js'

const script = (code) => ({ 'e.cjs': `const fs = require('fs')\n${code}` })
const attempt = (code) => script(`try { ${code}; console.log('done') } catch (error) { console.log(error.code) }`)
const remove = (file) => (p) => fs.rmSync(p.at(file), { recursive: true })

test('a write that failed for a folder in the way', goesFresh, {
  files: { 'out/a': '', ...attempt("fs.writeFileSync('out', '')") },
  change: remove('out'),
  outputs: ['EISDIR', 'done'],
})
test('a write that failed for a file where its folder should be', goesFresh, {
  files: { out: '', ...attempt("fs.mkdirSync('out/deep', { recursive: true })") },
  change: remove('out'),
  outputs: ['ENOTDIR', 'done'],
})
test('an exclusive copy', goesFresh, {
  files: { a: '', b: '', ...attempt("fs.copyFileSync('a', 'b', fs.constants.COPYFILE_EXCL)") },
  change: remove('b'),
  outputs: ['EEXIST', 'done'],
})
test('the removal of a folder that was not empty', goesFresh, {
  files: { 'out/a': '', ...attempt("fs.rmdirSync('out')") },
  change: remove('out/a'),
  outputs: ['ENOTEMPTY', 'done'],
})
test('a change of the working folder', goesFresh, {
  files: attempt("process.chdir('in')"),
  change: { 'in/a': '' },
  outputs: ['ENOENT', 'done'],
})
test('a file that is read from another working folder', goesFresh, {
  files: { 'in/a': 'first', ...script("process.chdir('in'); console.log(fs.readFileSync('a', 'utf8'))") },
  change: { 'in/a': 'later' },
  outputs: ['first', 'later'],
})

// The superuser may write anywhere, so these look at whether the example ran, and not at what it printed.
for (const target of ['out', 'out/a']) {
  test(`a write is tried again when the permissions of ${target} change`, async (t) => {
    const p = await cachedExample(t, { 'out/a': '', ...attempt("fs.writeFileSync('out/a', 'x')") })
    fs.chmodSync(p.at(target), 0o500)
    t.true((await p.run('e.cjs')).ran)
    fs.chmodSync(p.at(target), 0o700)
  })
}

test('a first run that made a folder is not kept, and the folder is made again once it is gone', async (t) => {
  const p = examples(t, script("console.log(Boolean(fs.mkdirSync('out/deep', { recursive: true })))"))
  t.like(await p.run('e.cjs'), { stdout: 'true\n', refusal: 'out changed during the run' })
  t.like(await p.run('e.cjs'), { stdout: 'false\n', refusal: undefined })
  remove('out/deep')(p)
  t.is(await p.output('e.cjs'), 'true')
})

test('a folder that the run makes afresh must stay as it was left', async (t) => {
  const p = await cachedExample(
    t,
    script("fs.rmSync('out', { recursive: true, force: true }); fs.mkdirSync('out/deep', { recursive: true })"),
  )
  p.write({ 'out/deep/stray': '' })
  await p.again()
  t.deepEqual(fs.readdirSync(p.at('out/deep')), [])
  remove('out')(p)
  await p.again()
  t.true(p.exists('out/deep'))
})

test('a folder that the run made and listed is filled later', goesFresh, {
  files: script("fs.mkdirSync('out', { recursive: true }); console.log(fs.readdirSync('out').length)"),
  settles: true,
  change: { 'out/a': '' },
  outputs: ['0', '1'],
})

const SCRATCH_FOLDERS = {
  mkdtempSync: "fs.mkdtempSync(os.tmpdir() + '/typtych-')",
  mkdtemp: "await util.promisify(fs.mkdtemp)(os.tmpdir() + '/')",
  'promises.mkdtemp': "await fs.promises.mkdtemp('scratch-')",
  mkdirSync: "(fs.mkdirSync('scratch'), 'scratch')",
}
for (const [name, folder] of Object.entries(SCRATCH_FOLDERS)) {
  test(`a copy in a folder from ${name} that is cleaned up`, goesFresh, {
    files: {
      'in/deep/a': 'first',
      'e.mjs': `import fs from 'fs'; import os from 'os'; import util from 'util'; import { execFileSync } from 'child_process'
        const folder = ${folder}
        await fs.promises.cp('in', folder + '/copy', { recursive: true })
        execFileSync(process.execPath, ['-p', 'fs.readFileSync("copy/deep/a", "utf8")'], { cwd: folder, stdio: 'inherit' })
        await fs.promises.rm(folder, { recursive: true })`,
    },
    change: { 'in/deep/a': 'later' },
    outputs: ['first', 'later'],
  })
}

test('a file that is read through a link that the run made and removed', goesFresh, {
  files: {
    'in/a': 'first',
    ...script(`const folder = fs.mkdtempSync('scratch-')
      fs.symlinkSync(fs.realpathSync('in'), folder + '/link', 'junction')
      console.log(fs.readFileSync(folder + '/link/a', 'utf8'))
      fs.rmSync(folder, { recursive: true })`),
  },
  change: { 'in/a': 'later' },
  outputs: ['first', 'later'],
})

/** The code, the file that it leaves, and how someone else then undoes its work. */
const PRODUCTS = {
  'a copied tree': ["fs.cpSync('in', 'out', { recursive: true })", 'out/deep/a', (file) => fs.rmSync(file)],
  'a mode': ["fs.chmodSync('in/deep/a', 0o600)", 'in/deep/a', (file) => fs.chmodSync(file, 0o644)],
  'a shortened file': ["fs.promises.truncate('in/deep/a', 2)", 'in/deep/a', (file) => fs.writeFileSync(file, 'text')],
  'a symbolic link': [
    "fs.rmSync('link', { force: true }); fs.symlinkSync('gone', 'link')",
    'link',
    (file) => fs.unlinkSync(file),
  ],
  'a renamed draft': [
    "fs.writeFileSync('draft', 'x'); fs.renameSync('draft', 'out')",
    'out',
    (file) => fs.rmSync(file),
  ],
}
for (const [name, [code, file, undo]] of Object.entries(PRODUCTS)) {
  test(`${name} is restored`, async (t) => {
    const p = await cachedExample(t, { 'in/deep/a': 'text', ...script(code) }, { settles: true })
    const { mode, size } = fs.lstatSync(p.at(file))
    undo(p.at(file))
    await p.again()
    t.like(fs.lstatSync(p.at(file)), { mode, size })
  })
}

test('a run that adds to a file is kept, unless it then reads the file', async (t) => {
  await cachedExample(t, script("fs.appendFileSync('log', 'x')"))
  const p = examples(t, script("fs.appendFileSync('log', 'x'); console.log(fs.readFileSync('log', 'utf8'))"))
  t.deepEqual([await p.output('e.cjs'), await p.output('e.cjs')], ['x', 'xx'])
})

test('the folder of a written file is not watched', async (t) => {
  const p = examples(t, { 'out/a': '', ...script("fs.writeFileSync('out/b', '')") })
  t.false((await p.run('e.cjs')).inputs.includes(p.at('out')))
})

test('a file above the folder that a link leads to', async (t) => {
  const p = examples(t, {
    'in/deep/a': '',
    'in/b': 'first',
    ...script("console.log(fs.readFileSync('link/../b', 'utf8'))"),
  })
  fs.symlinkSync('in/deep', p.at('link'))
  t.like(await p.run('e.cjs'), { stdout: 'first\n', refusal: undefined })
  p.write({ 'in/b': 'later' })
  t.is(await p.output('e.cjs'), 'later')
})

test('the mode of an open file', goesFresh, {
  files: { a: '', ...script("console.log(fs.fstatSync(fs.openSync('a')).mode & 1)") },
  change: (p) => fs.chmodSync(p.at('a'), 0o755),
  outputs: ['0', '1'],
})
