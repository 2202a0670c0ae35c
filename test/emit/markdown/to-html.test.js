import test from 'ava'
import { markdownToHtml, markdownToInlineHtml } from '#src/emit/markdown/to-html.js'

test("GitHub's extensions and raw HTML are kept", (t) => {
  t.is(markdownToHtml('~~a~~ <kbd>b</kbd> `<c>`\n'), '<p><del>a</del> <kbd>b</kbd> <code>&lt;c&gt;</code></p>')
  t.regex(markdownToHtml('| a |\n| - |\n| b |'), /<td>b<\/td>/)
})

test('only a lone paragraph loses its tags', (t) => {
  t.is(markdownToInlineHtml('*a*'), '<em>a</em>')
  t.is(markdownToInlineHtml('a\n\nb'), '<p>a</p>\n<p>b</p>')
  t.is(markdownToInlineHtml(''), '')
})
