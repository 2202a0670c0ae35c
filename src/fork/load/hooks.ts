import path from 'node:path'
import { intercept } from '../../js-utils/intercept.js'
import { readSource } from '../../resolve/disk.js'
import type { ModuleGraph } from './graph.js'
import type { Loader } from './loader.js'
import { CommonJs, type CompilingModule } from './node-internals.js'

/** Makes `require` and the start of the program go through the loader. */
export function installHooks(graph: ModuleGraph, loader: Loader): void {
  hookResolution(graph)
  hookCompilation(graph, loader)
  hookMain(graph, loader)
}

function hookResolution(graph: ModuleGraph): void {
  const resolveFilename = CommonJs._resolveFilename
  CommonJs._resolveFilename = function (request, parent, isMain, options) {
    const file = parent?.filename && !options?.paths && graph.resolver.resolve(request, parent.filename, 'require')
    return file && graph.isSource(file) ? file : resolveFilename.call(this, request, parent, isMain, options)
  }
}

// The text is compiled at the last step, so that an example's own require hook, such as ÀLaMode's, goes first.
function hookCompilation(graph: ModuleGraph, loader: Loader): void {
  // Releases of Node.js differ in which extensions they know, and load the unknown ones as `.js`.
  for (const [extension, load] of Object.entries(CommonJs._extensions)) {
    CommonJs._extensions[extension] = function (module, file) {
      if (graph.isSource(file)) module._compile(readSource(file), file)
      else load.call(this, module, file)
    }
  }
  const compile = CommonJs.prototype._compile
  CommonJs.prototype._compile = function (this: CompilingModule, text, file, format) {
    const compiled = this.filename === file && graph.isSource(file) ? graph.compile(file, text) : undefined
    if (!compiled) return compile.call(this, text, file, format)
    return loader.evaluate(this, compiled, (code) => compile.call(this, code, file, 'commonjs'))
  }
}

function hookMain(graph: ModuleGraph, loader: Loader): void {
  const { runMain } = CommonJs
  const { resolver } = graph
  CommonJs.runMain = function (main = process.argv[1] ?? '') {
    const found = resolver.complete(path.resolve(main))
    const file = found && resolver.disk.real(found)
    if (!file || !graph.isSource(file) || graph.isStandard(file)) return runMain.call(this, main)
    const run = (): void => failIfUnsettled(loader.runMain(file))
    // An ES module runs as a microtask, which puts its promises before its `process.nextTick`.
    return resolver.settings.declaresEsm(file) ? void Promise.resolve().then(run) : run()
  }
}

/** As Node.js does when a top-level await is left with nothing that could settle it. */
function failIfUnsettled(finished: Promise<unknown> | undefined): void {
  if (!finished) return
  const fail = (): void => {
    if (process.exitCode !== undefined) return
    process.stderr.write('Warning: Detected unsettled top-level await\n')
    process.exitCode = 13
  }
  const excuse = (): unknown => process.off('exit', fail)
  process.on('exit', fail)
  intercept(process, 'exit', excuse)
  finished.finally(excuse)
}
