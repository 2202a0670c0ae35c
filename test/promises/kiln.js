// A small package that uses what release 0.1.0 offered. A change here needs a new recording, by record.js.
const lines = (...items) => `${items.join('\n')}\n`
const json = (value) => `${JSON.stringify(value, null, 2)}\n`

const CONFIG = {
  strict: true,
  argufy: [
    { inputs: ['types/arguments.xml'], output: 'src/get-args.js' },
    { output: 'src/get-args.cjs' },
    { target: 'man', output: 'kiln.1' },
  ],
  render: [{ template: 'names.hbs', schemas: ['types'], output: 'names.txt' }],
  typal: [
    { sources: ['src/index.js'], useNamespace: true },
    { sources: ['types/index.xml'], dts: true, output: 'index.d.ts' },
  ],
  documentary: [
    { output: 'README.md', namespace: '_kiln', annotate: true },
    { source: 'GUIDE.md', inPlace: true },
  ],
}

const TYPES = `<types namespace="_kiln">
  <import from="stream" name="Writable" link="https://example.com/writable" />
  <record name="Firing" desc="One run of the kiln.">
    <prop number name="peak">The highest temperature.</prop>
    <prop type="number|string" name="soak" default="10">The minutes at the \`peak\`.</prop>
    <prop type="!Array<string>" name="glazes" opt>Those on the shelves.</prop>
  </record>
  <interface name="Kiln" desc="An oven for clay.">
    <prop type="stream.Writable" name="log">Takes the readings.</prop>
    <fn async name="cool" return="boolean"><arg number name="to">Where to stop.</arg>Opens the vent.</fn>
  </interface>
  <method name="fire" return="number">
    <arg type="!_kiln.Firing" name="firing">What to do.</arg>
    Gives the hours that a firing takes.
  </method>
</types>
`

const ARGUMENTS = `<arguments program="kiln" desc="Plans a firing." example="kiln bowl -p 1240">
  <arg command multiple name="pots">What to fire.</arg>
  <arg number name="peak" short="p" default="1000" env="KILN_PEAK">The highest temperature.</arg>
  <arg name="air" choices="rich,lean" default="rich">The atmosphere.</arg>
  <arg boolean name="dry-run" short="d">Only print the plan.</arg>
  <arg boolean name="help" short="h">Print this help.</arg>
</arguments>
`

const MARKERS = `## Markers

[Cones](t) show the heat, and <link type="Firing">a firing</link> sets it.

%EXAMPLE: examples/fire.js, ../src/index.js => kiln%
%FORK examples/fire.js%
%FORKERR-text examples/fire.js%

<example as="cjs">examples/fire.js</example>

<fork plain lang="text">examples/fire.js</fork>

<shell>echo glazed</shell>

<argufy>types/arguments.xml</argufy>

%TREE examples%

%MACRO cone
Cone $1 bends at $2.
%

%USE-MACRO cone
<data>6</data>
<data>1222</data>
%

%TABLE-MACRO clay
\`$1\`, $2%
%

\`\`\`table clay
[["Clay", "Shrinks"], ["stoneware", 12]]
\`\`\`

\`\`\`### async stack => number
[["pots", "number"], ["gap?", "number"]]
\`\`\`

%TYPE true
<p name="vent" type="boolean" required><d>Whether it is open.</d></p>
%

%GIF examples/flame.gif
A flame
Watch it burn
%

<md2html>Keep it **shut**.</md2html>

<Warning level="2">It is hot.</Warning>

%~%
`

