import path from 'node:path'
import { foldersUpFrom } from '../disk/paths.js'
import { fieldAt, isRecord } from '../js-utils/fields.js'
import { matchKey } from './package-map.js'
import { isDeclarations } from './paths.js'
import type { Resolver } from './resolver.js'

/** The `compilerOptions` of a tsconfig.json and of those that it extends, with every path made absolute. */
export interface CompilerOptions extends Readonly<Record<string, unknown>> {
  readonly baseUrl?: string
  readonly rootDir?: string
  readonly rootDirs?: readonly string[]
  readonly outDir?: string
  readonly declarationDir?: string
  /** The patterns of `include` and the paths of `files`, which stand beside the options in a tsconfig.json. */
  readonly include?: readonly string[]
  /** The folder of the file that has `paths`. */
  readonly pathsFolder?: string
  /** The folder of the tsconfig.json that the others were reached from. */
  readonly configDir?: string
}

const PATH_OPTIONS = ['baseUrl', 'rootDir', 'rootDirs', 'outDir', 'declarationDir']

/** The tsconfig.json that applies to a module: the nearest above it, which in a monorepo may be outside its package. */
export function tsconfigFor(resolver: Resolver, file: string): string | undefined {
  const folder = foldersUpFrom(path.dirname(file)).find((above) => resolver.settings.in(above, 'tsconfig.json'))
  return folder && projectOf(resolver, path.join(folder, 'tsconfig.json'), file)
}

export function compilerOptionsFor(resolver: Resolver, file: string): CompilerOptions {
  const config = tsconfigFor(resolver, file)
  return config ? compilerOptionsIn(resolver, config) : {}
}

export function compilerOptionsIn(resolver: Resolver, config: string): CompilerOptions {
  return { ...optionsOf(resolver, [config]), configDir: path.dirname(config) }
}

/** The absolute paths that `paths`, `baseUrl` and `rootDirs` offer for a specifier, best first. */
export function aliasTargets(options: CompilerOptions, specifier: string, importer: string): string[] {
  const { paths, pathsFolder = '', baseUrl, rootDirs = [], configDir = '' } = options
  if (specifier.startsWith('.')) {
    const target = path.join(path.dirname(importer), specifier)
    const root = rootDirs.find((folder) => target.startsWith(folder + path.sep))
    return root ? [root, ...rootDirs].map((folder) => folder + target.slice(root.length)) : []
  }
  const match = isRecord(paths) ? matchKey(paths, specifier) : undefined
  if (!match || !Array.isArray(match.value)) return baseUrl ? [path.resolve(baseUrl, specifier)] : []
  return match.value
    .map((target) => absolutePathIn(match.fill(String(target)), baseUrl ?? pathsFolder, configDir))
    .filter((target) => !isDeclarations(target))
}

/** The files that a project includes by name, and the folders in which its patterns start. */
export function includedPaths({ include = [] }: CompilerOptions): string[] {
  return include.map((pattern) => pattern.replace(/[\\/][^\\/]*\*.*/, ''))
}

/** The path in `rootDir` that `tsc` would build a file of `outDir` from, still with the extension of the output. */
export function sourceOfOutput({ outDir, rootDir, configDir = '' }: CompilerOptions, file: string): string | undefined {
  return outDir && file.startsWith(outDir + path.sep) ? (rootDir ?? configDir) + file.slice(outDir.length) : undefined
}

/** A tsconfig.json with no files of its own only lists others. Of those, the one that includes the file counts. */
function projectOf(resolver: Resolver, config: string, file: string): string {
  const { files, include, references } = fieldsOf(resolver, config)
  if (!Array.isArray(references) || !Array.isArray(files) || files.length || include) return config
  const listed = references
    .map((reference) => path.resolve(path.dirname(config), String(fieldAt(reference, 'path'))))
    .map((target) => (target.endsWith('.json') ? target : path.join(target, 'tsconfig.json')))
  const includesFile = (other: string): boolean => {
    const fields = fieldsOf(resolver, other)
    const patterns = [fields.include ?? [], fields.files ?? []].flat().map((pattern) => String(pattern).split('*')[0])
    return patterns.some((start = '') => file.startsWith(path.resolve(path.dirname(other), start)))
  }
  return listed.find(includesFile) ?? listed[0] ?? config
}

/** `chain` is a tsconfig.json, then the one that extends it, and so on to the one that applies to the module. */
function optionsOf(resolver: Resolver, chain: readonly [string, ...string[]]): CompilerOptions {
  const [file, ...heirs] = chain
  if (heirs.includes(file)) return {}
  const [folder, configDir] = [path.dirname(file), path.dirname(heirs.at(-1) ?? file)]
  const { extends: bases = [], compilerOptions: own, include, files } = fieldsOf(resolver, file)
  const inherited = [bases].flat().map((name) => {
    const base = findBase(resolver, String(name), file)
    return base && optionsOf(resolver, [base, ...chain])
  })
  const madeAbsolute = PATH_OPTIONS.map((name) => {
    const value = fieldAt(own, name)
    const convert = (one: unknown): string => absolutePathIn(String(one), folder, configDir)
    return value ? { [name]: name === 'rootDirs' ? [value].flat().map(convert) : convert(value) } : {}
  })
  const listed = [include ?? [], files ?? []]
    .flat()
    .map((pattern) => absolutePathIn(String(pattern), folder, configDir))
  const derived = [fieldAt(own, 'paths') && { pathsFolder: folder }, listed.length && { include: listed }]
  return Object.assign({}, ...inherited, own, ...madeAbsolute, ...derived)
}

/** A path that is written in the tsconfig.json of a folder, which may start with `${configDir}`. */
export function absolutePathIn(written: string, folder: string, configDir: string): string {
  return path.resolve(
    folder,
    written.replace(/^\$\{configDir\}/, () => configDir),
  )
}

function fieldsOf({ settings }: Resolver, file: string): Readonly<Record<string, unknown>> {
  const { fields = {}, isMalformed } = settings.in(path.dirname(file), path.basename(file)) ?? {}
  if (isMalformed) throw new SyntaxError(`${file} is not valid JSON.`)
  return fields
}

function findBase(resolver: Resolver, name: string, heir: string): string | undefined {
  return [name, `${name}.json`, `${name}/tsconfig.json`]
    .map((specifier) => resolver.resolve(specifier, heir, 'require'))
    .find((file) => file?.endsWith('.json'))
}
