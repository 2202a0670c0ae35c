import test from 'ava'
import { buildPage } from '../../support/pages.js'

const FILES = {
  'arguments.xml': '<arguments><arg name="out" short="o" default="-" toc>The `file`.</arg></arguments>',
}

test('the table joins the page, and its marked arguments join the contents', async (t) => {
  const { page, messages } = await buildPage(t, '%TOC%\n\n## Use\n\n<argufy>arguments.xml</argufy>', FILES)
  t.deepEqual(messages, [])
  t.true(page.includes('- [Use](#use)\n  * [--out](#--out)'))
  t.true(page.includes('<td><a name="--out">--out</a></td>\n   <td>-o</td>\n   <td>The <code>file</code>. Default'))
})

test('a missing schema is an error at the marker, and does not withhold the other tables', async (t) => {
  const markdown = '<argufy>lost.xml</argufy>\n\n<argufy>arguments.xml</argufy>'
  const { page, messages } = await buildPage(t, markdown, FILES, { keepGoing: true })
  t.deepEqual(messages, ['documentary/index.md:1:1 error: Cannot read lost.xml: there is no such file.'])
  t.true(page.startsWith('<argufy>lost.xml</argufy>\n\n<table>'))
})

test('a schema that no parser could read still has its table, with warnings', async (t) => {
  const files = { 'a.xml': '<arguments><arg name="a b"/><arg number name="n" default="auto"/></arguments>' }
  const { page, messages } = await buildPage(t, '<argufy>a.xml</argufy>', files)
  t.regex(page, /--a b.*Default <code>auto/s)
  t.deepEqual(messages, [
    'a.xml:1:12 warning: The name "a b" cannot be typed: it has a space in it.',
    'a.xml:1:29 warning: The default of "n" must be a number, not "auto".',
  ])
})
