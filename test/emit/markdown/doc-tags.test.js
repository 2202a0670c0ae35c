import test from 'ava'
import { buildPage } from '../../support/pages.js'

const SCHEMA = `<types>
  <export name="join" from="node:path"/>
  <const name="MOST" number value="9" since="1.2.0">The most.</const>
  <enum name="Tone" desc="A tone"><value name="Light" value="light">Pale.</value><value name="Secret" value="x" internal/></enum>
  <type name="Can" desc="See {@link Tone.Light}, {@link https://example.com | the guide} and \`{@link Tone}\`.">
    <prop integer min="1" name="coats" deprecated="Use {@link paint}.">Coats.</prop>
    <prop string name="secret" internal/>
  </type>
  <type name="Secrets" internal/>
  <method name="paint" export="default" return="boolean">
    <arg type="Can" name="can" default="x"/>
    Paints.
    <returns>Whether it dried.</returns>
    <throws type="RangeError">If it is dark.</throws>
    <example>paint(can)</example>
  </method>
</types>`

test('the classic style shows all that the model holds, but for what is internal', async (t) => {
  const { page, messages } = await buildPage(t, '<typedef>t.xml</typedef>', { 't.xml': SCHEMA })
  t.deepEqual(messages, [])
  for (const text of [
    'The most. This is a constant, with the value `9`. Since 1.2.0.',
    "| Light | <em>'light'</em> | Pale.",
    'See [`Tone.Light`](#type-tone), [the guide](https://example.com) and `{@link Tone}`.',
    'title="See `Tone.Light`, [the guide](https://example.com) and `{@link Tone}`."',
    '**Deprecated:** Use [`paint`](#paintcan-can-boolean).<br/><br/>Coats. An integer, at least 1.',
    'Paints. This is the default export.',
    'Default: `x`.\n\nReturns: Whether it dried.\n\nThrows `RangeError`: If it is dark.\n\n```js\npaint(can)\n```',
    '**`join`**: Re-exported from [`node:path`]',
  ])
    t.true(page.includes(text), `${text}\n\n${page}`)
  t.notRegex(page, /secret/i)
})

test('<method> shows the same, and an internal name is an error', async (t) => {
  const files = { 't.xml': SCHEMA }
  t.regex((await buildPage(t, '<method name="paint">t.xml</method>', files)).page, /\n\nReturns: Whether it dried\./)
  t.regex((await buildPage(t, '<typedef name="Secrets">t.xml</typedef>', files)).messages[0], /"Secrets" is internal/)
})
