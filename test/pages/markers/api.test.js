import test from 'ava'
import Slugger from 'github-slugger'
import { faultsOf } from '../../support/formatters.js'
import { buildPage, document } from '../../support/pages.js'
import { project } from '../../support/project.js'
import { elementsOf, rendered, textOf } from '../../support/rendered.js'

const schema = (body) => ({ 't.xml': `<types ns="_shelf">${body}</types>` })
const API = '## API\n\n<api>t.xml</api>\n'
const pageOf = async (t, body, markdown = API) => {
  const { page, messages } = await buildPage(t, markdown, schema(body))
  t.deepEqual(messages, [])
  return page
}
const headingsOf = (page) => page.match(/^#+ .*/gm)
const count = (page, text) => page.split(text).length - 1

/** Each link within the page, as its text and the number of the heading that GitHub would scroll to. */
function linksOf(page) {
  const [tree, slugger] = [rendered(page), new Slugger()]
  const anchors = elementsOf(tree, 'h1', 'h2', 'h3', 'h4', 'h5').map((heading) => `#${slugger.slug(textOf(heading))}`)
  const links = elementsOf(tree, 'a').filter(({ properties }) => properties.href?.startsWith('#'))
  return links.map((link) => `${textOf(link)} ${anchors.indexOf(link.properties.href)}`)
}

const OPTIONS = `<type name="Options">
  <prop number name="size" default="3" min="1">How many fit. More are refused.</prop>
  <prop string name="tone" default="oak">The wood</prop>
</type>`

test('a one-line function takes a few lines', async (t) => {
  t.is(
    await pageOf(
      t,
      '<method async name="count" return="number"><arg type="!Array<string>" name="n" opt/>Counts.</method>',
    ),
    '## API\n\n### `count`\n\n```ts\nfunction count(n?: Array<string>): Promise<number>;\n```\n\nCounts.\n',
  )
})

test('a function shows its parameters, options, result, errors and examples, in that order', async (t) => {
  const page = await pageOf(
    t,
    `<method name="stock" return="number" since="1.2.0" deprecated="Use {@link Options}.">
      <arg type="!_shelf.Options" name="options">How.</arg><arg string name="...names">What.</arg>
      Stocks.<returns>The count.</returns><throws type="Oops">If full.</throws><example>stock();</example>
    </method>${OPTIONS}`,
  )
  t.is(
    page.slice(0, page.indexOf('### `Options`')),
    `## API

### ~~\`stock\`~~

> **Deprecated:** Use [\`Options\`](#options).

\`\`\`ts
function stock(options: Options, ...names: string[]): number;
\`\`\`

Stocks.

**Parameters:**

- **\`options\`** ([\`Options\`](#options)): How.
- **\`...names\`** (\`string[]\`): What.

**Options:**

| Name    | Type     | Description                                               |
| ------- | -------- | --------------------------------------------------------- |
| \`size?\` | \`number\` | How many fit. More are refused. At least 1. Default: \`3\`. |
| \`tone?\` | \`string\` | The wood. Default: \`"oak"\`.                               |

**Returns** \`number\`: The count.

**Throws** \`Oops\`: If full.

**Example:**

\`\`\`js
stock();
\`\`\`

Since 1.2.0.

`,
  )
  t.deepEqual(await faultsOf(`# Shelf\n\n${page}`), [])
})

test('an option is explained in full once, and in brief where it is passed again', async (t) => {
  const page = await pageOf(
    t,
    `<method name="a"><arg type="Options" name="options"/></method>
    <method name="b" template="T extends Options"><arg type="Omit<Partial<T>, 'tone'>" name="config"/></method>${OPTIONS}`,
  )
  t.deepEqual(
    ['More are refused.', 'How many fit.', 'The wood'].map((text) => count(page, text)),
    [1, 2, 1],
  )
  t.regex(page, /How many fit\. .*See \[`a`\]\(#a\)\./)
  t.regex(page, /explained under \[`a`\]\(#a\)/)
})

test('long descriptions make a list, and so do names too wide for a phone', async (t) => {
  const propertyPage = (name, text) => pageOf(t, `<type name="A"><prop number name="${name}">${text}</prop></type>`)
  t.regex(await propertyPage('a', 'One.\n\n```js\nb();\n```'), /^- \*\*`a`\*\* \(`number`\): One\.\n\n {2}```js$/m)
  t.regex(await propertyPage('a'.repeat(20), 'One.'), /^\| `a+` \| `number`: One\. +\|$/m)
  t.regex(await propertyPage('a'.repeat(40), 'One.'), /^- \*\*`a+`\*\*/m)
})

test('inherited members are linked, and not repeated', async (t) => {
  const page = await pageOf(
    t,
    `<constructor name="Box"><fn name="open" void>Opens.</fn><fn name="shut" void>Shuts.</fn></constructor>
    <constructor name="URLSafe" extends="Box"><fn name="shut" void>Locks.</fn><fn static name="of" void/></constructor>`,
  )
  t.deepEqual(headingsOf(page).slice(4), ['### `URLSafe`', '#### `URLSafe.of`', '#### `urlSafe.shut`'])
  t.true(page.includes('Inherits [`open`](#boxopen) from [`Box`](#box).'))
  t.is(count(page, 'Opens.'), 1)
})

test("links follow GitHub's numbering when names collide with each other and with the author's headings", async (t) => {
  const page = await pageOf(
    t,
    '<method name="shelf" return="Shelf">See {@link shelf}.</method><type name="Shelf" type="string"/>',
    '# Shelf\n\n<api name="shelf">t.xml</api>\n\n## shelf\n\n<api name="Shelf">t.xml</api>\n\n## Shelf\n',
  )
  t.deepEqual(headingsOf(page), ['# Shelf', '## `shelf`', '## shelf', '### `Shelf`', '## Shelf'])
  t.deepEqual(linksOf(page), ['shelf 1', 'Shelf 3'])
})

test('types link to Node.js and to MDN, and a type parameter to nothing', async (t) => {
  const page = await pageOf(
    t,
    `<import from="stream" name="Readable"/><type name="T" type="string"/>
    <method name="a" template="T"><arg type="stream.Readable|Buffer|URL|Map<T, 1>|Partial<T>" name="b"/></method>`,
  )
  t.deepEqual(page.match(/(?<=\]\()[^)]+/g), [
    'https://nodejs.org/api/stream.html#class-streamreadable',
    'https://nodejs.org/api/buffer.html#class-buffer',
    'https://developer.mozilla.org/docs/Web/API/URL',
    'https://developer.mozilla.org/docs/Web/JavaScript/Reference/Global_Objects/Map',
  ])
})

test('a type that is not known is not shown as another', async (t) => {
  const page = await pageOf(
    t,
    '<method name="a"><arg type="?" name="b"/><arg type="function(?)" name="c"/></method><method async name="d"/>',
  )
  t.deepEqual(page.match(/^function .*/gm), ['function a(b, c: (arg0: unknown) => unknown);', 'function d(): Promise;'])
})

test('nothing internal shows', async (t) => {
  const page = await pageOf(
    t,
    `<constructor name="Shelf" extends="SecretBase"><fn name="secretA" internal/><prop name="secretB" internal/></constructor>
    <constructor name="SecretBase" internal><fn name="secretC"/></constructor>
    <method name="secretD" internal return="SecretResult"/><type name="SecretResult" export="none"/>
    <method name="a"><arg type="Options" name="options"/></method>
    <type name="Options"><prop name="b" opt>B.</prop><prop name="secretE" opt internal/></type>
    <enum name="Tone"><value name="Light"/><value name="SecretF" internal/></enum>
    <namespace name="secrets" internal><const name="g" type="number"/></namespace>`,
  )
  t.notRegex(page, /secret/i)
  t.deepEqual(headingsOf(page).slice(1), ['### `Shelf`', '### `a`', '### `Tone`', '### `Options`'])
})

const GROUPED = `<type name="Z" type="1"/>${[...'abcdefghij'].map((name, index) => `<method name="${name}" group="${index % 2 ? 'Odd' : 'Even'}"/>`).join('')}`

test('groups become sections, and a long reference starts with an index', async (t) => {
  const page = await pageOf(t, GROUPED)
  t.deepEqual(page.match(/^### .*/gm), ['### Even', '### Odd', '### Types'])
  t.regex(page, /^## API\n\n- \*\*\[Even\]\(#even\):\*\* \[`a`\]\(#a\), \[`c`\]\(#c\),/)
})

test('name, group and level choose what is shown and how deep', async (t) => {
  const shown = async (attributes) =>
    headingsOf(
      await pageOf(t, `${GROUPED}<constructor name="K"><fn name="m"/></constructor>`, `<api ${attributes}>t.xml</api>`),
    )
  t.deepEqual(await shown('name="b, a, K#m" level="5"'), ['##### `b`', '##### `a`', '##### `k.m`'])
  t.deepEqual((await shown('group="Odd"')).slice(0, 2), ['## `b`', '## `d`'])
  t.deepEqual(await shown('name="K" level="6"'), ['###### `K`', '###### `k.m`'])
})

test('a name or a group that is not there is an error at the marker', async (t) => {
  const said = async (attributes) =>
    (await buildPage(t, `\n<api ${attributes}>t.xml</api>`, schema(GROUPED + OPTIONS))).messages
  t.regex(String(await said('name="Optons"')), /index\.md:2:1.*no public export or method "Optons"/)
  t.regex(String(await said('group="Od"')), /index\.md:2:1.*Nothing is in the group "Od"/)
})

test('constants, enums, namespaces, aliases and re-exports each have their section', async (t) => {
  const page = await pageOf(
    t,
    `<const name="MOST" type="9"/><enum name="Tone"><value name="Light" value="light">Pale.</value></enum>
    <namespace name="util"><type name="Port" type="number" integer min="1" max="9"/></namespace>
    <method name="a" alias="b" export="default"/><export name="join" from="node:path"/><export from="left-pad"/>`,
  )
  const expected = [
    'const MOST = 9;',
    '  Light = "light",',
    'Pale.',
    '### `util.Port`',
    'An integer, from 1 to 9.',
    'export default function a();',
    'Another name for [`a`](#a).',
    'Re-exported from [`node:path`](https://nodejs.org/api/path.html).',
    '(https://www.npmjs.com/package/left-pad) exports is exported too.',
  ]
  t.deepEqual(
    expected.filter((text) => !page.includes(text)),
    [],
    page,
  )
  t.deepEqual(await faultsOf(`# Shelf\n\n${page}`), [])
})

test("with no path and no entry point, it shows the project's schemas, or says what to name", async (t) => {
  t.regex((await buildPage(t, '<api />', { 'types/a.xml': `<types>${OPTIONS}</types>` })).page, /^## `Options`/)
  t.regex(String((await buildPage(t, '<api />')).messages), /There is no API to show/)
})

test('every overload shows, and those that say the same share a fence', async (t) => {
  const { page } = await buildPage(t, '<api>a.ts</api>', {
    'a.ts': `export class Shelf {
      /** Finds by name, unlike {@link Shelf#all | the rest}. */
      find(name: string): string
      find(name: RegExp): string
      /** @deprecated Use {@link all}. */
      find(place: number): string
      find(key: unknown): string { return '' }
      all(): void {}
    }`,
  })
  t.is(
    page.slice(page.indexOf('### `shelf.find`'), page.indexOf('\n### `shelf.all`')),
    `### \`shelf.find\`

\`\`\`ts
find(name: string): string;
find(name: RegExp): string;
\`\`\`

Finds by name, unlike [the rest](#shelfall).

**Types:** [\`RegExp\`](https://developer.mozilla.org/docs/Web/JavaScript/Reference/Global_Objects/RegExp)

> **This overload is deprecated:** Use [\`all\`](#shelfall).

\`\`\`ts
find(place: number): string;
\`\`\`
`,
  )
})

test('each entry point has its own names, and what two of them share is shown once', async (t) => {
  const source = (kind) =>
    `export { both } from './both.js'\nexport type Data = ${kind}\nexport function read(): Data { throw 1 }`
  const { page, messages } = await buildPage(t, '## API\n\n<api />', {
    'package.json': JSON.stringify({
      name: 'shelf',
      exports: { '.': './a.ts', './node': './b.ts', './gone': './c.ts' },
    }),
    'a.ts': source('string'),
    'b.ts': source('number'),
    'both.ts': '/** In both. */\nexport function both(): void {}',
  })
  const entry = ['#### `both`', '#### `read`', '#### `Data`']
  t.deepEqual(headingsOf(page), ['## API', '### `shelf`', ...entry, '### `shelf/node`', ...entry])
  t.deepEqual(linksOf(page), ['Data 4', 'both 2', 'Data 8'])
  t.is(count(page, 'In both.'), 1)
  t.regex(String(messages), /An entry point is left out: "shelf\/gone"/)
})

test('a type that is too long for a line is shown in a fence', async (t) => {
  const fields = [...'abcdef'].map((letter) => `${letter.repeat(12)}: string`).join(', ')
  const page = await pageOf(t, `<constructor name="A"><prop name="b" type="{ ${fields} }">B.</prop></constructor>`)
  t.regex(page, /^- \*\*`b`\*\*: B\.\n\n {2}```ts\n {2}b: \{\n {4}a+: string;/m)
  t.deepEqual(await faultsOf(`# Shelf\n\n${page}`), [])
})

test('a default that the description gives is not said twice', async (t) => {
  const prop = (name, text) => `<prop string name="${name}" default="/">${text}</prop>`
  const page = await pageOf(
    t,
    `<type name="A">${prop('a', "The default sign (default: `'/'`).")}${prop('b', 'Its default is odd.')}</type>`,
  )
  t.deepEqual(page.match(/^\| `\w(?=.*Default: )/gm), ['| `b'])
})

test('in a region, a second build changes nothing', async (t) => {
  const region = (name) => `<!-- documentary: <api name="${name}">t.xml</api> -->\n<!-- /documentary -->\n`
  const p = project(t, {
    ...schema('<method name="shelf" return="Shelf"/><constructor name="Shelf"><fn name="a"/></constructor>'),
    'README.md': `## API\n\n${region('Shelf')}\n${region('shelf')}`,
  })
  const { page } = await document(p, { source: 'README.md', inPlace: true })
  t.deepEqual(headingsOf(page), ['## API', '### `Shelf`', '#### `shelf.a`', '### `shelf`'])
  p.write({ 'README.md': page })
  t.is((await document(p, { source: 'README.md', inPlace: true })).page, page)
})

test('a project can replace one part', async (t) => {
  const { page } = await buildPage(t, API, {
    ...schema(`<method name="a">Does.</method>${OPTIONS}`),
    '.documentary/templates/reference-declaration.hbs': '{{description}}\n\n{{call}}\n\n{{code}}\n\n{{members}}',
    '.documentary/templates/reference-table.hbs': '{{#each fields}}{{name}} {{/each}}',
  })
  t.is(page, '## API\n\n### `a`\n\nDoes.\n\n```ts\nfunction a();\n```\n\n### `Options`\n\n`size?` `tone?`\n')
})

test('a function whose rest parameter is a tuple is shown as any other function', async (t) => {
  const code = `/** Makes one.
    * @param args Its start.
    * @returns The cell. */
    export declare function cell<T>(...args: undefined extends T ? [] : [T]): T
    export declare class Bus<A extends unknown[]> { constructor(...args: A); emit(...args: A): boolean }`
  const { page, messages } = await buildPage(t, '## API\n\n<api>a.ts</api>\n', { 'a.ts': code })
  t.deepEqual(messages, [])
  t.deepEqual(headingsOf(page), ['## API', '### `cell`', '### `Bus`', '#### `bus.emit`'])
  for (const part of [
    'function cell<T>(...args: undefined extends T ? [] : [T]): T;',
    '- **`...args`** (`undefined extends T ? [] : [T]`): Its start.',
    '**Returns** `T`: The cell.',
    'constructor(...args: A);',
    'emit(...args: A): boolean;',
  ])
    t.true(page.includes(part), `${part} in ${page}`)
})

test('a list or an object that starts empty is not said to be empty', async (t) => {
  const page = await pageOf(t, '<const name="seen" type="string[]" value="[]"/><const number name="n" value="2"/>')
  t.deepEqual(page.match(/Value: .*/g), ['Value: `2`.'])
})

/** The reference of some code, which must be read without a message. */
async function pageOfCode(t, files, marker = `<api>${Object.keys(files)[0]}</api>`) {
  const { page, messages } = await buildPage(t, `## API\n\n${marker}\n`, files)
  t.deepEqual(messages, [])
  return page
}

test("a name of the author's is not taken for the type that Closure calls so", async (t) => {
  const page = await pageOfCode(t, {
    'a.ts': `import type { IThenable } from 'other'
      export interface Thenable { done: boolean }
      /** @param task What to run. */
      export declare function limit<Arguments extends unknown[]>(task: (...args: Arguments) => Thenable): IThenable
      export declare class Bus<Arguments> { /** The last. */ last: Arguments; emit(first: Arguments): void }
      export type Wrap = <Arguments>(first: Arguments) => Thenable`,
  })
  t.notRegex(page, /IArguments|PromiseLike/)
  t.true(page.includes('(`(...args: Arguments) => Thenable`): What to run.'), page)
  const closure = await pageOf(
    t,
    '<method name="run" return="IThenable<string>"><arg type="Arguments" name="a"/></method>',
  )
  t.true(closure.includes('function run(a: IArguments): PromiseLike<string>;'), closure)
})

test('a parameter that JavaScript gives no type is shown with none', async (t) => {
  const page = await pageOfCode(t, {
    'a.js': '/** @param {any} given\n @returns {void} */\nexport function fill(given, item) {}',
  })
  t.true(page.includes('function fill(given: any, item): void;'), page)
})

test('each overload of a constructor is shown above what is said of it', async (t) => {
  const page = await pageOfCode(t, {
    'a.d.ts': `export class Box {
      /** @param name Its name. */ constructor(name: string)
      /** @param id Its number. */ constructor(id: number) }`,
  })
  t.regex(page, /```ts\nnew Box\(name: string\);\n```.*Its name.*```ts\nnew Box\(id: number\);\n```.*Its number/s)
})

test('a class that is exported under two names is explained once', async (t) => {
  const page = await pageOfCode(t, {
    'a.js': `class Box { /** @returns {void} */ open() {} }
      module.exports = Box
      module.exports.Box = Box
      /** @deprecated */
      module.exports.Crate = Box`,
  })
  t.deepEqual(headingsOf(page), ['## API', '### `Box`', '#### `box.open`', '### `Box.Box`', '### ~~`Box.Crate`~~'])
  t.true(page.includes('### `Box.Box`\n\nAnother name for [`Box`](#box).'), page)
})

test('import paths that share their declarations are all named', async (t) => {
  const exports = Object.fromEntries(
    ['.', './lite', './full', './index.js'].map((key) => [key, { types: './index.d.ts', default: `./dist/${key}.js` }]),
  )
  const page = await pageOfCode(
    t,
    { 'package.json': JSON.stringify({ name: 'copy', exports }), 'index.d.ts': 'export function copy(): void' },
    '<api />',
  )
  t.true(page.startsWith('## API\n\nThe same names are exported by `copy/lite`, `copy/full`.\n\n### `copy`'), page)
})

test('a method with several names is explained once', async (t) => {
  const page = await pageOfCode(t, {
    'a.js': `export function Bus(size) {}
      /** Listens. @returns {void} */
      Bus.prototype.on = Bus.prototype.listen = function () {}
      /** @deprecated Use on. */
      Bus.prototype.add = Bus.prototype.on`,
  })
  t.is(count(page, 'Listens.'), 1)
  t.true(page.includes('#### `bus.listen`\n\nAnother name for [`bus.on`](#buson).'), page)
  t.true(page.includes('> **Deprecated:** Use on.\n\nAnother name for [`bus.on`](#buson).'), page)
})

test('the arguments that JavaScript takes without declaring them are shown', async (t) => {
  const page = await pageOfCode(t, {
    'a.js': `/** @returns {void} */
      export function make() { [1].map(() => arguments[0]) }
      /** @returns {void} */
      export function wrap() { run(function () { return arguments }, a.arguments, { arguments: 1 }) }
      /** @param {string} types... What to try.
        * @returns {void} */
      export function accept(types_) {}
      /** @param {number} size How many.
        * @returns {void} */
      export function fill(_size) {}`,
  })
  t.deepEqual(page.match(/^function .*/gm), [
    'function make(...args: any[]): void;',
    'function wrap(): void;',
    'function accept(...types_: string[]): void;',
    'function fill(_size: number): void;',
  ])
  t.true(page.includes('): What to try.') && page.includes('): How many.'), page)
})

test('a type from another package is not taken for a member of a namespace of that name', async (t) => {
  const page = await pageOfCode(t, {
    'a.ts': "export * as stream from './b.js'",
    'b.ts': `import type { Readable as Base } from 'node:stream'
      export interface Readable { size: number }
      export declare function open(): Base`,
  })
  t.regex(page, /\*\*Returns\*\* \[`[\w.]*Readable`\]\(https:\/\/nodejs\.org\//)
})

test('a property whose type is one value does not say that value again', async (t) => {
  const page = await pageOfCode(t, {
    'a.ts': "export class Oops { /** Its name. */ name = 'Oops' as const; /** Its code. */ code = 1 }",
  })
  t.deepEqual(page.match(/Initially: [^.]*/g), ['Initially: `1`'])
})
