import test from 'ava'
import { argumentsTable, claimAnchors } from '#src/emit/arguments/table.js'
import { joinSchemas } from '#src/model/program.js'
import { readArguments } from '#src/read/arguments/read-arguments.js'
import { DEPOT, generate, SHELF } from '../../support/arguments.js'
import { project } from '../../support/project.js'

function tableOf(t, schema, files) {
  const job = project(t, { 'a.xml': schema, ...files }).job()
  const program = joinSchemas([readArguments(job, 'a.xml')])
  return argumentsTable(
    job,
    program,
    claimAnchors(program, (wanted) => wanted),
  )
}

test('a table has no column for shorts if there are none', async (t) => {
  const schema = '<arguments><arg command toc name="file" default="a&lt;b">The *file*, as Array<T>.</arg></arguments>'
  t.deepEqual(await tableOf(t, schema), {
    text: `<table>
 <thead>
  <tr>
   <th>Argument</th>${' '}
   <th>Description</th>
  </tr>
 </thead>
  <tr>
   <td><a name="file">file</a></td>
   <td>The <em>file</em>, as Array&lt;T&gt;. Default <code>a&lt;b</code>.</td>
  </tr>
</table>`,
    landmarks: [{ anchor: 'file', label: 'file' }],
  })
})

test('a table shows subcommands, choices and variables', async (t) => {
  const { text, landmarks } = await tableOf(t, SHELF)
  t.regex(text, /<td>-f<\/td>\s+<td>How to print\. One of <code>json<\/code>, .* <code>SHELF_FORMAT<\/code>/)
  t.regex(text, /<td colspan="2"><strong>remote add<\/strong><\/td>\s+<td>Adds a remote\.<\/td>/)
  t.deepEqual(landmarks, [{ anchor: 'add---tag', label: 'add --tag' }])
})

test('paragraphs and code do not end the table', async (t) => {
  const { text } = await tableOf(t, '<arguments><arg name="a" default="1">One.\n\n```js\na\n\nb\n```</arg></arguments>')
  t.regex(text, /<pre>.*<\/pre>\s*<p>Default <code>1/s)
  t.notRegex(text, /\n\s*\n/)
})

test("a project's template restyles the table", async (t) => {
  const template = '{{#each sections}}{{command}};{{/each}}'
  const { text } = await tableOf(t, SHELF, { '.documentary/templates/arguments-table.hbs': template })
  t.is(text, ';add;db:dump;remote;remote add;')
})

test('the Markdown page has a section for each command', async (t) => {
  const schema = `<arguments program="saw" desc="Cuts.">
    <command name="log" desc="Cuts a log." example="saw log -w 2"><arg name="width" short="w" choices="1|2">Wide.</arg></command>
  </arguments>`
  t.is(
    await generate(project(t), schema, { target: 'markdown' }),
    `# saw

Cuts.

\`\`\`text
saw <command>
\`\`\`

|      Command      | Description |
| ----------------- | ----------- |
| [\`log\`](#saw-log) | Cuts a log. |

## saw log

Cuts a log.

\`\`\`text
saw log [options]
\`\`\`

|    Argument     |     Description      |
| --------------- | -------------------- |
| \`--width\`, \`-w\` | Wide. One of \`1\\|2\`. |

Example:

\`\`\`sh
saw log -w 2
\`\`\`
`,
  )
})

test('the classic table and page show aliases, groups and relations, and nothing hidden', async (t) => {
  const { text } = await tableOf(t, DEPOT)
  const page = await generate(project(t), DEPOT, { target: 'markdown' })
  t.regex(text, /<td>--color, --colour, --no-color<\/td>.*<td colspan="3"><em>Output<\/em><\/td>.*Also <code>ls/s)
  t.regex(page, /\*\*Output:\*\*.*Cannot be used with `--color`\. Implies `--quiet`, `--level=warn`\./s)
  t.notRegex(text + page, /trace|debug/)
})

test('a placeholder in a description stays visible', async (t) => {
  const schema = '<arguments desc="Copies <source>."><arg name="a">Reads <source> once.</arg></arguments>'
  const outputs = [(await tableOf(t, schema)).text]
  for (const options of [{ target: 'markdown' }, { target: 'markdown', style: 'modern' }]) {
    outputs.push(await generate(project(t), schema, options))
  }
  for (const output of outputs) {
    t.regex(output, /Reads (&lt;|\\<)source/)
    t.notRegex(output, /(?<!\\)<source>/)
  }
})
