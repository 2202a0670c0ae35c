import test from 'ava'
import { build } from '#src/index.js'
import { readProject } from '#src/project/project-plan.js'
import { messagesOf, project } from '../support/project.js'
import { manifest, SHELF } from '../support/shelf.js'

async function mistakesIn(t, typtych) {
  const job = project(t, manifest({ typtych })).job()
  await readProject(job)
  return messagesOf(job).map((message) => message.replace(/^package\.json:| error:/g, ''))
}

test('every wrong key gets its place and a suggestion', async (t) => {
  t.deepEqual(await mistakesIn(t, { tpyal: [], typal: [{ source: ['a.js'] }], other: 1 }), [
    '4:5 Unknown key "tpyal" in typtych. Did you mean "typal"?',
    '7:9 Unknown key "source" in typtych.typal[0]. Did you mean "sources"?',
    '12:5 Unknown key "other" in typtych. The keys are argufy, render, typal, documentary, test, strict, style, format.',
  ])
})

test('a wrong or missing value is named', async (t) => {
  t.deepEqual(await mistakesIn(t, { strict: 'yes', typal: [{}, { sources: 'a.js' }], render: [null] }), [
    '4:5 typtych.strict must be a boolean.',
    '6:7 typtych.typal[0] needs the key "sources".',
    '8:9 typtych.typal[1].sources must be a list. Put it in square brackets.',
    '12:7 typtych.render[0] must be an object.',
  ])
  t.regex(
    (await mistakesIn(t, { argufy: [{ target: 'bsah' }] }))[0],
    /must be "standalone" or .* Did you mean "bash"\?/,
  )
  t.deepEqual(await mistakesIn(t, 'all'), ['3:3 typtych must be an object.'])
})

test("an entry finds an earlier one's new file in a new folder, so one build is enough", async (t) => {
  const typal = [{ sources: ['template.js'], template: 'lib/api/index.js', types: ['types'] }, { sources: ['lib'] }]
  const p = project(t, { ...SHELF, 'template.js': '/* typal types/index.xml */\n' })
  const options = { cwd: p.dir, config: { typal, argufy: [], documentary: [] } }
  t.deepEqual((await build({ ...options, write: true })).diagnostics, [])
  t.regex(p.read('lib/api/index.js'), /@typedef/)
  t.deepEqual((await build(options)).changes, [])
})

test('two entries cannot have one output', async (t) => {
  t.deepEqual(await mistakesIn(t, { argufy: [{ output: 'a.md' }], documentary: [{ output: './a.md' }] }), [
    '11:9 a.md is already the output of typtych.argufy[0].',
  ])
})

test('an entry that cannot run is blamed, and the others are made', async (t) => {
  const typal = [{ sources: ['types'], dts: true, migrate: true }, { sources: ['gone.js'] }]
  const p = project(t, {
    ...SHELF,
    ...manifest({ typtych: { argufy: [{}, { output: 'a.js' }], typal, documentary: [] } }),
  })
  const { diagnostics, outputs } = await build({ cwd: p.dir })
  t.like(diagnostics, [
    { message: 'This argufy entry has no file to write.', location: { line: 5 } },
    { message: '--migrate and --dts cannot be used together.', location: { line: 11 } },
    { message: 'Cannot read gone.js: there is no such file.', location: { line: 18 } },
  ])
  t.like(outputs, [{ path: 'a.js' }])
})

test('every kind of output can be configured, and a second build changes nothing', async (t) => {
  const p = project(t, {
    ...SHELF,
    'externs.js': '/* typal types/index.xml */\n',
    'lib/template.js': '/* typal types/index.xml */\n',
    'list.hbs': '{{#each types}}{{fullName}}{{/each}}',
    'wiki/Home.md': 'Welcome.\n',
    'guide.md': '<!-- documentary: <argufy>types/arguments.xml</argufy> -->\n<!-- /documentary -->\n',
  })
  const config = {
    argufy: [
      { output: 'src/get-args.js' },
      { output: 'stock.cjs', command: 'stock' },
      { output: 'shelf.1', target: 'man' },
      { output: 'shelf.fish', target: 'fish' },
    ],
    render: [{ template: 'list.hbs', output: 'list.txt' }],
    typal: [
      { sources: ['externs.js'], externs: true },
      { sources: ['lib/template.js'], template: 'lib/index.js', types: ['types'] },
      { sources: ['lib/index.js'] },
      { sources: ['types'], dts: true, output: 'index.d.ts' },
      { sources: ['types'], jsonSchema: true, root: 'Config', output: 'schema.json' },
    ],
    documentary: [{ output: 'README.md' }, { source: 'wiki', wiki: 'wiki.git' }, { source: 'guide.md', inPlace: true }],
  }
  const expected = {
    'src/get-args.js': '_maxSize',
    'stock.cjs': '_all',
    'shelf.1': '.TH',
    'shelf.fish': 'complete',
    'list.txt': '_shelf.Config',
    'externs.js': 'var _shelf',
    'lib/index.js': '@typedef',
    'index.d.ts': 'limit?: number',
    'schema.json': '"$schema"',
    'README.md': 'The largest size.',
    'wiki.git/Home.md': 'Welcome.',
    'guide.md': '--max-size',
  }
  const first = await build({ cwd: p.dir, config, write: true })
  t.deepEqual(first.diagnostics, [])
  t.deepEqual(
    first.changes.map(({ path }) => path),
    Object.keys(expected),
  )
  for (const [file, text] of Object.entries(expected)) t.true(p.read(file).includes(text), file)
  t.deepEqual((await build({ cwd: p.dir, config, write: true })).changes, [])
})

test('strict makes a warning an error', async (t) => {
  const p = project(t, { ...SHELF, 'src/get-args.js': 'mine', ...manifest({ typtych: { strict: true } }) })
  t.like((await build({ cwd: p.dir })).diagnostics, [{ severity: 'error' }])
})
