import type { LoadHook, ResolveHook } from 'node:module'
import path from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'
import { orUndefined } from '../../js-utils/or-undefined.js'
import { readSource } from '../../resolve/disk.js'
import { SCRIPT_EXTENSIONS } from '../../resolve/paths.js'
import { resolveImport } from '../../resolve/resolve-import.js'
import { splice } from '../../text/splice.js'
import type { Compiled, ModuleRequest } from '../compile/compiled.js'
import { inPlaceOf } from '../compile/in-place-of.js'
import { bridgeUrl } from './bridge.js'
import type { Formats } from './formats.js'
import { isProjectCode, type ModuleGraph } from './graph.js'

/**
 * The module hooks that let Node.js find and load what it could not alone. Node.js links and runs the modules itself.
 * Each hook returns its own answer or that of `next`, so one pair serves both `registerHooks` and `register`.
 */
export class ImportHooks {
  readonly #graph: ModuleGraph
  readonly #formats: Formats
  #mainUrl?: string

  constructor(graph: ModuleGraph, formats: Formats) {
    this.#graph = graph
    this.#formats = formats
  }

  readonly resolve: ResolveHook = (specifier, context, next) => {
    if (isForRequire(context)) return next(specifier, context)
    if (!context.parentURL) this.#mainUrl ??= specifier
    const importer = fileOf(context.parentURL)
    const { resolver } = this.#graph
    const exact = importer && resolver.resolveUrl(specifier, importer, 'exact')
    const meant = importer && isProjectCode(importer) && resolveImport(resolver, specifier, importer, 'import')
    if (!meant || meant === exact) return next(specifier, context)
    return next(pathToFileURL(meant).href + (/^(?:[./]|file:)[^?#]*(.*)/s.exec(specifier)?.[1] ?? ''), context)
  }

  readonly load: LoadHook = (url, context, next) => {
    const file = isForRequire(context) || context.importAttributes?.type ? undefined : fileOf(url)
    const source = file && this.#sourceOf(file, url === this.#mainUrl)
    return source ? { format: 'module', source, shortCircuit: true } : next(url, context)
  }

  /** The ES module that stands for a file, unless Node.js can load the file itself. */
  #sourceOf(file: string, isMain: boolean): string | undefined {
    if (file.endsWith('.json'))
      return standIn(file, isMain, Object.keys(orUndefined(() => JSON.parse(readSource(file))) ?? {}))
    if (!isProjectCode(file) || !['', ...SCRIPT_EXTENSIONS].includes(path.extname(file))) return undefined
    const isDeclared = this.#graph.resolver.settings.declaresEsm(file)
    if (isDeclared && this.#formats.isStandardAlone(file)) return undefined
    const compiled = this.#graph.compile(file, readSource(file))
    if (!compiled || !(isDeclared || compiled.hasModuleSyntax || compiled.isTranspiled)) return undefined
    const isEsm = isMain ? this.#formats.startsAsEsm(file) : this.#formats.isEsm(file)
    return isEsm ? this.#asEsm(file, compiled, isMain) : standIn(file, isMain, compiled.exports)
  }

  #asEsm(file: string, { code, requests, mainChecks, commonJsNames }: Compiled, isMain: boolean): string {
    const edits = [
      ...mainChecks.map((range) => inPlaceOf(code, range, String(isMain))),
      ...requests.flatMap((request) => {
        const statement = this.#throughRequire(request, file)
        return statement ? inPlaceOf(code, request, statement) : []
      }),
    ]
    // An import works from any line, and on the last it moves no other.
    const lent = commonJsNames.length && bridgeUrl('commonJsNames', [file, isMain], commonJsNames)
    return `${splice(code, edits)}\n${lent ? `;import {${commonJsNames}} from '${lent}'` : ''}`
  }

  /** Node.js sees only some names of a CommonJS module, and none of JSON, so a request for them goes by `require`. */
  #throughRequire({ keyword, specifier, bindings, exportsAll }: ModuleRequest, file: string): string | undefined {
    const target = this.#graph.target(specifier, file)
    if (!target || exportsAll || this.#formats.isEsm(target) || /\?|.#/.test(specifier)) return undefined
    if (!/\.(json|[cm]?[jt]sx?)$/.test(target)) return undefined
    const names = bindings.map(({ imported }) => imported)
    const isAsNode =
      this.#graph.resolver.settings.declaresEsm(file) && names.every((name) => /^(default|\*)$/.test(name))
    if (isAsNode) return undefined
    const list = bindings.map(({ imported, name }) => {
      return `${JSON.stringify(imported)} as ${keyword === 'export' ? JSON.stringify(name) : name}`
    })
    return `${keyword} {${list}} from '${bridgeUrl('require', [target, file], names)}';`
  }
}

/** An ES module with the exports of a file that `require` must load. */
function standIn(file: string, isMain: boolean, names: readonly string[]): string {
  const url = bridgeUrl('require', [file, isMain ? null : file], ['default', ...names])
  return `export * from '${url}'\nexport { default } from '${url}'`
}

/** `registerHooks` also shows the hooks each call of `require`, which has hooks of its own. */
function isForRequire({ conditions }: { conditions?: Iterable<string> }): boolean {
  return [...(conditions ?? [])].includes('require')
}

function fileOf(url: string | undefined): string | undefined {
  return url?.startsWith('file:') ? fileURLToPath(url) : undefined
}
