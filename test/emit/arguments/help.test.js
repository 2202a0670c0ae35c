import test from 'ava'
import { displayWidth } from '#src/argv/display-width.js'
import { DEPOT, generate, importParser } from '../../support/arguments.js'
import { project } from '../../support/project.js'

const MODERN = { pure: true, style: 'modern' }

test('modern help has the commands, the groups and the facts, and nothing hidden', async (t) => {
  const { usage, usages } = await importParser(project(t), DEPOT, MODERN)
  t.is(
    usage,
    `Usage: depot [options] [command]

Moves crates.

Commands:
  list, ls             Lists crates. (runs when no command is named)
  copy, cp             Copies crates.
  stack                Stacks crates. (deprecated)

Options:
      --color, --colour, --no-color
                       Use colors. (default true)
  -v, --verbose        Say more. (can be repeated; at most 3; environment
                       variable DEPOT_VERBOSE)
  -c, --config <file>, --no-config
                       The settings.
      --jobs <jobs>    How many at once. (a whole number, from 1 to 64; default
                       1)
      --fast           Hurry. (deprecated: Use --jobs.)
  -h, --help           Print the help.
      --version        Print the version.

Output:
      --json           Print JSON. (cannot be used with --color; implies
                       --quiet, --level=warn)
  -q, --quiet          Say less.
      --level [level]  What to log. (one of info, warn; means info without a
                       value)
`,
  )
  t.regex(usages.copy, /^Usage: depot copy \[options\] <sources\.\.\.> <target>\n/)
  t.regex(usages.copy, /Arguments:\n {2}<sources\.\.\.> +What to copy\.\n.*--site <site\.\.\.>.*--host \[host\]/s)
  t.regex(usages.copy, /\nGlobal options:\n.*\nExample:\n {2}depot copy a b out --tag red,blue\n$/s)
  t.is(usages.copy.match(/--jobs </g).length, 1)
  t.regex(usages.debug, /--deep/)
})

test('modern help wraps to any width, and keeps every word, its lists and its code', async (t) => {
  const schema = `<arguments program="saw" desc="${'Cuts logs to size. '.repeat(9)}">
    <arg name="blade" short="b">Which\tblade,
      of [these](https://example.com):

      - coarse, which ${'cuts fast '.repeat(9)}
      - fine

      \`\`\`sh
      saw  -b fine
      \`\`\`
    </arg>
    <arg name="刃">${'のこぎりの刃を選びます。'.repeat(8)}</arg>
  </arguments>`
  const { helpText } = await importParser(project(t), schema, MODERN)
  for (const columns of [40, 50, 80, 200]) {
    const text = helpText('', columns)
    t.deepEqual(
      text.split('\n').filter((line) => displayWidth(line) > columns || /\t| $/.test(line)),
      [],
    )
    t.is(text.replace(/\s/g, ''), helpText().replace(/\s/g, ''))
  }
  t.regex(helpText(), /Which blade, of these \(https:\/\/example\.com\):\n\n {23}- coarse.*\n {25}\w.*\n {23}- fine\n/)
  t.regex(helpText(), /\n {25}saw {2}-b fine\n/)
})

test('help is printed at the width of the terminal, by the parser or by the program', async (t) => {
  const p = project(t, {
    'acts.cjs': "process.stdout.columns = 40\nrequire('./a.cjs')",
    'prints.cjs': "process.stdout.columns = 40\nprocess.stdout.write(require('./b.cjs').usage)",
  })
  const schemaOf = (kind) =>
    `<arguments program="saw"><arg name="help" ${kind}>${'Say how. '.repeat(6)}</arg></arguments>`
  await generate(p, schemaOf('action="help"'), { output: 'a.cjs', style: 'modern' })
  await generate(p, schemaOf('boolean'), { output: 'b.cjs', style: 'modern' })
  const three = 'Say how. Say how. Say how.'
  for (const script of ['acts.cjs', 'prints.cjs']) {
    t.is(
      p.node([script, '--help']).stdout,
      `Usage: saw [options]\n\nOptions:\n  --help  ${three} Say\n          how. Say how. Say how.\n`,
    )
  }
})

test('classic help shows the same attributes in its own layout', async (t) => {
  const { usage } = await importParser(project(t), DEPOT, { pure: true })
  t.regex(usage, /depot \[options\] \[command\]/)
  t.regex(usage, /\t--color, --colour, --no-color *\tUse colors\./)
  t.regex(usage, /\t--config <file>, -c, --no-config/)
  t.regex(usage, /\n {2}Output:\n\n\t--json .*Cannot be used with --color\.\n/s)
  t.regex(usage, /\tlist, ls\tLists crates\.\n\t +\tRuns when no command is named\./)
  t.notRegex(usage, /trace|debug/)
})

test("modern help names the package's command if the schema names no program", async (t) => {
  const p = project(t, { 'package.json': '{ "name": "tools", "bin": { "saw": "cli.js" } }' })
  t.is((await importParser(p, '<arguments/>', MODERN)).usage, 'Usage: saw\n')
})

test('where Markdown is not rendered, a description shows its entities and links as a reader would see them', async (t) => {
  const text = 'Reads &lt;a&gt; &amp; `&lt;b>`,&#10;as in [C](https://c.example).'
  const schema = `<arguments program="saw">${text}<arg name="in">${text}</arg><arg name="as" default="&amp;lt;"/></arguments>`
  const p = project(t)
  const { usage } = await importParser(p, schema, MODERN)
  t.is(usage.split('Reads <a> & `&lt;b>`, as in C (https://c.example).').length, 3, usage)
  t.true(usage.includes('(default "&lt;")'), usage)
  const [man, fish] = [await generate(p, schema, { target: 'man' }), await generate(p, schema, { target: 'fish' })]
  for (const output of [man, fish]) t.true(output.includes('Reads <a> & &lt;b>, as in C (https://c.example)'), output)
  t.true(man.includes('Reads <a> & \\fB&lt;b>\\fR, as in C (https://c.example).'), man)
})
