import { execFileSync } from 'node:child_process'
import fs from 'node:fs'
import test from 'ava'
import { initJob } from '#src/project/init/init.js'
import { messagesOf, project } from '../support/project.js'
import { manifest, SHELF, TYPES } from '../support/shelf.js'

test('a bare package builds in one step, and a second init adds nothing', (t) => {
  const p = project(t, manifest({ description: 'Keeps things.' }))
  const { status, stderr } = p.run('typtych init')
  t.is(status, 0, stderr)
  t.notRegex(stderr, /warning/)
  t.regex(p.read('README.md'), /^# shelf\n\nKeeps things\..*HELLO, WORLD!.*--loud.*How to greet/s)
  t.regex(p.read('types/index.js'), /@typedef/)
  t.regex(p.run('typtych init').stderr, /^This package is set up already/)
})

test("the sample's parser prints its own help, even for a line that is wrong", (t) => {
  const p = project(t, manifest())
  t.is(p.run('typtych init').status, 0)
  const { status, stdout } = p.node(['example/greet.mjs', '--help', '--unknown'])
  t.is(status, 0)
  t.regex(stdout, /^Usage: greet \[options\] \[name\]\n.*-l, --loud/s)
  t.notRegex(stdout, /Hello/)
})

test('a README keeps every byte, and gains regions', (t) => {
  const words = '# Mine\r\n\r\n<!-- a note -->\r\n100%TOC% mine'
  const p = project(t, { ...manifest(), 'README.md': words })
  t.is(p.run('typtych init').status, 0)
  t.true(p.read('README.md').startsWith(`${words}\r\n\r\n## Example\r\n`))
  t.regex(p.read('README.md'), /HELLO, WORLD!/)
  t.false(p.exists('documentary'))
  t.is(p.run('typtych check').status, 0)
})

test("the package's own schema stays, and a parser takes no file that is there", (t) => {
  const own = { 'types/api.xml': TYPES, 'src/get-args.js': '// Mine.' }
  const p = project(t, { ...manifest({ type: 'commonjs' }), ...own })
  t.is(p.run('typtych init').status, 0)
  for (const [file, text] of Object.entries(own)) t.is(p.read(file), text)
  t.false(p.exists('types/index.xml'))
  t.regex(p.read('README.md'), /How many items fit/)
  t.is(p.node(['example/greet.mjs', 'all']).stdout, 'Hello, all!\n')
})

const LIBRARY = {
  'src/index.ts': '/** Fills the shelf. */\nexport function fill(limit = 20): boolean { return !limit }',
}

test('a library gets its API above its licence, and check follows the code', (t) => {
  const example = "```js\nfs.writeFileSync('ran', '') //=> 1\n```"
  const [before, after] = [`# Shelf\n\n## API\n\n${example}\n\n`, 'License\n---\n\n```md\n## License\n```\n']
  const p = project(t, { ...manifest({ exports: './dist/index.js' }), ...LIBRARY, 'readme.md': before + after })
  const { status, stderr } = p.run('typtych init --strict')
  t.is(status, 0, stderr)
  t.regex(stderr, /"npx typtych test" would run/)
  t.true(p.read('readme.md').startsWith(`${before}## API reference\n\n<!-- documentary: <api /> -->`))
  t.true(p.read('readme.md').endsWith(`<!-- /documentary -->\n\n${after}`))
  t.regex(p.read('readme.md'), /Fills the shelf/)
  t.deepEqual(fs.readdirSync(p.dir).sort(), ['.documentary', 'package.json', 'readme.md', 'src'])
  t.deepEqual(JSON.parse(p.read('package.json')).typtych, { style: 'modern' })
  t.is(p.run('typtych check --strict').status, 0)
  p.write({ 'src/index.ts': LIBRARY['src/index.ts'].replace('20', '30') })
  t.is(p.run('typtych check').status, 1)
})

test('a real program is not run, gets no invented flags, and git is asked about its schema', (t) => {
  const program = "require('fs').writeFileSync('ran', '')"
  const p = project(t, { ...manifest({ bin: { stack: 'run/stack' } }), 'run/stack': program, '.gitignore': 'types\n' })
  execFileSync('git', ['init', '--quiet'], { cwd: p.dir })
  const { status, stderr } = p.run('typtych init')
  t.is(status, 0, stderr)
  t.regex(stderr, /warning: Git ignores types\/arguments\.xml\.\n.*List the flags of "stack"/s)
  t.regex(p.read('README.md'), /## Command line/)
  t.notRegex(p.read('README.md'), /greet|API/i)
  t.false(p.exists('ran') || p.exists('src'))
})

async function outputsOfInit(t, files) {
  const job = project(t, files).job()
  await job.attemptAsync(() => initJob(job))
  const manifestText = job.result().outputs.find(({ path }) => path === 'package.json')?.text ?? '{}'
  return { config: JSON.parse(manifestText).typtych, messages: messagesOf(job) }
}

test('Prettier is used where it is installed, and the look of the original tools is kept', async (t) => {
  const files = {
    ...manifest({ devDependencies: { typal: '1' } }),
    ...LIBRARY,
    'node_modules/prettier/package.json': '{}',
  }
  t.deepEqual((await outputsOfInit(t, files)).config, { format: 'prettier' })
})

test('code that exports nothing gets a message, and no invented program', async (t) => {
  const { config, messages } = await outputsOfInit(t, { ...manifest(), 'server.js': 'listen()' })
  t.is(config, undefined)
  t.regex(messages.join(), /^error: There is nothing to document/)
})

test('a script that names a missing file is left out, and named', async (t) => {
  const scripts = { a: 'typal gone.js && typal src/*.ts', b: 'argufy lost.xml -o a.js' }
  const { config, messages } = await outputsOfInit(t, { ...manifest({ scripts }), ...LIBRARY })
  t.deepEqual(config, { argufy: [], typal: [{ sources: ['src/*.ts'] }] })
  t.regex(messages.join('\n'), /^package\.json:\d+:\d+ warning: .*typal .*no gone\.js\.\n.*argufy .*no lost\.xml\.$/)
})

test('a TypeScript package gets a typed parser, declarations and an example in TypeScript', (t) => {
  const p = project(t, { ...manifest({ type: 'module' }), 'tsconfig.json': '{}', 'src/index.ts': 'export {}' })
  const { status, stderr } = p.run('typtych init')
  t.is(status, 0, stderr)
  t.regex(p.read('src/get-args.ts'), /export interface Args/)
  t.regex(p.read('types/index.d.ts'), /loud\?: boolean/)
  t.regex(p.read('README.md'), /```ts\n.*HELLO, WORLD!/s)
  t.false(p.exists('types/index.js'))
})

test('scripts that call the tools become the config, and nothing else changes', (t) => {
  const scripts = { types: 'typal lib/index.js -u', template: 'typal lib/t.js -T lib/index.js', doc: 'doc -m -n _a -d' }
  const p = project(t, { ...SHELF, ...manifest({ scripts }), 'lib/t.js': '' })
  const files = () => fs.readdirSync(p.dir, { recursive: true })
  const before = files()
  t.is(p.run('typtych init').status, 0)
  t.deepEqual(files(), before)
  t.deepEqual(JSON.parse(p.read('package.json')).typtych, {
    typal: [
      { sources: ['lib/t.js'], template: 'lib/index.js' },
      { sources: ['lib/index.js'], useNamespace: true },
    ],
    documentary: [{ output: 'README.md', namespace: '_a' }],
  })
})

test('a folder that is no package is refused', (t) => {
  const p = project(t)
  t.like(p.run('typtych init'), {
    status: 1,
    stderr: 'error: There is no package.json in this folder.\n  Run "npm init" first.\n',
  })
  t.deepEqual(fs.readdirSync(p.dir), [])
})
