import test from 'ava'
import fc from 'fast-check'
import { afterLabel, descriptionCell, descriptionProse } from '#src/emit/markdown/description.js'
import { paragraphHtml } from '#src/emit/markdown/description-html.js'
import { markdownToInlineHtml } from '#src/emit/markdown/to-html.js'

test('a cell is one line, with its pipes and tags as text', (t) => {
  const cases = {
    'Plain `code`.': 'Plain `code`.',
    'a | b `c|d` \\| <br> `<br>`': 'a \\| b `c\\|d` \\| &lt;br&gt; `<br>`',
    'One\ntwo `a\n  b`': 'One<br/>two `a b`',
    'A stray ` tick': 'A stray \\` tick',
    'See <https://example.com>.': 'See <https://example.com>.',
    'Either:\n- a\n  more\n- b\n\nAfter.': 'Either:<ul><li>a more</li><li>b</li></ul>After.',
    'So:\n```js\na | b*\n\n  <c>\n```\nDone.': 'So:<pre lang="js">a &#124; b&#42;<br/><br/>  &lt;c&gt;</pre>Done.',
    'So:\n\n    indented': 'So:<pre>indented</pre>',
  }
  for (const [description, cell] of Object.entries(cases)) t.is(descriptionCell(description), cell)
})

test('prose keeps real HTML, shows what only looks like it, and closes its fences', (t) => {
  t.is(descriptionProse('A <kbd>key</kbd> of Map<K>, <!-- a'), 'A <kbd>key</kbd> of Map&lt;K&gt;, &lt;!-- a')
  t.is(descriptionProse('1. Run:\n   ```sh\n   a <b\n   ```\n2. Stop.'), '1. Run:\n   ```sh\n   a <b\n   ```\n2. Stop.')
  t.is(descriptionProse('So:\n```js\nopen()'), 'So:\n```js\nopen()\n```')
})

test('more than a paragraph has no inline HTML', async (t) => {
  for (const text of ['a\n\nb', '- a', '```\na\n```', '# a']) t.is(await paragraphHtml(text), undefined)
  t.is(await paragraphHtml('*A `b`* "c" & snake_case <i>'), '<em>A <code>b</code></em> "c" & snake_case &lt;i&gt;')
})

test('the short cut for simple descriptions agrees with the parser', async (t) => {
  const piece = fc.constantFrom(...'a|b c| | |*|**|_|__|`|`x`|.|(|)|!|[l](#u)|_e_|*e*|**s**|1|-|é'.split('|'))
  const property = fc.asyncProperty(fc.array(piece, { minLength: 1, maxLength: 7 }), async (pieces) => {
    const text = pieces.join('').trim()
    const html = await paragraphHtml(text)
    return html === undefined || html === markdownToInlineHtml(text)
  })
  await t.notThrowsAsync(fc.assert(property, { seed: 1, numRuns: 500 }))
})

test('a list that follows a label starts a line', (t) => {
  t.deepEqual(['- a', '1. a', '2020. A year'].map(afterLabel), ['\n- a', '\n1. a', '2020. A year'])
})

test('a bare tag that is never closed is a placeholder, even if HTML has it', (t) => {
  t.is(
    descriptionProse('Copies <source> at <time>, as `</time>`.'),
    'Copies &lt;source&gt; at &lt;time&gt;, as `</time>`.',
  )
  for (const html of ['<b>a</b><br>', '<img src="a.png">', '<ul><li>a<li>b</ul>']) t.is(descriptionProse(html), html)
})
