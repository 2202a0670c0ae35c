import path from 'node:path'
import { InputError } from '../../diagnostics/diagnostic.js'
import { isAtMost, latestTag, versionIn } from '../../diff/versions.js'
import type { WorkTree } from '../../git/work-tree.js'
import { MANIFEST, withoutScope } from '../../job/manifest.js'
import { orUndefined } from '../../js-utils/or-undefined.js'

/** A package, as far as it is needed to find its tags. */
interface Tagged {
  readonly name?: string
  readonly version?: string
  /** Its folder from the root of the repository. */
  readonly folder: string
}

/** A package has no release to compare with. In a monorepo, that stops no other package. */
export class NoReleaseError extends InputError {}

const UNSHALLOW =
  'This clone is shallow. Run "git fetch --unshallow --tags", or in actions/checkout set "fetch-depth: 0".'

/** The commit that a user's ref names. */
export function commitOf(repository: WorkTree, ref: string): string {
  const commit = ref.startsWith('-') ? undefined : repository.ask('rev-parse', '--verify', '--quiet', `${ref}^{commit}`)
  if (commit) return commit
  const hint = hintIn(
    repository,
    'Name a tag, a branch or a commit. "git fetch --tags" gets any tags that this clone lacks.',
  )
  throw new InputError(`git knows no commit called "${ref}".`, undefined, hint)
}

/** The tag of a package's latest release. A later version that is not in this branch's history does not count. */
export function latestRelease(repository: WorkTree, { name, version, folder }: Tagged): string {
  const tags = repository.lines(['for-each-ref', '--format=%(refname:strip=2)', 'refs/tags'])
  const merged = new Set(
    repository.ask('for-each-ref', '--format=%(refname:strip=2)', '--merged=HEAD', 'refs/tags')?.split('\n'),
  )
  const names = [name, name && withoutScope(name), folder, path.posix.basename(folder)].flatMap((each) =>
    each && each !== '.' ? each : [],
  )
  const mayBeLatest = (each: string, tagged: string): boolean => {
    if (!version || isAtMost(tagged, version)) return true
    if (!merged.has(each)) return false
    // Where tags alone carry the version, package.json stands still. If it has risen since, the tag was mistyped.
    const then = versionAt(repository, each, folder)
    return !then || isAtMost(version, then)
  }
  const tag = latestTag(tags, names, mayBeLatest)
  if (tag) return tag
  const example = `${folder === '.' || !name ? 'v' : `${name}@`}${version ?? '1.0.0'}`
  throw new NoReleaseError(
    `There is no version tag, such as ${example}, to compare with.`,
    undefined,
    hintIn(repository, 'Tag the last release, or name its commit: typtych diff COMMIT.'),
  )
}

/** The version in a package's manifest at a tag. */
function versionAt(repository: WorkTree, tag: string, folder: string): string | undefined {
  const manifest = repository.ask('show', `refs/tags/${tag}:${path.posix.join(folder, MANIFEST)}`)
  return versionIn(orUndefined(() => JSON.parse(manifest ?? '').version))
}

/** What to do about a release that is not found. In a shallow clone, it has most likely not been fetched. */
export function hintIn(repository: WorkTree, usualHint: string): string {
  return repository.ask('rev-parse', '--is-shallow-repository') === 'true' ? UNSHALLOW : usualHint
}
