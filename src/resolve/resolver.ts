import { isBuiltin } from 'node:module'
import path from 'node:path'
import { foldersUpFrom } from '../disk/paths.js'
import type { Disk } from './disk.js'
import { mapKey } from './package-map.js'
import { findFile } from './paths.js'
import { Settings, type SettingsFile } from './settings.js'

/** The rules of `require`, of a lenient `import`, or of `import` as Node.js has it, which guesses no extension. */
export type Rules = 'require' | 'import' | 'exact'

const PATH = /^\.\.?([\\/]|$)/
const FOLDER_ONLY = /(^|[\\/])\.{0,2}$/
const PACKAGE_NAME = /^(@[^/]+\/)?[^/]*/

/** Finds modules as Node.js does, and TypeScript and JSX files besides. */
export class Resolver {
  readonly settings: Settings
  /** Like Node.js, it remembers what it found, and looks again for what it did not. */
  readonly #found = new Map<string, string>()

  constructor(readonly disk: Disk) {
    this.settings = new Settings(disk)
  }

  /** The real path of the file that `importer` means by a specifier. A built-in module has none. */
  resolve(specifier: string, importer: string, rules: Rules): string | undefined {
    if (isBuiltin(specifier)) return undefined
    // An absolute path means the same to every importer.
    const key = path.isAbsolute(specifier) ? specifier : `${rules} ${path.dirname(importer)}\0${specifier}`
    const known = this.#found.get(key)
    if (known) return known
    const file = this.#find(specifier, importer, rules)
    if (!file) return undefined
    const real = this.disk.real(file)
    this.#found.set(key, real).set(real, real)
    return real
  }

  /** The file that an absolute path means, where an extension, `index` or a package's `main` may be left out. */
  complete(target: string): string | undefined {
    return findFile(this.disk, target) ?? this.#mainOf(target)
  }

  /** The real folder of the package that `importer` would get by a name. */
  packageFolder(name: string, importer: string): string | undefined {
    const installed = foldersUpFrom(path.dirname(importer))
      .map((folder) => path.join(folder, 'node_modules', name))
      .find((folder) => this.disk.kind(folder) === 'folder')
    return installed && this.disk.real(installed)
  }

  #find(specifier: string, importer: string, rules: Rules): string | undefined {
    if (PATH.test(specifier) || path.isAbsolute(specifier)) return this.#at(path.dirname(importer), specifier, rules)
    const own = this.settings.above(importer, 'package.json')
    if (specifier.startsWith('#')) return own && this.#mapped(own, own.fields.imports, specifier, rules)
    const name = PACKAGE_NAME.exec(specifier)?.[0] ?? specifier
    const subpath = `.${specifier.slice(name.length)}`
    const isOwn = own?.fields.name === name && own.fields.exports
    const folder = isOwn ? own.folder : this.packageFolder(name, importer)
    if (!folder) return undefined
    const manifest = this.settings.in(folder, 'package.json')
    if (manifest?.fields.exports) return this.#mapped(manifest, manifest.fields.exports, subpath, rules)
    return subpath === '.' ? this.#mainOf(folder) : this.#at(folder, subpath, rules)
  }

  #at(folder: string, relative: string, rules: Rules): string | undefined {
    const target = path.resolve(folder, relative)
    if (rules === 'exact') return this.disk.kind(target) === 'file' ? target : undefined
    return FOLDER_ONLY.test(relative) ? this.#mainOf(target) : this.complete(target)
  }

  #mapped({ folder }: SettingsFile, map: unknown, key: string, rules: Rules): string | undefined {
    const target = mapKey(map, key, ['node', 'node-addons', 'module-sync', rules === 'require' ? rules : 'import'])
    if (!target || target.startsWith('#')) return undefined
    const isPath = PATH.test(target)
    if (!isPath && !key.startsWith('#')) return undefined
    return this.#find(target, path.join(folder, 'package.json'), rules)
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
