import test from 'ava'
import { DEPOT, generate, importParser, linkDependencies } from '../../support/arguments.js'
import { project } from '../../support/project.js'

/** Command lines of DEPOT, each with some of its values or with its error. */
const LINES = {
  '': { _command: 'list', color: true, verbose: 0, jobs: 1, quiet: undefined },
  '--no-color': { color: false },
  '--no-color --color': { color: true },
  '--color --no-colour': { color: false },
  '--no-color=1': '--no-color takes no value.',
  '-c a --no-config': { config: false },
  '--no-config -c a': { config: 'a' },
  '-vv --verbose': { verbose: 3 },
  '--verbose=2 -v': { verbose: 3 },
  '-vvvv': '--verbose (or $DEPOT_VERBOSE) must be at most 3, not 4.',
  '--verbose=lots': '--verbose (or $DEPOT_VERBOSE) must be a count, not "lots".',
  '--level': { level: 'info' },
  '--level warn': { level: 'warn' },
  '--level ls': { level: 'info', _command: 'list' },
  '--level=ls': '--level must be one of info, warn, not "ls".',
  '--json': { quiet: true, level: 'warn', color: true },
  '--json --quiet=no --level info': { quiet: false, level: 'info' },
  '--json=no': { quiet: undefined },
  '--json --no-color': { json: true, color: false },
  '--color --json': '--json cannot be used with --color.',
  '--color --json -h': { help: true, _command: undefined },
  '--jobs 1.5': '--jobs must be a whole number, not 1.5.',
  '--jobs 0': '--jobs must be from 1 to 64, not 0.',
  '-qa': { _command: 'list', all: true, quiet: true },
  lsit: 'Unknown command "lsit". Did you mean "list"?',
  debig: 'Unknown command "debig".',
  '--trice': 'Unknown flag "--trice".',
  '--no-colr': 'Unknown flag "--no-colr". Did you mean "--no-color"?',
  '--no-quiet': 'Unknown flag "--no-quiet".',
  'debug --deep --trace': { _command: 'debug', deep: true, trace: true },
  'cp a ls cp': { _command: 'copy', sources: ['a', 'ls'], target: 'cp', tag: ['red'], jobs: 4, host: 'localhost' },
  'cp a -- -b -c': { sources: ['a', '-b'], target: '-c' },
  'cp a b --target c': { sources: ['a', 'b'], target: 'c' },
  'cp a': '<target> is required.',
  'cp -h': { _command: 'copy', help: true },
  '--jobs 99 cp a b': { jobs: 99 },
  'cp a b -t red,blue -tred': { tag: ['red', 'blue', 'red'] },
  'cp a b -t red,pink': '--tag (or $DEPOT_TAGS) must be one of red, blue, not "pink".',
  'cp --site Oslo Oslo -q a b': { site: ['Oslo', 'Oslo'], target: 'b' },
  'cp --site=Oslo a b': { site: ['Oslo'], target: 'b' },
  'cp a b --host -q': { host: '0.0.0.0', quiet: true },
  'cp a b --host -3': { host: '-3' },
  'cp a b --key k': '--key requires --cert.',
  'cp a b --key k --cert c': { key: 'k' },
  'cp a b --jobs 9007199254740993': '--jobs is too large to be held exactly: 9007199254740993.',
}

for (const target of ['standalone', 'yargs']) {
  test(`the ${target} parser follows every attribute`, async (t) => {
    const p = project(t)
    linkDependencies(p)
    const { parseArgs } = await importParser(p, DEPOT, { target, pure: true })
    for (const [line, expected] of Object.entries(LINES)) {
      const parse = () => parseArgs(line.split(' ').filter(Boolean))
      if (typeof expected === 'string') t.throws(parse, { message: expected }, line)
      else t.like(parse(), expected, line)
    }
  })
}

