import test from 'ava'
import fc from 'fast-check'
import { LOCKER, typalOn } from '../support/typal.js'

const SMALL = '<types><type name="Id" type="string" desc="An id."/></types>'
const BLOCK = '/**\n * @typedef {string} Id An id.\n */'
const MODES = ['', ' namespace', ' closure', ' closure noSuppress', ' externs']

const KEPT = [
  'const kept = 1\n/** @typedef {number} Later */\n',
  '/** Mine. */\nfunction mine() {}\n',
  '/**\n * @typedef {number} Local\n * @param {Local} a\n */\nfunction mine(a) {}\n',
  '/** @type {string} */\nvar mine\n',
  '// a note\n',
  '/** @typedef {number} OnOneLine */\n',
  '\n/**\n * @typedef {number} AfterABlankLine\n */\n',
]
for (const code of KEPT) {
  test(`the author's code under a marker stays: ${JSON.stringify(code)}`, async (t) => {
    const typal = typalOn(t, { 't.xml': SMALL })
    const expected = `/* typal t.xml */\n${BLOCK}\n${code}`
    t.is((await typal(`/* typal t.xml */\n${code}`)).text, expected)
    t.is((await typal(expected)).text, expected)
  })
}

test("the author's typedef after the generated comment stays", async (t) => {
  const mine = '/**\n * @typedef {number} Mine\n */\n'
  const { text } = await typalOn(t, { 't.xml': SMALL })(
    `/* typal t.xml */\n/**\n * @typedef {string} Gone\n */\n${mine}`,
  )
  t.is(text, `/* typal t.xml */\n${BLOCK}\n${mine}`)
})

test("the author's typedef after a block for Closure stays", async (t) => {
  const typal = typalOn(t, { 't.xml': SMALL })
  const source = `${(await typal('/* typal t.xml closure */\n')).text}/**\n * @typedef {number} Mine\n */\n`
  t.regex(source, /@suppress/)
  t.is((await typal(source)).text, source)
})

test("a one-line typedef of the schema's own name is replaced", async (t) => {
  const { text } = await typalOn(t, { 't.xml': SMALL })('/* typal t.xml */\n/** @typedef {number} Id */\n')
  t.is(text, `/* typal t.xml */\n${BLOCK}\n`)
})

test('externs that a formatter has been over are replaced, not repeated', async (t) => {
  const typal = typalOn(t, { 't.xml': LOCKER })
  const { text } = await typal('/* typal t.xml externs */\n')
  const formatted = text.replace(/^(?:var )?_gym.*/gm, (line) => `${line.replace('function(', 'function (')};`)
  t.not(formatted, text)
  t.is((await typal(formatted)).text, text)
})

test('externs of the namespace are replaced, and others between them stay', async (t) => {
  const mine = '/** @type {string} */\nwindow.mine\n'
  const old = `/** @const */\nvar _gym = {}\n${mine}/**\n * @record\n */\n_gym.Gone\n/**\n * Gone.\n */\n_gym.Gone.prototype.f = function(a) {}\n`
  const typal = typalOn(t, { 't.xml': LOCKER })
  t.is(
    (await typal(`/* typal t.xml externs */\n${old}`)).text,
    (await typal('/* typal t.xml externs */\n')).text + mine,
  )
})

test('a block of any mode is replaced by one of any other', async (t) => {
  const typal = typalOn(t, {
    't.xml': LOCKER.replace('</types>', '<embed src="u.xml"/><type name="G" template="T" type="T[]"/></types>'),
    'u.xml': SMALL,
  })
  for (const from of MODES) {
    const { text } = await typal(`/* typal t.xml${from} */\nrun()\n`)
    t.regex(text, /Locker/)
    for (const to of MODES) {
      t.is(
        (await typal(text.replace(`t.xml${from} */`, `t.xml${to} */`))).text,
        (await typal(`/* typal t.xml${to} */\nrun()\n`)).text,
        `${from} to ${to}`,
      )
    }
  }
})

