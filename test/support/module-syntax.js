import { convertModuleSyntax } from '#src/module-syntax/convert.js'
import { messagesOf, project } from './project.js'

/** Modules of each kind for an example to load. Those named `loud` print as they load. */
const DEPENDENCIES = {
  'esm.mjs': "export default 'default'\nexport const a = 1, b = 2\nconst c = 3\nexport { c as 'c-d' }",
  'named.mjs': 'export const a = 10, e = 5',
  'counter.mjs': 'export let count = 0\nexport function add() { count++ }',
  'waits.mjs': 'await 0\nexport const a = 1',
  'loud.mjs': "console.log('loaded')\nexport const a = 1",
  'loud.cjs': "console.log('loaded', process.env.MODE)\nexports.a = 1",
  'common.cjs': 'module.exports = (x) => `called ${x}`\nmodule.exports.a = 1\nmodule.exports.b = { c: 2 }',
  'lib/index.js': "exports.a = 'lib'",
  'data.json': '{ "a": 1 }',
  'package.json': '{ "name": "mine" }',
}

/** Converts the code as the file `name` of a new project. `text` is missing if there were errors. */
export function convert(t, syntax, name, code, files = {}, rename = undefined) {
  const folder = project(t, { ...DEPENDENCIES, ...files, [name]: code })
  const job = folder.job()
  const text = job.attempt(() => convertModuleSyntax(job, job.read(name), syntax, rename))
  return { folder, text, messages: messagesOf(job) }
}

// Loading the file, and then describing its exports, shows both what it does and what it gives.
const PROBE = `
const loaded = process.argv[1].endsWith('.cjs') ? require(process.argv[1]) : import(process.argv[1])
Promise.resolve(loaded).then((exports) => {
  const names = Object.keys(exports).filter((name) => name !== '__esModule').sort()
  const value = names.join() === 'default' ? exports.default : exports
  const show = (item) => (typeof item === 'function' ? item.toString() : JSON.stringify(item))
  value.change?.()
  console.log(typeof value === 'object' ? Object.keys(value).sort().map((key) => key + show(value[key])) : show(value))
})`

/** Checks the converted text, and that it prints and exports what the original does. */
export function converts(t, syntax, code, expected) {
  const [before, after] = syntax === 'cjs' ? ['mjs', 'cjs'] : ['cjs', 'mjs']
  const { folder, text, messages } = convert(t, syntax, `example.${before}`, code)
  t.deepEqual(messages, [])
  t.is(text, expected)
  folder.write({ [`example.${after}`]: text })
  const [original, converted] = [before, after].map((extension) => folder.node(['-e', PROBE, `./example.${extension}`]))
  t.is(original.status, 0, original.stderr)
  t.is(converted.status, 0, converted.stderr)
  t.is(converted.stdout, original.stdout)
}
