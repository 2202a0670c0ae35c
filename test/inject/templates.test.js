import test from 'ava'
import { LOCKER, typalOn } from '../support/typal.js'

const DOOR = `<types ns="_gym">
  <constructor name="Door" desc="A door.">
    <arg number name="width" opt>In metres.</arg>
    <static name="find" return="!_gym.Door"><arg string name="...names"/>Finds one.</static>
    <fn name="knock" async return="string" alias="rap" example="./knock.js" example-override="../src => gym">Knocks.</fn>
  </constructor>
</types>`
const FILES = {
  'types/a.xml': LOCKER,
  'types/b.xml': DOOR,
  'types/knock.js': "/// Twice:\nrequire('../src') /* ! */\n",
}
const fill = (t, template) => typalOn(t, FILES)(template, { template: 'out.js', types: ['types'] })

test('@methodType becomes the documentation, and the rest is copied', async (t) => {
  const { text } = await fill(
    t,
    '/**\n * @methodType {_gym.rent}\n * @deprecated\n */\nfunction rent() {}\n/* typal types/a.xml */',
  )
  t.is(
    text,
    '/**\n * Rents a locker.\n * @param {number} days For how long.\n * @return {Promise<!_gym.Locker>}\n * @deprecated\n */\nfunction rent() {}\n/* typal types/a.xml */',
  )
})

test('@fnType documents a member with its example', async (t) => {
  const { text } = await fill(t, '  /**\n   * @fnType {_gym.Door.knock}\n   */')
  const lines = [
    'Knocks.',
    '@return {!Promise<string>}',
    '@example',
    'Twice:',
    '```js',
    "require('gym') /＊ ! ＊/",
    '```',
  ]
  t.is(text, `  /**\n${lines.map((line) => `   * ${line}\n`).join('')}   */`)
})

test('@constructor fills a subclass whose members call the base class', async (t) => {
  const base =
    'class Base { constructor(w) { this.w = w }; static find(...n) { return n.join() }; knock() { return this.w } }'
  const { text } = await fill(t, `${base}\n/**\n * @constructor {_gym.Door}\n */\nclass Door extends Base {}\n`)
  const Door = new Function(`${text}; return Door`)()
  t.deepEqual([Door.find('a', 'b'), await new Door(2).rap()], ['a,b', 2])
  t.regex(
    text,
    /\* A door\.\n \*\/\nclass Door.*\n {2}\/\*\*\n {3}\* Constructor method\.\n {3}\* @param \{number=\} \[width\] In metres\./,
  )
})

test('every wrong tag is an error at its place, and nothing is made', async (t) => {
  const { text, messages } = await fill(
    t,
    '/** @methodType {_gym.rnet} */\n/** @fnType {_gym.Door.nock} */\n/** @constructor {_gym.Door} */\nclass A {}',
  )
  t.is(text, undefined)
  t.deepEqual(messages, [
    'a.js:1:5 error: Unknown type "_gym.rnet". Did you mean "_gym.rent"?',
    'a.js:2:5 error: "_gym.Door" has no function "nock". Did you mean "knock"?',
    'a.js:3:5 error: This tag must stand above an empty subclass. Write "class Door extends Base {}" under it.',
  ])
})
