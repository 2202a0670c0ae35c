// The commands share their code in a few bundles, so that a run reads and compiles little more than it uses.
import path from 'node:path'

/**
 * A bundle has the files of src/ whose paths start with one of its words, and all that those import at once, less what a
 * bundle above it has. What is left of cli/ and lsp/ goes into the bundle of its command.
 */
const SHARED_BUNDLES = {
  core: `cli/run-command js-utils/ runtime/on-demand disk/file-kinds text/example-text job/patterns job/walk
    format/formatted model/schema-queries read/xml/start-tag read/xml/dialect`,
  // This is all that a rebuild needs if it finds its outlines, tables and outputs in the cache.
  pages: `tools/documentary pages/markers/api pages/markers/example pages/markers/fork pages/markers/npm
    pages/markers/section-break pages/markers/table pages/markers/toc pages/markers/typedef pages/markers/modern/typedef`,
  outline: 'pages/outline/',
  runner: 'fork/',
  schemas: 'read/types/ model/type-index model/defaults model/type-expression/print emit/examples',
  jsdoc: 'tools/typal',
  tables: 'pages/types/typedef-tables pages/markers/method',
  code: 'read/code/ resolve/',
  reference: 'emit/reference/ pages/types/reference-text pages/types/api-request',
  arguments: 'validate/arguments/ emit/arguments/table',
  markers: 'pages/ format/ module-syntax/',
  parsers: 'tools/argufy emit/arguments/',
  converters: 'tools/ emit/ inject/',
  project: 'doctest/ drift/ project/test- project/drift-stage project/project-plan project/conventions/',
  others: 'project/ push/ diff/ git/ job/',
}

/** Which bundle has each file that the commands reach, and the code that ties the bundles together. */
export class SharedBundles {
  #inputs
  #exportsOf
  #isInstalled
  #bundleOf = new Map()
  #reached

  /** `metafile` is that of a build with every file as an entry point. */
  constructor(metafile, commands, isInstalled) {
    this.#inputs = metafile.inputs
    this.#exportsOf = new Map(Object.values(metafile.outputs).map(({ entryPoint, exports }) => [entryPoint, exports]))
    this.#isInstalled = isInstalled
    this.#reached = [...this.#closureOf(commands, () => true)].sort()
    for (const [bundle, words] of Object.entries(SHARED_BUNDLES)) {
      const roots = this.#reached.filter((file) => words.split(/\s+/).some((word) => file.startsWith(`src/${word}`)))
      for (const file of this.#closureOf(roots, isAtOnce))
        if (!this.#bundleOf.has(file)) this.#bundleOf.set(file, bundle)
    }
    // Such a file could end up in two bundles, each with its own copy of the file's state and classes.
    const stray = this.#reached.find((file) => !this.#bundleOf.has(file) && !/^src\/(cli|lsp)\//.test(file))
    if (stray) throw new Error(`No bundle has ${stray}. Add it to one in scripts/shared-bundles.js.`)
  }

  get names() {
    return Object.keys(SHARED_BUNDLES)
  }

  /** The source of a bundle's entry point, which gives a loader for each file that another bundle imports. */
  entryOf(bundle) {
    const outsiders = this.#reached.filter((file) => this.#bundleOf.get(file) !== bundle)
    const wanted = new Set(outsiders.flatMap((file) => this.#inputs[file].imports.map((edge) => edge.path)))
    const loaderOf = (file) => (this.#awaits(file) ? `import('./${file}')` : `require('exports-of:${file}')`)
    const offered = this.#reached.filter((file) => this.#bundleOf.get(file) === bundle && wanted.has(file))
    return `bundle = {\n${offered.map((file) => `'${file}': () => ${loaderOf(file)},\n`).join('')}}`
  }

  /** An esbuild plugin that puts a stand-in in the place of each file that a bundle other than `own` has. */
  linker(own) {
    return { name: 'shared-bundles', setup: (build) => this.#link(build, own) }
  }

  #link(build, own) {
    build.onResolve({ filter: /^\..*\.js$/ }, ({ path: name, resolveDir }) => {
      const file = path.relative('', path.resolve(resolveDir, name)).replaceAll(path.sep, '/').replace(/js$/, 'ts')
      return (this.#bundleOf.get(file) ?? own) === own ? undefined : { path: file, namespace: 'stand-in' }
    })
    build.onLoad({ filter: /./, namespace: 'stand-in' }, ({ path: file }) => ({ contents: this.#standInFor(file) }))
    // A plain object is quicker to make than the getters that esbuild would give a module that is required.
    build.onResolve({ filter: /^exports-of:/ }, ({ path: name }) => ({
      path: name.slice('exports-of:'.length),
      namespace: 'exports-of',
    }))
    build.onLoad({ filter: /./, namespace: 'exports-of' }, ({ path: file }) => {
      const fields = this.#exportsOf.get(file).map((name) => `${name}: all.${name}`)
      return { contents: `import * as all from './${file}'\nmodule.exports = { ${fields} }`, resolveDir: '.' }
    })
  }

  /** A stand-in takes each value once, which is sound because no file exports a variable that changes. */
  #standInFor(file) {
    const variable = `${path.basename(file, '.ts').replace(/\W/g, '_')}_module`
    const load = `${this.#awaits(file) ? 'await ' : ''}host.loadBundle('${this.#bundleOf.get(file)}')['${file}']()`
    const exportOf = (name) =>
      `export ${name === 'default' ? name : `const ${name} =`} /* @__PURE__ */ Reflect.get(${variable}, '${name}')`
    return [`const ${variable} = ${load}`, ...this.#exportsOf.get(file).map(exportOf)].join('\n')
  }

  /** Whether loading a file waits for an installed package. */
  #awaits(file) {
    const edges = [...this.#closureOf([file], isAtOnce)].flatMap((each) => this.#inputs[each].imports)
    return edges.some((edge) => isAtOnce(edge) && this.#isInstalled(edge.path))
  }

  #closureOf(files, follows) {
    const found = new Set(files)
    for (const file of found) {
      for (const edge of this.#inputs[file].imports) if (isSource(edge.path) && follows(edge)) found.add(edge.path)
    }
    return found
  }
}

const isAtOnce = ({ kind }) => kind === 'import-statement'

/** The launcher has the two files that load modules, and gives them to each bundle. */
const isSource = (file) => /^src\/(?!runtime\/(bundles|import-module)\.ts).*\.ts$/.test(file)
