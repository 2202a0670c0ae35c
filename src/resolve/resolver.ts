import Module, { isBuiltin } from 'node:module'
import path from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'
import { foldersUpFrom } from '../disk/paths.js'
import { orUndefined } from '../js-utils/or-undefined.js'
import type { Disk } from './disk.js'
import { mapKey } from './package-map.js'
import { findFile } from './paths.js'
import { Settings, type SettingsFile } from './settings.js'

/** The rules of `require`, of a lenient `import`, or of `import` as Node.js has it, which guesses no extension. */
export type Rules = 'require' | 'import' | 'exact'

const PATH = /^\.\.?([\\/]|$)/
const FOLDER_ONLY = /(^|[\\/])\.{0,2}$/
/** A relative or `file:` URL that is more than a path: it has a query, a fragment or an escape. */
const URL_ONLY = /^file:|^[./].*[?#%]/

/** What Yarn's Plug'n'Play adds to `node:module`. */
interface PlugAndPlay {
  findPnpApi?(file: string): { resolveToUnqualified(name: string, importer: string): string | null } | null
}

/** What the `exports` or `imports` of the package in a folder give for a specifier. */
interface Mapping {
  readonly folder: string
  readonly target?: string
}

export function packageNameOf(specifier: string): string {
  return /^(@[^/]+\/)?[^/]*/.exec(specifier)?.[0] ?? specifier
}

/**
 * Finds modules as Node.js does, and TypeScript and JSX files besides. It serves where Node.js cannot be asked:
 * before a program runs, to record a search, and for what Node.js would not find.
 */
export class Resolver {
  readonly settings: Settings
  /** Like Node.js, it remembers what it found, and looks again for what it did not. */
  readonly #found = new Map<string, string>()

  /** `conditions` are those of `--conditions`. */
  constructor(
    readonly disk: Disk,
    readonly conditions: readonly string[] = [],
  ) {
    this.settings = new Settings(disk)
  }

  /** The real path of the file that `importer` means by a specifier. A built-in module has none. */
  resolve(specifier: string, importer: string, rules: Rules): string | undefined {
    if (isBuiltin(specifier)) return undefined
    // An absolute path means the same to every importer.
    const key =
      path.isAbsolute(specifier) && rules !== 'exact' ? specifier : `${rules} ${path.dirname(importer)}\0${specifier}`
    const known = this.#found.get(key)
    if (known) return known
    const file = this.#find(specifier, importer, rules)
    if (!file) return undefined
    const real = this.disk.real(file)
    this.#found.set(key, real)
    return real
  }

  /** As `resolve`, for the specifier of an `import`, which may be a URL. */
  resolveUrl(specifier: string, importer: string, rules: Rules): string | undefined {
    const file =
      URL_ONLY.test(specifier) && orUndefined(() => fileURLToPath(new URL(specifier, pathToFileURL(importer))))
    return (file && this.resolve(file, importer, rules)) || this.resolve(specifier, importer, rules)
  }

  /** The built-in module that an entry of a package's `imports` leads to. */
  builtinBehind(specifier: string, importer: string): string | undefined {
    const target = this.#ownMapping(specifier, importer, 'import')?.target
    return target && isBuiltin(target) ? target : undefined
  }

  /** The path that a package's `imports`, or its own name, leads to, whether or not a file is there. */
  ownTarget(specifier: string, importer: string): string | undefined {
    const { folder, target } = this.#ownMapping(specifier, importer, 'import') ?? {}
    return folder && target && PATH.test(target) ? path.resolve(folder, target) : undefined
  }

  /** The file that an absolute path means, where an extension, `index` or a package's `main` may be left out. */
  complete(target: string): string | undefined {
    return findFile(this.disk, target) ?? this.#mainOf(target)
  }

  /** The real folder of the package that `importer` would get by a name. */
  packageFolder(name: string, importer: string): string | undefined {
    const installed = this.#placesFor(name, importer).find((folder) => this.disk.kind(folder) === 'folder')
    return installed && this.disk.real(installed)
  }

  #find(specifier: string, importer: string, rules: Rules): string | undefined {
    if (PATH.test(specifier) || path.isAbsolute(specifier)) return this.#at(path.dirname(importer), specifier, rules)
    const own = this.#ownMapping(specifier, importer, rules)
    if (own) return this.#follow(own, rules)
    const name = packageNameOf(specifier)
    const subpath = `.${specifier.slice(name.length)}`
    for (const folder of this.#placesFor(name, importer, rules)) {
      const manifest = this.disk.kind(folder) === 'folder' ? this.settings.in(folder, 'package.json') : undefined
      if (manifest?.fields.exports) return this.#follow(this.#mapping(manifest, subpath, rules), rules)
      const whole = (): string | undefined => (rules === 'require' ? this.complete(folder) : this.#mainOf(folder))
      const file = subpath === '.' ? whole() : this.#at(folder, subpath, rules)
      if (file) return file
    }
    return undefined
  }

  /** Where a package may be installed, nearest first. Only `require` looks in the folders of `NODE_PATH`. */
  #placesFor(name: string, importer: string, rules?: Rules): string[] {
    const plugAndPlay = (Module as PlugAndPlay).findPnpApi?.(importer)
    if (plugAndPlay) return [orUndefined(() => plugAndPlay.resolveToUnqualified(name, importer)) ?? []].flat()
    const local = foldersUpFrom(path.dirname(importer)).map((folder) => path.join(folder, 'node_modules'))
    const global = rules === 'require' ? (process.env.NODE_PATH?.split(path.delimiter).filter(Boolean) ?? []) : []
    return [...local, ...global.map((root) => path.resolve(root))]
      .filter((root) => this.disk.kind(root) === 'folder')
      .map((root) => path.join(root, name))
  }

  #ownMapping(specifier: string, importer: string, rules: Rules): Mapping | undefined {
    const own = this.settings.above(importer, 'package.json')
    if (own && specifier.startsWith('#')) return this.#mapping(own, specifier, rules)
    const name = packageNameOf(specifier)
    const isOwn = own?.fields.name === name && own.fields.exports
    return isOwn ? this.#mapping(own, `.${specifier.slice(name.length)}`, rules) : undefined
  }

  #mapping({ folder, fields }: SettingsFile, key: string, rules: Rules): Mapping {
    const conditions = [
      'node',
      'node-addons',
      'module-sync',
      rules === 'require' ? rules : 'import',
      ...this.conditions,
    ]
    const isImports = key.startsWith('#')
    const target = mapKey(isImports ? fields.imports : fields.exports, key, conditions)
    // Only `imports` may lead to another package.
    return {
      folder,
      target: target && (PATH.test(target) || (isImports && !target.startsWith('#'))) ? target : undefined,
    }
  }

  #follow({ folder, target }: Mapping, rules: Rules): string | undefined {
    return target && !isBuiltin(target) ? this.#find(target, path.join(folder, 'package.json'), rules) : undefined
  }

  #at(folder: string, relative: string, rules: Rules): string | undefined {
    const target = path.resolve(folder, relative)
    if (rules === 'exact') return this.disk.kind(target) === 'file' ? target : undefined
    return FOLDER_ONLY.test(relative) ? this.#mainOf(target) : this.complete(target)
  }

  #mainOf(folder: string): string | undefined {
    if (this.disk.kind(folder) !== 'folder') return undefined
    const main = this.settings.in(folder, 'package.json')?.fields.main
    const named = typeof main === 'string' ? [main, `${main}/index`] : []
    for (const candidate of [...named, 'index']) {
      const file = findFile(this.disk, path.resolve(folder, candidate))
      if (file) return file
    }
    return undefined
  }
}
