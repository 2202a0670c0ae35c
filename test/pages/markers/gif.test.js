import test from 'ava'
import { buildPage } from '../../support/pages.js'

test('an image is folded under its summary', async (t) => {
  const { page } = await buildPage(t, '%GIF doc/run.gif\nA "quick" run\nWatch <code>run</code>\n%')
  t.is(
    page,
    `<details>
  <summary>Watch <code>run</code></summary>
  <table>
  <tr><td>
    <img alt="A &quot;quick&quot; run" src="doc/run.gif" />
  </td></tr>
  </table>
</details>
`,
  )
})

test('a missing line is an error', async (t) => {
  const { messages } = await buildPage(t, '%GIF run.gif\nA run\n%')
  t.regex(messages.join(), /^documentary\/index.md:1:1 error: %GIF needs a path/)
})

test('a title link in the summary joins the contents', async (t) => {
  const { page } = await buildPage(t, '%TOC%\n\n%GIF run.gif\nA run\nWatch [Run](t)\n%')
  t.true(page.includes('[Run](#run)'))
  t.true(page.includes('<summary>Watch <a name="run">Run</a></summary>'))
})
