import test from 'ava'
import fc from 'fast-check'
import { isGeneratedParser } from '#src/emit/arguments/header.js'
import { quotedInCode } from '#src/model/type-expression/literals.js'
import { generate, importParser, SHELF, TRICKY } from '../../support/arguments.js'
import { project } from '../../support/project.js'

const STRICT = SHELF.replace('<arguments', '<arguments strict')

test('exports the config, each argument, the rest and the usage', async (t) => {
  const schema = `<arguments>
    <arg command multiple name="inputs" default="a,b">What to read.</arg>
    <arg number name="max-size" short="n" default="5"/>
    <arg boolean name="colour" default="false"/>
    <arg name="constructor"/>
  </arguments>`
  const { parseArgs, ...exported } = await importParser(project(t), schema, { argv: ['-n', '0', '--other'] })
  t.deepEqual(exported, {
    argsConfig: {
      inputs: { description: 'What to read.', command: true, multiple: true, default: 'a,b' },
      'max-size': { number: true, default: '5', short: 'n' },
      colour: { boolean: true },
      constructor: {},
    },
    _inputs: ['a,b'],
    _maxSize: 0,
    _colour: false,
    _constructor: undefined,
    _argv: ['--other'],
    command: undefined,
    usage:
      '\tinputs        \tWhat to read.\n\t              \tDefault: a,b.\n\t--max-size, -n\tDefault: 5.\n\t--colour      \t\n\t--constructor\n',
  })
  t.is(parseArgs([])['max-size'], 5)
})

test('a default may be a sum, a list, a variable or nothing, as when it was code', async (t) => {
  const schema = `<arguments>
    <arg number name="wait" default="60 * 1000"/><arg number multiple name="sizes" default="1, 2 ** 3,Infinity"/>
    <arg number name="port" default="process.env.NO_SUCH_PORT || 80"/><arg number name="none" default="null"/>
    <arg name="text" default="1 + 1"/>
    <command name="run"><arg number multiple name="codes" default="0,1"/></command>
  </arguments>`
  const { parseArgs, argsConfig } = await importParser(project(t), schema)
  t.deepEqual(
    { ...parseArgs(['run']) },
    { wait: 60000, sizes: [1, 8, Infinity], port: 80, text: '1 + 1', codes: [0, 1], _argv: [], _command: 'run' },
  )
  t.deepEqual(parseArgs(['--sizes', '5']).sizes, [5])
  t.like(argsConfig, { wait: { default: '60 * 1000' }, port: { env: 'NO_SUCH_PORT', default: '80' } })
})

test('a default may be zero, empty or infinite', async (t) => {
  const schema = `<arguments>
    <arg number name="a" default="0"/><arg name="b" default=""/><arg number name="c" default="Infinity"/>
  </arguments>`
  const { _a, _b, _c, argsConfig } = await importParser(project(t), schema)
  t.deepEqual([_a, _b, _c, argsConfig.a], [0, '', Infinity, { number: true }])
})

test('subcommands nest, inherit flags and have their own usage', async (t) => {
  const argv = '-v remote -c add -@ here --tag main'.split(' ')
  const parser = await importParser(project(t), SHELF, { argv })
  t.like(
    { ...parser },
    { command: 'remote add', _verbose: true, _noCache: true, _url: 'here', _tag: 'main', _count: undefined },
  )
  t.is(parser.usage, parser.usages['remote add'])
  t.is(
    parser.usages.remote,
    `Manages remotes.

  shelf remote [options] <command>

\t--no-cache, -c\tStart afresh.
\t--format, -f  \tHow to print.
\t              \tChoices: json, text, plain text.
\t              \tEnvironment: SHELF_FORMAT.
\t              \tDefault: text.
\t--verbose, -v \tSay more.
\t--h1, -h1     \tPrint a title.
\t--help, -h    \tPrint the help.

  Commands:

\tadd\tAdds a remote.
`,
  )
  t.like(parser.parseArgs(['add', 'remote', '-t', 'a']), { _command: 'add', item: 'remote', tag: ['a'], count: 1 })
  t.like(parser.parseArgs(['other', 'add']), { _command: undefined, _argv: ['other', 'add'] })
})

test('parseArgs throws on what a strict program refuses', async (t) => {
  const { parseArgs } = await importParser(project(t), STRICT)
  for (const [line, message] of Object.entries({
    add: '<item> is required.',
    'remote add': '--url (or $SHELF_URL) is required.',
    'add pen huge': '<size> must be one of small, large, not "huge".',
    'add pen small more': 'Unexpected argument "more".',
    '--formt=json': 'Unknown flag "--formt". Did you mean "--format"?',
    '-verbose': 'Unknown flag "-verbose". Did you mean "--verbose"?',
    '-x': 'Unknown flag "-x".',
    remot: 'Unknown command "remot". Did you mean "remote"?',
    constructor: 'Unknown command "constructor".',
  })) {
    t.throws(() => parseArgs(line.split(' ')), { message }, line)
  }
  t.like(parseArgs(['add', '-h']), { help: true, item: undefined })
  t.deepEqual(parseArgs(['--', '-x'])._argv, ['-x'])
})

