import test from 'ava'
import { buildPage } from '../../support/pages.js'

test('one paragraph becomes inline HTML', async (t) => {
  const { page } = await buildPage(
    t,
    '<td><md2html>\n    `a<b>` is **bold** in [the docs](https://a.example)\n</md2html></td>',
  )
  t.is(page, '<td><code>a&lt;b&gt;</code> is <strong>bold</strong> in <a href="https://a.example">the docs</a></td>\n')
})

test('markers inside are rendered, and leave no blank line to end the cell', async (t) => {
  const { page } = await buildPage(t, '<td><md2html>\n%EXAMPLE: e.js%\n</md2html></td>', { 'e.js': 'a\n\nb' })
  t.is(page, '<td><pre><code class="language-js">a&#10;\nb\n</code></pre></td>\n')
})

test('brackets that the author escaped in a code span are not escaped again', async (t) => {
  const { page } = await buildPage(t, '<md2html>`&lt;a&gt; && b`</md2html>')
  t.is(page, '<code>&lt;a&gt; &amp;&amp; b</code>\n')
})
