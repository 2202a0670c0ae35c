import path from 'node:path'
import { isRecord, matchKey } from './package-map.js'
import { fieldAt, type Settings } from './settings.js'

/** An import's specifier after the `replacement` of ÀLaMode's settings, for the environment in `ALAMODE_ENV`. */
export function replaceSpecifier(settings: Settings, specifier: string, importer: string): string {
  const config = settings.above(importer, '.alamoderc.json')?.fields
  if (!config) return specifier
  const replacement = fieldAt(fieldAt(config, 'env', process.env.ALAMODE_ENV ?? '') ?? config, 'import', 'replacement')
  const [from, to] = [fieldAt(replacement, 'from'), fieldAt(replacement, 'to')]
  return typeof from === 'string' && typeof to === 'string' ? specifier.replace(new RegExp(from), to) : specifier
}

/** The absolute paths that the `paths` of a tsconfig.json offer for a specifier, best first. */
export function tsconfigTargets(settings: Settings, specifier: string, importer: string): string[] {
  const tsconfig = settings.above(importer, 'tsconfig.json')
  const [paths, baseUrl = '.'] = ['paths', 'baseUrl'].map((name) => fieldAt(tsconfig?.fields, 'compilerOptions', name))
  const match = isRecord(paths) && !specifier.startsWith('.') ? matchKey(paths, specifier) : undefined
  if (!tsconfig || !match || !Array.isArray(match.value)) return []
  return match.value
    .map((target) => path.resolve(tsconfig.folder, String(baseUrl), match.fill(String(target))))
    .filter((target) => !/\.d\.[cm]?ts$/.test(target))
}
