import { compile } from '@mdx-js/mdx'
import test from 'ava'
import { lint } from 'markdownlint/sync'
import { format } from 'prettier'
import remarkGfm from 'remark-gfm'
import { DEPOT, generate, SHELF, TRICKY } from '../../support/arguments.js'
import { buildPage } from '../../support/pages.js'
import { project } from '../../support/project.js'

const AWKWARD = `<arguments program="cp" desc="Copies <source> to {target}." example="cp a \\
      b">
  <arg name="from" toc choices="a|b,${TRICKY}" group="In *and* <out>">Reads <source> once</arg>
  <arg name="long" default="*">Does one of these:

    * the first
    * the second

    \`\`\`
    cp --long
    \`\`\`
  </arg>
  <command name="a_b" desc="import this"><arg command name="x" placeholder="a|b"/></command>
  <command name="bare"/>
</arguments>`

const tableOf = async (t, schema, page = '# Use\n\n<argufy>arguments.xml</argufy>\n') =>
  (await buildPage(t, page, { 'arguments.xml': schema }, { style: 'modern' })).page

for (const [name, schema] of Object.entries({ SHELF, DEPOT, AWKWARD })) {
  test(`the page and the table of ${name} are plain Markdown that Prettier, markdownlint and MDX accept`, async (t) => {
    const page = await generate(project(t), schema, { target: 'markdown', style: 'modern' })
    for (const text of [page, await tableOf(t, schema)]) {
      t.is(await format(text, { parser: 'markdown' }), text)
      const problems = lint({ strings: { text }, config: { MD013: false, MD024: false } }).text
      t.deepEqual(
        problems.map(({ ruleNames, lineNumber }) => `${ruleNames[0]} at ${lineNumber}`),
        [],
        text,
      )
      await t.notThrowsAsync(compile(text, { remarkPlugins: [remarkGfm] }))
      t.notRegex(text, /trace|debug/)
    }
  })
}

test('short descriptions make a table, and long ones a list', async (t) => {
  t.regex(
    await tableOf(t, DEPOT),
    /\| `-c`, `--config <file>`, `--no-config` +\| The settings\. +\|\n.*\*\*Output:\*\*\n\n\| Argument/s,
  )
  t.regex(await tableOf(t, AWKWARD), /- \*\*`--long <long>`\*\*: Default `\*`\.\n\n {2}Does one of these:\n/)
})

test('a marked argument is in the contents, under the heading of its table', async (t) => {
  t.regex(await tableOf(t, AWKWARD, '%TOC%\n\n## Use\n\n<argufy>arguments.xml</argufy>\n'), /\[`--from`\]\(#use\)/)
})
