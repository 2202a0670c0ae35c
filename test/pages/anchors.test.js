import test from 'ava'
import Slugger from 'github-slugger'
import { buildPage } from '../support/pages.js'
import { elementsOf, rendered, textOf } from '../support/rendered.js'

const SCHEMA = `<types>
  <type name="Hook" type="string"/><type name="hook" type="number"/><method name="go"/>
  <type name="Uses"><prop name="a" type="hook"/><prop name="b" type="typeof go"/></type>
</types>`

function anchorsIn(page) {
  const [tree, slugger] = [rendered(page), new Slugger()]
  const headings = elementsOf(tree, 'h2', 'h3').map((heading) => slugger.slug(textOf(heading)))
  return [...headings, ...elementsOf(tree, 'a').flatMap(({ properties }) => properties.name ?? [])]
}

test('no two places have one anchor, whoever made them', async (t) => {
  const markers = [
    '%TOC%',
    '<typedef>t.xml</typedef>',
    '[Use](t) [Own](l) [Uses](t)',
    '%TYPE true\n<p name="use"></p>\n%',
  ]
  const markdown = [
    '## go(): void',
    ...markers,
    ...markers,
    '## Use',
    '## Type Hook',
    '<api name="Uses">t.xml</api>',
    '<a name="own"></a>',
  ].join('\n\n')
  const { page, messages } = await buildPage(t, markdown, { 't.xml': SCHEMA })
  const anchors = anchorsIn(page)
  t.deepEqual(anchors, [...new Set(anchors)])
  t.deepEqual(messages, [])
  t.true(page.includes('<a name="type-hook-2">`hook`</a>') && page.includes('[hook](#type-hook-2)'))
  t.true(page.includes('typeof [go](#go-void-1)'))
})

test('a title link inside a heading keeps the anchor that they share', async (t) => {
  t.is((await buildPage(t, '## [Use](l)')).page, '## <a name="use">Use</a>\n')
})
