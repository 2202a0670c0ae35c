// TypeScript lets a module pass on a type as it would a value, in `export { Options } from './a.js'`. esbuild sees one
// file at a time and keeps such a name, and Node.js refuses it.
import { isBuiltin } from 'node:module'
import { isInstalled } from '../../disk/paths.js'
import { hasOnlyTypes, resolveImport } from '../../resolve/resolve-import.js'
import type { Resolver } from '../../resolve/resolver.js'
import type { Range } from '../../text/splice.js'
import type { Compiled, ModuleRequest } from '../compile/compiled.js'

/** How to find other modules, and what they hold. */
export interface Modules {
  readonly resolver: Resolver
  saved(file: string): Compiled | undefined
}

/** The ranges of a TypeScript module that only pass on types, and that `tsc` would leave out. */
export function typesPassedOn(file: string, { requests }: Compiled, modules: Modules): Range[] {
  return requests.flatMap((request) => {
    if (request.exportsAll) return hasOnlyTypes(modules.resolver, request.specifier, file) ? [request] : []
    const types = request.bindings.filter(
      ({ imported, passedOn }) => passedOn && !offers(request, imported, file, modules, new Set()),
    )
    const places = types.flatMap(({ passedOn }) => passedOn?.places ?? [])
    if (!types.length || types.length < request.bindings.length) return places
    return [request, ...places.filter(({ start }) => start < request.start || start >= request.end)]
  })
}

/** Whether a module may export a value by a name. A CommonJS module may export anything. */
export function mayExport(file: string, name: string, modules: Modules, asked = new Set<string>()): boolean {
  if (asked.has(`${name} ${file}`)) return false
  asked.add(`${name} ${file}`)
  const compiled = isInstalled(file) && !modules.resolver.settings.declaresEsm(file) ? undefined : modules.saved(file)
  if (!compiled || compiled.needsCommonJs || !(compiled.hasModuleSyntax || compiled.isTranspiled)) return true
  for (const request of compiled.requests) {
    const binding = request.bindings.find(({ passedOn }) => passedOn?.as.includes(name))
    if (binding) return offers(request, binding.imported, file, modules, asked)
  }
  const isStarred = (request: ModuleRequest): boolean =>
    request.exportsAll && name !== 'default' && offers(request, name, file, modules, asked)
  return compiled.exports.includes(name) || compiled.requests.some(isStarred)
}

function offers(
  { specifier }: ModuleRequest,
  name: string,
  from: string,
  modules: Modules,
  asked: Set<string>,
): boolean {
  if (isBuiltin(specifier))
    return ['*', 'default'].includes(name) || name in Object(process.getBuiltinModule(specifier))
  const target = resolveImport(modules.resolver, specifier, from)
  if (!target) return !hasOnlyTypes(modules.resolver, specifier, from)
  return name === '*' || mayExport(target, name, modules, asked)
}
