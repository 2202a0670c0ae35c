import test from 'ava'
import { readModule } from '../../support/code.js'
import { projectWithTypescript } from '../../support/typescript.js'

const TSCONFIG = {
  'tsconfig.json': '{ "compilerOptions": { "lib": ["es2015"], "types": [], "strict": true, "module": "nodenext" } }',
}
const FILES = {
  'a.ts': `import { made } from './b.js'
    export * from './c.js'
    export const wrap = async (at = Date.now()) => made(at)
    export const { size } = { size: Math.random() }
    export const bound = made.bind(null)
    export class Box { static at = Date.now(); get big() { return size > 1 } }
    const wrong: string = 1`,
  'b.ts': 'export interface Made { at: number }\nexport const made = (at: number): Made => ({ at })',
  'c.js':
    'exports.count = () => Math.random()\nexports.kit = { name() { return String(1) } }\nexports.data = { at: Date.now() }',
  ...TSCONFIG,
}

for (const version of [5, 7]) {
  test(`TypeScript ${version} tells the types that are not written out, despite an error elsewhere`, (t) => {
    const { xml, messages, schema } = readModule(t, FILES, projectWithTypescript(t, version, FILES))
    t.deepEqual(messages, [])
    for (const part of [
      '<method async name="wrap" return="Made"> <arg opt number name="at"> Default `Date.now()`.',
      '<const number name="size"/> <method name="bound" return="Made"> <arg number name="at"/>',
      '<prop static number name="at"/> <prop readonly accessor boolean name="big"/>',
      '<method name="count" return="number"/> <namespace name="kit"> <method name="name" return="string"/>',
      '<const type="{ at: number }" name="data"/> <record name="Made" export="none">',
    ])
      t.true(xml.includes(part), `${part} in ${xml}`)
    t.deepEqual(schema.types[0].location, { file: 'a.ts', line: 3, column: 25 })
  })
}

test('with no TypeScript, one warning says what to install, and no type is made up', (t) => {
  const { xml, messages } = readModule(t, FILES)
  t.is(messages.length, 1)
  t.regex(messages[0], /^a\.ts:3:\d+ warning: .*"wrap".*npm install --save-dev typescript/)
  t.regex(xml, /name="wrap" return="\?".*name="count" return="\?"/)
  t.notRegex(xml, /void|any/)
})

test('the compiler is not looked for while all is written out, and an old one is one error', (t) => {
  const old = { 'node_modules/typescript/package.json': '{ "version": "4.0.0" }' }
  t.deepEqual(readModule(t, { 'a.ts': 'export function f(a = 1) { use(() => { return a }) }', ...old }).messages, [])
  t.regex(
    readModule(t, { ...FILES, ...old }).messages.join('\n'),
    /^a\.ts:3:\d+ error: This project has TypeScript 4\.0\.0[^\n]*$/,
  )
})

test('what comes from a package that is not installed is unknown, and not any', (t) => {
  const files = {
    'a.ts': "import { b } from 'b'\nexport const a = () => b()",
    'package.json': '{ "dependencies": { "b": "1" } }',
    ...TSCONFIG,
  }
  t.is(readModule(t, files, projectWithTypescript(t, 7, files)).xml, '<method name="a" return="?"/>')
})

test('so is what comes from a bundled package or from Node.js without its types, also through another file', (t) => {
  const files = {
    'a.ts': "export { b } from './b.js'\nexport { c } from './c.js'\nexport { d } from './d.js'",
    'b.ts': "import { b as inner } from 'b'\nexport const b = () => inner()",
    'c.ts': "import { join } from './paths.js'\nexport const c = () => join()",
    'paths.ts': "export { join } from 'node:path'",
    'd.ts': "export const d = () => JSON.parse('1')",
    'package.json': '{ "devDependencies": { "b": "1" } }',
    ...TSCONFIG,
  }
  t.is(
    readModule(t, files, projectWithTypescript(t, 7, files)).xml,
    '<method name="b" return="?"/> <method name="c" return="?"/> <method name="d" return="any"/>',
  )
})
