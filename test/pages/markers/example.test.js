import test from 'ava'
import { buildPage } from '../../support/pages.js'

const shown = async (t, marker, files) => {
  const { page, messages } = await buildPage(t, marker, files)
  t.deepEqual(messages, [])
  return page
}

test('the extension and index may be left out, and the extension names the language', async (t) => {
  const files = { 'a.js': 'file', 'a/index.js': 'index', 'b/index.tsx': 'tsx', 'c.md': '```\nx\n```', LICENSE: 'free' }
  t.is(await shown(t, '%EXAMPLE: a%', files), '```js\nfile\n```\n')
  t.is(await shown(t, '%EXAMPLE: a/%', files), '```js\nindex\n```\n')
  t.is(await shown(t, '%EXAMPLE: b%', files), '```tsx\ntsx\n```\n')
  t.is(await shown(t, '%EXAMPLE: c.md%', files), '````markdown\n```\nx\n```\n````\n')
  t.is(await shown(t, '%EXAMPLE: LICENSE%', files), '```\nfree\n```\n')
  t.is(await shown(t, '%EXAMPLE: a, node%', files), '```node\nfile\n```\n')
  t.is(await shown(t, '<example lang="node">\n  a\n</example>', files), '```node\nfile\n```\n')
})

test('./ is the folder of the page', async (t) => {
  const files = {
    'documentary/index.js': 'index',
    'documentary/b.css': 'beside',
    'documentary.js': 'no',
    'b.css': 'no',
  }
  t.is(await shown(t, '%EXAMPLE: ./%\n\n%EXAMPLE: ./b.css%', files), '```js\nindex\n```\n\n```css\nbeside\n```\n')
})

test('a rename changes every import of that path, and no other text', async (t) => {
  const code = (name) => `import a from '${name}'
import "${name}"
export * from '${name}'
const b = require( '${name}' ), c = await import(\`${name}\`)
/** @type {import('${name}').T} */
import d from '../src/d'
read('../src') // from ../src`
  t.is(await shown(t, '%EXAMPLE: e.js, ../src => $&%', { 'e.js': code('../src') }), `\`\`\`js\n${code('$&')}\n\`\`\`\n`)
})

test('a rename that misses narrowly is a warning', async (t) => {
  const files = { 'e.js': "import a from '../src/index.js'", 'f.js': "import a from 'other'" }
  const { messages } = await buildPage(t, '%EXAMPLE: e, ../src => a%\n\n%EXAMPLE: f, ../src => a%', files)
  t.deepEqual(messages, [
    'documentary/index.md:1:1 warning: The example does not import "../src", so nothing is renamed. Did you mean "../src/index.js"?',
  ])
})

test('regions are dedented and parted by a blank line', async (t) => {
  const code = `/* start example */
import a from '../src'
/* end example */
run(() => {
  /* start example */
  a({
    b: '%TOC%',
  })
  /* end example */
})`
  t.is(
    await shown(t, '%EXAMPLE: e, ../src => a%', { 'e.js': code }),
    "```js\nimport a from 'a'\n\na({\n  b: '%TOC%',\n})\n```\n",
  )
})

test('mistakes are errors with their place', async (t) => {
  const page =
    '%EXAMPLE: exampel.js%\n\n%EXAMPLE: example, a =>%\n\n<example as="amd">example</example>\n\n<example from="a">example</example>\n\n<example />'
  const { messages, outputs } = await buildPage(t, page, { 'example.js': '' })
  t.deepEqual(outputs, {})
  t.deepEqual(messages, [
    'documentary/index.md:1:1 error: Cannot read exampel.js: there is no such file. Did you mean "example.js"?',
    'documentary/index.md:3:1 error: This is not of the form %EXAMPLE: path, from => to, language%.',
    'documentary/index.md:5:1 error: An example can be shown as "cjs" or as "esm", but not as "amd".',
    'documentary/index.md:7:1 error: The attributes "from" and "to" go together.',
    'documentary/index.md:9:1 error: The example needs the path of a file.',
  ])
})

test('a module of either kind gets the plain language, and a language may have options', async (t) => {
  const files = { 'a.mjs': 'a', 'b.cjs': 'b', 'c.mts': 'c' }
  const page = await shown(t, '%EXAMPLE: a%\n%EXAMPLE: b%\n%EXAMPLE: c%\n%EXAMPLE: a, js {1, 3}%', files)
  t.deepEqual(page.match(/(?<=```).+/g), ['js', 'js', 'ts', 'js {1, 3}'])
})

for (const rename of ['a -> b', 'a → b', 'a => b, c => d', 'a -> b, c -> d']) {
  test(`the rename ${rename} is refused, not taken for a language`, async (t) => {
    const { messages } = await buildPage(t, `%EXAMPLE: e, ${rename}%`, { 'e.js': '' })
    t.regex(messages.join(), /error: This is not of the form/)
  })
}

test('an <example> around prose stays, with a warning', async (t) => {
  const typed = '<example>\nAsk for a pen.\n</example>\n'
  const { page, messages } = await buildPage(t, typed)
  t.is(page, typed)
  t.regex(messages.join(), /1:1 warning: This <example> is left as HTML/)
  t.regex((await buildPage(t, '<example>my files/a.js</example>')).messages.join(), /error: Cannot read my files/)
})

for (const [open, close] of [
  ['// #region one', '// #endregion'],
  ['/* #region one */', '/* #endregion one */'],
  ['<!-- #region one -->', '<!-- #endregion -->'],
  ['{/* #region one */}', '{/* #endregion */}'],
  ['#region one', '#endregion'],
  ['# region one', '# endregion'],
  ['-- #region one', '-- #endregion'],
]) {
  test(`${open} starts a named part`, async (t) => {
    const text = `before\n  ${open}\n  a\n  // #region inner\n    b\n  // #endregion\n  ${close}\nafter\n${open}\nc\n${close}\n`
    t.is((await buildPage(t, '%EXAMPLE: e.txt#one%', { 'e.txt': text })).page, '```txt\na\n  b\n\nc\n```\n')
  })
}

test('a named part goes with the other options, and a missing or unclosed one is an error', async (t) => {
  const files = { 'e.js': "// #region use\nimport a from './a'\n// #endregion\n// #region open\n", 'a#b.js': 'whole' }
  const { page } = await buildPage(t, '<example as="cjs" from="./a" to="a">e#use</example>\n\n%EXAMPLE: a#b.js%', files)
  t.is(page, "```js\nconst a = require('a')\n```\n\n```js\nwhole\n```\n")
  t.deepEqual((await buildPage(t, '%EXAMPLE: e.js#usee%\n%EXAMPLE: e.js#open%', files)).messages, [
    'documentary/index.md:1:1 error: There is no part "usee" in e.js. Did you mean "use"?',
    'e.js:4:1 error: The part "open" has no #endregion.',
  ])
})
