// What the project's TypeScript finds. Each case is an export of its own, so that one run of the compiler tries them all.
import test from 'ava'
import { checker, gist, schemaOf } from '../support/drift.js'

const SHARED = `<type name="Options"><prop number name="limit" opt/><prop type="'a'|'b'" name="mode" opt/></type>
<type name="Result"><prop type="'a'|'b'" name="mode"/><prop type="[number, string]" name="pair"/></type>`
const method = (name, result, ...args) =>
  `<method name="${name}" return="${result}">${args.map((type, at) => `<arg name="a${at}" type="${type}"/>`).join('')}</method>`
const namesIn = (messages) =>
  gist(messages).map((message) => message.replace(/The type of (".*") in the code does not.*/, '$1'))

const RIGHT_JAVASCRIPT = [
  [
    method('expanded', 'void', '{ limit?: number }', 'Date'),
    '/**\n * @param {Options} a0\n * @param {number} [a0.limit]\n * @param {Date} a1\n */\nexport function expanded(a0, a1) { use(a0, a1) }',
  ],
  [method('widened', 'Result'), "export const widened = () => ({ mode: 'a', pair: [1, 'b'] })"],
  [
    method('grown', 'Result'),
    "export function grown() { const made = { mode: 'a' }; made.pair = [1, 'b']; return made }",
  ],
  [method('found', 'string'), "export const found = () => new Map([[1, 'a']]).get(1)"],
  [
    method('guessed', 'void', 'number|boolean', 'Date'),
    'export function guessed(a0 = false, a1 = null) { return [a0, a1] }',
  ],
  [method('promised', 'Promise<string>'), "export const promised = () => new Promise((resolve) => resolve('a'))"],
  [method('same', 'T', 'T'), 'export const same = (a0) => a0'],
  [method('vague', 'Result'), '/** @return {!Object} */\nexport function vague() { return make() }'],
  [
    method('closure', '!Promise<string>', 'function(string): number', '!_x.Far'),
    '/**\n * @param {function(string): number} a0\n * @param {!_x.Far} a1\n * @return {!Promise<string>}\n */\nexport async function closure(a0, a1) { return a0(a1).toFixed() }',
  ],
  [
    method('either', 'string', 'string') + method('either', 'number', 'number'),
    "export const either = (a0) => (a0 ? 'a' : 1)",
  ],
  [
    `<constructor name="Box"><arg number name="size"/><prop type="?Date" name="made"/><fn name="join" return="this"><arg type="Box" name="other"/></fn></constructor>`,
    'export class Box { #size\n/** @param {number} size */ constructor(size) { this.#size = size; this.made = null }\n/** @param {Box} other */ join(other) { this.#size += other.#size; return this } }',
  ],
]
const WRONG_JAVASCRIPT = [
  [
    method('borrowed', 'string'),
    '/** @typedef {() => string} borrowed */\n/** @type {borrowed} */\nexport const borrowed = () => 1',
  ],
  [method('inferred', 'boolean'), 'export const inferred = () => 1'],
  [method('sync', 'string'), "export const sync = async () => 'a'"],
  [method('silent', 'string'), 'export function silent() { console.log() }'],
  [method('narrow', 'void', 'string|number'), '/** @param {string} a0 */\nexport function narrow(a0) {}'],
  [method('nullish', 'string'), '/** @returns {string | undefined} */\nexport function nullish() {}'],
  [method('needy', 'void'), '/** @param {string} more */\nexport function needy(more) {}'],
  ['<const name="LIMIT" number/>', "export const LIMIT = 'many'"],
  [
    '<constructor name="Bag"><arg string name="a"/><fn name="put"><arg type="string|number" name="a"/></fn></constructor>',
    'export class Bag {\n/** @param {number} a */ constructor(a) {}\n/** @param {string} a */ put(a) {} }',
  ],
  [
    method('renamed', 'void', 'Options'),
    "/** @param {{ most?: number, mode?: 'a'|'b' }} a0 */\nexport function renamed(a0) { globalThis.kept = a0 }",
  ],
]
const filesOf = (cases, source) => ({
  ...schemaOf([SHARED, ...cases.map(([xml]) => xml)].join('\n'), source),
  [source]: cases.map(([, code]) => code).join('\n'),
})

for (const version of [5, 7]) {
  test(`TypeScript ${version} finds wrong JavaScript, and passes what it can only guess at`, async (t) => {
    const files = filesOf([...RIGHT_JAVASCRIPT, ...WRONG_JAVASCRIPT], 'src/index.js')
    // Declarations beside the script are not the code.
    const messages = await checker(t, { ...files, 'src/index.d.ts': 'export const inferred: () => boolean' }, version)()
    t.deepEqual(namesIn(messages).sort(), [
      ...['Bag.put', 'LIMIT', 'borrowed', 'inferred', 'narrow', 'needy', 'new Bag', 'nullish', 'silent', 'sync'].map(
        (name) => `error: "${name}"`,
      ),
      'error: The code of "renamed" lacks the option "limit"',
      'warning: The option "most" of "renamed" is not in the schema',
    ])
    t.regex(
      messages.find((message) => message.includes('"narrow"')),
      /\(src\/index\.js:\d+:\d+\)\.\nTypes of parameters 'a0' and 'a0'/,
    )
  })

  test(`TypeScript ${version} holds TypeScript to the exact types, whatever else is wrong in the project`, async (t) => {
    const cases = [
      ['<enum name="Tone"><value name="A"/><value name="B"/></enum>', 'export enum Tone { A, B }'],
      [
        method('paint', 'Tone', 'Tone'),
        "import { broken } from './broken.js'\nexport const paint = (a0: Tone) => (broken ? a0 : Tone.B)",
      ],
      [method('mode', "'a'|'b'"), "export function mode(): string { return 'a' }"],
      [
        '<constructor name="Sub"><fn name="gone"/></constructor>',
        'const mix = () => class { here() {} }\nexport class Sub extends mix() {}',
      ],
      ['', "export interface Result<T> { mode: 'a' | 'b' }"],
    ]
    const check = checker(
      t,
      {
        ...filesOf(cases, 'src/index.ts'),
        'src/broken.ts': "export const broken: number = 'a'",
        'tsconfig.json': '{ "compilerOptions": { "module": "nodenext", "strict": false, "types": [] } }',
      },
      version,
    )
    t.deepEqual(namesIn(await check()), [
      'error: The code lacks the member "Result.pair"',
      'error: "mode"',
      'error: The code lacks "Sub.gone"',
    ])
  })

  test(`TypeScript ${version} reaches a CommonJS function, and says when it has checked nothing`, async (t) => {
    const code = '/** @param {number} a0 */\nmodule.exports = function fill(a0) { return require("./lib.js")(a0) }'
    const check = checker(t, { ...schemaOf(method('fill', '*', 'string')), 'index.js': code, 'lib.js': '' }, version)
    t.deepEqual(namesIn(await check()), ['error: "fill"'])
    t.regex(
      (await check({ 'lib.js': 'function (' })).join(),
      /^types\/index\.xml:1 warning: The types of index\.js are not compared.*\nlib\.js:1/,
    )
  })
}
