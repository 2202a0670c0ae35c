import fs from 'node:fs'
import test from 'ava'
import { runTests } from '#src/index.js'
import { documented, fence, testReadme } from '../support/doctest.js'
import { ROOT } from '../support/project.js'
import { projectWithTypescript } from '../support/typescript.js'

test('a name comes from earlier imports, and then from the exports', async (t) => {
  const { failures } = await testReadme(
    t,
    fence('js', "import { twice as double } from 'shelf'\nconst { basename: twice, sep } = require('node:path')\n..."),
    fence('js', "import { twice as double } from 'https://example.invalid/shelf'"),
    fence('js ignore', "import { double } from 'gone'"),
    fence('js', "double(2) //=> 4\ntwice('a/b') //=> 'b'\nconst sep = 1"),
    fence(
      'js',
      "[1].map((escape) => escape)\nescape('a') //=> '<a>'\nglobalThis.escape(' ') //=> '%20'\nshelf.twice(1) //=> 2",
    ),
  )
  t.deepEqual(failures, [])
})

test('fences share nothing, unless one continues another', async (t) => {
  const { failures, tally } = await testReadme(
    t,
    fence('js run', "import { sep } from 'node:path'\nconst a = 1, b = 2\nglobalThis.leak = 1"),
    fence('js', 'sketch()'),
    fence('js continue', "import { sep } from 'node:path'\nconst a = b + 1 //=> 3"),
    fence('js continue', 'a //=> 3'),
    fence('js', "typeof leak //=> 'undefined'\nb //=> 2"),
  )
  t.deepEqual(failures, ['README.md:22 This statement throws ReferenceError: b is not defined'])
  t.like(tally, { fences: 4, passedOver: 1 })
})

test('a fence finds modules as a file beside its page would, and leaves nothing outside the cache', async (t) => {
  const p = documented(t, {
    'docs/near.js': "export default 'near'",
    'docs/data.json': '{ "a": 1 }',
    'docs/node_modules/local/index.js': "module.exports = 'local'",
    'node_modules/shelf/index.js': "exports.twice = () => 'an older release'",
    'docs/page.md':
      fence(
        'js',
        `import near from './near.js'
import local from 'local'
import data from './data.json' with { type: 'json' }
import path from 'node:path'
import { twice } from 'shelf'
const name = './near.js';
[near, local, data.a, twice(1), (await import(name)).default] //=> ['near', 'local', 1, 2, 'near']
path.basename(import.meta.dirname) //=> 'docs'
import.meta.resolve(name).endsWith('/docs/near.js') //=> true`,
      ) +
      fence(
        'js',
        "require('./data.json').a //=> 1\nrequire('shelf').twice(2) //=> 4\n__dirname.endsWith('docs') //=> true",
      ),
  })
  const files = () => fs.readdirSync(p.dir, { recursive: true }).filter((file) => !file.startsWith('.documentary'))
  const before = files()
  t.deepEqual((await p.test()).failures, [])
  t.deepEqual(files(), before)
})

test('a CommonJS package lends its names, and an unbuilt one its source', async (t) => {
  const commonJs = documented(t, {
    'package.json': '{ "name": "my-shelf" }',
    'index.js': 'module.exports = Object.assign(() => 1, { two: () => 2 })',
    'README.md':
      fence('js', 'myShelf() //=> 1\ntwo() //=> 2') + fence('js', "import { two } from 'my-shelf'\ntwo() //=> 2"),
  })
  const unbuilt = documented(t, {
    'package.json': '{ "name": "shelf", "type": "module", "exports": "./dist/index.js" }',
    'src/index.ts': 'export interface Box { n: number }\nexport const open = ({ n }: Box) => n',
    'README.md':
      fence('ts', "import { type Box, open } from 'shelf'") +
      fence('ts', 'const box: Box = { n: 1 }\nopen(box) //=> 1'),
  })
  for (const p of [commonJs, unbuilt]) t.deepEqual((await p.test({ sources: ['README.md'] })).failures, [])
})

test('a crash points into the page', async (t) => {
  const { failures } = await testReadme(
    t,
    fence('js run', 'function go() {\n  refuse()\n}\ngo()\n1 //=> 1'),
    fence('js run', "\nimport { thrice } from 'shelf'"),
    fence('js run', "\nimport gone from './gone.js'"),
    fence('js run', 'process.exit(3)'),
    fence('js run timeout=0.5', 'setInterval(() => {}, 10)'),
    fence('ts run', "const n: number = 1\n\nthrow new Error('No.\\n\\nNever.')"),
    fence('js run', 'await new Promise(() => {})'),
  )
  t.is(
    failures[0],
    'README.md:3 This fence throws RangeError: Too many.\n    at refuse (index.js:3:9)\n    at go (README.md:3)\n    at README.md:5',
  )
  t.regex(failures[1], /^README.md:11 .*does not provide an export named 'thrice'/)
  t.regex(failures[2], /^README.md:16 .*Cannot find module 'gone.js' imported from README.md$/)
  t.deepEqual(failures.slice(3), [
    'README.md:20 This fence exited with status 3.',
    'README.md:24 This fence timed out after 0.5 s.',
    'README.md:30 This fence throws Error: No.\n\n    Never.',
    'README.md:34 This fence awaits a promise that never settles.',
  ])
})

