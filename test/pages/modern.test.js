import test from 'ava'
import { MARKERS } from '#src/pages/registry.js'
import { faultsOf } from '../support/formatters.js'
import { buildPage } from '../support/pages.js'

const FILES = {
  't.xml': `<types ns="_box">
    <record name="Size" desc="How *big* { a box } is, in <units>.">
      <prop type="!Array<string>" name="sides" opt>Each a | b.</prop>
      <prop type="function(number): string" name="label">Names it.</prop>
    </record>
    <interface name="Box"><fn name="open" async return="boolean"><arg type="_box.Size" name="size"/>Opens.</fn></interface>
  </types>`,
  'far.xml': '<types><type name="Far" type="string"/></types>',
  'typedefs.json': '{ "Other": { "link": "https://example.com/#other" } }',
  'a.xml': '<arguments program="box"><arg name="from" short="f" toc>Reads <source>.</arg></arguments>',
  'e.js': 'if (true) {\n\tconsole.log("a\\tb  \\n```"); \n}\n',
  'pics/a.gif': '',
}

/** A use of each marker, by its tag or its `%` name. Java, which may be missing, shares its layout with the shell. */
const USES = {
  TOC: '%TOC%',
  MACRO: '%MACRO twice\n%EXAMPLE: $1%\n%EXAMPLE: $1%\n%',
  'USE-MACRO': '%USE-MACRO twice\n<data>e.js</data>\n%',
  'TABLE-MACRO': '%TABLE-MACRO row\n*$1*, $2\n%',
  '/^table$/':
    '```table row\n[["A", "名前"], ["a|b", "<code>&lt;x></code>\\n{y} <link type=\\"_box.Size\\"/>"], ["c", "-"]]\n```',
  fork: '%FORK e.js%',
  shell: '<shell>echo hi</shell>',
  typedef: '<typedef narrow details>t.xml</typedef>',
  method: '<method name="Size.label">t.xml</method>\n<method name="Box.open" just-heading>t.xml</method>',
  '/^#{1,6}$/': '```### async pack => !Box\n[["label", "?string"], ["options?", { "depth?": ["number", 10] }]]\n```',
  link: 'See <link type="Far">this</link> and <link type="Other"/>, then [the rest](t).',
  'type-link': '<type-link link="https://example.com">far.xml</type-link>',
  'include-typedefs': '<include-typedefs>typedefs.json</include-typedefs>',
  api: '<api name="Size">t.xml</api>',
  TYPE: '%TYPE true\n<p name="width" type="!Array&lt;number>" required>\n  <d>In <b>cm</b>, as <code>{a}</code>.</d>\n  <e>\n\n%EXAMPLE: e.js%\n  </e>\n</p>\n%',
  example: '%EXAMPLE: e.js%',
  TREE: '%TREE pics%',
  NPM: '%NPM: @a/b%',
  GIF: '%GIF pics/a.gif\nA [box]\nRun <code>box</code>.\n%',
  argufy: '<argufy>a.xml</argufy>',
  'section-break': '%~%',
  md2html: '<md2html>Keep it **shut**.</md2html>',
}

const modern = async (t, markdown) => {
  const { page, messages } = await buildPage(t, markdown, FILES, { style: 'modern' })
  t.deepEqual(messages, [])
  return page
}

test('every marker has a use here', (t) => {
  const names = MARKERS.map(({ tag, percent, fence }) => tag ?? percent ?? String(fence))
  t.deepEqual(
    names.filter((name) => !USES[name]),
    ['java'],
  )
})

for (const [spacing, gap] of Object.entries({ 'blank lines': '\n\n', 'no blank lines': '\n' })) {
  test(`every marker satisfies Prettier, markdownlint and MDX, with ${spacing} around it`, async (t) => {
    const page = await modern(t, ['# Box\n\n## Use\n\nFirst.', ...Object.values(USES), 'Last.'].join(gap))
    t.deepEqual(await faultsOf(page), [])
    t.notRegex(page, /[ \t]$|!Array|\(#type-/m)
  })
}

test('the contents nest by two spaces, and a title link leads to its section', async (t) => {
  const page = await modern(t, '%TOC%\n\n## <kbd>A</kbd>\n\n[Term](t)\n\n#### B')
  t.is(page, '- [`A`](#a)\n  - [Term](#a)\n    - [B](#b)\n\n## <kbd>A</kbd>\n\nTerm\n\n#### B\n')
})

test('a fence has a language, and shows its columns without tabs', async (t) => {
  t.is(await modern(t, '%FORK e.js%'), '````text\na       b\n```\n````\n')
  t.regex(await modern(t, '%EXAMPLE: e.js%'), /^````js\nif \(true\) \{\n {2}console/)
  t.regex(await modern(t, '%EXAMPLE: e.js, make%'), /\n\tconsole/)
})

test('a block keeps to its list, quote or cell', async (t) => {
  const tree = ['```text', 'pics', '└── a.gif', '```']
  t.is(await modern(t, '- Run %TREE pics% and see.'), `- Run\n\n  ${tree.join('\n  ')}\n\n  and see.\n`)
  t.is(await modern(t, '> A\n> %TREE pics%\n> B'), `> A\n>\n> ${tree.join('\n> ')}\n>\n> B\n`)
  t.is(await modern(t, '| a |\n| - |\n| %TREE pics% |'), '| a |\n| - |\n| `pics` `└── a.gif` |\n')
})

test('a method fence is a heading with a signature in TypeScript', async (t) => {
  const signature = 'function pack(label: string | null, options?: { depth?: number }): Promise<Box>;'
  t.is(
    await modern(t, USES['/^#{1,6}$/']),
    `### \`pack\`\n\n\`\`\`ts\n${signature}\n\`\`\`\n\n- \`options.depth\` is \`10\` by default.\n`,
  )
})

test("inside the author's HTML, where Markdown is not read, a link is HTML", async (t) => {
  const page = await modern(t, `${USES['type-link']}\n\n<p><link type="Far">a</link> <md2html>**b**</md2html></p>`)
  t.is(page, '<p><a href="https://example.com#far">a</a> <strong>b</strong></p>\n')
})