test('a whole number is refused only if it would be rounded', async (t) => {
  const { parseArgs } = await importParser(
    project(t),
    '<arguments><arg number name="n" default="2 ** 64"/></arguments>',
  )
  for (const text of ['9007199254740992', '-9007199254740994', '1e30', '0.12345678901234567890', '0xff']) {
    t.is(parseArgs([`--n=${text}`]).n, Number(text))
  }
  for (const text of ['9007199254740993', '-9007199254740993.0', '0x20000000000001', '1'.repeat(30)]) {
    t.throws(() => parseArgs([`--n=${text}`]), { message: /^--n is too large to be held exactly/ }, text)
  }
  t.is(parseArgs([]).n, 2 ** 64)
})

test('a flag is not suggested for its opposite', async (t) => {
  const schema = '<arguments strict><arg boolean name="color"/><arg boolean name="no-compress"/></arguments>'
  const { parseArgs } = await importParser(project(t), schema)
  for (const flag of ['--no-color', '--nocolor', '--compress']) {
    t.throws(() => parseArgs([flag]), { message: `Unknown flag "${flag}".` })
  }
})

test('a list leaves its words to the required positionals first', async (t) => {
  const schema = `<arguments>
    <arg command multiple name="a"/><arg command name="b"/><arg command required name="c"/></arguments>`
  const { parseArgs } = await importParser(project(t), schema, { pure: true })
  t.like(parseArgs(['1']), { a: undefined, b: undefined, c: '1' })
  t.like(parseArgs(['1', '2']), { a: undefined, b: '1', c: '2' })
  t.like(parseArgs(['1', '2', '3', '4']), { a: ['1', '2'], b: '3', c: '4' })
})

test('default commands nest, implications chain, and a replaced flag of another kind must follow its command', async (t) => {
  const schema = `<arguments>
    <arg boolean name="ci" implies="plain"/><arg boolean name="plain" implies="no-color"/><arg negatable name="color"/>
    <command name="run" default><command name="once" default><arg command name="file"/></command></command>
    <command name="paint"><arg name="plain"/></command>
  </arguments>`
  const { parseArgs } = await importParser(project(t), schema, { pure: true })
  t.like(parseArgs(['--ci', 'x']), { _command: 'run once', file: 'x', plain: true, color: false })
  t.like(parseArgs(['--', 'paint']), { _command: 'run once', file: 'paint' })
  t.throws(() => parseArgs(['--plain', 'paint']), { message: /^--plain means something else to "paint"/ })
})

test('a parser prints its help, its version and deprecations, and reads lists and counts from variables', async (t) => {
  const p = project(t, {
    'package.json': '{ "version": "1.2.3" }',
    'lib/package.json': '{ "type": "module" }',
    'lib/cli.js': "import { _tag, _verbose } from './args.js'\nconsole.log(_tag, _verbose)",
    'old.cjs': "require('./lib/args.cjs').parseOrExit()",
  })
  await generate(p, DEPOT, { output: 'lib/args.js', style: 'modern' })
  await generate(p, DEPOT, { output: 'lib/args.cjs', pure: true })
  const run = (line, env) => p.node(line.split(' '), env)
  t.like(run('lib/cli.js --version'), { status: 0, stdout: '1.2.3\n' })
  t.like(run('old.cjs --version'), { status: 0, stdout: '1.2.3\n' })
  t.regex(run('lib/cli.js cp --wrong --jobs many -h').stdout, /^Usage: depot copy .*--tag red,blue\n$/s)
  t.regex(run('old.cjs -h').stdout, /^Moves crates\.\n/)
  t.like(run('old.cjs --wrong'), { status: 2, stderr: 'depot: Unknown flag "--wrong".\n' })
  t.like(run('lib/cli.js cp a b', { DEPOT_TAGS: 'blue,red', DEPOT_VERBOSE: '2' }), { stdout: "[ 'blue', 'red' ] 2\n" })
  t.like(run('lib/cli.js stack --fast'), {
    status: 0,
    stderr: 'Warning: the command "stack" is deprecated.\nWarning: --fast is deprecated. Use --jobs.\n',
  })
})

