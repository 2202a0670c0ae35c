import test from 'ava'
import { renderMarkdown } from '#src/project/preview/render-markdown.js'

test("headings get GitHub's anchors, and named anchors stay", (t) => {
  const html = renderMarkdown('# `run(a): B`\n\n## Use\n\n## Use\n\n<a name="type-config">Config</a>')
  t.deepEqual(html.match(/(?<=(?:id|name)=")[^"]+/g), ['runa-b', 'use', 'use-1', 'type-config'])
})

test('code in a known language is highlighted, and other code is left as text', (t) => {
  t.regex(renderMarkdown('```js\nconst a = 1\n```'), /<span class="hljs-keyword">const<\/span>/)
  t.is(renderMarkdown('```nonesuch\n<b>\n```'), '<pre><code class="language-nonesuch">&#x3C;b>\n</code></pre>')
})

test('an alert becomes a box, and a quotation stays one', (t) => {
  t.regex(renderMarkdown('> [!WARNING]\n> Hot.'), /^<div class="markdown-alert markdown-alert-warning">.*<p>Hot\./s)
  t.regex(renderMarkdown('> [!WARNING] Hot.'), /^<blockquote>/)
})

test('an alert is a box only where GitHub makes it one', (t) => {
  const isBox = (markdown) => renderMarkdown(markdown).includes('markdown-alert')
  for (const markdown of ['> [!note]\n>\n> Hot.', '> [!TIP]  \n> Hot.', '> [!TIP]\n> **Hot.**'])
    t.true(isBox(markdown), markdown)
  const quotations = [
    '- > [!NOTE]\n  > Hot.',
    '> > [!NOTE]\n> > Hot.',
    '<details>\n\n> [!NOTE]\n> Hot.\n\n</details>',
    '> [!NOTE]',
    '> [!NOTE]**Hot.**',
    '> # [!NOTE]\n> Hot.',
  ]
  for (const markdown of quotations) t.false(isBox(markdown), markdown)
})

test('nothing that could run, restyle or leave the page is kept', (t) => {
  const cases = {
    '<img src="a.png" onerror="run()" name="querySelector" style="top:0">': '<img src="a.png">',
    '<a href="javascript:run()">a</a>': '<p><a>a</a></p>',
    '<div><svg onload="run()"></svg><form action="/x"></form><base href="/x"></div>': '<div></div>',
    '<script>run()</script>': '&#x3C;script>run()&#x3C;/script>',
    '</main></body><p>a</p>': '<p>a</p>',
  }
  for (const [markdown, html] of Object.entries(cases)) t.is(renderMarkdown(markdown), html)
})