test('the command line beats the environment, which beats the default', async (t) => {
  const p = project(t, { 'show.cjs': "console.log(require('./args.cjs')._format)" })
  await generate(p, SHELF, { output: 'args.cjs' })
  const show = (SHELF_FORMAT, ...argv) => p.node(['show.cjs', ...argv], { SHELF_FORMAT })
  t.deepEqual([show('').stdout, show('json').stdout, show('xml', '-ftext').stdout], ['text\n', 'json\n', 'text\n'])
  t.like(show('xml'), {
    status: 2,
    stdout: '',
    stderr: 'shelf: --format (or $SHELF_FORMAT) must be one of json, text, plain text, not "xml".\n',
  })
})

test('a parser has the features that its schema uses, in any combination, and no others', async (t) => {
  const features = { enterCommand: 1, checkChoices: 2, readEnvironment: 4, checkRequired: 8, editDistance: 16 }
  const p = project(t)
  for (let mask = 0; mask < 32; mask++) {
    const [commands, choices, env, required, strict] = Object.values(features).map(
      (bit) => (text) => (mask & bit ? text : ''),
    )
    const arg = `<arg name="a" default="x" ${choices('choices="x"')} ${env('env="NO_SUCH"')} ${required('required')}/>`
    const schema = `<arguments ${strict('strict')}>${arg}${commands('<command name="c"/>')}</arguments>`
    const output = `${mask}.mjs`
    const { parseArgs } = await importParser(p, schema, { output })
    for (const [name, bit] of Object.entries(features)) t.is(p.read(output).includes(name), Boolean(mask & bit))
    if (mask & features.editDistance) t.throws(() => parseArgs(['--b']), { message: /^Unknown flag/ })
    else t.like(parseArgs(['word', '--b']), { a: 'x', _argv: ['word', '--b'] })
  }
})

test("a schema's text stays text", async (t) => {
  const schema = `<arguments program="${TRICKY}" desc="${TRICKY}">
    <arg name="it's\\" default="${TRICKY}" choices="${TRICKY}">${TRICKY}\u2028</arg></arguments>`
  const { _itS, argsConfig, usage } = await importParser(project(t), schema)
  t.deepEqual([_itS, argsConfig["it's\\"].description], [TRICKY, TRICKY])
  t.true(usage.startsWith(`${TRICKY}\n`))
})

test('any string is quoted as itself', (t) => {
  const text = fc.string({ unit: fc.constantFrom(...'\\\'"`\n\r\u2028\0\ud800au$') })
  const readsBack = fc.property(
    text,
    (value) => new Function(`'use strict'; return ${quotedInCode(value)}`)() === value,
  )
  t.notThrows(() => fc.assert(readsBack, { seed: 4 }))
})

test('a generated parser is told from a hand-written one', async (t) => {
  const old = `import argufy from 'argufy'

export const argsConfig = {
  'help': {
    boolean: true,
  },
}

const args = argufy(argsConfig)

/**
 * Print the help.
 */
export const _help = /** @type {boolean} */ (args['help'])

export const _argv = /** @type {!Array<string>} */ (args._argv)`
  const edited = old.replace('const args', 'export const mine = 1\nconst args')
  const texts = [await generate(project(t), SHELF), old, old.replaceAll('\n', '\r\n'), edited, 'export const a = 1', '']
  t.deepEqual(texts.map(isGeneratedParser), [true, true, true, false, false, false])
})

test('a parser tells linters to pass over it, unless that alone would make a committed one stale', async (t) => {
  const p = project(t)
  const plain = '<arguments><arg name="a" required choices="x" env="A"/><command name="b"/></arguments>'
  const directives = /^\/\/ Generated .*\n\/\* eslint-disable \*\/\n.*\n\/\/ biome-ignore-all lint/
  t.notRegex(await generate(p, plain), /eslint|biome/)
  t.regex(await generate(p, plain, { style: 'modern' }), directives)
  t.regex(await generate(p, SHELF), directives)
})

test('a parser breaks a rule below its eslint-disable, which ESLint would otherwise call unused and remove', async (t) => {
  const lines = (await generate(project(t), '<arguments/>', { pure: true, output: 'args.ts' })).split('\n')
  const most = Number(/^\/\* eslint max-lines: \["warn", (\d+)\] /.exec(lines[2])?.[1])
  // The rule reports the first line that is over its limit.
  t.true(most > lines.indexOf('/* eslint-disable */') && most < lines.length - 1)
})
