import { isRecord } from '../js-utils/fields.js'

/** The target that the `exports` or `imports` of a package.json gives a key such as `.`, `./feature` or `#internal`. */
export function mapKey(map: unknown, key: string, conditions: readonly string[]): string | undefined {
  const isKeyed = isRecord(map) && Object.keys(map).some((name) => /^[.#]/.test(name))
  const match = matchKey(isKeyed ? map : { '.': map }, key)
  const target = match && choose(match.value, conditions)
  return target ? match.fill(target) : undefined
}

/** The entry for a key, or else that of the most specific pattern with a star. `fill` puts the matched part in a target. */
export function matchKey(
  entries: Record<string, unknown>,
  key: string,
): { value: unknown; fill(target: string): string } | undefined {
  if (Object.hasOwn(entries, key)) return { value: entries[key], fill: String }
  const [pattern] = Object.keys(entries)
    .filter((name) => matchStar(name, key))
    .sort((a, b) => b.indexOf('*') - a.indexOf('*') || b.length - a.length)
  if (pattern === undefined) return undefined
  return { value: entries[pattern], fill: (target) => target.replaceAll('*', () => matchStar(pattern, key) ?? '') }
}

/** The part of `key` that the star of a pattern stands for. */
function matchStar(pattern: string, key: string): string | undefined {
  const [before = '', after] = pattern.split('*')
  if (after === undefined || key.length < pattern.length || !key.startsWith(before) || !key.endsWith(after)) {
    return undefined
  }
  return key.slice(before.length, key.length - after.length)
}

/** `null` is a target that the package withholds, and ends the search. */
function choose(target: unknown, conditions: readonly string[]): string | null | undefined {
  if (typeof target === 'string' || target === null) return target
  if (!isRecord(target)) return undefined
  for (const [condition, inner] of Object.entries(target)) {
    if (!Array.isArray(target) && condition !== 'default' && !conditions.includes(condition)) continue
    const chosen = choose(inner, conditions)
    if (chosen !== undefined) return chosen
  }
  return undefined
}
