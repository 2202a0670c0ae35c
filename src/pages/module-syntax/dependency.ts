import { createRequire, isBuiltin } from 'node:module'
import path from 'node:path'
import { findScript } from '../../fork/find-script.js'
import { boundNames } from '../../source/bound-names.js'
import { InputError } from '../../source/diagnostic.js'
import type { Job } from '../../source/job.js'
import type { Rename } from '../example-file.js'
import { Script } from './script.js'
import { nameOf } from './syntax-tree.js'

/** What must be known of a module to load it the other way. One that cannot be found counts as CommonJS. */
export interface Dependency {
  readonly kind: 'builtin' | 'json' | 'commonjs' | 'module'
  /** The specifier as `import` needs it, with the extension or `index` that `require` does without. */
  readonly specifier: string
  /** Whether `require` gives its default export as the property `default`. */
  readonly hasDefault?: boolean
  /** The exports that it assigns again, which an import follows and a `const` does not. */
  readonly changing?: ReadonlySet<string>
  readonly hasTopLevelAwait?: boolean
}

/** Looks at the module that a specifier in `example` will mean to the reader. */
export function inspectDependency(job: Job, example: string, specifier: string, rename?: Rename): Dependency {
  if (isBuiltin(specifier)) return { kind: 'builtin', specifier }
  const folder = path.posix.dirname(example)
  const renamed = specifier === rename?.from
  // A package's sources may be modules while what it publishes is CommonJS.
  const file = (renamed && locate(job, '.', rename.to)) || locate(job, folder, specifier)
  if (!file) return { kind: specifier.endsWith('.json') ? 'json' : 'commonjs', specifier }
  return { ...exportsOf(job, file), specifier: renamed ? specifier : importPath(job, folder, specifier, file) }
}

function isRelative(specifier: string): boolean {
  return /^\.\.?(\/|$)/.test(specifier)
}

function locate(job: Job, folder: string, specifier: string): string | undefined {
  const start = job.workspace.resolve(`${folder}/_`)
  if (isRelative(specifier)) {
    const written = path.posix.join(folder, specifier)
    return findScript(job, written) ?? findScript(job, written.replace(/\.js$/, '')) ?? resolve(job, start, specifier)
  }
  return (
    resolve(job, start, specifier) ??
    (specifier === ownName(job) ? resolve(job, job.workspace.resolve('_'), './') : undefined)
  )
}

function resolve(job: Job, from: string, specifier: string): string | undefined {
  try {
    return job.workspace.relative(createRequire(from).resolve(specifier))
  } catch {
    return undefined
  }
}

function ownName(job: Job): unknown {
  try {
    return JSON.parse(job.read('package.json').text).name
  } catch {
    return undefined
  }
}

function importPath(job: Job, folder: string, specifier: string, file: string): string {
  if (!isRelative(specifier)) {
    const isInPackage = /^(@[^/]+\/)?[^@/]+\//.test(specifier)
    const completions = isInPackage ? ['.js', '.json', '/index.js'].map((ending) => specifier + ending) : []
    return completions.find((completion) => locate(job, folder, completion) === file) ?? specifier
  }
  // TypeScript's own imports name the JavaScript that a file becomes.
  const relative = path.posix.relative(folder, file).replace(/\.([cm]?)tsx?$/, '.$1js')
  return relative.startsWith('../') ? relative : `./${relative}`
}

function exportsOf(job: Job, file: string): Omit<Dependency, 'specifier'> {
  if (file.endsWith('.json')) return { kind: 'json' }
  const source = job.readAsSaved(file)
  try {
    const script = source && /\b(import|export)\b/.test(source.text) ? new Script(source) : undefined
    if (script?.isModule) return exportsOfModule(script)
  } catch (error) {
    // Whether the dependency is sound is for its own tests to say.
    if (!(error instanceof InputError)) throw error
  }
  return { kind: 'commonjs' }
}

function exportsOfModule(script: Script): Omit<Dependency, 'specifier'> {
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
