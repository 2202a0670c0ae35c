import path from 'node:path'
import { CODE_FILE } from '../../disk/file-kinds.js'
import type { Job } from '../../job/job.js'
import type { JsonObject } from '../../job/json.js'
import { filesAt } from '../../job/walk.js'
import { isRecord } from '../../js-utils/fields.js'
import { matchKey } from '../package-map.js'
import { stemOf } from '../paths.js'

/** One key of `exports`, with the code files that it may lead to, whether or not they exist. */
export interface Subpath {
  readonly key: string
  /** The targets for Node.js come before those for other platforms, and those for `import` before those for `require`. */
  readonly targets: readonly string[]
  /** Whether package.json does not name the targets itself, as with a pattern's match, so that none is missed. */
  readonly isImplied?: boolean
}

interface StemFinder {
  /** The paths, without extensions, at which the source of a target may be. */
  stemsFor(target: string): string[]
}

const MAIN_FIELDS = ['source', 'types', 'typings', 'module', 'main']
const PREFERRED_CONDITION = /^(?:types|import|module|module-sync|node|default)$|source$/
const NOT_PUBLISHED = /(?:^|\/)(?:__\w+__|tests?)\/|\.(?:test|spec|bench|test-d|stories)$/

/** What a package lets its users import, with each pattern replaced by its matches. */
export function subpathsOf(job: Job, manifest: JsonObject, finder: StemFinder): Subpath[] {
  const main = MAIN_FIELDS.flatMap((field) => completed(job, manifest[field]))
  const { exports } = manifest
  if (exports === undefined || exports === null) {
    const index = [...(manifest.main ? [] : ['index.js', 'index.mjs', 'index.cjs']), 'index.d.ts']
    return [{ key: '.', targets: [...main, ...index], isImplied: !main.length }]
  }
  const isKeyed = isRecord(exports) && Object.keys(exports).some((key) => key.startsWith('.'))
  const map = isKeyed ? exports : { '.': exports }
  return Object.entries(map)
    .sort(([a], [b]) => Number(b === '.') - Number(a === '.'))
    .flatMap(([key, value]) => {
      const targets = targetsIn(value).filter((target) => CODE_FILE.test(target))
      if (!targets.length) return []
      if (!key.includes('*')) return { key, targets: key === '.' ? [...targets, ...main] : targets }
      return matchesOf(job, targets, finder)
        .map((match) => ({
          key: filled(key, match),
          targets: targets.map((target) => filled(target, match)),
          isImplied: true,
        }))
        .filter((subpath) => !Object.hasOwn(map, subpath.key) && matchKey(map, subpath.key)?.value === value)
    })
}

/** The files that a field such as `main` may mean, since it can leave out the extension and `index`. */
function completed(job: Job, field: unknown): string[] {
  if (typeof field !== 'string' || !field) return []
  const file = job.workspace.relative(field)
  if (CODE_FILE.test(file)) return [file]
  return /\.(?:json|node|css)$/.test(file) ? [] : [`${file}.js`, path.posix.join(file, 'index.js')]
}

function targetsIn(value: unknown): string[] {
  if (typeof value === 'string') return [path.posix.normalize(value)]
  if (!isRecord(value)) return []
  const rank = (condition: string): number =>
    PREFERRED_CONDITION.test(condition) ? 0 : condition === 'require' ? 1 : 2
  return Object.entries(value)
    .sort(([a], [b]) => rank(a) - rank(b))
    .flatMap(([, inner]) => targetsIn(inner))
}

/** What the star of some targets can stand for, going by the sources, or else by the built files. */
function matchesOf(job: Job, targets: readonly string[], finder: StemFinder): string[] {
  for (const pattern of [...targets.flatMap((target) => finder.stemsFor(target)), ...targets.map(stemOf)]) {
    const [before = '', after] = pattern.split('*')
    const folder = path.posix.dirname(`${before}*`)
    if (after === undefined || job.kind(folder) !== 'folder') continue
    const matches = filesAt(job, folder, CODE_FILE)
      .map(stemOf)
      .filter((stem) => stem.startsWith(before) && stem.endsWith(after) && !NOT_PUBLISHED.test(stem))
      .flatMap((stem) => stem.slice(before.length, stem.length - after.length) || [])
    if (matches.length) return [...new Set(matches)]
  }
  return []
}

function filled(pattern: string, match: string): string {
  return pattern.replaceAll('*', () => match)
}
