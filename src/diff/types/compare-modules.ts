import type { TypesSchema } from '../../model/types.js'
import { codeSpan } from '../../text/text.js'
import type { InterfaceChange } from '../change.js'
import { TypeComparer } from './comparison.js'
import { type Described, describe, withoutRepeats } from './describe.js'
import { ambiguousNames, exportsOf, type ModuleExport } from './exports.js'
import { type Finding, type Reached, reached } from './finding.js'
import { GET, GIVE } from './role.js'
import { comparePresence } from './rules/exports.js'
import { ADDED, NEW_AND_REQUIRED } from './rules/members.js'
import type { Declaration, Reference } from './shapes/shape.js'
import { Usage } from './usage.js'

/** What a package offers to programs. */
export interface PackageModules {
  /** The schemas of each module, by its key in `exports`. A project's own schemas stand under `.`. */
  readonly modules: ReadonlyMap<string, readonly TypesSchema[]>
  readonly name?: string
  readonly version?: string
}

type Exports = ReadonlyMap<string, ModuleExport>

export function compareModules(before: PackageModules, after: PackageModules): InterfaceChange[] {
  const subpaths = [...new Set([...before.modules.keys(), ...after.modules.keys()])]
  const pairs = subpaths.map((subpath) => {
    const [old, now] = [before.modules.get(subpath), after.modules.get(subpath)]
    const ambiguous = new Set([old, now].flatMap((schemas = []) => ambiguousNames(schemas)))
    return {
      subpath,
      olds: old && exportsOf(old, ambiguous, before.version),
      news: now && exportsOf(now, ambiguous, after.version),
    }
  })
  const usage = new Usage(pairs.flatMap(({ olds }) => [...(olds?.values() ?? [])]))
  const described = pairs.flatMap(({ subpath, olds, news }): Described[] => {
    const path = (after.name ?? '.') + subpath.slice(1)
    if (olds && news) return compareExports(olds, news, usage, subpath === '.' ? undefined : path)
    const message = `${codeSpan(path)} can ${news ? 'now' : 'no longer'} be imported.`
    return [{ level: news ? 'minor' : 'major', path, message, identity: path, distance: 0 }]
  })
  return withoutRepeats(described)
}

function compareExports(olds: Exports, news: Exports, usage: Usage, module?: string): Described[] {
  const pairsOf = (name: string): [Declaration, Reference][] =>
    (['type', 'value'] as const).flatMap((meaning) => {
      const [old, now] = [olds.get(name)?.[meaning]?.declaration, news.get(name)?.[meaning]]
      return old && now && !old.docs.internal ? [[old, now] as [Declaration, Reference]] : []
    })
  const comparison = new TypeComparer(new Map([...olds.keys()].flatMap(pairsOf)))
  const hasStar = [...news.values()].some(({ reexport }) => reexport && !reexport.name)
  return [...new Set([...olds.keys(), ...news.keys()])].flatMap((name) => {
    const presence: Finding[] = comparePresence(olds.get(name), news.get(name), hasStar)
    const inside = pairsOf(name).flatMap(([old, { declaration: now }]) => {
      const found = [...reached(comparison.compareExported(old, now), usage.roleOf(old))]
      const [get, give] = [GET, GIVE].map((role) => usage.siteOf(old, role))
      // A default export has no name that users know it by, so its author's name serves.
      const root = {
        name: /^(?:default|module\.exports)\b/.test(name) ? now.name : name,
        module,
        location: now.definition.location,
        sites: get && give ? { get, give } : undefined,
      }
      return (usage.isTable(old) ? found.map(asInTable) : found).map((each) => describe(each, root))
    })
    return [...[...reached(presence, GET)].map((each) => describe(each, { name, module })), ...inside]
  })
}

/** A new member of a type that users only look things up in breaks nobody, even if it is required. */
function asInTable(found: Reached): Reached {
  const isRow = found.route.filter(({ step }) => step).length === 1
  return isRow && found.difference === NEW_AND_REQUIRED ? { ...found, difference: ADDED } : found
}
