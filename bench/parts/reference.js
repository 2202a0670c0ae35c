import fs from 'node:fs'
import path from 'node:path'
import { Folder } from '../folder.js'
import { measure } from '../measure.js'
import { judged, printTable, whole } from '../table.js'
import { firstMissing } from '../tasks.js'
import { download, install, OURS, TYPEDOC } from '../tools.js'

/** A real package that publishes its TypeScript, and that leaves the types of most of its exports to be inferred. */
const PACKAGE = { immer: '10.2.0' }
const ENTRY = 'src/immer.ts'
const EXPORTS = ['produce', 'produceWithPatches', 'applyPatches', 'createDraft', 'enableMapSet', 'isDraftable', 'Patch']
const TSCONFIG = {
  include: ['src'],
  compilerOptions: { strict: true, target: 'es2020', module: 'preserve', types: [] },
}
const ROUNDS = 7

/** `<api>` of a real package with TypeScript 7, as a share of typedoc's time. */
export function reference() {
  const modules = download({ ...PACKAGE, typescript: '7.1.2' })
  const project = (files) => {
    const folder = new Folder({
      'package.json': '{"name":"immer"}',
      'tsconfig.json': JSON.stringify(TSCONFIG),
      ...files,
    })
    return folder.copy(path.join(modules, 'immer/src'), 'src')
  }
  const ours = () => {
    const folder = project({ 'documentary/index.md': `# immer\n\n## API\n\n<api>${ENTRY}</api>\n` })
    fs.symlinkSync(modules, folder.at('node_modules'), 'junction')
    return {
      folder,
      command: [OURS.doc, '-o', 'README.md'],
      check: () => firstMissing(EXPORTS, folder.read('README.md')),
    }
  }
  const fresh = ours()
  const tasks = [
    typedoc(project),
    { ...fresh, prepare: () => fresh.folder.remove('.documentary', 'README.md') },
    ours(),
  ]
  const [theirs, noCache, unchanged] = measure(tasks, ROUNDS)
  const row = (name, { ms }, target) => {
    const share = judged((ms / theirs.ms).toFixed(2), ms / theirs.ms <= target)
    return [name, whole(theirs.ms), whole(ms), share, target.toFixed(2)]
  }
  const header = ['Work', 'typedoc, ms', 'typtych, ms', 'Share', 'Target']
  printTable(header, [row('No cache', noCache, 0.2), row('Nothing changed', unchanged, 0.06)])
}

function typedoc(project) {
  const options = { entryPoints: [ENTRY], plugin: ['typedoc-plugin-markdown'], out: 'api', skipErrorChecking: true }
  const folder = project({ 'typedoc.json': JSON.stringify({ ...options, router: 'module', disableSources: true }) })
  return {
    folder,
    command: [install(TYPEDOC).typedoc],
    prepare: () => folder.remove('api'),
    check: () => firstMissing(EXPORTS, folder.read('api')),
  }
}
