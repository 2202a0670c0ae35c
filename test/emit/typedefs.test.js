import vm from 'node:vm'
import test from 'ava'
import fc from 'fast-check'
import { printType } from '#src/model/type-expression/print.js'
import { awkwardText, typeTrees } from '../support/arbitraries.js'
import { closure, tsc } from '../support/compilers.js'
import { project } from '../support/project.js'
import { LOCKER, typalOn } from '../support/typal.js'

const linesOf = async (t, keyword, schema = LOCKER) =>
  (await typalOn(t, { 't.xml': schema })(`/* typal t.xml ${keyword} */`)).text.split('\n').slice(1, -1)

test('the plain mode', async (t) => {
  t.deepEqual(await linesOf(t, ''), [
    '/**',
    " * @typedef {import('stream').Writable} Writable",
    ' * @typedef {Object} Locker `＠record` A locker.',
    ' * @prop {number} id Its number.',
    ' * @prop {string} [colour="grey"] Its paint. Default `grey`.',
    ' * @prop {(code: (string|number)) => boolean} [open] Opens it.',
    ' * @typedef {(days: number) => Promise<!_gym.Locker>} rent Rents a locker.',
    ' */',
  ])
})

test('the namespace mode, with a parent', async (t) => {
  t.deepEqual(
    await linesOf(t, 'namespace', '<types ns="_n"><type name="A" extends="Date"><prop name="x"/></type></types>'),
    [
      '/**',
      ' * @typedef {_n.A} A',
      ' * @typedef {_n.$A & Date} _n.A',
      ' * @typedef {Object} _n.$A',
      ' * @prop {*} x',
      ' */',
    ],
  )
})

test('the closure mode uses the closure attribute', async (t) => {
  t.deepEqual(
    await linesOf(t, 'closure', '<types><type name="A"><prop name="x" type="Day" closure="number"/></type></types>'),
    ['/**', ' * @suppress {nonStandardJsDocs}', ' * @typedef {Object} A', ' * @prop {number} x', ' */'],
  )
})

test('the externs mode', async (t) => {
  t.is(
    (await linesOf(t, 'externs')).join('\n').replace(/\n \*(?!\/)|\n(?= \*\/)/g, ''),
    `/** @const */
var _gym = {}
/** A locker. @record */
_gym.Locker
/** Its number. @type {number} */
_gym.Locker.prototype.id
/** Its paint. Default \`grey\`. @type {string|undefined} */
_gym.Locker.prototype.colour
/** Opens it. @type {(function((string|number)): boolean)|undefined} */
_gym.Locker.prototype.open = function(code) {}
/** Rents a locker. @typedef {function(number): !Promise<!_gym.Locker>} */
_gym.rent`,
  )
})

const RICH = `<types ns="_gym.v2">
  <record name="Base"><prop string name="data-id"/><prop number name="a b" opt/></record>
  <record name="Plan" extends="_gym.v2.Base">
    <prop type="'day'|'week'" name="span"/>
    <prop type="?function(string, number=): ?" name="onEnd" opt/>
    <fn name="price" opt return="number"><arg string opt name="default"/><arg type="number[]" name="days"/></fn>
  </record>
  <record name="Page" template="T"><prop type="T[]" name="items"/></record>
  <constructor name="Desk"><arg number name="floor"/><static name="main" return="!_gym.v2.Desk"/></constructor>
  <type name="Empty"/>
  <type name="Odd"><prop string name="a b"/><prop type="{ 'c: d': string, e: number }" name="f"/></type>
  <record name="Clock" extends="{ [key: string]: * }">
    <fn name="set" return="this"><arg number name="hour"/></fn>
    <fn name="set" return="this"><arg string name="time"/></fn>
  </record>
  <method name="book" void><arg number name="id"/></method>
  <method name="book" void><arg string name="name"/></method>
</types>`

function generated(t, schema, keywords) {
  const folder = project(t, { 't.xml': schema, 'empty.js': '' })
  for (const keyword of keywords)
    folder.write({ [`${keyword}.js`]: `${keyword === 'externs' ? '' : 'export {}\n'}/* typal t.xml ${keyword} */\n` })
  const { status, stderr } = folder.run(['typal', ...keywords.map((keyword) => `${keyword}.js`)])
  t.is(status, 0, stderr)
  return folder
}
const closureCheck = (folder, ...args) =>
  closure(folder.dir, ['--checks_only', '--warning_level', 'VERBOSE', '--externs', 'externs.js', ...args]).stderr

