import path from 'node:path'
import { isInstalled } from '../../../disk/paths.js'
import type { Job } from '../../../job/job.js'
import { MANIFEST } from '../../../job/manifest.js'
import { orUndefined } from '../../../js-utils/or-undefined.js'
import { isBuiltDeclarations } from '../../../resolve/built-declarations.js'
import { entryPoints } from '../../../resolve/entry-points/index.js'
import { resolverFor } from '../../../resolve/job-resolver.js'
import { isDeclarations, isRelative } from '../../../resolve/paths.js'
import type { Resolver } from '../../../resolve/resolver.js'
import { aliasTargets, compilerOptionsFor, sourceOfOutput } from '../../../resolve/tsconfig.js'

/** Finds the file that describes an imported module of the same package, in the order in which TypeScript looks. */
export class ModuleFiles {
  readonly #resolver: Resolver
  readonly #found = new Map<string, string | undefined>()

  /** With `prefersScripts`, JavaScript is read even where it has declarations beside it. */
  constructor(
    private readonly job: Job,
    private readonly prefersScripts: boolean,
  ) {
    this.#resolver = resolverFor(job)
  }

  find(specifier: string, importer: string): string | undefined {
    const key = `${path.posix.dirname(importer)}\0${specifier}`
    if (!this.#found.has(key)) this.#found.set(key, this.#search(specifier, importer))
    return this.#found.get(key)
  }

  #search(specifier: string, importer: string): string | undefined {
    if (isRelative(specifier)) {
      const target = path.posix.join(path.posix.dirname(importer), specifier)
      return this.#fileAt(target) ?? this.#mainOf(target)
    }
    const own = orUndefined(() => entryPoints(this.job).find(({ importPath }) => importPath === specifier))
    const aliases = (orUndefined(() => this.#aliases(specifier, this.job.workspace.resolve(importer))) ?? [])
      .map((target) => this.job.workspace.relative(target))
      .filter((target) => !target.startsWith('../') && !isInstalled(target))
    return aliases.map((target) => this.#fileAt(target)).find(Boolean) ?? own?.file
  }

  /** The file that a folder's own package.json names. */
  #mainOf(folder: string): string | undefined {
    const { types, typings, main } =
      this.#resolver.settings.in(this.job.workspace.resolve(folder), MANIFEST)?.fields ?? {}
    const named = [types, typings, main].filter((file) => typeof file === 'string')
    return named.map((file) => this.#fileAt(path.posix.join(folder, file))).find(Boolean)
  }

  /** Where a tsconfig.json's `paths`, or a package's `imports`, lead. */
  #aliases(specifier: string, importer: string): string[] {
    const options = compilerOptionsFor(this.#resolver, importer)
    const target = specifier.startsWith('#') ? this.#resolver.ownTarget(specifier, importer) : undefined
    return [
      ...aliasTargets(options, specifier, importer),
      ...(target ? [sourceOfOutput(options, target) ?? target] : []),
    ]
  }

  #fileAt(target: string): string | undefined {
    const [, stem = target, flavour = ''] = /^(.*?)(?:\.d)?\.([cm]?)[jt]sx?$/.exec(target) ?? []
    const stems = [
      ...(stem.endsWith('/') || stem === '.' ? [] : [stem]),
      ...(flavour ? [] : [path.posix.join(target, 'index')]),
    ]
    const exists = (file: string): boolean => this.job.kind(file) === 'file'
    for (const base of stems) {
      const source = [`${base}.${flavour}ts`, `${base}.tsx`].find(exists)
      if (source) return source
      const [script, declarations] = [[`${base}.${flavour}js`, `${base}.jsx`].find(exists), `${base}.d.${flavour}ts`]
      if (!exists(declarations)) {
        if (script) return script
      } else {
        const isPassedOver = this.prefersScripts || orUndefined(() => isBuiltDeclarations(this.job, declarations))
        return script && isPassedOver && !isDeclarations(target) ? script : declarations
      }
    }
    return undefined
  }
}
