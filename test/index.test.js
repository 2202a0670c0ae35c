import fs from 'node:fs'
import path from 'node:path'
import { pathToFileURL } from 'node:url'
import test from 'ava'
import * as typtych from 'typtych'
import { tsc } from './support/compilers.js'
import { project, ROOT } from './support/project.js'
import { SHELF } from './support/shelf.js'

test('each job returns its outputs and writes nothing, until they are given to the writer', async (t) => {
  const p = project(t, { ...SHELF, 'documentary/index.md': '<argufy>types/arguments.xml</argufy>' })
  const files = () => fs.readdirSync(p.dir, { recursive: true }).filter((file) => !file.startsWith('.documentary'))
  const [before, cwd] = [files(), p.dir]
  const parts = [
    await typtych.runArgufy({ cwd, output: 'src/get-args.js' }),
    await typtych.runTypal({ cwd, sources: ['types/index.js'] }),
    await typtych.runDocumentary({ cwd, output: 'README.md' }),
  ]
  const whole = await typtych.build({ cwd })
  t.deepEqual(
    whole.outputs,
    parts.flatMap(({ outputs }) => outputs),
  )
  t.is(whole.changes.length, 3)
  t.deepEqual(files(), before)
  t.deepEqual(typtych.writeOutputs(whole).changes, whole.changes)
  t.deepEqual(typtych.compareOutputs(whole).changes, [])
})

test('the model is plain data, and problems come back as diagnostics', async (t) => {
  const { dir: cwd } = project(t, SHELF)
  const { model, diagnostics } = await typtych.readModel(['types', 'gone.xml'], { cwd })
  t.like(JSON.parse(JSON.stringify(model)), {
    types: [
      { fullName: '_shelf.Config', members: [{ name: 'limit', type: { tree: { kind: 'name', name: 'number' } } }] },
    ],
    arguments: [{ name: 'max-size', location: { file: 'types/arguments.xml', line: 2 } }],
  })
  t.deepEqual(diagnostics.map(typtych.formatDiagnostic), ['error: Cannot read gone.xml: there is no such file.'])
})

test('a program that only parses its arguments loads little', (t) => {
  t.is(typtych.default, typtych.argufy)
  const loaded = new Set([pathToFileURL(path.join(ROOT, 'dist/index.js')).href])
  let size = 0
  for (const url of loaded) {
    const code = fs.readFileSync(new URL(url), 'utf8')
    size += code.length
    for (const [, name] of code.matchAll(/^(?:import|\}|export)[^"\n(]*"([^"]+)";$/gm)) {
      if (!name.startsWith('node:')) loaded.add(new URL(name, url).href)
    }
  }
  t.true(loaded.size > 1 && size < 64_000, `${loaded.size} files, ${size} bytes`)
})

const CONSUMER = `
import argufy, { build, type Config, readModel, runTypal, type TypeNode, writeOutputs } from 'typtych'

const config: Config = { argufy: [{ output: 'a.1', target: 'man' }] }
export const stale: string[] = (await build({ config })).changes.map(({ path }) => path)
export const tree: TypeNode | undefined = (await readModel()).model.types[0]?.members[0]?.type.tree
export const size: number | undefined = argufy({ size: { number: true } }).size
writeOutputs(await runTypal({ sources: ['types'], dts: true, cwd: '.' }))
// @ts-expect-error
await runTypal({ source: ['types'] })
// @ts-expect-error
await build({ config: { argufy: [{ target: 'ksh' }] } })
`

test("the declarations hold for a consumer under TypeScript 5 and 7, with no need of Node.js's types", (t) => {
  const p = project(t, { 'use.mts': CONSUMER })
  const installed = p.at('node_modules/typtych')
  for (const part of ['package.json', 'types'])
    fs.cpSync(path.join(ROOT, part), path.join(installed, part), { recursive: true })
  const declare = ['-p', ROOT, '--declaration', '--emitDeclarationOnly', '--outDir', path.join(installed, 'dist')]
  t.is(p.node([path.join(ROOT, 'node_modules/typescript/bin/tsc'), ...declare]).stdout, '')
  for (const version of [5, 7]) t.deepEqual(tsc(version, p.dir, ['--strict', 'use.mts']), [])
})
