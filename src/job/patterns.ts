import { InputError } from '../diagnostics/diagnostic.js'
import type { Job } from './job.js'

/** `*`, `?`, `[a-z]`, `{a,b}`, `{1..3}`, or a group such as `!(a|b)`. */
const WILDCARD = /[*?]|\[.+\]|\{.*(?:,|\.\.).*\}|[!+@]\(.*\)/

/** The paths that a user's path stands for: itself, unless it has wildcards and no file has that name. */
export async function matchesOf(job: Job, typed: string): Promise<string[]> {
  if (!WILDCARD.test(typed) || job.kind(typed)) return [typed]
  return (await import('./glob.js')).glob(job, typed.replaceAll('\\', '/'))
}

/**
 * Replaces each pattern with its matches, since no shell does that in the config, and `cmd.exe` never does.
 * Throws an `InputError` if a pattern matches nothing.
 */
export async function expandPatterns(job: Job, paths: readonly string[] = []): Promise<string[]> {
  const expanded: string[][] = []
  for (const typed of paths) {
    const matches = await matchesOf(job, typed)
    if (!matches.length) throw new InputError(`No file matches the pattern "${typed}".`)
    expanded.push(matches)
  }
  return [...new Set(expanded.flat())]
}

/** The paths in a flag's value, which has commas between them. A comma in `{a,b}` belongs to its pattern. */
export function pathList(value = ''): string[] {
  return value.split(/,(?![^{]*\})/).flatMap((file) => file.trim() || [])
}
