import compare from 'semver/functions/compare.js'
import gt from 'semver/functions/gt.js'
import inc from 'semver/functions/inc.js'
import parse from 'semver/functions/parse.js'
import valid from 'semver/functions/valid.js'
import type { Level } from './change.js'

/** Below 1.0.0, each part of a version does the job of the one before it. */
const BEFORE_ONE: Readonly<Record<Level, Level>> = { major: 'minor', minor: 'patch', patch: 'patch' }

export function versionIn(text: unknown): string | undefined {
  return (typeof text === 'string' && valid(text)) || undefined
}

/** The least version that may follow a release after some changes. */
export function leastVersionAfter(released: string, bump: Level | 'none'): string {
  if (bump === 'none') return released
  return inc(released, parse(released)?.major ? bump : BEFORE_ONE[bump]) ?? released
}

/** Whether a version has risen far enough. A prerelease counts as the release that it leads to. */
export function hasRisen(version: string, released: string, bump: Level | 'none'): boolean {
  return (
    bump === 'none' || (gt(version, released) && !gt(leastVersionAfter(released, bump), version.replace(/[-+].*/, '')))
  )
}

/**
 * The tag of a package's highest version. Tags with one of its names, as in `name@1.2.3`, `name-v1.2.3` and
 * `name/v1.2.3`, go before plain ones such as `v1.2.3`. `mayBeLatest` rules tags out, and is asked from the highest down.
 */
export function latestTag(
  tags: readonly string[],
  names: readonly string[],
  mayBeLatest: (tag: string, version: string) => boolean,
): string | undefined {
  const highestWith = (prefixes: readonly string[]): string | undefined => {
    const found = tags.flatMap((tag) =>
      prefixes.flatMap((prefix) => {
        const version = tag.startsWith(prefix) && versionIn(tag.slice(prefix.length))
        return version ? { tag, version } : []
      }),
    )
    return found.sort((a, b) => compare(b.version, a.version)).find(({ tag, version }) => mayBeLatest(tag, version))
      ?.tag
  }
  return names.map((name) => highestWith(['@', '-', '/'].map((mark) => name + mark))).find(Boolean) ?? highestWith([''])
}

export function isAtMost(version: string, limit: string): boolean {
  return !gt(version, limit)
}
