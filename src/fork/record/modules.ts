import Module from 'node:module'
import path from 'node:path'
import { fileURLToPath } from 'node:url'
import { types } from 'node:util'
import { intercept } from '../../js-utils/intercept.js'
import { orUndefined } from '../../js-utils/or-undefined.js'
import type { Resolver } from '../../resolve/resolver.js'
import { ownFile } from '../../runtime/own-package.js'
import { BRIDGE_URL } from '../load/bridge.js'
import { isProjectCode, type ModuleGraph } from '../load/graph.js'
import { CommonJs } from '../load/node-internals.js'
import type { Builtins } from './builtins.js'
import { foreseenImports } from './foreseen-imports.js'
import type { Journal } from './journal.js'
import { PLUG_AND_PLAY_FILE, preloadsEsm, valuesOfFlag } from './node-options.js'

const MAY_IMPORT = /\bimport\s*\(|^(import|export)\b/m
const DEPENDENCY_FIELDS = ['dependencies', 'optionalDependencies', 'peerDependencies']

/** Records the modules that the process loads, and the files that would have been loaded in their place. */
export class ModuleRecorder {
  readonly #journal: Journal
  readonly #builtins: Builtins
  readonly #graph: ModuleGraph
  readonly #resolver: Resolver
  readonly #seenPackages = new Set<string>()
  #expectsEsm = false

  constructor(journal: Journal, graph: ModuleGraph, builtins: Builtins) {
    this.#journal = journal
    this.#builtins = builtins
    this.#graph = graph
    this.#resolver = graph.resolver
  }

  start(): void {
    this.#recordRequire()
    this.#recordMain()
    this.#recordOtherLoaders()
  }

  /** Node.js looks for modules out of sight, so each search is repeated with the graph's resolver, which records. */
  #recordRequire(): void {
    const journal = this.#journal
    intercept(CommonJs, '_resolveFilename', (args) => {
      const [request, parent, , options] = args as Parameters<typeof CommonJs._resolveFilename>
      const importers = options?.paths?.map?.((folder) => path.resolve(folder, 'index.js')) ?? [parent?.filename]
      if (journal.isPaused) return
      for (const importer of importers) this.#resolver.resolve(request, importer ?? path.resolve('index.js'), 'require')
    })
    intercept(CommonJs.prototype, 'load', ([file]) => this.#seeModule(file as string))
    const [recorder, compile] = [this, CommonJs.prototype._compile]
    CommonJs.prototype._compile = function (text, file, format) {
      if (format === 'module') recorder.#seeImported(file)
      else if (MAY_IMPORT.test(text)) recorder.#expectEsmFrom(file)
      const result = compile.call(this, text, file, format)
      const isUnforeseen = format !== 'module' && !recorder.#expectsEsm && types.isModuleNamespaceObject(this.exports)
      if (isUnforeseen) journal.noteUnseen(`${file} turned out to be an ES module`)
      return result
    }
  }

  /** Node.js may import the main module, and others before it, without a word to the CommonJS loader. */
  #recordMain(): void {
    const { settings, disk } = this.#resolver
    intercept(CommonJs, 'runMain', ([main = process.argv[1]]) => {
      const found = this.#resolver.complete(path.resolve(String(main)))
      const file = found && disk.real(found)
      if (file && preloadsEsm()) this.#expectEsmFrom(file)
      else if (file && (settings.declaresEsm(file) || settings.packageType(file) === 'module')) this.#seeImported(file)
    })
    if (valuesOfFlag('--input-type').length || /\b(import|await)\b/.test(valuesOfFlag('-e', '--eval').join())) {
      this.#expectEsmFrom(path.resolve('[eval]'))
    }
  }

  /** Hooks may load anything in a thread that ends unheard. Those of Plug'n'Play only follow one file of Yarn's. */
  #recordOtherLoaders(): void {
    const giveUp = (): void => this.#journal.noteUnseen('it has module hooks, whose reads cannot be seen')
    intercept(Module, 'register', ([specifier]) => String(specifier).startsWith(BRIDGE_URL) || giveUp())
    // Hooks in this thread may send an import to any file.
    intercept(Module, 'registerHooks', () => this.#expectEsmFrom(path.resolve('[hooks]')))
    if (valuesOfFlag('--loader', '--experimental-loader').some((name) => !PLUG_AND_PLAY_FILE.test(name))) giveUp()
    for (const file of valuesOfFlag('--require').filter((name) => PLUG_AND_PLAY_FILE.test(name))) {
      for (const name of [file, path.join(file, '../.pnp.data.json')]) this.#journal.see('content', name)
    }
  }

  /** Records what Node.js will load for an ES module. If all of that is known now, the slow question at the exit is spared. */
  #seeImported(file: string): void {
    const foreseen = this.#journal.isPaused ? undefined : foreseenImports(this.#graph, file)
    if (!foreseen) this.#expectEsmFrom(file)
    for (const imported of foreseen ? [...this.#graph.reachable(file), ...foreseen.files] : [])
      this.#seeModule(imported)
    for (const name of foreseen?.builtins ?? []) this.#builtins.patch(name)
  }

  /** Says that Node.js's own loader of ES modules may come into use. What it has loaded is asked at the exit. */
  #expectEsmFrom(importer: string): void {
    if (this.#journal.isPaused) return
    if (isProjectCode(importer)) for (const file of this.#graph.reachable(importer)) this.#seeModule(file)
    if (this.#expectsEsm) return
    this.#expectsEsm = true
    this.#builtins.patchAll()
    const debt = `${process.pid} ${Math.random()}`
    this.#journal.write({ owesModules: debt })
    process.on('exit', () => {
      const files = orUndefined(evaluatedFiles)
      for (const file of files ?? []) this.#seeEvaluated(file)
      if (files) this.#journal.write({ gaveModules: debt })
    })
  }

  #seeModule(file: string): void {
    if (this.#journal.isPaused) return
    this.#journal.see('content', file)
    this.#resolver.settings.above(file, 'package.json')
  }

  #seeEvaluated(file: string): void {
    // What `require` loaded is recorded already, and typtych's own bundles are no input.
    if (file.startsWith(ownFile('dist/bundles/'))) return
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
