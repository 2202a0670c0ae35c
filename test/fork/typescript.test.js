// Each program is one that TypeScript accepts, and must run both as an ES module and as CommonJS.
import test from 'ava'
import { examples, installed } from '../support/fork.js'

const TYPES = 'export interface Options { x: number }\nexport type Size = 1\nexport const a = 41'

const PROGRAMS = {
  'types that are passed on with no "type"': [
    {
      'a.ts': TYPES,
      'only.d.ts': 'export interface Only {}',
      'star.ts': "export * from './a.js'\nexport * from './only.js'",
      'main.ts': "import { Options } from './a.js'\nexport default Options",
      'index.ts': `export { Options, a } from './star.js'
        export { Only } from './only.js'
        export { PathLike, existsSync } from 'node:fs'
        export { default as Main } from './main.js'
        import { Size, a as b } from './a.js'
        export { Size, b }`,
      'outer.ts': "export { Size, b, Options, a, existsSync } from './index.js'",
      'e.ts':
        "import * as inner from './index.js'\nimport * as outer from './outer.js'\nconsole.log(`${Object.keys(inner).sort()} ${Object.keys(outer).sort()}`)",
    },
    'a,b,existsSync a,b,existsSync',
  ],
  'types that are passed on from packages': [
    {
      ...installed('modern', { type: 'module', main: 'index.js' }, { 'index.js': 'export const one = 1' }),
      ...installed('old', {}, { 'index.js': 'Object.assign(exports, { two: 2 })' }),
      ...installed('typed', { types: 'index.d.ts' }, { 'index.d.ts': 'export type C = 1' }),
      'index.ts': "export { A, one } from 'modern'\nexport { B, two } from 'old'\nexport { C } from 'typed'",
      'e.ts': "import { one, two } from './index.js'\nconsole.log(one, two)",
    },
    '1 2',
  ],
  'names of CommonJS that Node.js cannot see, and of JSON': [
    {
      ...installed('old', {}, { 'index.js': 'Object.assign(exports, { two: 2 })' }),
      'a.json': '{"three":3,"a b":4}',
      'b.cts': 'const four: number = 4\nexport = { four }',
      'e.ts': `import { two } from 'old'
        import { three } from './a.json'
        import { four } from './b.cjs'
        import old = require('old')
        import('./a.json').then((json) => console.log(two, three, four, old.two, json.three, json.default['a b']))`,
    },
    '2 3 4 2 3 4',
  ],
  'enums, namespaces, decorators and using': [
    {
      'a.ts': 'export const enum Size { Big = 7 }\nexport namespace Box { export const side = 2 }',
      'e.ts': `import { Box, Size } from './a.js'
        import side = Box.side
        const named = (_: unknown, { name }: ClassMemberDecoratorContext) => console.log(name)
        class Shelf { @named accessor size = Size.Big; constructor(readonly width = side) {} }
        { using _ = { [Symbol.dispose]: () => console.log(new Shelf().size * new Shelf().width) } }`,
    },
    'size\n14',
  ],
  'paths with ${configDir}': [
    {
      'base/tsconfig.json': '{"compilerOptions":{"paths":{"@/*":["${configDir}/src/*"]}}}',
      'tsconfig.json': '{"extends":"./base/tsconfig.json"}',
      'src/a.ts': TYPES,
      'e.ts': "import { a } from '@/a'\nconsole.log(a)",
    },
    '41',
  ],
  'a tsconfig.json that only lists others': [
    {
      'tsconfig.json': '{"files":[],"references":[{"path":"./tsconfig.node.json"},{"path":"./tsconfig.app.json"}]}',
      'tsconfig.node.json': '{"include":["build.ts"]}',
      'tsconfig.app.json': '{"include":["*.ts"],"compilerOptions":{"paths":{"~/*":["./src/*"]}}}',
      'src/a.ts': TYPES,
      'e.ts': "import { a } from '~/a'\nconsole.log(a)",
    },
    '41',
  ],
  rootDirs: [
    {
      'tsconfig.json': '{"compilerOptions":{"rootDirs":["src","made"]}}',
      'made/a.ts': TYPES,
      'src/index.ts': "export { a } from './a.js'",
      'e.ts': "import { a } from './src/index.js'\nconsole.log(a)",
    },
    '41',
  ],
  "the package's own name and imports, before it is built": [
    {
      'tsconfig.json': '{"compilerOptions":{"rootDir":"src","outDir":"dist"}}',
      'src/a.ts': TYPES,
      'e.ts': "import { a } from 'shelf'\nimport { extname } from '#path'\nconsole.log(a, extname('a.b'))",
    },
    '41 .b',
  ],
}

for (const [title, [files, expected]] of Object.entries(PROGRAMS)) {
  for (const type of ['module', 'commonjs']) {
    test(`${title}, in a package of type ${type}`, async (t) => {
      const manifest = { name: 'shelf', type, exports: './dist/a.js', imports: { '#path': 'path' } }
      const p = examples(t, { ...files, 'package.json': JSON.stringify(manifest) })
      t.like(await p.run('e.ts'), { stdout: `${expected}\n`, stderr: '' })
      t.false((await p.run('e.ts')).ran)
    })
  }
}

test('a .cts file may start a package of ES modules, and a .mts file any other', async (t) => {
  const p = examples(t, {
    'modern/package.json': '{"type":"module"}',
    'modern/e.cts': "import { sep } from 'path'\nconsole.log(require.main === module, sep.length as number)",
    'e.mts': 'console.log(import.meta.main, await (1 as number))',
  })
  t.deepEqual([await p.output('modern/e.cts'), await p.output('e.mts')], ['true 1', 'true 1'])
})

test('--import and --conditions count for TypeScript', async (t) => {
  const p = examples(t, {
    'package.json': '{"imports":{"#mode":{"development":"./dev.ts","default":"./live.ts"}}}',
    'first.mjs': 'globalThis.word = "ready"',
    'dev.ts': 'export default "dev"',
    'e.ts': "import mode from '#mode'\nconsole.log(globalThis.word, mode, require.main === module)",
  })
  t.is(await p.output('e.ts', { env: { NODE_OPTIONS: '--import ./first.mjs -C development' } }), 'ready dev true')
})

test('a module is one instance, whether it is imported at once or later by one that needs an ES package', async (t) => {
  const p = examples(t, {
    ...installed('modern', { type: 'module', main: 'index.js' }, { 'index.js': 'await 0' }),
    'state.ts': 'export const own = {}',
    'plugin.ts': "import 'modern'\nexport { own } from './state'",
    'e.ts': "import { own } from './state'\nimport('./plugin').then((plugin) => console.log(plugin.own === own))",
  })
  t.is(await p.output('e.ts'), 'true')
})
