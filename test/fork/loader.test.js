import test from 'ava'
import { examples, installed } from '../support/fork.js'

const ESM = { 'package.json': '{"name":"shelf","type":"module"}' }

const prints = test.macro(async (t, files, expected) => {
  const entry = Object.keys(files).find((file) => /^e\.\w+$/.test(file))
  t.is(await examples(t, files).output(entry), expected)
})

test(
  'every form of import and export',
  prints,
  {
    'a.js': `export const a = 1, { b, c: [d = 4] } = { b: 2, c: [] }
      export function f() {}
      export class K {}
      const x = 5
      export { x as y, x as 'a name' }
      export default function () {}`,
    'b.js': "export * from './a'\nexport * as all from './a'\nexport { default as main, y as z } from './a'",
    'e.js': `import main, { a, b, d, 'a name' as named } from './a'
      import * as again from './b'
      import './b'
      console.log(main.name, a, b, d, named, Object.keys(again).sort().join(), again.all.y)`,
  },
  'default 1 2 4 5 K,a,a name,all,b,d,f,main,y,z 5',
)

test(
  'an import follows later assignments, through re-exports too',
  prints,
  {
    'count.js': 'export let count = 0\nexport const add = () => { count++; [count] = [count + 10] }',
    'index.js': "export * from './count'",
    'e.js': "import { count, add } from '.'\nadd()\nconsole.log(count)",
  },
  '11',
)

test(
  'modules may import each other',
  prints,
  {
    'a.js': "import { b } from './b'\nexport function a() { return 'a' }\nexport const late = b()",
    'b.js':
      "import { a, late } from './a'\nconst early = a()\nexport const b = () => early + 'b'\nexport const c = () => late",
    'e.js': "import './a'\nimport { c } from './b'\nconsole.log(c())",
  },
  'ab',
)

test(
  'a nameless default function can be called early in a cycle',
  prints,
  {
    'a.js': "import './b'\nexport default async function* () { yield 1 }",
    'b.js': "import count from './a'\ncount().next().then(({ value }) => console.log(count.name, value))",
    'e.js': "import './a'",
  },
  'default 1',
)

test(
  'a barrel in a cycle offers what it has exported so far',
  prints,
  {
    'index.js': "export * from './base'\nexport * from './child'",
    'base.js': 'export class Base {}',
    'child.js': "import { Base } from '.'\nexport class Child extends Base {}",
    'e.js': "import { Base, Child } from '.'\nconsole.log(new Child() instanceof Base)",
  },
  'true',
)

test(
  'statements without semicolons stay apart',
  prints,
  {
    'a.js':
      "#!/usr/bin/env node\nconst a = 1\nimport 'fs'\n[0].forEach(() => {})\nexport default (a + 1)\nexport let b\nb = 3 // end",
    'e.js': "import a, { b } from './a'\nconsole.log(a, b)",
  },
  '2 3',
)

test(
  'as under ÀLaMode: imports run in place, code is sloppy, and require gives the default export',
  prints,
  {
    'lib.js': 'export default function lib() {}\nexport const mode = process.env.MODE',
    'named.js': 'export const only = 1',
    'mixed.js': "import { sep } from 'path'\nmodule.exports = { extra: sep.length }",
    'e.js': `process.env.MODE = 'set'
      import lib from './lib'
      import named from './named'
      import mixed, { extra } from './mixed'
      implicit = 010
      console.log(lib, lib.mode, require('./lib') === lib, require('./lib').default === lib, named, mixed, extra, implicit)`,
  },
  '[Function: lib] set true true { only: 1 } { extra: 1 } 1 8',
)

test(
  'an import that is used above its line is hoisted',
  prints,
  { 'e.js': "console.log(EOL.length > 0)\nimport { EOL } from 'os'" },
  'true',
)

test(
  'default imports of built-ins, CommonJS and compiled ES modules',
  prints,
  {
    ...installed('plain', {}, { 'index.js': 'module.exports = { a: 1 }' }),
    ...installed('built', {}, { 'index.js': 'exports.__esModule = true; exports.default = "inner"' }),
    'e.js': `import fs from 'fs'
      import plain, { a } from 'plain'
      import * as all from 'plain'
      import built from 'built'
      console.log(fs === require('fs'), plain, a, { ...all }, built)`,
  },
  'true { a: 1 } 1 { default: { a: 1 }, a: 1 } inner',
)

