import { fieldAt } from '../js-utils/fields.js'
import type { Settings } from './settings.js'

/** An import's specifier after the `replacement` of ÀLaMode's settings, for the environment in `ALAMODE_ENV`. */
export function replaceSpecifier(settings: Settings, specifier: string, importer: string): string {
  const config = settings.above(importer, '.alamoderc.json')?.fields
  if (!config) return specifier
  const replacement = fieldAt(fieldAt(config, 'env', process.env.ALAMODE_ENV ?? '') ?? config, 'import', 'replacement')
  const [from, to] = [fieldAt(replacement, 'from'), fieldAt(replacement, 'to')]
  return typeof from === 'string' && typeof to === 'string' ? specifier.replace(new RegExp(from), to) : specifier
}
