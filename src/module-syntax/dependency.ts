import { isBuiltin } from 'node:module'
import path from 'node:path'
import { boundNames } from '../babel/bound-names.js'
import { nameOf } from '../babel/nodes.js'
import { InputError } from '../diagnostics/diagnostic.js'
import type { Job } from '../job/job.js'
import { readManifest } from '../job/manifest.js'
import { DISK } from '../resolve/disk.js'
import { findScript } from '../resolve/find-script.js'
import { isRelative, scriptPathOf } from '../resolve/paths.js'
import { Resolver, type Rules } from '../resolve/resolver.js'
import { Script } from './script.js'
import type { Rename } from './specifiers.js'

/** What a conversion must know of an imported module. A module that cannot be found is taken to be CommonJS. */
export interface Dependency {
  readonly kind: 'builtin' | 'json' | 'commonjs' | 'module'
  /** The specifier as `import` needs it, with the extension or `index` that `require` does without. */
  readonly specifier: string
  /** Whether `require` gives its default export as the property `default`. */
  readonly hasDefault?: boolean
  /** The exports that the module reassigns. An import sees each new value, but a `const` from `require` does not. */
  readonly changing?: ReadonlySet<string>
  readonly hasTopLevelAwait?: boolean
  /** Whether its package's `exports` have no entry for `require`. */
  readonly isImportOnly?: boolean
}

type Exports = Omit<Dependency, 'specifier'>

export type ModuleSyntax = 'cjs' | 'esm'

/** The files that a specifier leads to. A package's `exports` may give each syntax its own, or `require` none. */
interface Entries {
  readonly imported: string
  readonly required?: string
}

/** Looks at the module that a specifier in `example` will mean to a reader who uses `syntax`. */
export function inspectDependency(
  job: Job,
  example: string,
  specifier: string,
  syntax: ModuleSyntax,
  rename?: Rename,
): Dependency {
  if (isBuiltin(specifier)) return { kind: 'builtin', specifier }
  const folder = path.posix.dirname(example)
  const renamed = specifier === rename?.from
  // The package's own name is tried first, as its sources may be ES modules while what it publishes is CommonJS.
  const entries = (renamed && entriesOf(job, '.', rename.to)) || entriesOf(job, folder, specifier)
  if (!entries) return { kind: specifier.endsWith('.json') ? 'json' : 'commonjs', specifier }
  return {
    ...(syntax === 'cjs' ? asRequired(job, entries) : asImported(job, entries)),
    specifier: renamed ? specifier : importPath(job, folder, specifier, entries.imported),
  }
}

function asRequired(job: Job, { imported, required }: Entries): Exports {
  if (!required) return { kind: 'module', isImportOnly: true }
  const found = exportsOf(job, required)
  const isTwin = required !== imported && found.kind === 'commonjs'
  return isTwin ? { ...found, hasDefault: hasCompiledDefault(job.read(required).text) } : found
}

/** Whether CommonJS that was compiled from a module keeps the default export in a property, as tsc and esbuild do. */
function hasCompiledDefault(code: string): boolean {
  return /\bexports\.default = |\bdefault: ?\(\) ?=>/.test(code) && !/\bmodule\.exports = exports\b/.test(code)
}

function asImported(job: Job, entries: Entries): Exports {
  const found = exportsOf(job, entries.imported)
  if (!found.hasDefault) return found
  // If a package's CommonJS entry exports the value itself, its ES entry has that as the default export, so the package
  // is imported as CommonJS would be.
  const twin = asRequired(job, entries)
  return twin.kind === 'commonjs' && !twin.hasDefault ? twin : found
}

function entriesOf(job: Job, folder: string, specifier: string): Entries | undefined {
  const required = locate(job, folder, specifier, 'require')
  const imported = locate(job, folder, specifier, 'import') ?? required
  return imported ? { imported, required } : undefined
}

function locate(job: Job, folder: string, specifier: string, rules: Rules): string | undefined {
  const { workspace } = job
  const resolver = new Resolver({ ...DISK, kind: (file) => job.kind(file) })
  const resolve = (name: string, from: string): string | undefined => {
    const file = resolver.resolve(name, workspace.resolve(`${from}/_`), rules)
    return file && workspace.relative(file)
  }
  if (isRelative(specifier)) return findScript(job, path.posix.join(folder, specifier)) ?? resolve(specifier, folder)
  const { name, exports } = readManifest(job) ?? {}
  // Only a package with `exports` can find itself by its name.
  return resolve(specifier, folder) ?? (specifier === name && !exports ? resolve('./', '.') : undefined)
}

function importPath(job: Job, folder: string, specifier: string, file: string): string {
  if (!isRelative(specifier)) {
    const isInPackage = /^(@[^/]+\/)?[^@/]+\//.test(specifier)
    const completions = isInPackage ? ['.js', '.json', '/index.js'].map((ending) => specifier + ending) : []
    return completions.find((completion) => locate(job, folder, completion, 'import') === file) ?? specifier
  }
  const relative = scriptPathOf(path.posix.relative(folder, file))
  return relative.startsWith('../') ? relative : `./${relative}`
}

function exportsOf(job: Job, file: string): Exports {
  if (file.endsWith('.json')) return { kind: 'json' }
  const source = job.readAsSaved(file)
  try {
    const script = source && /\b(import|export)\b/.test(source.text) ? new Script(source) : undefined
    if (script?.isModule) return exportsOfModule(script)
  } catch (error) {
    // A dependency that does not parse is no fault of the example, so it is taken to be CommonJS.
    if (!(error instanceof InputError)) throw error
  }
  return { kind: 'commonjs' }
}

function exportsOfModule(script: Script): Exports {
  const locals = new Map<string, string | undefined>()
  for (const statement of script.statements) {
    if (statement.type === 'ExportDefaultDeclaration') locals.set('default', undefined)
    if (statement.type !== 'ExportNamedDeclaration') continue
    for (const name of boundNames(statement)) locals.set(name, name)
    for (const item of statement.specifiers) {
      locals.set(
        nameOf(item.exported),
        item.type === 'ExportSpecifier' && !statement.source ? item.local.name : undefined,
      )
    }
  }
  return {
    kind: 'module',
    hasDefault: locals.has('default'),
    changing: new Set([...locals].flatMap(([name, local]) => (local && script.changes(local) ? name : []))),
    hasTopLevelAwait: !!script.topLevelAwait(),
  }
}
