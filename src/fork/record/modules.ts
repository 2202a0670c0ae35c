import path from 'node:path'
import { fileURLToPath } from 'node:url'
import { types } from 'node:util'
import { intercept } from '../../js-utils/intercept.js'
import { orUndefined } from '../../js-utils/or-undefined.js'
import type { Resolver } from '../../resolve/resolver.js'
import type { ModuleGraph } from '../load/graph.js'
import { CommonJs } from '../load/node-internals.js'
import type { Builtins } from './builtins.js'
import type { Journal } from './journal.js'

const MAY_IMPORT = /\bimport\s*\(|^(import|export)\b/m
const DEPENDENCY_FIELDS = ['dependencies', 'optionalDependencies', 'peerDependencies']

/** Records the modules that the process loads, and the files that would have been loaded in their place. */
export class ModuleRecorder {
  readonly #journal: Journal
  readonly #builtins: Builtins
  readonly #resolver: Resolver
  readonly #seenPackages = new Set<string>()
  #expectsEsm = false

  /** Node.js looks for modules out of sight, so each search is repeated with the graph's resolver, which records. */
  constructor(journal: Journal, graph: ModuleGraph, builtins: Builtins) {
    const { resolver } = graph
    this.#journal = journal
    this.#builtins = builtins
    this.#resolver = resolver
    intercept(CommonJs, '_resolveFilename', (args) => {
      const [request, parent, , options] = args as Parameters<typeof CommonJs._resolveFilename>
      const importers = options?.paths?.map?.((folder) => path.resolve(folder, 'index.js')) ?? [parent?.filename]
      if (journal.isPaused) return
      for (const importer of importers) resolver.resolve(request, importer ?? path.resolve('index.js'), 'require')
    })
    intercept(CommonJs.prototype, 'load', ([file]) => this.#seeModule(file as string))
    intercept(CommonJs, 'runMain', ([main = process.argv[1]]) => {
      const found = resolver.complete(path.resolve(String(main)))
      const file = found && resolver.disk.real(found)
      if (!file || !(resolver.settings.declaresEsm(file) || graph.isModule(file))) return
      // Node.js runs it as an ES module, without a word to the CommonJS loader.
      for (const imported of graph.reachable(file)) this.#seeModule(imported)
      this.expectEsm()
    })
    const [recorder, compile] = [this, CommonJs.prototype._compile]
    CommonJs.prototype._compile = function (text, file, format) {
      if (format === 'module' || MAY_IMPORT.test(text)) recorder.expectEsm()
      const result = compile.call(this, text, file, format)
      const isUnforeseen = !recorder.#expectsEsm && types.isModuleNamespaceObject(this.exports)
      if (isUnforeseen) journal.write({ incomplete: `${file} turned out to be an ES module` })
      return result
    }
  }

  /** Says that Node.js's own loader of ES modules may come into use. What it has loaded is asked at the exit. */
  expectEsm(): void {
    if (this.#expectsEsm || this.#journal.isPaused) return
    this.#expectsEsm = true
    this.#builtins.patchAll()
    process.on('exit', () => {
      const files = orUndefined(evaluatedFiles)
      if (!files) this.#journal.write({ incomplete: 'this Node.js has no inspector' })
      for (const file of files ?? []) this.#seeEvaluated(file)
    })
  }

  #seeModule(file: string): void {
    if (this.#journal.isPaused) return
    this.#journal.see('content', file)
    this.#resolver.settings.above(file, 'package.json')
  }

  #seeEvaluated(file: string): void {
    // What `require` loaded is recorded already.
    if (CommonJs._cache[file] && !types.isModuleNamespaceObject(CommonJs._cache[file].exports)) return
    this.#journal.seeLate(file)
    const manifest = this.#resolver.settings.above(file, 'package.json')
    if (!manifest || this.#seenPackages.has(manifest.folder)) return
    this.#seenPackages.add(manifest.folder)
    for (const name of DEPENDENCY_FIELDS.flatMap((field) => Object.keys(manifest.fields[field] ?? {}))) {
      this.#resolver.packageFolder(name, file)
    }
  }
}

/** The files of all the scripts and modules that V8 holds. It reports them to a debugger as soon as one attaches. */
function evaluatedFiles(): string[] {
  const session = new (process.getBuiltinModule('node:inspector').Session)()
  const files: string[] = []
  session.connect()
  session.on('Debugger.scriptParsed', ({ params: { url } }) => {
    if (url.startsWith('file:')) files.push(fileURLToPath(url))
  })
  session.post('Debugger.enable')
  session.disconnect()
  return files
}