test('a pure parser reads nothing when it is imported', async (t) => {
  const parser = await importParser(project(t), DEPOT, { pure: true, style: 'modern', argv: ['--wrong'] })
  t.deepEqual(Object.keys(parser), ['argsConfig', 'helpText', 'parseArgs', 'parseOrExit', 'usage', 'usages'])
})

/** For each feature, a function that only it has, the schema that uses it alone, and words that need it. */
const ALONE = {
  readNegation: ['<arg negatable name="a"/>', '--no-a', false],
  countMentions: ['<arg count name="a"/>', '--a --a', 2],
  impliedValue: ['<arg name="a" implied="x"/>', '--a', 'x'],
  readMoreValues: ['<arg variadic name="a"/>', '--a x y', ['x', 'y']],
  splitLists: ['<arg name="a" delimiter=":"/>', '--a x:y', ['x', 'y']],
  fillLaterPositionals: ['<arg command multiple name="b"/><arg command name="a"/>', 'x y', 'y'],
  replaceAlias: ['<arg name="a" alias="b"/>', '--b x', 'x'],
  replaceCommandAlias: ['<command name="c" alias="d"><arg name="a"/></command>', 'd --a x', 'x'],
  enterDefaults: ['<command name="c" default><arg name="a"/></command>', '--a x', 'x'],
  dropReplacedFlags: ['<arg name="a" default="x"/><command name="c"><arg name="a"/></command>', 'c', undefined],
  withoutHiddenFlags: ['<arg hidden name="a"/>', '--a x', 'x'],
  warnOfDeprecated: ['<arg name="a"/><arg deprecated name="b"/>', '--a x', 'x'],
  checkConflicts: ['<arg name="a" conflicts="b"/><arg name="b"/>', '--a x', 'x'],
  checkRequirements: ['<arg name="a" requires="b"/><arg name="b"/>', '--a x --b y', 'x'],
  addImplications: ['<arg name="a"/><arg boolean name="b" implies="a=x"/>', '--b', 'x'],
  checkRange: ['<arg name="a" min="1"/>', '--a 1', 1],
  actionOf: ['<arg name="a" action="help"/>', '--a', true],
}

test('each feature works alone, and brings no other with it', async (t) => {
  const p = project(t)
  linkDependencies(p)
  for (const [name, [body, line, value]] of Object.entries(ALONE)) {
    for (const target of ['standalone', 'yargs']) {
      const output = `${name}-${target}.mjs`
      const { parseArgs } = await importParser(p, `<arguments strict>${body}</arguments>`, {
        output,
        target,
        pure: true,
      })
      t.deepEqual(parseArgs(line.split(' ')).a, value, output)
      t.throws(() => parseArgs(['--wrong']), { message: 'Unknown flag "--wrong".' }, output)
      t.deepEqual(
        Object.keys(ALONE).filter((other) => p.read(output).includes(`${other}(`)),
        [name],
      )
    }
  }
})

test('a refusal says where an argument came from that the user did not type', async (t) => {
  const schema = `<arguments><arg boolean name="detach" conflicts="attach"/><arg boolean name="attach"/>
    <arg boolean name="wait" implies="detach"/><arg boolean name="tty" implies="attach=true"/>
    <arg boolean name="fast" implies="jobs=4"/><arg number name="jobs" requires="parallel"/><arg boolean name="parallel"/></arguments>`
  const { parseArgs } = await importParser(project(t), schema)
  const conflict = '--detach cannot be used with --attach.'
  for (const [line, message] of Object.entries({
    '--detach --attach': conflict,
    '--wait --attach': `${conflict} --wait implies --detach.`,
    '--wait --tty': `${conflict} --wait implies --detach. --tty implies --attach.`,
    '--fast': '--jobs requires --parallel. --fast implies --jobs.',
  })) {
    t.throws(() => parseArgs(line.split(' ')), { message })
  }
})
