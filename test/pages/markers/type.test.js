import test from 'ava'
import { buildPage } from '../../support/pages.js'
import { elementsOf, rendered, textOf } from '../../support/rendered.js'

test('%TYPE makes a table of properties, with markers in its examples', async (t) => {
  const markdown = `%TOC%

## Options

%TYPE true
<p name="maxSize" type="Array<number>" required>
  <d><p>One.</p><p>Two.</p></d>
  <e>

%EXAMPLE: e.js%
  </e>
</p>
<p name="mode" type="string"><d>How.</d><e row>Wide.</e></p>
%
`
  const { page, messages } = await buildPage(t, markdown, { 'e.js': 'use()' })
  t.deepEqual(messages, [])
  t.true(page.includes('  * [<strong><code>maxSize*</code></strong>](#maxsize)\n  * [<code>mode</code>](#mode)'))
  t.deepEqual(
    elementsOf(rendered(page), 'td').map((cell) => [textOf(cell).trim(), Number(cell.properties.colSpan ?? 1)]),
    [
      ['maxSize*', 1],
      ['Array<number>', 1],
      ['One.Two.', 1],
      ['use()', 1],
      ['mode', 1],
      ['string', 1],
      ['How.', 2],
      ['Wide.', 4],
    ],
  )
})

test('a property without a name is an error at its line', async (t) => {
  const { messages } = await buildPage(t, '%TYPE\n<p name="a"></p>\n<p type="b"></p>\n%\n')
  t.regex(messages.join(), /^documentary\/index\.md:3:1 error: A property needs a "name"/)
})

test('attributes are read as those of any tag', async (t) => {
  const { page } = await buildPage(t, `%TYPE\n<p name='a' type = '"b"' required="false"><d>c</d></p>\n%\n`)
  t.deepEqual(
    elementsOf(rendered(page), 'td').map((cell) => textOf(cell).trim()),
    ['a', '"b"', 'c'],
  )
})

test('a property may have both kinds of example, in either order', async (t) => {
  for (const examples of ['<e>short</e><e row>wide</e>', '<e row>wide</e><e>short</e>']) {
    const { page } = await buildPage(t, `%TYPE\n<p name="a"><d>D</d>${examples}</p>\n%`)
    t.regex(page, /<td>short<\/td>.*<td colspan="4">wide<\/td>/s)
  }
})
