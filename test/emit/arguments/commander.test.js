// Holds the meaning of each attribute against commander's, over random schemas and command lines.
// The lines keep clear of the differences that docs/argufy.md lists, and the last test pins each of those.
import { deepStrictEqual } from 'node:assert'
import test from 'ava'
import { Argument, Command, Option } from 'commander'
import fc from 'fast-check'
import { generate } from '../../support/arguments.js'
import { project } from '../../support/project.js'

const collect = (value, list = []) => [...list, value]

/** Each kind of flag: its attributes, the value in commander's spelling of it, and what else commander needs. */
const KINDS = {
  boolean: ['boolean', ''],
  negatable: ['boolean negatable', ''],
  negatableValue: ['string negatable', ' <v>'],
  count: ['count', '', (option) => option.argParser((_, sum) => sum + 1).default(0)],
  string: ['', ' <v>'],
  withDefault: ['default="red"', ' <v>', (option) => option.default('red')],
  required: ['required', ' <v>', (option) => option.makeOptionMandatory()],
  choices: ['choices="red,blue"', ' <v>', (option) => option.choices(['red', 'blue'])],
  implied: ['implied="bare"', ' [v]', (option) => option.preset('bare')],
  repeated: ['multiple', ' <v>', (option) => option.argParser(collect)],
  variadic: ['variadic', ' <v...>'],
  delimited: [
    'delimiter=","',
    ' <v>',
    (option) => option.argParser((text, list = []) => [...list, ...text.split(',')]),
  ],
}
const NAMES = ['alpha', 'beta', 'gamma', 'delta']
const WORDS = ['red', 'blue', 'red,blue', 'x=y', '7', '-', 'two words']

const flagSpec = fc.record({
  kind: fc.constantFrom(...Object.keys(KINDS)),
  relation: fc.constantFrom(undefined, undefined, 'conflicts', 'implies'),
})
const programSpec = fc.record({
  flags: fc.array(flagSpec, { minLength: 1, maxLength: NAMES.length }),
  positionals: fc.constantFrom([], ['[one]'], ['<one>'], ['<one>', '[two]'], ['[one...]'], ['<one>', '<two...>']),
  command: fc.constantFrom(undefined, 'named', 'default'),
})

/** The flags with their names. A relation is to a further boolean, from a kind for which both sides mean one thing by it. */
function flagsOf({ flags }) {
  const canRelate = (kind) => !/negatable|required/.test(kind)
  return flags.map(({ kind, relation }, at) => ({ name: NAMES[at], kind, relation: canRelate(kind) && relation }))
}

const targetOf = (relation) => (relation === 'conflicts' ? 'rival' : 'extra')

function schemaOf(spec) {
  const flags = flagsOf(spec).map(({ name, kind, relation }) => {
    const related = relation ? `${relation}="${targetOf(relation)}"` : ''
    return `<arg name="${name}" short="${name[0]}" ${KINDS[kind][0]} ${related}/>`
  })
  const positionals = spec.positionals.map((label) => {
    const traits = `${label[0] === '<' ? 'required' : ''} ${label.includes('...') ? 'multiple' : ''}`
    return `<arg command name="${label.match(/\w+/)}" ${traits}/>`
  })
  const body = [...flags, ...positionals, '<arg boolean name="rival"/><arg boolean name="extra"/>'].join('')
  const inCommand = `<command name="run" alias="r" ${spec.command === 'default' ? 'default' : ''}>${body}</command>`
  return `<arguments strict>${spec.command ? inCommand : body}</arguments>`
}

function byCommander(spec, argv) {
  const program = new Command().exitOverride().configureOutput({ writeErr() {} })
  const command = spec.command ? program.command('run', { isDefault: spec.command === 'default' }).alias('r') : program
  for (const { name, kind, relation } of flagsOf(spec)) {
    const [, value, adjust] = KINDS[kind]
    const option = new Option(`-${name[0]}, --${name}${value}`)
    adjust?.(option)
    if (relation) option[relation](relation === 'conflicts' ? 'rival' : { extra: true })
    command.addOption(option)
    if (kind.startsWith('negatable')) command.option(`--no-${name}`)
  }
  for (const label of spec.positionals) command.addArgument(new Argument(label))
  command
    .option('--rival')
    .option('--extra')
    .action(() => {})
  program.parse(argv, { from: 'user' })
  const positionals = command.registeredArguments.map((one, at) => [one.name(), command.processedArgs[at]])
  return { ...command.opts(), ...Object.fromEntries(positionals.filter(([, value]) => value?.length)) }
}

