import path from 'node:path'
import { foldersUpFrom } from '../disk/paths.js'
import { fieldAt, isRecord } from '../js-utils/fields.js'
import { matchKey } from './package-map.js'
import type { Resolver } from './resolver.js'

/** The `compilerOptions` of a tsconfig.json and of those that it extends. */
interface CompilerOptions extends Readonly<Record<string, unknown>> {
  /** Absolute. */
  readonly baseUrl?: string
  /** The folder of the file that has `paths`. */
  readonly pathsFolder?: string
}

/** The options of the nearest tsconfig.json above a module, which in a monorepo may be outside its package. */
export function compilerOptionsFor(resolver: Resolver, file: string): CompilerOptions {
  const folder = foldersUpFrom(path.dirname(file)).find((above) => resolver.settings.in(above, 'tsconfig.json'))
  return folder ? optionsOf(resolver, path.join(folder, 'tsconfig.json'), new Set()) : {}
}

/** The absolute paths that `paths` and `baseUrl` offer for a specifier, best first. */
export function aliasTargets({ paths, pathsFolder = '', baseUrl }: CompilerOptions, specifier: string): string[] {
  if (specifier.startsWith('.')) return []
  const match = isRecord(paths) ? matchKey(paths, specifier) : undefined
  if (!match || !Array.isArray(match.value)) return baseUrl ? [path.resolve(baseUrl, specifier)] : []
  return match.value
    .map((target) => path.resolve(baseUrl ?? pathsFolder, match.fill(String(target))))
    .filter((target) => !/\.d\.[cm]?ts$/.test(target))
}

function optionsOf(resolver: Resolver, file: string, heirs: ReadonlySet<string>): CompilerOptions {
  if (heirs.has(file)) return {}
  const folder = path.dirname(file)
  const { fields, isMalformed } = resolver.settings.in(folder, path.basename(file)) ?? {}
  if (isMalformed) throw new SyntaxError(`${file} is not valid JSON.`)
  const inherited = [fields?.extends ?? []].flat().map((name) => {
    const base = findBase(resolver, String(name), file)
    return base && optionsOf(resolver, base, new Set([...heirs, file]))
  })
  const own = fields?.compilerOptions
  const baseUrl = fieldAt(own, 'baseUrl')
  return Object.assign(
    {},
    ...inherited,
    own,
    typeof baseUrl === 'string' && { baseUrl: path.resolve(folder, baseUrl) },
    fieldAt(own, 'paths') && { pathsFolder: folder },
  )
}

function findBase(resolver: Resolver, name: string, heir: string): string | undefined {
  return [name, `${name}.json`, `${name}/tsconfig.json`]
    .map((specifier) => resolver.resolve(specifier, heir, 'require'))
    .find((file) => file?.endsWith('.json'))
}
