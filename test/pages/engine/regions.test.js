import test from 'ava'
import { document } from '../../support/pages.js'
import { project } from '../../support/project.js'

const END = '<!-- /documentary -->'
const region = (marker, old = '\n') => `<!-- documentary: ${marker} -->${old}${END}`

/** Refreshes a README, and asserts that doing so again changes nothing. */
async function refresh(t, readme, files = {}, options = {}) {
  const folder = project(t, { 'README.md': readme, 'e.js': 'a()', ...files })
  const first = await document(folder, { inPlace: true, ...options })
  if (first.page) {
    folder.write({ 'README.md': first.page })
    t.is((await document(folder, { inPlace: true, ...options })).page, first.page)
  }
  return first
}

test('only regions change', async (t) => {
  const around = (old) =>
    `Mine  %TOC% [a](https://a)\n<!-- note -->\n${region('%EXAMPLE: e.js%', old)}\n\n\`\`\`\n${region('%TOC%')}\n\`\`\``
  t.is((await refresh(t, around('\nstale\n'))).page, around('\n\n```js\na()\n```\n\n'))
})

test('the contents list the headings of the file and of fresh regions, not stale ones', async (t) => {
  const { page } = await refresh(t, `${region('%TOC%', '\n## Stale\n')}\n## Own\n${region('[Fresh](t)')}`)
  t.true(page.includes('\n\n- [Own](#own)\n  * [Fresh](#fresh)\n\n<!--'))
})

test('a region fits its list, quote or sentence', async (t) => {
  const { page } = await refresh(
    t,
    `- ${region('%EXAMPLE: e.js%', '')}\n\n> ${region('[a](l)', '\n> ')}\n\nSee ${region('[b](l)', 'old')}.`,
  )
  const expected = [
    `- ${region('%EXAMPLE: e.js%', '\n\n  ```js\n  a()\n  ```\n\n  ')}`,
    `> ${region('[a](l)', '\n>\n> <a name="a">a</a>\n>\n> ')}`,
    `See ${region('[b](l)', '<a name="b">b</a>')}.`,
  ]
  t.is(page, expected.join('\n\n'))
})

test('line ends stay as they were saved, even mixed', async (t) => {
  const around = (old) => `a\r\nb\nc\r\n${region('[a](l)', old)}\nd\r\n`
  t.is((await refresh(t, around('\r\n'))).page, around('\r\n\r\n<a name="a">a</a>\r\n\r\n'))
})

test('an example may show a region', async (t) => {
  const { page } = await refresh(t, region('%EXAMPLE: e.md%'), { 'e.md': region('%TOC%') })
  t.is(page, region('%EXAMPLE: e.md%', `\n\n\`\`\`markdown\n${region('%TOC%')}\n\`\`\`\n\n`))
})

test('a failed region keeps its old text when the rest goes on', async (t) => {
  const failing = region('%EXAMPLE: gone.js%', '\nold\n')
  const { page, messages } = await refresh(t, `${failing}\n${region('[a](l)')}`, {}, { keepGoing: true })
  t.true(page.startsWith(failing) && page.includes('name="a"'))
  t.regex(messages[0], /README.md:1:19 error: .*gone/)
})

test('several files and folders are refreshed, and those with no region passed over', async (t) => {
  const files = { 'a.md': region('[a](l)'), 'docs/b.md': region('[b](l)'), 'docs/c.md': '[c](gone)' }
  const { outputs, messages } = await document(project(t, files), { inPlace: true, source: ['a.md', 'docs'] })
  t.deepEqual([Object.keys(outputs), messages], [['a.md', 'docs/b.md'], []])
  t.regex(outputs['a.md'], /<a name="a">/)
  t.regex(outputs['docs/b.md'], /<a name="b">/)
})

for (const [readme, message] of [
  ['Nothing', /warning: There is no region in README.md. A region is <!--/],
  [`<!-- documentary: %TOC% -->\nMine\n${region('%TOC%')}`, /1:1 error: This region is not closed/],
  [region('TOC'), /1:1 error: This region has no marker/],
  [region(''), /1:1 error: This region has no marker/],
  [`<!-- Documentary: %TOC% -->\n${END}`, /1:1 warning: This comment differs.*\n.*2:1 warning: .*closes no region/],
]) {
  test(`a message names what is wrong with ${JSON.stringify(readme)}`, async (t) => {
    const { page = readme, messages } = await refresh(t, readme)
    t.is(page, readme)
    t.regex(messages.join('\n'), message)
  })
}

test('a fence stays in the row of a table', async (t) => {
  const table = (content) => `| a |\n| - |\n| <!-- documentary: %EXAMPLE: e.js% -->${content}<!-- /documentary --> |\n`
  const folder = project(t, { 'README.md': table('old'), 'e.js': 'a | b\nc' })
  t.is((await document(folder, { inPlace: true })).page, table('<pre lang="js">a &#124; b<br/>c</pre>'))
})

test("a result may have a region's comment only in code, where the next run passes over it", async (t) => {
  const folder = project(t, {
    '.documentary/index.js': `export function Closer({ marks, documentary }) {
      documentary.renderAgain(false)
      return marks + '<!-- /documentary -->' + marks
    }`,
  })
  const messagesFor = async (marks) => {
    folder.write({ 'README.md': `<!-- documentary: <Closer marks="${marks}"/> -->\n<!-- /documentary -->\n` })
    return (await document(folder, { inPlace: true })).messages
  }
  t.deepEqual(await messagesFor('`'), [])
  t.regex((await messagesFor('')).join(), /error: The result has a region's comment outside code/)
})

test('a result that leaves a fence open is refused, as the next run could not find the end of its region', async (t) => {
  const messagesFor = async (result) => {
    const folder = project(t, {
      'README.md': '<!-- documentary: <Code /> -->\n<!-- /documentary -->\n',
      '.documentary/index.js': `export const Code = () => ${JSON.stringify(result)}`,
    })
    return (await document(folder, { inPlace: true })).messages.join()
  }
  for (const closed of ['```js\na\n```', '````\n```\n````']) t.is(await messagesFor(closed), '')
  for (const open of ['```js\na', '2```js\na\n```', '````\na\n```', '~~~\na'])
    t.regex(await messagesFor(open), /README.md:1:1 error: The result leaves a code fence open/)
})

test('a region in MDX has comments of JavaScript, and may be indented inside an element', async (t) => {
  const region = (content) => `<Tabs>\n    {/* documentary: %TOC% */}${content}    {/* /documentary */}\n</Tabs>`
  const rest = '\n\n<Tab>\n## Use\n</Tab>\n\n## More {#extra}\n\n[Route](/docs/intro) {/* a note */}\n'
  const folder = project(t, { 'docs/a.mdx': region('\n') + rest })
  const { outputs, messages } = await document(folder, { source: 'docs', inPlace: true })
  t.is(outputs['docs/a.mdx'], region('\n\n    - [Use](#use)\n    - [More](#extra)\n\n') + rest)
  t.deepEqual(messages, [])
})
