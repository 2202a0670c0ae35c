import path from 'node:path'
import { orUndefined } from '../../js-utils/or-undefined.js'
import { readSource } from '../../resolve/disk.js'
import { preloadsOnlyYarn } from '../record/node-options.js'
import { isProjectCode } from './graph.js'
import type { Loader } from './loader.js'
import { CommonJs, type CompilingModule } from './node-internals.js'

/** What a file that is not UTF-8 looks like once Node.js has read it as that. */
const MISREAD = /[\0\uFFFD]/

/** Lets the loader help `require` and the start of the program. Node.js 20 has no public hooks for either. */
export function installRequireHooks(loader: Loader): void {
  const { resolver } = loader.graph
  const { _resolveFilename: resolveFilename, runMain } = CommonJs
  const compile = CommonJs.prototype._compile

  CommonJs._resolveFilename = function (request, parent, isMain, options) {
    try {
      return resolveFilename.call(this, request, parent, isMain, options)
    } catch (error) {
      const file = parent?.filename && !options?.paths && resolver.resolve(request, parent.filename, 'require')
      if (file && isProjectCode(file)) return file
      throw error
    }
  }

  // The text is compiled at the last step, so that an example's own require hook, such as ÀLaMode's, goes first.
  CommonJs.prototype._compile = function (this: CompilingModule, text, file, format) {
    if (this.filename !== file || !isProjectCode(file)) return compile.call(this, text, file, format)
    const source = (MISREAD.test(text) && orUndefined(() => readSource(file))) || text
    const prepared = loader.prepare(this, source)
    return compile.call(this, prepared?.code ?? source, file, prepared?.format ?? format)
  }

  CommonJs.runMain = function (main = process.argv[1] ?? '') {
    const found = resolver.complete(path.resolve(main))
    const real = found && resolver.disk.real(found)
    // Yarn's loader would have Node.js import even CommonJS, which moves a crash's caret and reorders the first ticks.
    if (real && preloadsOnlyYarn() && loader.startsAsCommonJs(real)) return void CommonJs._load(real, null, true)
    if (real) loader.start(real)
    return runMain.call(this, found ?? main)
  }
}
