import test from 'ava'
import { readModel } from '#src/index.js'
import { isValidConfig } from '#src/project/config/validate-config.js'
import { entriesOfScripts } from '#src/project/conventions/scripts.js'
import { readProject } from '#src/project/project-plan.js'
import { messagesOf, project, ROOT } from '../support/project.js'
import { manifest, SHELF } from '../support/shelf.js'

const BARE = '/* typal types/index.xml */\n'
const REGION = '<!-- documentary: %TOC% -->\n<!-- /documentary -->\n'

async function entriesOf(t, files, scripts) {
  const job = project(t, { ...files, ...manifest({ scripts }) }).job()
  const { entries } = await readProject(job)
  return { ...JSON.parse(JSON.stringify(entries)), messages: messagesOf(job) }
}

test('marked files, the parser and the README are found', async (t) => {
  const others = { 'src/text.js': `const text = \`\n${BARE}\``, 'build/index.js': BARE }
  t.deepEqual(await entriesOf(t, { ...SHELF, ...others }), {
    argufy: [{ output: 'src/get-args.js' }],
    render: [],
    typal: [{ sources: ['types/index.js'] }],
    documentary: [{ output: 'README.md' }],
    messages: [],
  })
})

test("the flags of the package's scripts hold for the files that they name", async (t) => {
  const files = { ...SHELF, 'types/a.js': BARE, 'types/modules/b.js': BARE, 'src/c.js': BARE, 'src/template.js': BARE }
  const scripts = {
    check: 'typal types/a.js --check',
    externs: 'NODE_DEBUG=typal npx typal "./types/a.js" -e && typal types/modules/*.js -u -t types/index.xml,more',
    template: 'typal src/template.js -T build/index.js',
    closure: 'typal src/c.js -c',
    args: 'argufy -o src/bin/args.js',
    doc: 'doc -m -n _shelf -d',
    wiki: 'doc wiki -W wiki.git',
    push: 'doc -o README.md -p "docs"',
    elsewhere: 'cd other && typal types/index.js -e',
  }
  t.like(await entriesOf(t, files, scripts), {
    typal: [
      { sources: ['types/a.js'], externs: true },
      { sources: ['types/index.js'], externs: undefined },
      { sources: ['types/modules/b.js'], useNamespace: true, types: ['types/index.xml', 'more'] },
      { sources: ['src/c.js'], closure: true },
      undefined,
    ],
    argufy: [{ output: 'src/bin/args.js' }, undefined],
    documentary: [{ output: 'README.md', namespace: '_shelf' }, undefined],
  })
})

test("each of a tool's flags becomes an option that the config allows, or is left out", async (t) => {
  const { commands } = (await readModel(['arguments.xml'], { cwd: ROOT })).model
  const calls = commands
    .filter(({ name }) => ['typal', 'argufy', 'documentary'].includes(name))
    .flatMap(({ name: tool, arguments: args }) =>
      args.map(({ name, type, choices }) => `${tool} a -o b --${name} ${type === 'boolean' ? '' : (choices[0] ?? 1)}`),
    )
  const job = project(t).job()
  const config = await entriesOfScripts(job, { scripts: { all: calls.join(' && ') } })
  isValidConfig(job, config, () => undefined)
  t.deepEqual(messagesOf(job), [])
  t.true(config.typal.some(({ jsonSchema }) => jsonSchema))
})

test('of the scripts, a template comes first, a repeat counts once, and what needs a shell is left out', async (t) => {
  const scripts = { a: 'typal b.js', b: 'typal a.js -T b.js && typal b.js', c: 'typal $FILE; typal c.js > log' }
  const { typal } = await entriesOfScripts(project(t).job(), { scripts })
  t.deepEqual(typal, [{ sources: ['a.js'], template: 'b.js' }, { sources: ['b.js'] }])
})

test('a script that makes a man page does not take the place of the parser', async (t) => {
  const { argufy } = await entriesOf(t, SHELF, { man: 'argufy --target man -o shelf.1' })
  t.deepEqual(argufy, [{ output: 'src/get-args.js' }, { output: 'shelf.1', target: 'man' }])
})

test('with no script, a file with bare markers keeps the mode that it was made in', async (t) => {
  const { typal } = await entriesOf(t, {
    'types/a.js': `/**\n * @externs\n */\n${BARE}`,
    'types/b.js': `${BARE}/** @const */\nvar _shelf = {}\n`,
    'types/c.js': `${BARE}/**\n * @suppress {nonStandardJsDocs}\n * @typedef {_shelf.Config} Config\n */\n`,
    'types/externs.js': BARE,
    'types/externs/plain.js': '/* typal types/index.xml namespace */\n',
  })
  t.deepEqual(Object.fromEntries(typal.map(({ sources, ...mode }) => [sources, mode])), {
    'types/a.js': { externs: true },
    'types/b.js': { externs: true },
    'types/c.js': { closure: true },
    'types/externs.js': { externs: true },
    'types/externs/plain.js': {},
  })
})

test("a faulty marker is left for its own file's run to report", async (t) => {
  const files = { 'src/a.js': '/* typal types/index.xml */ a()\n', 'src/b.js': '// typal types/index.xml\n' }
  t.like(await entriesOf(t, files), { typal: [{ sources: ['src/a.js'] }, { sources: ['src/b.js'] }], messages: [] })
})

test('a parser that was written by hand is left, with a warning', async (t) => {
  const { argufy, messages } = await entriesOf(t, {
    ...SHELF,
    'src/get-args.js': "import argufy from 'argufy'\nmine()",
  })
  t.deepEqual(argufy, [])
  t.regex(messages.join(), /^src\/get-args\.js:1:1 warning: This file was written by hand/)
})

test('a README with regions is refreshed, never replaced', async (t) => {
  const files = { ...SHELF, 'README.md': REGION, 'docs/a.md': REGION, 'docs/b.md': 'Plain.' }
  t.deepEqual((await entriesOf(t, files)).documentary, [{ inPlace: true, source: ['README.md', 'docs/a.md'] }])
})

test('a README that only shows a region in code is still generated', async (t) => {
  const files = { ...SHELF, 'README.md': `\`\`\`\n${REGION}\`\`\`\n` }
  t.deepEqual((await entriesOf(t, files)).documentary, [{ output: 'README.md' }])
})

test('a README is left alone where a script sends the pages elsewhere', async (t) => {
  const { documentary } = await entriesOf(t, { ...SHELF, 'README.md': 'Mine.' }, { doc: 'doc -o API.md' })
  t.deepEqual(documentary, [{ output: 'API.md' }])
})
