import fs from 'node:fs'
import { setTimeout } from 'node:timers/promises'
import test from 'ava'
import { compileDeclarations, compileErrors } from '#src/compiler/compile.js'
import { findTypescript } from '#src/compiler/find-typescript.js'
import { project } from '../support/project.js'
import { projectWithTypescript } from '../support/typescript.js'

const SMALL = { lib: ['es5'], types: [] }
const tsconfig = (options) => JSON.stringify({ compilerOptions: { ...SMALL, ...options }, include: ['src'] })

function declarationsIn(p, file = 'src/a.ts') {
  const job = p.job()
  return compileDeclarations(job, findTypescript(job), { files: [file] }).declarations
}

for (const version of [5, 7]) {
  test(`TypeScript ${version} gives declarations despite errors, and writes nothing into the project`, (t) => {
    const p = projectWithTypescript(t, version, {
      'tsconfig.json': tsconfig({ noEmit: true, noEmitOnError: true, composite: true, declarationDir: 'types' }),
      'src/a.ts': "import { b } from './b.js'\nexport const a = () => [b, BUILD]\nconst wrong: string = 1",
      'src/b.js': 'export const b = Math.random()',
      'src/globals.d.ts': 'declare const BUILD: number',
    })
    t.regex(declarationsIn(p)['src/a.ts'], /a: \(\) => number\[\]/)
    t.deepEqual(fs.readdirSync(p.dir).sort(), ['.documentary', 'node_modules', 'src', 'tsconfig.json'])
    t.notRegex(fs.readdirSync(p.at('.documentary/cache')).join(), /tsc/)
  })

  test(`TypeScript ${version} checks a virtual file as if it were in the project`, (t) => {
    const p = projectWithTypescript(t, version, {
      'src/a.ts': 'export const a = 1',
      'tsconfig.json': '{ "extends": "gone" }',
    })
    const job = p.job()
    const virtualFiles = { 'docs/use.ts': "import { a } from '../src/a.js'\nexport const text: string = a" }
    const errors = compileErrors(job, findTypescript(job), { files: [], virtualFiles, options: SMALL })
    t.like(errors, [{ code: 2322, location: { file: 'docs/use.ts', line: 2, column: 14 } }])
    t.false(p.exists('docs'))
  })
}

test('a result is kept until a file that was read, or looked for, changes', async (t) => {
  const p = projectWithTypescript(t, 7, {
    'tsconfig.json': tsconfig({}),
    'src/a.ts': "import { b } from './b.js'\nimport { c } from 'c'\nexport const a = () => ({ b, c })",
    'src/b.ts': 'export let b = 1',
  })
  // Nothing is kept of a file that was written in the very millisecond in which the run began.
  await setTimeout(20)
  const runs = () => fs.statSync(p.at('.documentary/cache'), { bigint: true }).mtimeNs
  t.regex(declarationsIn(p)['src/a.ts'], /b: number;\s+c: any/)
  const first = runs()
  declarationsIn(p)
  t.is(runs(), first)
  p.write({ 'src/b.ts': "export let b = ''" })
  t.regex(declarationsIn(p)['src/a.ts'], /b: string/)
  p.write({ 'node_modules/c/index.d.ts': 'export const c: boolean' })
  t.regex(declarationsIn(p)['src/a.ts'], /c: boolean/)
})

test('a project may have no TypeScript, but not an unsupported or a broken one', (t) => {
  const p = project(t, { 'src/a.ts': '' })
  t.is(findTypescript(p.job()), undefined)
  p.write({ 'node_modules/typescript/package.json': '{ "version": "4.9.5" }' })
  t.throws(() => findTypescript(p.job()), { message: /TypeScript 4\.9\.5.* 5 to 7/ })
  p.write({ 'node_modules/typescript/package.json': '{ "version": "5.0.0" }' })
  t.throws(() => declarationsIn(p), { message: /TypeScript 5\.0\.0 did not finish: Error: Cannot find module/ })
})

const TYPED = 'export const c: boolean'
/** Each case has an import, the files that leave its type unknown, and those that then give it one. */
const LATER_FILES = {
  'a package is built': [
    'c',
    { 'node_modules/c/package.json': '{"types":"dist/c.d.ts"}' },
    'node_modules/c/dist/c.d.ts',
  ],
  'a package with exports is built': [
    'c',
    { 'node_modules/c/package.json': '{"exports":"./dist/c.js"}' },
    'node_modules/c/dist/c.d.ts',
  ],
  'a package gains declarations': ['c', { 'node_modules/c/index.js': '' }, 'node_modules/c/index.d.ts'],
  'the types of a package are installed': ['c', { 'node_modules/c/index.js': '' }, 'node_modules/@types/c/index.d.ts'],
  "a package's own dependency is installed": [
    'c',
    { 'node_modules/c/index.d.ts': "export { c } from 'd'" },
    'node_modules/c/node_modules/d/index.d.ts',
  ],
  'the first package of a scope is installed': [
    '@scope/c',
    { 'node_modules/@types/other/index.d.ts': '' },
    'node_modules/@scope/c/index.d.ts',
  ],
  'the folder of an alias is made': ['~/c', {}, 'made/deep/c.d.ts'],
  'the folder of a relative import is made': ['../made/c.js', {}, 'made/c.d.ts'],
}

/** A project whose one export has the type of an import, and a function that gives that type. */
function importing(t, version, specifier, files) {
  const p = projectWithTypescript(t, version, {
    'tsconfig.json': tsconfig({ module: 'esnext', moduleResolution: 'bundler', paths: { '~/*': ['./made/deep/*'] } }),
    'src/a.ts': `import { c } from '${specifier}'\nexport const a = () => c`,
    ...files,
  })
  const inferred = async () => {
    await setTimeout(20)
    return declarationsIn(p)['src/a.ts'].match(/=> (\w+)/)[1]
  }
  return { ...p, inferred }
}

for (const version of [5, 7]) {
  for (const [event, [specifier, files, later]] of Object.entries(LATER_FILES)) {
    test(`TypeScript ${version} is run again when ${event}`, async (t) => {
      const p = importing(t, version, specifier, files)
      t.is(await p.inferred(), 'any')
      p.write({ [later]: TYPED })
      t.is(await p.inferred(), 'boolean')
    })
  }

  test(`TypeScript ${version} is run again when a package's link leads elsewhere`, async (t) => {
    const p = importing(t, version, 'c', { 'one/index.d.ts': TYPED, 'two/index.d.ts': 'export const c: string' })
    const inferredWith = (folder) => {
      p.link('node_modules/c', folder)
      return p.inferred()
    }
    t.deepEqual([await inferredWith('one'), await inferredWith('two')], ['boolean', 'string'])
  })
}

test('TypeScript is run again when the folder that a package links to is made', async (t) => {
  const p = importing(t, 7, 'c', {})
  p.link('node_modules/c', 'dist')
  t.is(await p.inferred(), 'any')
  p.write({ 'dist/index.d.ts': TYPED })
  t.is(await p.inferred(), 'boolean')
})
