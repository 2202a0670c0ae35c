import { isBuiltin } from 'node:module'
import { TYPESCRIPT_OR_JSX } from '../../disk/file-kinds.js'
import { isProjectCode, type ModuleGraph } from '../load/graph.js'

const IMPORT_CALL = /\bimport\s*\(/g

/** Everything that Node.js may load when it imports a file. */
export interface ForeseenImports {
  readonly files: readonly string[]
  readonly builtins: readonly string[]
}

/**
 * What a file imports, through any number of modules, if that can be told before it runs. It cannot if a package is
 * among them, as we do not parse packages, or if an `import()` has a computed name or stands in a string.
 */
export function foreseenImports(graph: ModuleGraph, entry: string): ForeseenImports | undefined {
  const { resolver } = graph
  const [files, builtins] = [new Set([entry]), [] as string[]]
  for (const file of files) {
    if (file.endsWith('.json')) continue
    if (!isProjectCode(file)) return undefined
    const compiled = graph.saved(file)
    // A file with no compiled form has a fault, or else is CommonJS, which is recorded as it runs.
    if (!compiled && (resolver.settings.declaresEsm(file) || TYPESCRIPT_OR_JSX.test(file))) return undefined
    const { code = '', requests = [], dynamicImports = [] } = compiled ?? {}
    if ((code.match(IMPORT_CALL)?.length ?? 0) > dynamicImports.length || compiled?.hasComputedImport) return undefined
    for (const specifier of [...requests.map((request) => request.specifier), ...dynamicImports]) {
      // Which of these Node.js takes depends on whether the loader's hooks are on.
      const targets = [graph.target(specifier, file), resolver.resolveUrl(specifier, file, 'exact')]
      if (isBuiltin(specifier)) builtins.push(specifier)
      else if (!targets.some(Boolean)) return undefined
      for (const target of targets) if (target) files.add(target)
    }
  }
  return { files: [...files], builtins }
}