test('TypeScript 5 and 7 accept a right program and reject each wrong line', (t) => {
  const folder = generated(t, RICH, ['namespace'])
  const typed = (type, value, index) =>
    `/** @type {import('./namespace.js').${type}} */ export const v${index} = ${value}\n`
  const program = (values) => values.map(([type, value], index) => typed(type, value, index)).join('')
  const plan = (more) => ['Plan', `{ 'data-id': 'a', span: 'day', ${more} }`]
  folder.write({
    'right.js': program([
      plan("'a b': 1, onEnd: (s) => s.length, price: (_, days) => days[0]"),
      plan('onEnd: null'),
      ['Page<string>', "{ items: ['a'] }"],
      ['Clock', "/** @type {import('./namespace.js').Clock} */ ({}).set(1).set('noon')"],
    ]),
    'wrong.js': program([
      ['Plan', "{ span: 'day' }"],
      plan("'a b': 'x'"),
      plan("price: () => 'x'"),
      ['Page<string>', '{ items: [1] }'],
    ]),
  })
  for (const version of [5, 7]) {
    const places = tsc(version, folder.dir, ['--allowJs', '--checkJs', '--strict', 'right.js', 'wrong.js']).map(
      (line) => line.split(',')[0],
    )
    t.deepEqual(
      places,
      [1, 2, 3, 4].map((line) => `wrong.js(${line}`),
    )
  }
})

test('Closure Compiler accepts a right program and rejects each wrong line', (t) => {
  const folder = generated(t, RICH, ['externs'])
  folder.write({
    'right.js': 'const /** !_gym.v2.Desk */ desk = _gym.v2.Desk.main() || new _gym.v2.Desk(1)\n',
    'wrong.js': "new _gym.v2.Desk('one')\nconst f = (/** !_gym.v2.Page<string> */ p) => new _gym.v2.Desk(p.items[0])\n",
  })
  const report = closureCheck(folder, '--js', 'right.js', '--js', 'wrong.js')
  t.deepEqual(report.match(/^\S+\.js:\d+/gm), ['wrong.js:1', 'wrong.js:2'], report)
})

test('any type is spelled so that every compiler can read it', (t) => {
  const props = fc.sample(typeTrees, { seed: 6, numRuns: 200 }).map((tree, index) => {
    const type = printType(tree)
    return `<prop name="p${index}" type="${type}" ${index % 2 ? 'opt' : ''}/><fn name="f${index}" return="${type}"><arg name="a" opt type="${type}"/></fn>\n`
  })
  const folder = generated(
    t,
    `<types><type name="A">${props.join('')}</type><record name="B">${props.join('')}</record></types>`,
    ['namespace', 'externs'],
  )
  for (const file of ['namespace.js', 'externs.js']) t.regex(folder.read(file), /\bf199\b/)
  for (const version of [5, 7]) t.deepEqual(tsc(version, folder.dir, ['--allowJs', '--checkJs', 'namespace.js']), [])
  t.is(closureCheck(folder, '--js', 'empty.js'), '')
})

test('any description leaves valid JavaScript, and the members after it', (t) => {
  const texts = fc.sample(awkwardText, { seed: 7, numRuns: 200 })
  const types = texts.map((text, index) => {
    const attribute = text.replace(/[&"]/g, (char) => `&#${char.charCodeAt(0)};`)
    return `<record name="T${index}" desc="${attribute}"><prop string name="a" default="${attribute}"><![CDATA[${text}]]></prop><prop number name="b"/></record>`
  })
  const folder = generated(t, `<types>${types.join('\n')}</types>`, ['namespace', 'externs'])
  t.notThrows(() => new vm.Script(folder.read('externs.js')))
  folder.write({
    'use.js': texts
      .map((_, index) => `/** @type {import('./namespace.js').T${index}['b']} */ export const v${index} = 1\n`)
      .join(''),
  })
  for (const version of [5, 7]) t.deepEqual(tsc(version, folder.dir, ['--allowJs', '--checkJs', 'use.js']), [])
  t.is(closureCheck(folder, '--js', 'empty.js'), '')
})

test('a well-known symbol is a key, not a string', async (t) => {
  const schema =
    '<types><interface name="List"><fn name="[Symbol.iterator]" return="!Iterator<number>"/></interface></types>'
  t.regex((await linesOf(t, '', schema)).join('\n'), /\{ \[Symbol\.iterator\]: \(\) => /)
  t.true((await linesOf(t, 'externs', schema)).includes('List.prototype[Symbol.iterator] = function() {}'))
  const template = 'const Base = Array\n/**\n * @constructor {List}\n */\nclass List extends Base {}\n'
  const { text } = await typalOn(t, { 't.xml': schema })(template, { template: 'out.js', types: ['t.xml'] })
  t.is(vm.runInNewContext(`${text}\nconst list = new List(); list.push(1, 2); [...list].join()`), '1,2')
})

test('a default stands below a closing fence of either kind', async (t) => {
  for (const fence of ['```', '~~~']) {
    const schema = `<types><type name="A"><prop number name="a" default="1">As in:\n${fence}\nb\n${fence}</prop></type></types>`
    t.deepEqual((await linesOf(t, '', schema)).slice(-3, -1), [` * ${fence}`, ' * Default `1`.'])
  }
})
