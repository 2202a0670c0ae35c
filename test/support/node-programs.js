// Small programs that use what Node.js documents of its module system. The last file of each is its entry.
import { installed } from './fork.js'

const manifest = (fields) => ({ 'package.json': JSON.stringify({ name: 'shelf', ...fields }) })
const cjs = (value) => `module.exports = ${JSON.stringify(value)}`
const esm = (value) => `export default ${JSON.stringify(value)}`
const DUAL = installed(
  'dual',
  { exports: { '.': { import: './i.mjs', require: './r.cjs' }, './x/*': './x/*.cjs', './x/private': null } },
  { 'i.mjs': esm('import'), 'r.cjs': cjs('require'), 'x/a.cjs': cjs('pattern'), 'x/private.cjs': '' },
)
const MODES = {
  ...manifest({ imports: { '#mode': { development: './dev.cjs', default: './live.cjs' } } }),
  'dev.cjs': cjs('dev'),
  'live.cjs': cjs('live'),
}
const CODE_OF = 'const codeOf = (work) => { try { work() } catch (error) { return error.code } }\n'

export const NODE_PROGRAMS = {
  'require completes extensions, folders and main': {
    files: {
      'a.js': cjs('js'),
      'b.json': '"json"',
      'b.mjs': esm('not this'),
      'c/index.js': cjs('index'),
      'c.ts': 'export default "not this"',
      'd/package.json': '{"main":"lib/main"}',
      'd/lib/main.js': cjs('main'),
      'node_modules/single.js': cjs('file'),
      'e.js': "console.log(require('./a'), require('./b'), require('./c'), require('./d'), require('single'))",
    },
  },
  'the module object, its cache and its relatives': {
    files: {
      'a.js': 'exports.n = globalThis.n = (globalThis.n ?? 0) + 1; exports.parent = module.parent === require.main',
      'e.js': `const first = require('./a')
        delete require.cache[require.resolve('./a')]
        console.log(first, require('./a'), module.children.length, module.id, module.loaded, this === exports)
        console.log(require.main === module, module.paths.length, require.resolve.paths('fs'), arguments.length)
        return`,
    },
  },
  'a cycle of CommonJS sees unfinished exports': {
    files: {
      'a.js': "exports.early = 1; console.log(require('./e')); exports.late = 2",
      'e.js': "exports.done = false; console.log(require('./a'))",
    },
  },
  'the errors of require': {
    files: {
      ...DUAL,
      'waits.mjs': 'await 0',
      'bad.json': '{',
      'e.js': `${CODE_OF}for (const name of ['absent', './absent', 'dual/r.cjs', 'dual/x/private', '#none', 'node:absent', './waits.mjs', './bad.json'])
        console.log(codeOf(() => require(name)))`,
    },
  },
  'require.resolve with paths, and createRequire': {
    files: {
      ...installed('far', {}, { 'index.js': cjs('far') }, 'other/node_modules'),
      'e.js': `console.log(require(require.resolve('far', { paths: ['other'] })))
        console.log(require('module').createRequire(__dirname + '/other/x.js')('far'))`,
    },
  },
  'a require hook of its own': {
    files: {
      'a.txt': 'import this text',
      'e.js': `require.extensions['.txt'] = (module, file) => { module.exports = require('fs').readFileSync(file, 'utf8') }
        console.log(require('./a'))`,
    },
  },
  NODE_PATH: { env: { NODE_PATH: 'far' }, files: { 'far/a.js': cjs('found'), 'e.js': "console.log(require('a'))" } },
  'require of an ES module': {
    files: {
      'a.mjs': "export let n = 0; export const add = () => n++; export default 'main'",
      'b.mjs': "const whole = 'whole'; export { whole as 'module.exports' }",
      'e.cjs': `const a = require('./a.mjs')
        a.add()
        console.log(a, require('./b.mjs'))
        import('./a.mjs').then(({ n }) => console.log(n))`,
    },
  },
  'import() in CommonJS': {
    files: {
      ...DUAL,
      'a.js': 'export const a = 1',
      'b.cjs': 'exports.b = 2',
      'e.js': "Promise.all([import('dual'), import('./a.js'), import('./b.cjs')]).then(console.log)",
    },
  },
  'import() of a computed name in CommonJS': {
    files: {
      ...DUAL,
      'a.mjs': 'export const a = await 1',
      'a.json': '[1]',
      'e.js': `(async () => {
        for (const name of ['dual', './a.mjs', 'dual/x/a', 'absent']) console.log(await import(name).catch((error) => error.code))
        console.log(await import('./a' + '.json', { with: { type: 'json' } }))
      })()`,
    },
  },
  'conditional and pattern exports': {
    files: {
      ...DUAL,
      'e.mjs': `import one from 'dual'
        import two from 'dual/x/a'
        import { createRequire } from 'node:module'
        console.log(one, two, createRequire(import.meta.url)('dual'), await import('dual/x/private').catch((error) => error.code))`,
    },
  },
  "a package's own name, and its imports": {
    files: {
      ...DUAL,
      ...manifest({ exports: './a.mjs', imports: { '#dep': 'dual', '#in/*': './*.mjs', '#path': { node: 'path' } } }),
      'a.mjs': esm('own'),
      'e.mjs': `import own from 'shelf'; import dep from '#dep'; import a from '#in/a'; import { sep } from '#path'
        console.log(own, dep, a, sep)`,
    },
  },
  '--conditions for require': {
    env: { NODE_OPTIONS: '-C development' },
    files: { ...MODES, 'e.js': "console.log(require('#mode'))" },
  },
  '--conditions for import': {
    env: { NODE_OPTIONS: '--conditions=development' },
    files: { ...MODES, 'e.mjs': "import mode from '#mode'; console.log(mode)" },
  },
  '--conditions in a file with no declared type': {
    env: { NODE_OPTIONS: '--conditions development' },
    files: { ...MODES, 'e.js': "import mode from '#mode'; console.log(mode)" },
  },
  '--import and --require': {
    env: { NODE_OPTIONS: '--import=./first.mjs --require ./second.cjs' },
    files: {
      'first.mjs': 'globalThis.words.push(await "import")',
      'second.cjs': 'globalThis.words = ["require"]',
      'e.cjs': 'console.log(words, require.main === module)',
    },
  },
  '--import before a file with no declared type': {
    env: { NODE_OPTIONS: '--import ./first.mjs' },
    files: {
      'first.mjs': 'globalThis.word = 1',
      'a.cjs': 'exports.a = 2',
      'e.js': "import { a } from './a.cjs'; console.log(word, a)",
    },
  },
  'hooks of its own': {
    files: {
      'hooks.mjs': `export const resolve = (name, context, next) => name === 'word' ? { url: 'word:', shortCircuit: true } : next(name, context)
        export const load = (url, context, next) => url === 'word:' ? { format: 'module', source: 'export default 7', shortCircuit: true } : next(url, context)`,
      'e.mjs':
        "import { register } from 'node:module'; register('./hooks.mjs', import.meta.url); console.log(await import('word'))",
    },
  },
  'a linked package': {
    links: { 'node_modules/linked': 'real' },
    files: {
      'node_modules/.keep': '',
      'real/package.json': '{"type":"module","main":"a.js"}',
      'real/a.js': 'export default import.meta.url.split("/").at(-2)',
      'e.mjs': "import folder from 'linked'; console.log(folder)",
    },
  },
  '--preserve-symlinks': {
    env: { NODE_OPTIONS: '--preserve-symlinks' },
    links: { linked: 'real' },
    files: {
      'real/a.js': 'module.exports = require("path").basename(__dirname)',
      'e.js': "console.log(require('./linked/a'))",
    },
  },
  'live bindings, and variables that are not yet set in a cycle': {
    files: {
      'a.mjs': `import { late } from './e.mjs'
        export let item
        export const run = () => { for (item of [1, 2]); }
        try { late } catch (error) { console.log(error.name) }`,
      'e.mjs': `import * as all from './a.mjs'; import { item, run } from './a.mjs'
        export const late = 1
        run()
        console.log(item, all, Object.isExtensible(all), Reflect.set(all, 'item', 0))`,
    },
  },
  'the order of imports, top-level await and ticks': {
    files: {
      'a.mjs': "console.log('a'); await 0; console.log('a ends')",
      'b.mjs': "console.log('b')",
      'e.mjs': `console.log('e')
        import './a.mjs'; import './b.mjs'
        process.nextTick(console.log, 'tick'); Promise.resolve('promise').then(console.log)`,
    },
  },
  'an await that never ends': { status: 13, files: { 'e.mjs': "console.log('waits'); await new Promise(() => {})" } },
  'an ES module has no variables of CommonJS': {
    files: { 'e.mjs': 'console.log(typeof require, typeof module, typeof exports, typeof __dirname, this)' },
  },
  'import.meta': {
    files: {
      ...DUAL,
      'e.mjs': `const { url, filename, dirname } = import.meta
        console.log(url, filename, dirname, import.meta.resolve('dual'), import.meta.resolve('./absent.js'), import.meta.resolve('fs'))`,
    },
  },
  'specifiers are URLs': {
    files: {
      'a b.mjs': 'export default import.meta.url.split("/").pop()',
      'e.mjs': `import a from './a%20b.mjs'; import b from './a b.mjs?x=1#y'; import c from 'data:text/javascript,export default 3'
        console.log(a, b, c)`,
    },
  },
  'JSON with its attribute': {
    files: {
      'a.json': '{"a":1}',
      'e.mjs': `import a from './a.json' with { type: 'json' }; import * as all from './a.json' with { type: 'json' }
        import { createRequire } from 'node:module'
        console.log(a, all, a === createRequire(import.meta.url)('./a.json'))`,
    },
  },
  'what import sees of CommonJS': {
    files: {
      'a.cjs':
        'exports.__esModule = true; exports.default = 1; exports.seen = 2; Object.assign(exports, { unseen: 3 })',
      'b.cjs': 'console.log(typeof require.cache, typeof require.extensions, require("./a.cjs").seen)',
      'bad.mjs': "import { unseen } from './a.cjs'",
      'e.mjs': `import a, * as all from './a.cjs'; import './b.cjs'
        console.log(a, all, await import('./bad.mjs').catch((error) => error.name))`,
    },
  },
  'the errors of import': {
    files: {
      'a.txt': '',
      'a.mjs': 'export const a = 1',
      'lacks.mjs': "import { b } from './a.mjs'",
      'broken.mjs': 'export const',
      'e.mjs': `const tries = [import('absent'), import('./absent.mjs'), import('./a.txt'), import('#none'), import('./lacks.mjs'), import('./broken.mjs')]
        for (const { reason } of await Promise.allSettled(tries)) console.log(reason.code ?? reason.name)`,
    },
  },
  'the exports of built-in modules can be brought up to date': {
    files: {
      'e.mjs': `import fs, { readFileSync } from 'node:fs'; import { syncBuiltinESMExports } from 'node:module'
        const [real, mine] = [fs.readFileSync, () => {}]
        fs.readFileSync = mine; syncBuiltinESMExports()
        console.log(readFileSync === mine)
        fs.readFileSync = real`,
    },
  },
  'module syntax in a package with no type is detected': {
    files: {
      ...DUAL,
      'a.js': 'export const a = await 1',
      'e.js': `import dual from 'dual'; import * as all from './a.js'; import { createRequire } from 'node:module'
        console.log(dual, all, this, typeof require, (function () { return this })(), import.meta.url.endsWith('/e.js'))`,
    },
  },
  'one instance serves import and require': {
    files: {
      'a.js': 'export const own = {}',
      'b.cjs': "exports.own = require('./a.js').own",
      'e.mjs': "import { own } from './a.js'; import b from './b.cjs'; console.log(own === b.own)",
    },
  },
  'an entry with no extension, in a package of ES modules': {
    files: { ...manifest({ type: 'module' }), e: '#!/usr/bin/env node\nconsole.log(typeof import.meta, this)' },
  },
  'workers, and code on the command line': {
    files: {
      'worker.mjs': "import { parentPort } from 'node:worker_threads'; parentPort.postMessage(await 'worker')",
      'e.mjs': `import { Worker } from 'node:worker_threads'; import { execFileSync } from 'node:child_process'
        console.log(String(execFileSync(process.execPath, ['--input-type=module', '-e', 'console.log(await 1)'])))
        new Worker(new URL('worker.mjs', import.meta.url)).on('message', console.log)`,
    },
  },
  'a child with the permission model': {
    files: {
      'e.js': `const flag = process.allowedNodeEnvironmentFlags.has('--permission') ? '--permission' : '--experimental-permission'
        console.log(String(require('child_process').execFileSync(process.execPath, [flag, '-p', 'process.permission.has("fs.write")'], { stdio: 'pipe' })))`,
    },
  },
}