test('the replacements of .alamoderc.json apply, by ALAMODE_ENV', async (t) => {
  const replace = (to) => ({ import: { replacement: { from: '^\\./(old)$', to } } })
  const p = examples(t, {
    '.alamoderc.json': JSON.stringify({ ...replace('./$1er'), env: { build: replace('./built') } }),
    'older.js': 'export default "older"',
    'built.js': 'export default "built"',
    'e.js': "import name from './old'\nconsole.log(name)",
  })
  t.is(await p.output(), 'older')
  t.is(await p.output('e.js', { env: { ALAMODE_ENV: 'build' } }), 'built')
})

test(
  "an example's own require hook goes first",
  prints,
  {
    'lib.js': 'export default WORD',
    'e.js': `const load = require.extensions['.js']
      require.extensions['.js'] = (module, file) => {
        const compile = module._compile
        module._compile = (text) => compile.call(module, text.replace('WORD', '"hooked"'), file)
        load(module, file)
      }
      console.log(require('./lib'))`,
  },
  'hooked',
)

test(
  'TypeScript imports by the compiled name, and drops imports of types',
  prints,
  {
    'size.ts': 'export enum Size { Big = 7 }\nexport type Box = { size: Size }',
    'e.ts':
      "import { Box, Size } from './size.js'\nimport type { X } from 'absent'\nconst box: Box = { size: Size.Big }\nconsole.log(box)",
  },
  '{ size: 7 }',
)

test(
  'JSX is for Preact unless the file says otherwise',
  prints,
  {
    'own.jsx': 'const h = (tag) => `own ${tag}`\nexport default <b />',
    'pragma.js': '/** @jsx make */\nconst make = (tag) => `made ${tag}`\nexport default <i />',
    'react.tsx': "import React from 'react'\nexport default <u />",
    ...installed('react', {}, { 'index.js': 'exports.createElement = (tag) => `react ${tag}`' }),
    'e.jsx': `import own from './own'
      import made from './pragma'
      import react from './react'
      console.log(own, made, react, (<><a href="x" /></>).props.children.props)`,
  },
  "own b made i react u { href: 'x' }",
)

test(
  'tsconfig.json chooses the JSX runtime and gives paths',
  prints,
  {
    'tsconfig.json': `{ // with comments
      "compilerOptions": { "jsx": "react-jsx", "jsxImportSource": "view", "paths": { "@/*": ["./src/*"], }, } }`,
    ...installed('view', {}, { 'jsx-runtime.js': 'exports.jsx = (tag) => `view ${tag}`' }),
    'src/word.ts': 'export default "word"',
    'e.tsx': "import word from '@/word'\nconsole.log(<p />, word)",
  },
  'view p word',
)

test(
  'tsconfig.json inherits from files and packages, and paths are relative to the file that has them',
  prints,
  {
    'tsconfig.json': '{"extends":["@bases/old","./config/base"]}',
    'config/base.json': '{"extends":"../tsconfig.json","compilerOptions":{"paths":{"@/*":["../src/*"]}}}',
    ...installed('@bases/old', {}, { 'tsconfig.json': '{"compilerOptions":{"experimentalDecorators":true}}' }),
    'src/word.ts': 'export default "word"',
    'e.ts': `import word from '@/word'
      const show = (_: object, name: string) => console.log(word, name)
      class Shelf { @show open() {} }`,
  },
  'word open',
)

test('a tsconfig.json above the package counts, with its baseUrl', async (t) => {
  const p = examples(t, {
    'tsconfig.json': '{"compilerOptions":{"baseUrl":"src"}}',
    'src/word.ts': 'export default "word"',
    'example/package.json': '{"type":"module"}',
    'example/e.ts': "import word from 'word'\nconsole.log(word)",
  })
  t.is(await p.output('example/e.ts'), 'word')
})

test(
  'TypeScript gets a source file, not what was once compiled from it',
  prints,
  { 'a.js': 'export default "old"', 'a.ts': 'export default "new"', 'e.ts': "import a from './a.js'\nconsole.log(a)" },
  'new',
)

test(
  'top-level await holds up importers, in order, and in a cycle',
  prints,
  {
    'slow.js':
      "import './e'\nexport const value = await new Promise((done) => setTimeout(done, 5, 'slow'))\nconsole.log('first')",
    'middle.js': "import { value } from './slow'\nexport default value.toUpperCase()",
    'e.js': "import value from './middle'\nconsole.log(value, require.main === module)",
  },
  'first\nSLOW true',
)

