import type { JsonObject } from '../../job/json.js'

/** The file of links to a package's types, from the package's folder. */
export function typedefsPath({ typedefs }: JsonObject): string {
  return typeof typedefs === 'string' && typedefs ? typedefs : 'typedefs.json'
}
