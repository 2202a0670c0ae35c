import path from 'node:path'
import { foldersUpFrom } from '../disk/paths.js'
import { isRecord } from '../js-utils/fields.js'
import { orUndefined } from '../js-utils/or-undefined.js'
import type { Disk } from './disk.js'

/** A settings file, such as a package.json. If it is not valid JSON, it has no fields. */
export interface SettingsFile {
  readonly folder: string
  readonly fields: Readonly<Record<string, unknown>>
  readonly isMalformed: boolean
}

/** The files that say how modules are found and compiled. Like Node.js, it reads each once. */
export class Settings {
  readonly #disk: Disk
  readonly #files = new Map<string, SettingsFile | undefined>()

  constructor(disk: Disk) {
    this.#disk = disk
  }

  in(folder: string, name: string): SettingsFile | undefined {
    const file = path.join(folder, name)
    if (!this.#files.has(file)) {
      const text = this.#disk.text(file)
      this.#files.set(file, text === undefined ? text : { folder, ...parse(name, text) })
    }
    return this.#files.get(file)
  }

  /** The nearest file of a name above a module, within the module's package. */
  above(file: string, name: string): SettingsFile | undefined {
    for (const folder of foldersUpFrom(path.dirname(file))) {
      const found = this.in(folder, name)
      if (found || this.in(folder, 'package.json')) return found
    }
    return undefined
  }

  /** Whether a file's extension or package makes it an ES module, whatever syntax it has. */
  declaresEsm(file: string): boolean {
    if (/\.m[jt]s$/.test(file)) return true
    return !/\.(c[jt]s|json|node)$/.test(file) && this.packageType(file) === 'module'
  }

  /** Whether a file's extension or package keeps Node.js from taking it for an ES module. */
  declaresCommonJs(file: string): boolean {
    return /\.c[jt]s$/.test(file) || this.packageType(file) === 'commonjs'
  }

  /** The `type` in the package.json of a file's package. */
  packageType(file: string): unknown {
    return this.above(file, 'package.json')?.fields.type
  }
}

function parse(name: string, text: string): Omit<SettingsFile, 'folder'> {
  const json = name === 'package.json' ? text : toStrictJson(text)
  const parsed: unknown = json.trim() ? orUndefined(() => JSON.parse(json)) : {}
  return isRecord(parsed) ? { fields: parsed, isMalformed: false } : { fields: {}, isMalformed: true }
}

/** Without the comments and trailing commas that a tsconfig.json may have. */
function toStrictJson(text: string): string {
  return text
    .replace(/("(?:[^"\\]|\\.)*"?)|\/\/.*|\/\*[\s\S]*?(?:\*\/|$)/g, '$1')
    .replace(/("(?:[^"\\]|\\.)*"?)|,(?=\s*[\]}])/g, '$1')
}