test(
  'top-level await does not hold up the imports beside it',
  prints,
  {
    ...ESM,
    'a.ts': "console.log('a starts')\nawait 0\nconsole.log('a ends')",
    'b.ts': "import './a.js'\nconsole.log('b')",
    'c.ts': "console.log('c')",
    'e.ts': "import './b.js'\nimport './c.js'\nconsole.log('e')",
  },
  'a starts\nc\na ends\nb\ne',
)

test(
  'an ES package loads in its turn',
  prints,
  {
    ...installed('modern', { type: 'module' }, { 'index.js': "console.log('package')" }),
    'a.ts': "import './b.js'\nconsole.log('a')",
    'b.ts': "import 'modern'\nconsole.log('b')",
    'c.ts': "console.log('c')",
    'e.ts': "import './a.js'\nimport './c.js'",
  },
  'package\nb\na\nc',
)

test(
  'a failure behind top-level await rejects the import that led to it',
  prints,
  {
    ...installed('modern', { type: 'module' }, { 'index.js': '' }),
    'a.ts': "await 0\nthrow new Error('fell')",
    'b.ts': "import './a.js'\nimport 'modern'",
    'e.ts': "await import('./b.js').catch((error) => console.log(error.message))",
  },
  'fell',
)

test(
  'import() runs later, makes an instance for each query, and fails with the code that Node.js gives',
  prints,
  {
    'a.ts': "console.log('a')\nexport const own = {}",
    'e.ts': `const loading = import('./a.js')
      console.log('e')
      const [a, copy, again] = [await loading, await import('./a.js?1'), await import('./a.js?1')]
      console.log(a === copy, copy === again, a === (await import('./a.js')))
      for (const name of ['absent', './absent.js?1']) await import(name).catch((error) => console.log(error.code))`,
  },
  'e\na\na\nfalse true true\nERR_MODULE_NOT_FOUND\nERR_MODULE_NOT_FOUND',
)

test(
  'a compiled ES module has the namespace and the order of ticks that Node.js gives',
  prints,
  {
    ...ESM,
    'a.ts': 'export const z = 1, a = 2',
    'e.ts': `import * as all from './a.js'
      process.nextTick(console.log, 'tick')
      Promise.resolve(all).then(console.log)`,
  },
  '[Module: null prototype] { a: 2, z: 1 }\ntick',
)

test(
  'the environment can be cloned',
  prints,
  { 'e.js': "process.env.SHELF = 'oak'\nconsole.log(structuredClone(process.env).SHELF)" },
  'oak',
)

test(
  'packages that are only ES modules load, even with top-level await',
  prints,
  {
    ...installed(
      'modern',
      { type: 'module', exports: { import: './main.js' } },
      { 'main.js': 'export default await 1' },
    ),
    ...installed('starred', { type: 'module', exports: { './*': './lib/*.js' } }, { 'lib/a.js': 'export const a = 2' }),
    'required.js': "export { a } from 'starred/a'",
    'e.js': "import one from 'modern'\nconsole.log(one, require('./required').a)",
  },
  '1 2',
)

test(
  'an ES module may leave out extensions, import JSON, use require, and name its own package',
  prints,
  {
    'package.json': '{"name":"shelf","type":"module","exports":"./src/index.js","imports":{"#w":"./src/word.js"}}',
    'src/index.ts': 'export const own = 1',
    'src/word.js': 'export default "word"',
    'e.js': `import { own } from 'shelf'
      import word from '#w'
      import { name } from './package.json'
      const __dirname = import.meta.dirname
      const again = await import('./src/word')
      console.log(own, word, name, again.default, require('path').basename(__filename), __dirname === process.cwd())
      console.log(import.meta.main, import.meta.resolve('./src').endsWith('/src/index.ts'), (function () { return this })())`,
  },
  '1 word shelf word e.js true\ntrue true undefined',
)

test(
  'a program that Node.js can run as it is, is left to Node.js',
  prints,
  {
    ...ESM,
    'a.js': 'export const a = 1',
    'e.js': "import * as all from './a.js'\nconsole.log(all, this, process.execArgv)",
  },
  '[Module: null prototype] { a: 1 } undefined []',
)

test('an example is the main module, with its own path and arguments', async (t) => {
  const p = examples(t, {
    'e.ts': 'console.log(require.main === module, process.argv[1] === __filename, process.argv.slice(2))',
  })
  t.is(await p.output('e.ts', { args: ['--help', 'a b'] }), "true true [ '--help', 'a b' ]")
})

