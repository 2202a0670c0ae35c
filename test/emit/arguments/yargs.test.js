import { deepStrictEqual } from 'node:assert'
import test from 'ava'
import fc from 'fast-check'
import { DEPOT, generate, importParser, linkDependencies, SHELF } from '../../support/arguments.js'
import { project } from '../../support/project.js'

const FLAT = `<arguments>
  <arg command name="source" default="items"/>
  <arg command multiple number name="sizes"/>
  <arg name="output" short="o"/>
  <arg name="other.file" short="o" default=""/>
  <arg number multiple name="waits" default="1, 60 * 1000"/>
  <arg multiple name="tag" short="t" default="a"/>
  <arg multiple boolean name="verbose" short="v"/>
  <arg number name="count" short="n" choices="0,1,-2.5"/>
  <arg boolean name="no-cache" short="c" default="true"/>
  <arg name="version"/>
</arguments>`

const FLAGS = `-v -vc -h -h1 -f -t -n -o -@ -vt -n1 -vofile -x --format=json --verbose=no --no-cache --no-cache=false
  --tag --tag= --count --url --version --help --other.file --item --unknown --`.split(/\s+/)
const VALUES = ['', 'plain text', ...`json main small pen add help true 0 1 -2.5 007 - "q" 'q' a=b`.split(' ')]
const commandLine = fc
  .tuple(
    fc.constantFrom([], ['add'], ['add', 'pen'], ['db:dump'], ['remote'], ['remote', 'add', '-@', 'u']),
    fc.array(fc.constantFrom(...FLAGS, ...VALUES), { maxLength: 5 }),
  )
  .map((parts) => parts.flat())

function outcome({ parseArgs }, argv) {
  try {
    return parseArgs(argv)
  } catch (error) {
    return error.message
  }
}

for (const [name, schema] of Object.entries({
  flat: FLAT,
  nested: SHELF,
  strict: SHELF.replace('<arguments', '<arguments strict'),
})) {
  test(`yargs and the stand-alone parser agree on random lines of a ${name} program`, async (t) => {
    const p = project(t)
    linkDependencies(p)
    const own = await importParser(p, schema)
    const onYargs = await importParser(p, schema, { target: 'yargs', output: 'yargs.mjs' })
    let accepted = 0
    const agree = fc.property(commandLine, (argv) => {
      const expected = outcome(own, argv)
      if (typeof expected !== 'string') accepted++
      deepStrictEqual(outcome(onYargs, argv), expected)
    })
    fc.assert(agree, { seed: 4, numRuns: 400 })
    t.true(accepted > 50, `only ${accepted} lines were accepted`)
  })
}

test('as CommonJS, it gives an instance of yargs that knows the program', async (t) => {
  const p = project(t, { 'help.cjs': "require('./args.cjs').createYargs().help().parse(['add', '--help'])" })
  linkDependencies(p)
  await generate(p, SHELF, { target: 'yargs', output: 'args.cjs' })
  t.regex(p.node(['help.cjs']).stdout, /^shelf add \[item\] \[size\]\n\nAdds an item\..*-t, --tag +A label\./s)
  t.regex(p.node(['help.cjs', '-f', 'xml']).stderr, /^shelf: --format .*json.*"xml"\.\n$/)
})

test("errors are the parser's own in any locale, and yargs's help leaves out what is hidden", async (t) => {
  const p = project(t, {
    'help.cjs': "require('./args.cjs').createYargs().help().parse(['--help'])",
    'run.cjs': "require('./args.cjs').parseOrExit()",
  })
  linkDependencies(p)
  await generate(p, DEPOT, { target: 'yargs', output: 'args.cjs', pure: true })
  const { stderr } = p.node(['run.cjs', '--level=x'], { LC_ALL: 'de_DE' })
  t.is(stderr, 'depot: --level must be one of info, warn, not "x".\n')
  const { stdout } = p.node(['help.cjs'])
  t.regex(stdout, /aliases: cp.*Output.*--json/s)
  t.notRegex(stdout, /trace|debug/)
})

test('a name that yargs would misread is refused with its place', async (t) => {
  const p = project(t)
  const args = ['constructor', 'toString', '_', '$0', 'get-yargs-completions'].map((name) => `<arg name="${name}"/>`)
  for (const element of args) {
    const schema = `<arguments><command name="a">\n${element}</command></arguments>`
    await t.throwsAsync(generate(p, schema, { target: 'yargs' }), {
      message: /^arguments.xml:2:1 error: yargs reserves the name /,
    })
    await t.notThrowsAsync(generate(p, schema))
  }
})
