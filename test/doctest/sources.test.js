import test from 'ava'
import { build } from '#src/index.js'
import { documented, fence } from '../support/doctest.js'

const WRONG = fence('js', '1 //=> 2')
const placesOf = ({ diagnostics }) => diagnostics.map(({ location: at }) => `${at.file}:${at.line}:${at.column}`)

test('fences are found in lists and quotes, and not in regions, comments or other fences', async (t) => {
  const page = [
    '- Item\n\n  ```js\n  1 //=> 2\n  ```\n',
    '> ~~~JavaScript title="how to ignore it"\n> 1 //=> 2\n> ~~~\n',
    '`<!-- documentary: %TOC% -->`\n',
    `<!-- documentary: %EXAMPLE: a.js% -->\n\n${WRONG}<!-- /documentary -->\n`,
    `<!--\n${WRONG}-->\n`,
    `\`\`\`\`md\n${WRONG}\`\`\`\`\n`,
    WRONG,
  ]
  const p = documented(t, { 'README.md': page.join('\n').replaceAll('\n', '\r\n') })
  t.deepEqual(placesOf(await p.test()), ['README.md:4:10', 'README.md:8:10', 'README.md:36:8'])
})

test('by default the API is tested too: doc comments below the entry points, and schemas', async (t) => {
  const p = documented(t, {
    'index.js': "export { twice } from './twice.js'\nconst pattern = '/** @example 1 //=> 2 */'",
    'twice.js': `/**
 * @example <caption>Bare</caption>
 * twice(1) //=> 3
 * @example A title
 * \`\`\`
 * inner() //=> 3
 * \`\`\`
 * @returns {number} //=> 4
 */
export const twice = (n) => n * 2
/** @example twice(2) //=> 5 */
export const inner = () => 1`,
    'unused.js': '/** @example 1 //=> 2 */',
    'types/index.xml': `<types>
  <!--\n${WRONG}-->
  <method name="twice">\`\`\`js
    twice(1) < 1 //=> true
    \`\`\`</method>
  <method name="other"><example><![CDATA[
    twice(1) //=> 3
  ]]></example></method>
</types>`,
  })
  const result = await p.test()
  t.deepEqual(placesOf(result).sort(), [
    ...['twice.js:11:28', 'twice.js:3:18', 'twice.js:6:17'],
    ...['types/index.xml:12:19', 'types/index.xml:9:23'],
  ])
  t.true(result.failures.every((failure) => failure.includes('The value is')))
})

test('a generated README is tested in its sources, as one page', async (t) => {
  const p = documented(t, {
    'documentary/index.md': fence('js', "import { twice as double } from 'shelf'"),
    'documentary/more.md': fence('js', 'double(1) //=> 3'),
    'README.md': WRONG,
  })
  t.deepEqual((await p.test({ sources: ['*.md', 'documentary'] })).failures, [
    'documentary/more.md:2 The value is 2, not 3.',
  ])
})

test('a check runs the list of the config, a build does not, and an idle entry is an error', async (t) => {
  const p = documented(t, { 'README.md': WRONG, 'other.md': WRONG, 'prose.md': 'Text.' })
  const config = { test: [{ sources: ['other.md'] }, { sources: ['prose.md'] }] }
  const messages = async (write) =>
    (await build({ cwd: p.dir, config, write })).diagnostics.map(({ message }) => message)
  t.deepEqual(await messages(false), ['The value is 1, not 2.', 'There is nothing to test.'])
  t.deepEqual(await messages(true), ['There is nothing to build in this folder.'])
  p.write({ 'package.json': JSON.stringify({ typtych: { test: [config.test[0]] } }) })
  t.deepEqual(placesOf(await p.test()), ['other.md:2:8'])
})

test('in a monorepo each package is tested in its folder, and one may have nothing', async (t) => {
  const p = documented(t, {
    'package.json': '{ "workspaces": ["packages/*"] }',
    'packages/a/package.json': '{ "name": "a" }',
    'packages/a/index.js': 'exports.one = 1',
    'packages/a/README.md': fence('js', 'one //=> 2'),
    'packages/b/package.json': '{ "name": "b" }',
  })
  for (const sources of [undefined, ['**/README.md']]) {
    t.deepEqual((await p.test({ workspaces: true, sources })).failures, [
      'packages/a/README.md:2 The value is 1, not 2.',
    ])
  }
  t.regex((await p.test()).diagnostics[0].message, /nothing to test/)
})

test('the command prints annotations and a summary', (t) => {
  const p = documented(t, { 'README.md': WRONG + fence('js', 'sketch()') })
  const { status, stderr } = p.run('typtych test', { GITHUB_ACTIONS: 'true' })
  t.is(status, 1)
  t.regex(stderr, /^::error file=README.md,line=2,col=8::The value is 1, not 2\.$/m)
  t.regex(stderr, /^1 fence run \(0 cached\), 1 expectation, 1 fence passed over, 1 error\.$/m)
})
