import fs from 'node:fs'
import test from 'ava'
import { Entries } from '#src/cache/entries.js'
import { examples, installed, until } from '../support/fork.js'

/** The example prints "first" and is cached. After the change, it prints "later". */
const follows = test.macro(async (t, files, change, options) => {
  const p = examples(t, files)
  const entry = Object.keys(files).find((file) => /^e\.\w+$/.test(file))
  t.is(await p.output(entry, options), 'first')
  t.false((await p.run(entry, options)).ran)
  if (typeof change === 'function') change(p)
  else p.write(change)
  t.is(await p.output(entry, options), 'later')
})

const READERS = {
  readFileSync: "import { readFileSync } from 'fs'; console.log(readFileSync('data', 'utf8'))",
  readFile: "import fs from 'fs'; fs.readFile(Buffer.from('data'), 'utf8', (_, text) => console.log(text))",
  promises:
    "import { readFile } from 'node:fs/promises'; console.log(await readFile(new URL('data', import.meta.url), 'utf8'))",
  handle:
    "import { open } from 'fs/promises'; const file = await open('data'); console.log(await file.readFile('utf8')); await file.close()",
  stream: "import { createReadStream } from 'fs'; createReadStream('data').pipe(process.stdout)",
  descriptor: "import fs from 'fs'; console.log(fs.readFileSync(fs.openSync('data', fs.constants.O_RDONLY), 'utf8'))",
  copy: "import fs from 'fs'; fs.copyFileSync('data', 'copy'); console.log(fs.readFileSync('copy', 'utf8'))",
}
for (const [name, code] of Object.entries(READERS)) {
  test(`a file read with ${name}`, follows, { data: 'first', 'e.mjs': code }, { data: 'later' })
}

const choose = (condition) => `const fs = require('fs'); console.log(${condition} ? 'later' : 'first')`
test('a file found missing', follows, { 'e.js': choose("fs.existsSync('flag')") }, { flag: '' })
test('the size of a file', follows, { data: '', 'e.js': choose("fs.statSync('data').size") }, { data: 'x' })
test('a listing', follows, { 'in/a': '', 'e.js': choose("fs.readdirSync('in').length > 1") }, { 'in/b': '' })
test(
  'a recursive listing',
  follows,
  { 'in/deep/a': '', 'e.js': choose("fs.readdirSync('in', { recursive: true }).length > 2") },
  { 'in/deep/b': '' },
)
if (fs.globSync) {
  test('a glob', follows, { 'in/deep/a': '', 'e.js': choose("fs.globSync('in/*/*').length > 1") }, { 'in/deep/b': '' })
}

const exporting = (word) => `module.exports = '${word}'`
test(
  'a module whose name is computed',
  follows,
  { 'a.js': exporting('first'), 'e.js': "console.log(require('./' + 'a'))" },
  { 'a.js': exporting('later') },
)
test(
  'a new file that wins a resolution',
  follows,
  { 'lib/index.js': exporting('first'), 'e.js': "console.log(require('./lib'))" },
  { 'lib.js': exporting('later') },
)
test(
  'an optional package that gets installed',
  follows,
  { 'e.js': "try { console.log(require('extra')) } catch { console.log('first') }" },
  installed('extra', {}, { 'index.js': exporting('later') }),
)
test(
  'a package that is patched in place',
  follows,
  { ...installed('a', {}, { 'index.js': exporting('first') }), 'e.js': "console.log(require('a'))" },
  { 'node_modules/a/index.js': exporting('later') },
)

const ES_PACKAGES = {
  ...installed(
    'outer',
    { type: 'module', dependencies: { inner: '1' } },
    { 'index.js': "export { default } from 'inner'" },
  ),
  ...installed('inner', { type: 'module' }, { 'index.js': "export default 'first'" }),
}
const ES_USERS = {
  'e.mjs': "import word from 'outer'; console.log(word)",
  'e.ts': "import word from 'outer'; console.log(word)",
  'e.cjs': "console.log(require('outer').default)",
}
for (const [file, code] of Object.entries(ES_USERS)) {
  const change = { 'node_modules/inner/index.js': "export default 'later'" }
  test(`the dependency of an ES package, from ${file}`, follows, { ...ES_PACKAGES, [file]: code }, change)
}
test(
  'a nearer copy of the dependency of an ES package',
  follows,
  { ...ES_PACKAGES, 'e.mjs': ES_USERS['e.mjs'] },
  installed('inner', {}, { 'index.js': exporting('later') }, 'node_modules/outer/node_modules'),
)
test(
  'a module that a package imports for the example',
  follows,
  {
    ...installed('tool', {}, { 'index.js': 'module.exports = (url) => import(url)' }),
    'config.mjs': "export default 'first'",
    'e.js': "require('tool')(require('url').pathToFileURL('config.mjs')).then((config) => console.log(config.default))",
  },
  { 'config.mjs': "export default 'later'" },
)
test(
  'the imports of a plain run',
  follows,
  { 'a.json': '"first"', 'e.mjs': "import word from './a.json' with { type: 'json' }; console.log(word)" },
  { 'a.json': '"later"' },
  { plain: true },
)