test('a second run changes nothing, and bytes outside the block never change', async (t) => {
  const line = fc.constantFrom(
    '',
    'run()',
    '  // é',
    'const s = `',
    '`',
    "x = /['`]/",
    '/** Doc. */',
    "<p>it's</p>",
    'a / b / c',
    '\t',
  )
  const code = fc
    .array(fc.tuple(line, fc.constantFrom('\n', '\r\n')), { maxLength: 5 })
    .map((lines) => lines.flat().join(''))
  const closed = code.filter((text) => !text.replaceAll("/['`]/", '').includes('`'))
  const typal = typalOn(t, { 't.xml': LOCKER })
  const property = fc.asyncProperty(closed, fc.constantFrom(...MODES), code, async (before, mode, after) => {
    const head = `${before}/* typal t.xml${mode} */`
    const { text } = await typal(`${head}\n${after}`)
    t.true(text.startsWith(head) && text.endsWith(`\n${after}`) && text.includes('Rents a locker.'))
    t.is((await typal(text)).text, text)
  })
  await fc.assert(property, { seed: 5, numRuns: 150 })
})

test('what looks like a marker in a template, string or comment is text', async (t) => {
  const marker = '\n/* typal t.xml */\n'
  const source = `a = \`\${{ b: \`${marker}\` }}${marker}\`\nb = 'x\\${marker.trimEnd()}'\n/* typal makes the types */\n`
  const typal = typalOn(t, { 't.xml': SMALL })
  const { text: block } = await typal(marker)
  t.regex(block, /@typedef/)
  t.deepEqual(await typal(source + marker), { text: source + block, messages: [] })
})

test('a marker may end the file, use the old name, and have spaces or backslashes in its path', async (t) => {
  const marker = '/* documentary my types\\t.xml */'
  t.is((await typalOn(t, { 'my types/t.xml': SMALL })(marker)).text, `${marker}\n${BLOCK}\n`)
})

const SLIPS = [
  ['  /* typal t.xml */', /^a.js:1:3 warning: This comment is not a marker/],
  ['/* Typal t.xml */', /^a.js:1:1 warning: This comment is not a marker/],
  ['// typal t.xml', /^a.js:1:1 warning: This comment is not a marker/],
  ['/* typal t.xml extern */', /^a.js:1:16 warning: Unknown keyword "extern" in the marker. Did you mean "externs"/],
  ['/* typal t.xml ignroe: A */', /^a.js:1:16 warning: Unknown keyword "ignroe:A"/],
  ['/* typal t.xml ignore:Locker */', /warning: Nothing in t.xml is named "Locker".* Did you mean "_gym.Locker"/],
  ['/* typal t.xml */ run()', /^a.js:1:18 error: A marker must be alone on its line/],
  ['/* typal u.xml */', /^a.js:1:10 error: Cannot read u.xml: there is no such file. Did you mean "t.xml"/],
]
for (const [marker, message] of SLIPS) {
  test(`a slip is named: ${marker}`, async (t) => {
    t.regex((await typalOn(t, { 't.xml': LOCKER })(marker)).messages.join('\n'), message)
  })
}

test('keywords beat flags, and a namespace is declared once a file', async (t) => {
  const typal = typalOn(t, { 't.xml': LOCKER })
  const { text } = await typal(
    '/* typal t.xml closure */\n\n/* typal t.xml ignore:_gym.rent */\n\n/* typal t.xml */\n',
    { externs: true },
  )
  t.deepEqual(
    ['@suppress', 'var _gym = {}', '\n_gym.rent\n'].map((part) => text.split(part).length - 1),
    [5, 1, 1],
  )
  t.notRegex((await typal('/* typal t.xml externs skipNsDecl */')).text, /var _gym/)
})

test("an embed follows the marker's mode unless it has its own, and noEmbed leaves it out", async (t) => {
  const typal = typalOn(t, {
    't.xml': '<types><embed src="u.xml" namespace ignore="_gym.Locker,stream.Writable"/></types>',
    'u.xml': LOCKER,
  })
  const embed = '/* typal-embed u.xml ignore:_gym.Locker,stream.Writable'
  t.true((await typal('/* typal t.xml */')).text.includes(`${embed} namespace */\n/**\n * @typedef {_gym.rent} rent`))
  t.true((await typal('/* typal t.xml externs */')).text.includes(`${embed} externs */\n/** @const */\nvar _gym = {}`))
  t.is((await typal('/* typal t.xml noEmbed */')).text, '/* typal t.xml noEmbed */\n')
})