test('a run is cached until its code changes, even if its fence moves, and a failure never is', async (t) => {
  const readme = fence('js', 'twice(2) //=> 4') + fence('js nocache', '1 //=> 1')
  const p = documented(t, { 'README.md': readme })
  t.like((await p.test()).tally, { fences: 2, cached: 0 })
  p.write({ 'README.md': `# Moved\n\n${readme}` })
  const moved = await p.test()
  t.like(moved.tally, { cached: 1 })
  t.true(moved.inputs.includes(p.at('index.js')))
  p.write({ 'index.js': 'export const twice = (n) => n * 3' })
  t.deepEqual((await p.test()).lines, [4])
  t.like(await p.test(), { diagnostics: [{ sourceLine: 'twice(2) //=> 4' }], tally: { cached: 0 } })
})

test('types are checked on request, with the names that a fence borrows', async (t) => {
  const p = projectWithTypescript(t, 7, {
    'package.json': '{ "name": "shelf", "type": "module", "exports": "./lib.ts" }',
    'lib.ts': 'export interface Box { n: number }\nexport const twice = (n: number) => n * 2',
    'README.md':
      fence(
        'ts',
        "const box: Box = { n: await 1 }\n  twice('2') //=> 4\nlet a: Gone\ntwice(1n) //=> throws TypeError",
      ) +
      fence('js', "import { twice } from 'shelf'\nconst go = (n) => twice(n)\ntwice(go(1), 2) //=> 4") +
      fence('ts', "import { twice } from 'shelf'\napp.use(twice(true))") +
      fence('ts', 'function sketch(a: Some): void'),
  })
  const { diagnostics } = await runTests({ cwd: p.dir, types: true })
  t.deepEqual(
    diagnostics.map(({ location, message }) => `${location.line}:${location.column} ${/TS\d+/.exec(message)}`),
    ['3:9 TS2345', '4:8 TS2304', '11:14 TS2554', '16:15 TS2345'],
  )
})

test('checking types without TypeScript says what to install', async (t) => {
  const { diagnostics } = await documented(t, { 'README.md': fence('js', '1 //=> 1') }).test({ types: true })
  t.like(diagnostics, [{ message: 'Checking types needs TypeScript.' }])
})

test('the probe has nothing like a dynamic import, for which every run would have to list its ES modules', (t) => {
  t.notRegex(fs.readFileSync(`${ROOT}/dist/bundles/probe.cjs`, 'utf8'), /\bimport\s*\(/)
})

test('a name that is imported and not exported fails, even unused and from CommonJS', async (t) => {
  const p = documented(t, {
    'package.json': '{ "name": "shelf" }',
    'index.js': 'exports.one = 1\nexports.nothing = undefined',
    'README.md': fence('js', "import {\n  nothing,\n  one,\n  gone,\n} from 'shelf'\none //=> 1"),
  })
  t.deepEqual((await p.test()).failures, [
    "README.md:5 This fence throws SyntaxError: The requested module 'shelf' does not provide an export named 'gone'",
  ])
})

test('a script that only wraps the build gives way to the source until that is built', async (t) => {
  const p = documented(t, {
    'package.json': JSON.stringify({ name: 'shelf', exports: { import: './dist/shelf.mjs', require: './shelf.cjs' } }),
    'shelf.cjs': "module.exports = require('./dist/shelf.cjs')",
    'src/shelf.ts': "export const from: string = 'source'",
    'README.md': fence('js', "require('shelf').from //=> 'source'"),
  })
  t.deepEqual((await p.test()).failures, [])
  p.write({ 'dist/shelf.cjs': "exports.from = 'build'" })
  t.deepEqual((await p.test()).failures, ["README.md:2 The value is 'build', not 'source'."])
})

test('an arrow after a type alias is a remark, since a type has no value', async (t) => {
  const alias = "type Size = Array<number>['length'] //=> number"
  const { failures, tally } = await testReadme(t, fence('ts', alias), fence('ts', `${alias}\n1 + 1 //=> 2`))
  t.deepEqual(failures, [])
  t.is(tally.expectations, 1)
})

test('a title after the language does not hide a fence', async (t) => {
  const { lines } = await testReadme(t, fence('js:sum.js', '1 //=> 2'), fence('ts:src/a.ts run', 'refuse()'))
  t.deepEqual(lines, [2, 6])
})

test('a slip in a word after the language is a warning, and the words of other tools are not', async (t) => {
  const infos = ['js ignored', 'js no-cache', 'js timeout=2m', 'console run timout=5', 'js twoslash bun', 'py ignored']
  const codeOf = (info) => (info.startsWith('js') ? '1 //=> 1' : '$ echo a\na')
  const { diagnostics } = await testReadme(t, ...infos.map((info) => fence(info, codeOf(info))))
  t.deepEqual(
    diagnostics.map(({ severity, location, message, hint }) => `${location.line} ${severity}: ${message} ${hint}`),
    [
      '1 warning: The word "ignored" has no effect. Did you mean "ignore"?',
      '5 warning: The word "no-cache" has no effect. Did you mean "nocache"?',
      '9 warning: The word "timeout=2m" has no effect. Give a number of seconds, as in "timeout=120".',
      '13 warning: The word "timout=5" has no effect. Did you mean "timeout"?',
    ],
  )
})

test('a stack has no frame of the code that is put around a fence', async (t) => {
  const p = documented(t, {
    'package.json': '{ "name": "shelf" }',
    'index.js': 'exports.merge = () => 1',
    'README.md': fence('js', "const { a } = require('gone')\nmerge(a) //=> 1"),
  })
  t.deepEqual((await p.test()).failures, ["README.md:2 This fence throws Error: Cannot find module 'gone'"])
})
