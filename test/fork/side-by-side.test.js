import test from 'ava'
import { Runner } from '#src/fork/runner.js'
import { examples } from '../support/fork.js'

/** Each run writes its name, waits until `company` runs have done so, and prints what the file then holds. */
const SCRIPT = `const fs = require('fs')
const [name, file, company] = process.argv.slice(2)
fs.mkdirSync(require('path').dirname(file), { recursive: true })
fs.writeFileSync(file, name)
fs.appendFileSync('starts', name)
while (fs.statSync('starts').size < company);
console.log(fs.readFileSync(file, 'utf8'))`

async function runAll(folder, files, jobs) {
  const runner = new Runner(folder.job().workspace, { jobs })
  const company = String(jobs ?? files.length)
  const runs = files.map((file, index) =>
    runner.run({
      kind: 'node',
      file: 'e.cjs',
      args: ['abc'[index], file, company],
      plain: false,
      env: {},
      answers: [],
    }),
  )
  return (await Promise.all(runs)).map(({ outcome }) => outcome.stdout.trim())
}

test('examples that used the same scratch file at once are run again, in turn', async (t) => {
  const p = examples(t, { 'e.cjs': SCRIPT })
  t.deepEqual(await runAll(p, ['temp', 'other', 'temp']), ['a', 'b', 'c'])
  t.is(p.read('starts').slice(3), 'ac')
  t.is(p.read('temp'), 'c')
})

test('so are those whose scratch file is in a folder that one of them made', async (t) => {
  const p = examples(t, { 'e.cjs': SCRIPT })
  t.deepEqual(await runAll(p, ['temp/file', 'temp/file']), ['a', 'b'])
})

test('examples that only add to the same file run once', async (t) => {
  const p = examples(t, { 'e.cjs': SCRIPT })
  t.deepEqual(await runAll(p, ['one', 'other']), ['a', 'b'])
  t.is(p.read('starts').length, 2)
})

test('examples that used the same scratch file one after the other run once', async (t) => {
  const p = examples(t, { 'e.cjs': SCRIPT })
  t.deepEqual(await runAll(p, ['temp', 'temp'], 1), ['a', 'b'])
  t.is(p.read('starts'), 'ab')
})
