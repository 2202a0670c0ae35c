import test from 'ava'
import { LOCKER, typalOn } from '../support/typal.js'

const comment = (...lines) => `  /**\n${lines.map((line) => `   * ${line}`.trimEnd()).join('\n')}\n   */\n`
const membersOf = (name) => [
  `@param {number} ${name}.id Its number.`,
  `@param {string} [${name}.colour="grey"] Its paint. Default \`grey\`.`,
  `@param {(code: (string|number)) => boolean} [${name}.open] Opens it.`,
]

const expands = test.macro(async (t, before, after, { schema = LOCKER, ...options } = {}) => {
  const typal = typalOn(t, { 't.xml': schema })
  const settings = { types: ['t.xml'], useNamespace: true, ...options }
  t.is((await typal(comment(...before), settings)).text, comment(...after))
  t.is((await typal(comment(...after), settings)).text, comment(...after))
})

test(
  'a known type gains its description and members, and stale members go',
  expands,
  [
    'Rents.',
    '@param {!_gym.Locker} l Old.',
    '@param {string} l.gone Gone,',
    'on two lines.',
    '@param {string} label Mine.',
    '',
    '@return {void}',
  ],
  [
    'Rents.',
    '@param {!_gym.Locker} l A locker.',
    ...membersOf('l'),
    '@param {string} label Mine.',
    '',
    '@return {void}',
  ],
)
test(
  'an optional parameter keeps its default',
  expands,
  ['@param {_gym.Locker=} [l={}]'],
  ['@param {_gym.Locker} [l={}] A locker.', ...membersOf('l')],
)
test(
  "the author's longer description and deeper members stay",
  expands,
  ['@param {_gym.Locker} l The one', 'by the door.', '@param {string} l.open.name Mine.'],
  ['@param {_gym.Locker} l The one', 'by the door.', ...membersOf('l'), '@param {string} l.open.name Mine.'],
)
test(
  'without -u a type goes by its short name',
  expands,
  ['@param {Locker} l', '@param {_gym.Locker} m'],
  ['@param {Locker} l A locker.', ...membersOf('l'), '@param {_gym.Locker} m'],
  { useNamespace: false },
)
const LEFT_ALONE = ['@param {_gym.Locker|string} a', '@param {_gym.Locker[]} b', '```', '@param {_gym.Locker} c', '```']
test(
  'a union, an array and fenced code are left alone',
  expands,
  [...LEFT_ALONE, '@param {_gym.Locker} d'],
  [...LEFT_ALONE, '@param {_gym.Locker} d A locker.', ...membersOf('d')],
)
test(
  'noExpand gives the description alone',
  expands,
  ['@param {_gym.Locker} l', ...membersOf('l')],
  ['@param {_gym.Locker} l A locker.'],
  { schema: LOCKER.replace('desc=', 'noExpand desc=') },
)
test(
  'spread writes the members into the type',
  expands,
  ['@param {?P} p'],
  ['@param {?{ x?: number }} p', '@param {number} [p.x]'],
  { schema: '<types><type name="P" spread><prop number opt name="x"/></type></types>' },
)

test('expansions take the line ends of the file', async (t) => {
  const { text } = await typalOn(t, { 't.xml': LOCKER })(
    `${comment('@param {Locker} l')}/* typal t.xml */\n`.replaceAll('\n', '\r\n'),
  )
  t.regex(text, /l\.colour/)
  t.notRegex(text, /(?<!\r)\n/)
})

test('an unknown type is a warning, but not one that is built in or that the script declares', async (t) => {
  const params = comment(
    '@param {_gym.Lokcer} a',
    '@param {!Map<string, Buffer>} b',
    '@param {Coach} c',
    '@param {_other.Thing} d',
  )
  const { messages } = await typalOn(t, { 't.xml': LOCKER })(`class Coach {}\n${params}`, { types: ['t.xml'] })
  t.deepEqual(messages, ['a.js:3:14 warning: Unknown type "_gym.Lokcer". Did you mean "_gym.Locker"?'])
})

test("a @param in a generated block is not expanded, though the author's is", async (t) => {
  const schema = `<types><type name="A"><prop number name="x"/></type>
    <interface name="B"><fn name="f"><arg type="A" name="a"/></fn></interface></types>`
  const typal = typalOn(t, { 't.xml': schema })
  const first = await typal(`/* typal t.xml externs */\n\n${comment('@param {A} own')}`)
  t.deepEqual(first.text.match(/@param .*/g), ['@param {A} a', '@param {A} own', '@param {number} own.x'])
  t.deepEqual(await typal(first.text), first)
})
