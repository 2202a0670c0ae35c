import test from 'ava'
import fc from 'fast-check'
import { spell } from '#src/emit/jsdoc/spelling.js'
import { parseType } from '#src/model/type-expression/parse.js'
import { TypeSyntaxError } from '#src/model/type-expression/tokens.js'
import { typalOn } from '../support/typal.js'

const SCHEMA = '<types><type name="C" desc="D."><prop name="a"/></type></types>'
const MARKER = '/* typal t.xml */\n'
const numbered = (count, make) => Array.from({ length: count }, (_, index) => make(index)).join('')

// These are large enough that a search which starts again at each repeat would outlast the test run.
const SCRIPTS = {
  'unclosed strings': "\\'".repeat(500_000),
  'unclosed templates': `${'`${'.repeat(50_000)}${'}'.repeat(50_000)}${'\\`'.repeat(200_000)}`,
  'a long dotted name': `${MARKER}/** @type {a} */\n${'a.'.repeat(200_000)}a`,
}
for (const [name, script] of Object.entries(SCRIPTS)) {
  test(`a marker is filled after ${name}`, async (t) => {
    const { text } = await typalOn(t, { 't.xml': SCHEMA })(`${script}\n${MARKER}`)
    t.true(text.endsWith(`${MARKER}/**\n * @typedef {Object} C D.\n * @prop {*} a\n */\n`))
  })
}

test('thousands of parameters in one comment each get their lines once', async (t) => {
  const params = numbered(5000, (index) => ` * @param {C} p${index} D.\n * @param {*} p${index}.a\n`)
  const script = `/**\n${params} */\n`
  t.true((await typalOn(t, { 't.xml': SCHEMA })(script, { types: ['t.xml'] })).text === script)
})

test('a tag with a huge gap in it is refused', async (t) => {
  const { messages } = await typalOn(t, { 't.xml': `<types${' '.repeat(1_000_000)}!` })(MARKER)
  t.regex(messages[0], /error: The tag <types> is malformed/)
})

test('any mix of script is rewritten or refused, and a second run changes nothing', async (t) => {
  const piece = fc.constantFrom(
    ...[
      MARKER,
      '/* typal t.xml externs */\n',
      '/**\n',
      ' */\n',
      ' * @param {C} p\n',
      ' * @param {*} p.a\n',
      ' * ```\n',
    ],
    ...[
      ' * @param {',
      ' * @typedef {C}\n',
      'var C\n',
      '/*',
      '//',
      '/',
      '"',
      "'",
      '\\',
      '${',
      '}',
      '[',
      '=',
      '\n',
      '\r\n',
    ],
  )
  const typal = typalOn(t, { 't.xml': SCHEMA })
  const property = fc.asyncProperty(fc.array(piece, { maxLength: 12 }), async (pieces) => {
    const { text, messages } = await typal(pieces.join(''))
    if (text === undefined) t.regex(messages.join('\n'), /^a\.js:\d+:\d+ error/m)
    else t.is((await typal(text)).text, text)
  })
  await fc.assert(property, { seed: 11, numRuns: 400 })
})

test('any mix of tokens is a type that prints for both compilers, or a syntax error', (t) => {
  const token = fc.constantFrom(
    ...'A this new function typeof keyof infer "a" 1 ( ) [ ] { } < > , : ? ! * | & = => ... .'.split(' '),
  )
  const property = fc.property(fc.array(token, { minLength: 1, maxLength: 8 }), (tokens) => {
    let tree
    try {
      tree = parseType(tokens.join(' '))
    } catch (error) {
      return error instanceof TypeSyntaxError
    }
    for (const dialect of ['typescript', 'closure']) t.notThrows(() => parseType(spell(tree, dialect)))
    return true
  })
  fc.assert(property, { seed: 12, numRuns: 5000 })
})