test('a stack trace has the lines and columns of the source, and no frame of the loader', async (t) => {
  const p = examples(t, {
    'lib.ts': 'type A = 1\n\nexport function fall(a: A): void {\n  throw Object.assign(new Error("fell"), { a })\n}',
    'e.js': "import {\n  fall,\n} from './lib'\nexport const x = fall(1)",
  })
  const { status, stderr } = await p.run()
  t.is(status, 1)
  t.deepEqual(stderr.replaceAll(p.dir, '').match(/(?<=^ +at .*)\/.*/gm), ['/lib.ts:4:23)', '/e.js:4:18) {'])
  t.notRegex(stderr, /Node\.js v|preload/)
})

test(
  'nor does the example itself see the loader in a stack',
  prints,
  { 'e.js': "import 'fs'\nconsole.log(new Error().stack.split('\\n').length)" },
  '2',
)

test(
  'files run as they were saved',
  prints,
  {
    'wide.mjs': Buffer.from('\uFEFFexport default "ü"\r\n', 'utf16le'),
    'narrow.mjs': Buffer.from('export default "é"', 'latin1'),
    'e.mjs':
      "\uFEFF#!/usr/bin/env node\r\nimport a from './wide.mjs'\r\nimport b from './narrow.mjs'\r\nconsole.log(a, b)",
  },
  'ü é',
)

const fails = test.macro(async (t, files, expected) => {
  const { status, stderr } = await examples(t, files).run(Object.keys(files).at(-1))
  t.not(status, 0)
  t.regex(stderr, expected)
  t.notRegex(stderr, /preload|compiler|esbuild|task_queues|\$mport/)
})

test(
  'a syntax error has its place',
  fails,
  { 'e.ts': 'const a = 1\nconst b: = 2' },
  /^SyntaxError: .*e\.ts:2:10: Unexpected "="$/m,
)
test(
  'a tsconfig.json that cannot be read is named',
  fails,
  { 'tsconfig.json': '{"extends":"./base"}', 'base.json': '{"compilerOptions" {}}', 'e.ts': 'console.log(1)' },
  /base\.json is not valid JSON/,
)
test('a tsconfig.json may be empty', prints, { 'tsconfig.json': '// none\n', 'e.ts': 'console.log(1)' }, '1')
test(
  'a missing module is named',
  fails,
  { 'e.js': "import './gone'" },
  /^Error: Cannot find module '\.\/gone'.*e\.js:1:/ms,
)
test('a failed import has its own line', fails, { 'e.js': "import 'fs'\nimport './gone'" }, /at .*e\.js:2:/)
test(
  'a crash quotes the line as it was written',
  fails,
  { 'e.js': 'export const url = import.meta.url; throw new Error(__dirname)' },
  /e\.js:1\nexport const url = import\.meta\.url; throw new Error\(__dirname\)\n {36}\^\n/,
)
test(
  'a rejection at the top level fails the run',
  fails,
  { 'e.js': 'await Promise.reject(new Error("no"))' },
  /Error: no/,
)
test('an await that cannot end fails the run', async (t) => {
  t.like(await examples(t, { 'e.ts': 'await new Promise(() => {})' }).run('e.ts'), { status: 13 })
})
test('top-level await cannot be required', fails, { 'a.js': 'await 1', 'e.js': "require('./a')" }, /Import it instead/)
test(
  'an ES module may not import what is not exported',
  fails,
  { ...ESM, 'a.js': 'export const a = 1', 'e.js': "import { b } from './a'" },
  /does not provide an export named 'b'/,
)

test('a plain run compiles nothing', async (t) => {
  const p = examples(t, { 'a.js': 'export default 1', 'e.mjs': "import './a'" })
  t.regex((await p.run('e.mjs', { plain: true })).stderr, /ERR_MODULE_NOT_FOUND/)
})

test('workers and child processes get the loader too', async (t) => {
  const p = examples(t, {
    'part.ts': 'const word: string = process.argv[2]\nconsole.log(word)',
    'e.js': `require('child_process').execFileSync(process.execPath, ['part', 'child'], { stdio: 'inherit', env: {} })
      new (require('worker_threads').Worker)('./part.ts', { argv: ['worker'] })`,
  })
  t.is(await p.output(), 'child\nworker')
})

test('a warning reads the same in every run', async (t) => {
  const { stderr } = await examples(t, { 'e.js': "process.emitWarning('old')" }).run()
  t.regex(stderr, /^\(node:12345\) Warning: old$/m)
})
