import { spawnSync } from 'node:child_process'
import fs from 'node:fs'
import { createRequire } from 'node:module'
import path from 'node:path'
import vm from 'node:vm'
import test from 'ava'
import { ARGUMENTS_DIALECT } from '#src/read/arguments/dialect.js'
import { TYPES_DIALECT } from '#src/read/types/dialect.js'
import { types } from '../support/editor.js'
import { isInstalled, project, ROOT, scriptOf } from '../support/project.js'

const read = (file) => fs.readFileSync(path.join(ROOT, file), 'utf8')
const withNeovim = isInstalled('nvim') ? test : test.skip

/** A project that has this typtych installed. */
function projectWithTyptych(t, files) {
  const folder = project(t, { 'package.json': '{"name":"app"}', ...files })
  fs.mkdirSync(folder.at('node_modules'))
  fs.symlinkSync(ROOT, folder.at('node_modules/typtych'), 'junction')
  return folder
}

withNeovim('Neovim, set up as the manual says, shows a mistake, mends it, completes and renames', (t) => {
  const withBom = (text) => `\ufeff${text.replaceAll('\n', '\r\n')}`
  const filesWith = (name, used = name) => ({
    'types/config.xml': withBom(types(`<type name="${name}" desc="How it is set up."/>`)),
    'types/a.xml': types(`<type name="A" desc="📚 é" type="!Array<${used}>"/>`),
    'documentary/index.md': `<typedef name="${name}">types/config.xml</typedef>\n`,
  })
  const [, setUp] = read('docs/editors.md').match(/```lua\n(.*?)```/s)
  const folder = projectWithTyptych(t, { ...filesWith('Config', 'Confg'), 'set-up.lua': setUp })
  const script = `lua dofile(${JSON.stringify(path.join(ROOT, 'test/lsp/neovim.lua'))})`
  const options = { cwd: folder.dir, env: folder.env, stdio: 'ignore', timeout: 150_000 }
  spawnSync('nvim', ['--headless', '--clean', '-n', '-c', script], options)
  const { failure, underlined, offered, hover, wordAtDefinition } = JSON.parse(folder.read('result.json'))
  t.is(failure, undefined)
  t.is(underlined, 'Confg')
  t.true(offered.includes('interface'))
  t.regex(hover, /How it is set up/)
  t.is(wordAtDefinition, 'Settings')
  for (const [file, text] of Object.entries(filesWith('Settings'))) t.is(folder.read(file), text)
})

test("the VS Code extension starts the project's own typtych once, and only in a trusted folder", (t) => {
  const [own, other] = [projectWithTyptych(t), project(t)]
  const uriOf = (fsPath) => ({ scheme: 'file', fsPath })
  const [started, listeners] = [[], {}]
  const listen = (name) => (listener) => Object.assign(listeners, { [name]: listener })
  const workspace = {
    isTrusted: false,
    textDocuments: [own.at('types.xml'), own.at('README.md'), other.at('types.xml')].map((file) => ({
      uri: uriOf(file),
    })),
    getWorkspaceFolder: ({ fsPath }) => ({ uri: uriOf(path.dirname(fsPath)) }),
    onDidOpenTextDocument: listen('open'),
    onDidGrantWorkspaceTrust: listen('trust'),
    onDidChangeWorkspaceFolders: listen('folders'),
  }
  class LanguageClient {
    constructor(_name, { args }) {
      this.start = async () => started.push(args)
    }
  }
  const standIns = { vscode: { workspace }, 'vscode-languageclient/node': { LanguageClient } }
  const extension = {}
  const load = vm.compileFunction(read('editors/vscode/extension.js'), ['require', 'exports'])
  load((name) => standIns[name] ?? createRequire(import.meta.url)(name), extension)
  extension.activate({ subscriptions: [] })
  t.deepEqual(started, [])
  workspace.isTrusted = true
  listeners.trust()
  t.deepEqual(started, [[fs.realpathSync(scriptOf('typtych')), 'lsp', '--stdio']])
})

test('the grammar knows each element, and each attribute that holds a type', (t) => {
  const { tag } = JSON.parse(read('editors/vscode/schema.tmLanguage.json')).repository
  const listed = (pattern) =>
    pattern
      .match(/\((\w+(?:\|\w+)+)\)/)[1]
      .split('|')
      .sort()
  const elements = [...TYPES_DIALECT.values(), ...ARGUMENTS_DIALECT.values()]
  const namesOf = (specs) => [...new Set(specs.map(({ name }) => name))].sort()
  t.deepEqual(listed(tag.begin), namesOf(elements))
  const typed = elements.flatMap(({ attributes }) => attributes.filter(({ value }) => value.startsWith('type')))
  t.deepEqual(listed(tag.patterns[0].begin), namesOf(typed))
})

test("only the server's own bundles hold its code and the protocol's", (t) => {
  const bundles = fs.readdirSync(path.join(ROOT, 'dist/bundles')).filter((name) => name.endsWith('.js'))
  const holding = (pattern) => bundles.filter((name) => pattern.test(read(`dist/bundles/${name}`)))
  t.deepEqual(holding(/\/\/ src\/lsp\//), ['lsp.js'])
  t.deepEqual(holding(/\/\/ node_modules\/vscode-/), ['protocol.js'])
})