export const KILN = {
  'package.json': json({
    name: 'kiln',
    type: 'module',
    repository: 'https://github.com/example/kiln',
    typtych: CONFIG,
  }),
  'types/index.xml': TYPES,
  'types/arguments.xml': ARGUMENTS,
  'src/index.js': lines(
    '/**',
    ' * @param {!_kiln.Firing} firing',
    ' */',
    'export const fire = (firing) => firing.peak / 100',
    '',
    '/* typal types/index.xml namespace */',
  ),
  'other/marker.js': lines('/* typal types/index.xml */'),
  'other/template.js': lines('/**', ' * @methodType {_kiln.fire}', ' */', 'export function fire(firing) {}'),
  'other/typedefs.js': lines(
    '/**',
    ' * @typedef {Object} Cone A gauge.',
    ' * @prop {number} [size=6] Its number.',
    ' */',
  ),
  'other/studio.md': lines(
    '<include-typedefs>typedefs.json</include-typedefs>',
    '',
    'Plan <link type="_kiln.Firing"/>.',
  ),
  'examples/fire.js': lines(
    "import { fire } from '../src/index.js'",
    '',
    'console.log(fire({ peak: 1240 }))',
    "console.error('Mind the door.')",
  ),
  'examples/flame.gif': 'GIF89a',
  'names.hbs': lines('{{#each types}}', '{{fullName}}: {{description}}', '{{/each}}'),
  '.documentary/index.jsx': lines(
    'export const Warning = ({ level, children }) => <p title={level + 1}>{children}</p>',
  ),
  '.documentary/templates/method-argument.hbs': '{{name}} is {{type}}: {{description}}',
  'documentary/index.md': lines('# kiln', '', '%NPM: kiln%', '', '%TOC%'),
  'documentary/1-types.md': lines('## Types', '', '<typedef>types/index.xml</typedef>'),
  'documentary/2-markers.md': MARKERS,
  'wiki/Home.md': lines('# Home', '', 'Start with <link type="_kiln.Firing"/>.'),
  'wiki/Types.md': lines(
    '<typedef narrow name="Firing">types/index.xml</typedef>',
    '',
    '<method name="Kiln.cool">types/index.xml</method>',
  ),
  'GUIDE.md': lines(
    '# Guide',
    '',
    '<!-- documentary: %FORK examples/fire.js% -->',
    '<!-- /documentary -->',
    '',
    'By hand.',
  ),
}

/** Command lines whose status, standard output and files are recorded, each in a fresh copy of the package. */
export const COMMAND_LINES = [
  'typtych build',
  'typal other/marker.js --check',
  'typtych render names.hbs types/index.xml',
  'typtych typal other/marker.js',
  'typal other/marker.js -c -o -',
  'typal other/marker.js -e -o externs.js',
  'typal other/template.js -T filled.js -t types/index.xml',
  'typal other/typedefs.js -m',
  'typal types/index.xml --json-schema --root Firing',
  'argufy -o args.ts',
  ...['yargs', 'markdown', 'bash', 'zsh', 'fish'].map((target) => `argufy --target ${target}`),
  'documentary -t -h1 -r -n _kiln',
  'documentary wiki -W out --gitlab',
  'documentary wiki -W out -f Home',
  'doc documentary/1-types.md -m -c --jobs 1',
]

/** Programs of the package's author, which run after `typtych build`. Each prints JSON. */
export const PROGRAMS = {
  'the exports of a generated parser': `
    process.argv = ['node', 'kiln', 'bowl', 'cup', '-p', '1240', '-d']
    const [esm, cjs] = [await import('./src/get-args.js'), (await import('./src/get-args.cjs')).default]
    console.log(JSON.stringify({ esm, cjs }))`,
  "the library's exports": `
    console.log(JSON.stringify(Object.fromEntries(Object.entries(typtych).map(([name, value]) => [name, typeof value]))))`,
  "the library's parser": `
    const config = { pot: { command: true }, peak: { short: 'p', number: true, description: 'How hot.' } }
    const usage = typtych.usually({ usage: typtych.reduceUsage(config), description: 'Fires.', line: 'kiln pot' })
    console.log(JSON.stringify({ parsed: typtych.default(config, ['node', 'kiln', 'bowl', '-p', '900', 'x']), usage }))`,
  "the library's jobs": `
    const results = {
      typal: await typtych.runTypal({ sources: ['other/marker.js'], closure: true }),
      argufy: await typtych.runArgufy({ target: 'markdown', output: 'options.md' }),
      documentary: await typtych.runDocumentary({ source: 'other/studio.md', output: 'studio.md' }),
      render: await typtych.render({ template: 'names.hbs', output: 'list.txt' }),
      build: await typtych.build({ config: { argufy: [{ target: 'fish', output: 'kiln.fish' }] } }),
    }
    const delivered = (result) => [typtych.compareOutputs, typtych.writeOutputs].map((deliver) => deliver(result))
    console.log(JSON.stringify(Object.values(results).map((result) => [result.outputs, ...delivered(result)])))`,
  "the library's model": `
    const { model, diagnostics } = await typtych.readModel(['types', 'gone.xml'])
    console.log(JSON.stringify({ model, diagnostics, printed: diagnostics.map((item) => typtych.formatDiagnostic(item)) }))`,
}
