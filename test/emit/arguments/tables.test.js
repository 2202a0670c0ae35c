import test from 'ava'
import { argumentsTable } from '#src/emit/arguments/table.js'
import { joinSchemas } from '#src/model/program.js'
import { readArguments } from '#src/read/arguments/read-arguments.js'
import { generate, SHELF } from '../../support/arguments.js'
import { project } from '../../support/project.js'

function tableOf(t, schema, files) {
  const job = project(t, { 'a.xml': schema, ...files }).job()
  return argumentsTable(job, joinSchemas([readArguments(job, 'a.xml')]))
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
