import test from 'ava'
import { entryPoints, missingEntryPoints } from '#src/resolve/entry-points/index.js'
import { project } from '../support/project.js'

/** A job in a package with some fields, empty files of some names, and other files. */
function jobIn(t, fields, names, more = {}) {
  const empty = Object.fromEntries(names.split(' ').map((name) => [name, '']))
  return project(t, { 'package.json': JSON.stringify({ name: 'shelf', ...fields }), ...empty, ...more }).job()
}

const tsconfig = (compilerOptions, include) => ({ 'tsconfig.json': JSON.stringify({ compilerOptions, include }) })
const JSDOC_BUILD = { checkJs: true, emitDeclarationOnly: true }

const MAIN_FILES = {
  'a bare index file': [{}, 'index.js', 'index.js'],
  'a bare source folder': [{}, 'src/index.ts', 'src/index.ts'],
  'a main with no extension': [{ main: 'lib' }, 'lib/index.js', 'lib/index.js'],
  'hand-written declarations beside the script': [{ exports: './index.js' }, 'index.js index.d.ts', 'index.d.ts'],
  'hand-written declarations elsewhere': [{ main: 'a.js', types: 'types/a.d.ts' }, 'a.js types/a.d.ts', 'types/a.d.ts'],
  'declarations at the top, which no field names': [{ main: 'a.js' }, 'a.js index.d.ts', 'index.d.ts'],
  'a shim for CommonJS': [
    { exports: { import: './dist/index.js', require: './lib/index.cjs' } },
    'dist/index.js dist/index.d.ts lib/index.cjs',
    'dist/index.d.ts',
  ],
  'a script that only passes on its source folder': [{ main: 'index.js' }, 'index.js src/index.js', 'index.js'],
  'TypeScript in exports': [{ exports: { default: './dist/a.js', source: './x/b.ts' } }, 'x/b.ts', 'x/b.ts'],
  'a source beside its output': [{ main: 'index.js' }, 'index.js index.d.ts index.ts', 'index.ts'],
  'an outDir that is not built yet': [
    { exports: './o/a.js' },
    'code/a.ts',
    'code/a.ts',
    tsconfig({ outDir: 'o' }, ['code/**/*']),
  ],
  'a rootDir': [{ main: 'o/a.js' }, 'o/a.js o/a.d.ts x/a.ts', 'x/a.ts', tsconfig({ outDir: 'o', rootDir: 'x' })],
  "a bundler's folders": [{ module: 'dist/esm/kit.min.mjs' }, 'dist/esm/kit.min.mjs src/kit.ts', 'src/kit.ts'],
  'a bundle named after the package': [{ main: 'dist/shelf.cjs' }, 'src/index.js', 'src/index.js'],
  "a bundler's entry": [
    { main: 'dist/a.js' },
    'src/b.ts src/c.ts',
    'src/b.ts',
    { 'tsup.config.ts': "entry: { c: 'src/c.ts', a: 'src/b.ts' }" },
  ],
  'a source named after the package': [{ main: 'dist/cjs/index.js' }, 'src/shelf.ts', 'src/shelf.ts'],
  'a source map': [{ main: 'a.js' }, 'a.js x/b.ts', 'x/b.ts', { 'a.js.map': '{ "sources": ["x/b.ts"] }' }],
  'only built files': [{ main: 'dist/a.js' }, 'dist/a.js dist/a.d.ts', 'dist/a.d.ts'],
  'declarations built from JSDoc': [
    { main: 'a.js', types: 'o/a.d.ts' },
    'a.js o/a.d.ts',
    'a.js',
    tsconfig({ outDir: 'o' }),
  ],
  'declarations built beside JSDoc': [{}, 'index.js index.d.ts', 'index.js', tsconfig(JSDOC_BUILD, ['**/*.js'])],
  'declarations that such a build takes in': [
    {},
    'index.js index.d.ts',
    'index.d.ts',
    tsconfig(JSDOC_BUILD, ['**/*.js', 'index.d.ts']),
  ],
}

for (const [title, [fields, names, file, more]] of Object.entries(MAIN_FILES)) {
  test(`the main entry point: ${title}`, (t) => {
    t.deepEqual(
      entryPoints(jobIn(t, fields, names, more)).map((entry) => entry.file),
      [file],
    )
  })
}

test('subpaths, conditions and patterns', (t) => {
  const exports = {
    './tools': { browser: './dist/web.js', require: './dist/tools.cjs', import: './dist/tools.js' },
    '.': { types: './dist/index.d.ts', default: './dist/index.js' },
    './index.js': './dist/index.js',
    './rules/*': './dist/rules/*.js',
    './rules/private/*': null,
    './package.json': './package.json',
    './gone': './dist/gone.js',
    './*': './*',
  }
  const sources = 'index web tools/index rules/a rules/a.test rules/deep/b rules/private/c'.replace(/\S+/g, 'src/$&.ts')
  const job = jobIn(t, { exports }, `${sources} dist/index.js dist/index.d.ts src/rules/globals.d.ts`)
  const [main, ...others] = entryPoints(job)
  t.deepEqual(main, {
    importPath: 'shelf',
    subpath: '.',
    file: 'src/index.ts',
    source: 'src/index.ts',
    javascript: 'dist/index.js',
  })
  t.deepEqual(
    others.map(({ importPath, file }) => `${importPath} ${file}`),
    ['shelf/tools src/tools/index.ts', 'shelf/rules/a src/rules/a.ts', 'shelf/rules/deep/b src/rules/deep/b.ts'],
  )
  t.deepEqual(missingEntryPoints(job), [{ importPath: 'shelf/gone', subpath: './gone', target: 'dist/gone.js' }])
})

test('a package with no code has no entry point, and lacks none', (t) => {
  const job = jobIn(t, {}, 'README.md')
  t.deepEqual([entryPoints(job), missingEntryPoints(job)], [[], []])
})