test('a linked package, and where its link points', async (t) => {
  const p = examples(t, {
    'one/index.js': 'export default 1',
    'two/index.ts': 'export default 3',
    'e.js': "import n from 'a'; console.log(n)",
  })
  const link = (target) => fs.symlinkSync(p.at(target), p.at('node_modules/a'), 'junction')
  fs.mkdirSync(p.at('node_modules'))
  link('one')
  t.is(await p.output(), '1')
  p.write({ 'one/index.js': 'export default 2' })
  t.is(await p.output(), '2')
  fs.unlinkSync(p.at('node_modules/a'))
  link('two')
  t.is(await p.output(), '3')
})

const STARTERS = {
  fork: "require('child_process').fork('part.js')",
  'a shell': "require('child_process').execSync(`\"${process.execPath}\" part.js`, { stdio: 'inherit' })",
  'spawn with its own environment':
    "require('child_process').spawn(process.execPath, ['part.js'], { stdio: 'inherit', env: {} })",
  'a worker': "new (require('worker_threads').Worker)('./part.js')",
  'a worker with its own options': "new (require('worker_threads').Worker)('./part.js', { env: {}, execArgv: [] })",
}
for (const [name, code] of Object.entries(STARTERS)) {
  test(
    `a file read by way of ${name}`,
    follows,
    { data: 'first', 'part.js': READERS.readFileSync, 'e.js': code },
    { data: 'later' },
  )
}

test('an inherited variable counts if it is read, and its value is not stored', async (t) => {
  const p = examples(t, { 'e.js': 'console.log(process.env.SHELF_KEY.length)' })
  const build = (env) => p.command('documentary -d', env)
  p.write({ 'documentary/index.md': '%FORK e%' })
  t.regex(build({ SHELF_KEY: 'hunter2' }).stdout, /7/)
  t.regex(build({ SHELF_KEY: 'hunter2', OTHER: '1' }).stderr, /e\.js is cached/)
  const [entry] = fs.readdirSync(p.at('.documentary/cache/runs'))
  t.notRegex(p.read(`.documentary/cache/runs/${entry}`), /hunter2/)
  t.regex(build({ SHELF_KEY: 'abc' }).stdout, /3/)
})

test('a new variable counts if the run listed them, and so does the home folder', async (t) => {
  const p = examples(t, {
    'list.js': "console.log(Object.keys(process.env).filter((name) => name.startsWith('SHELF_')))",
    'home.js': "console.log(require('os').homedir())",
    'documentary/index.md': '%FORK list%\n\n%FORK home%',
  })
  p.command('documentary')
  const { stdout } = p.command('documentary', { SHELF_WOOD: 'oak', HOME: p.at('moved'), USERPROFILE: p.at('moved') })
  t.regex(stdout, /SHELF_WOOD.*moved/s)
})

test('another home folder does not count for a run that never asked for it', (t) => {
  const p = examples(t, { 'e.js': "console.log(require('os').EOL)", 'documentary/index.md': '%FORK e%' })
  p.command('documentary')
  t.regex(p.command('documentary -d', { HOME: p.at('moved') }).stderr, /e\.js is cached/)
})

test('a run is repeated if a file that it wrote is no longer as it left it', async (t) => {
  const p = examples(t, { 'e.js': "require('fs').writeFileSync('out', process.argv[2])" })
  for (const word of ['a', 'b', 'a']) await p.run('e.js', { args: [word] })
  t.is(p.read('out'), 'a')
  const { ran, inputs } = await p.run('e.js', { args: ['a'] })
  t.false(ran || inputs.includes(p.at('out')))
  fs.rmSync(p.at('out'))
  await p.run('e.js', { args: ['a'] })
  t.true(p.exists('out'))
})

