import path from 'node:path'
import { CODE_FILE } from '../disk/file-kinds.js'
import { isInstalled } from '../disk/paths.js'
import type { Job } from '../job/job.js'
import { MANIFEST, readManifest } from '../job/manifest.js'
import { orUndefined } from '../js-utils/or-undefined.js'
import { type EntryPoint, entryPoints } from '../resolve/entry-points/index.js'
import { resolverFor } from '../resolve/job-resolver.js'
import { declarationsOf, isDeclarations } from '../resolve/paths.js'
import { resolveImport } from '../resolve/resolve-import.js'
import type { Resolver, Rules } from '../resolve/resolver.js'

const OWN_SPECIFIER = /\b(?:from|import|require)\s*\(?\s*['"]([.#][^'"\n]*)['"]/g
const EXPORTED_NAMES =
  /\bexport\s+((?:[\w$*]+\s+){0,3}[\w$]+)|\bexports?\s*(?:=\s*)?\{([^}]*)|\bexports(?:\.|\s*=\s*|,\s*['"])([\w$]+)/g

/** The package whose documentation is tested. Its paths are absolute. */
export class OwnPackage {
  readonly name: string
  readonly resolver: Resolver
  readonly entries: readonly EntryPoint[]
  readonly #hasExports: boolean
  readonly #mentioned = new Map<string, ReadonlySet<string>>()

  constructor(private readonly job: Job) {
    const { name, exports } = readManifest(job) ?? {}
    this.name = typeof name === 'string' ? name : ''
    this.#hasExports = !!exports
    this.resolver = resolverFor(job)
    this.entries = entryPoints(job)
  }

  /** The file that the package's own name leads to: the one that its users get or, until that is built, its source. */
  fileFor(specifier: string, rules: Rules): string | undefined {
    if (!this.name || !`${specifier}/`.startsWith(`${this.name}/`)) return undefined
    const request = this.#hasExports ? specifier : `./${specifier.slice(this.name.length + 1)}`
    const published = this.resolver.resolve(request, this.job.workspace.resolve(MANIFEST), rules)
    const entry = this.entries.find(({ importPath }) => importPath === specifier)
    const [source, script] = [entry?.source, published ?? entry?.javascript].map(
      (file) => file && this.job.workspace.resolve(file),
    )
    return source && source !== script && (!script || this.#awaitsBuild(script)) ? source : published
  }

  /** Whether a script imports from a folder that is not there, as one that wraps `dist/` does before a build. */
  #awaitsBuild(script: string): boolean {
    return [...(this.resolver.disk.text(script)?.matchAll(OWN_SPECIFIER) ?? [])].some(
      ([, specifier = '']) =>
        specifier.startsWith('.') && !this.job.kind(path.dirname(path.resolve(script, '..', specifier))),
    )
  }

  /** The modules that may give a name to a fence of a file: the file itself if it is a script, and the entry points. */
  lendersOf(name: string, file: string): string[] {
    const [main, ...others] = this.entries.map((entry) => this.#scriptOf(entry))
    const own = CODE_FILE.test(file) && !isDeclarations(file) ? this.job.workspace.resolve(file) : undefined
    // To import a module runs it, so that is done only where its text makes the name likely, or nothing else has it.
    const isLastResort = (lender: string): boolean => lender === main && !(name in globalThis)
    const lenders = [main, own, ...others].flatMap((lender) => lender ?? [])
    const likely = [...new Set(lenders)].filter((lender) => this.#mayExport(lender, name) || isLastResort(lender))
    return likely.sort((a, b) => Number(b === own) - Number(a === own))
  }

  /** Whether a name is the package's own, as `queryString` is for `query-string`. */
  isNamesake(name: string): boolean {
    const letters = (text: string): string => text.replace(/^@.*\/|[\W_]/g, '').toLowerCase()
    return !!this.name && letters(name) === letters(this.name) && !(name in globalThis)
  }

  /** A module and those of the package that it leads to. Their text is only searched, which is quick. */
  modulesFrom(entry: string): string[] {
    const files = new Set([entry])
    for (const file of files) {
      for (const [, specifier = ''] of this.resolver.disk.text(file)?.matchAll(OWN_SPECIFIER) ?? []) {
        const found = isDeclarations(file)
          ? declarationsOf(path.resolve(file, '..', specifier)).find((other) => this.job.kind(other) === 'file')
          : orUndefined(() => resolveImport(this.resolver, specifier, file))
        if (found && CODE_FILE.test(found) && !isInstalled(this.job.workspace.relative(found))) files.add(found)
      }
    }
    return [...files]
  }

  #scriptOf({ importPath, source, javascript }: EntryPoint): string | undefined {
    const file = javascript ?? source
    return this.fileFor(importPath, 'import') ?? (file && this.job.workspace.resolve(file))
  }

  /** Whether a name stands in an export of a module or of one below it. Only a run can tell if it is really exported. */
  #mayExport(module: string, name: string): boolean {
    const wordsOf = (file: string): string[] =>
      [...(this.resolver.disk.text(file)?.matchAll(EXPORTED_NAMES) ?? [])].flatMap(
        (match) =>
          match
            .slice(1)
            .join(' ')
            .match(/[\w$]+/g) ?? [],
      )
    const words = this.#mentioned.get(module) ?? new Set(this.modulesFrom(module).flatMap(wordsOf))
    this.#mentioned.set(module, words)
    return words.has(name)
  }
}