/** Random lines made of whole mentions, so that a flag which needs a value has one unless it comes last. */
function linesOf(spec) {
  const word = fc.constantFrom(...WORDS)
  const mentions = flagsOf(spec).flatMap(({ name, kind }) => {
    const [long, short, value] = [`--${name}`, `-${name[0]}`, KINDS[kind][1]]
    const bare = value.includes('<') ? [] : [[long], [short], ...(value ? [] : [[short + name[0]]])]
    const spelled = (text) => [[long, text], [short, text], [`${long}=${text}`], [short + text]]
    return [
      ...bare.map((words) => fc.constant(words)),
      ...(value ? [word.chain((text) => fc.constantFrom(...spelled(text)))] : []),
      fc.constant([`--no-${name}`]),
    ].slice(0, kind.startsWith('negatable') ? undefined : -1)
  })
  const part = fc.oneof(
    ...mentions,
    fc.tuple(word),
    fc.constantFrom(['--rival'], ['--rival'], ['--extra'], ['--unknown']),
  )
  const opening = fc.constantFrom(...({ named: [['run'], ['r']], default: [['run'], ['r'], []] }[spec.command] ?? [[]]))
  // A strict program keeps spare words after `--`, where commander refuses them.
  const hasRoom = spec.positionals.some((label) => label.includes('...'))
  const ending = fc.constantFrom([], [], [], ['--alpha'], hasRoom ? ['--', '--beta'] : [])
  return fc.tuple(opening, fc.array(part, { maxLength: 4 }), ending).map((parts) => parts.flat(2))
}

async function parserOf(p, schema) {
  const source = await generate(p, schema, { pure: true })
  return new Function(`${source.replace(/^export /gm, '')}\nreturn parseArgs`)()
}

function outcome(parse) {
  try {
    const { _argv, _command, ...values } = parse()
    return values
  } catch (error) {
    if (error.constructor !== Error && !error.code?.startsWith('commander.')) throw error
    return 'refused'
  }
}

test('random programs read random lines as they do in commander', async (t) => {
  const p = project(t)
  const counts = { accepted: 0, refused: 0 }
  for (const [seed, spec] of fc.sample(programSpec, { seed: 17, numRuns: 150 }).entries()) {
    const schema = schemaOf(spec)
    const parseArgs = await parserOf(p, schema)
    for (const argv of fc.sample(linesOf(spec), { seed, numRuns: 40 })) {
      // commander refuses a wrong choice that a later mention overrides.
      if (flagsOf(spec).some(({ name, kind }) => kind === 'choices' && mentionsOf(name, argv) > 1)) continue
      const expected = outcome(() => byCommander(spec, argv))
      counts[expected === 'refused' ? 'refused' : 'accepted']++
      deepStrictEqual({ schema, argv, values: outcome(() => parseArgs(argv)) }, { schema, argv, values: expected })
    }
  }
  t.true(counts.accepted > 1500 && counts.refused > 1500, JSON.stringify(counts))
  t.log(counts)
})

function mentionsOf(name, argv) {
  return argv.filter((word) => word.startsWith(`--${name}`) || word.startsWith(`-${name[0]}`)).length
}

test('the differences from commander that the manual lists are real', async (t) => {
  const p = project(t)
  const option = (flags, adjust = (same) => same) => adjust(new Option(flags))
  const differences = [
    ['<arg name="a"/><arg boolean name="b"/>', [option('--a <v>'), option('--b')], '--a --b', 'refused', { a: '--b' }],
    ['<arg boolean name="a"/>', [option('--a')], '--a=no', { a: false }, 'refused'],
    ['<arg name="a" short="a"/>', [option('-a, --a <v>')], '-a=x', { a: 'x' }, { a: '=x' }],
    ['<arg boolean name="no-a"/>', [option('--no-a')], '--no-a', { 'no-a': true }, { a: false }],
    ['<arg name="a" choices="x"/>', [option('--a <v>', (a) => a.choices(['x']))], '--a y --a x', { a: 'x' }, 'refused'],
    [
      '<arg name="a" choices="x" implied="x"/><arg command name="b"/>',
      [option('--a [v]', (a) => a.choices(['x']).preset('x'))],
      '--a y',
      { a: 'x', b: 'y' },
      'refused',
    ],
    [
      '<arg boolean name="a" conflicts="b"/><arg negatable name="b"/>',
      [option('--a', (a) => a.conflicts('b')), option('--b'), option('--no-b')],
      '--a --no-b',
      { a: true, b: false },
      'refused',
    ],
    [
      '<arg boolean name="a" implies="b"/><arg boolean name="b" implies="c"/><arg boolean name="c"/>',
      [option('--a', (a) => a.implies({ b: true })), option('--b', (b) => b.implies({ c: true })), option('--c')],
      '--a',
      { a: true, b: true, c: true },
      { a: true, b: true },
    ],
    ['', [], '-- x', {}, 'refused'],
  ]
  for (const [body, options, line, ours, theirs] of differences) {
    const parseArgs = await parserOf(p, `<arguments strict>${body}</arguments>`)
    const program = new Command().exitOverride().configureOutput({ writeErr() {} })
    for (const one of options) program.addOption(one)
    const argv = line.split(' ')
    const both = [outcome(() => parseArgs(argv)), outcome(() => program.parse(argv, { from: 'user' }).opts())]
    t.deepEqual(both, [ours, theirs], line)
  }
})