test(
  'the tsconfig.json that another extends',
  follows,
  {
    'tsconfig.json': '{"extends":"./base.json"}',
    'base.json': '{}',
    'e.ts': "console.log('field' in new (class { field?: 1 })() ? 'first' : 'later')",
  },
  { 'base.json': '{"compilerOptions":{"useDefineForClassFields":false}}' },
)

test('a file that is edited during the run is not taken for what the run read', async (t) => {
  const p = examples(t, {
    data: 'first',
    'e.js': `const fs = require('fs')
      console.log(fs.readFileSync('data', 'utf8'))
      fs.writeFileSync('started', '')
      const wait = () => fs.readFileSync('data', 'utf8') === 'first' && setTimeout(wait, 10)
      wait()`,
  })
  const running = p.output()
  await until(() => p.exists('started'))
  p.write({ data: 'later' })
  t.is(await running, 'first')
  t.is(await p.output(), 'later')
})

test('what a run writes and reads back is no input, and what it reads and rewrites is not watched', async (t) => {
  const p = examples(t, {
    count: '0',
    'out.js':
      "const fs = require('fs'); fs.writeFileSync('out', 'x'); console.log(fs.readFileSync('out', 'utf8')); fs.rmSync('out')",
    'count.js':
      "const fs = require('fs'); const n = +fs.readFileSync('count') + 1; fs.writeFileSync('count', `${n}`); console.log(n)",
  })
  await p.run('out.js')
  t.false((await p.run('out.js')).ran)
  t.is(await p.output('count.js'), '1')
  const { stdout, inputs } = await p.run('count.js')
  t.is(stdout, '2\n')
  t.true(inputs.includes(p.at('count.js')))
  t.false(inputs.includes(p.at('count')))
})

test('a touched file keeps the cache, and a hit still names its inputs', async (t) => {
  const p = examples(t, { data: 'first', 'e.js': READERS.readFileSync })
  await p.run()
  fs.utimesSync(p.at('data'), 1, 1)
  const { ran, inputs } = await p.run()
  t.false(ran)
  t.true(inputs.includes(p.at('data')))
  t.true(inputs.every((file) => file.startsWith(p.dir)))
})

test('a failure is cached only if it is expected', async (t) => {
  const p = examples(t, { 'e.js': 'process.exit(3)' })
  await p.run()
  t.true((await p.run('e.js', { expectedStatus: 3 })).ran)
  t.like(await p.run('e.js', { expectedStatus: 3 }), { ran: false, status: 3 })
})

test('an entry with one byte changed is a miss, and the cache ignores itself in git', async (t) => {
  const p = examples(t, { 'e.js': "import 'fs'; console.log('out')" })
  await p.run()
  for (const kind of ['runs', 'modules']) {
    const [name] = fs.readdirSync(p.at(`.documentary/cache/${kind}`))
    const file = `.documentary/cache/${kind}/${name}`
    p.write({ [file]: p.read(file).replace(/(stdout":"|code":".*?')out/, '$1oot') })
  }
  t.like(await p.run(), { ran: true, stdout: 'out\n' })
  t.is(p.read('.documentary/cache/.gitignore'), '*\n')
})

test('examples run where no cache can be written', async (t) => {
  t.is(await examples(t, { '.documentary': 'a file', 'e.ts': 'console.log(1 as number)' }).output('e.ts'), '1')
})

test('builds at the same time leave a sound cache', async (t) => {
  const p = examples(t, { 'e.js': "import 'fs'; console.log('out')" })
  t.deepEqual(await Promise.all([p.output(), p.output(), p.output()]), ['out', 'out', 'out'])
  t.like(await p.run(), { ran: false, stdout: 'out\n' })
})

test('a slot holds one entry, and pruning keeps the newest', (t) => {
  const p = examples(t, {})
  const entries = new Entries(p.at('entries'))
  entries.write('a', 'old key', 1)
  entries.write('a', 'new key', 2)
  t.deepEqual([entries.read('a', 'old key')?.value, entries.read('a', 'new key')?.value], [undefined, 2])
  fs.utimesSync(p.at(`entries/${fs.readdirSync(p.at('entries'))}`), 1, 1)
  entries.write('b', 'key', 3)
  entries.prune(1)
  t.deepEqual([entries.read('a', 'new key')?.value, entries.read('b', 'key')?.value], [undefined, 3])
})
