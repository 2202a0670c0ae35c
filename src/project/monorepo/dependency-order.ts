import path from 'node:path'
import { isJsonObject, type JsonObject } from '../../job/json.js'

const RUN_TIME_FIELDS = ['dependencies', 'optionalDependencies', 'peerDependencies']

/** `workspace:name@*` and `npm:name@1` give a package another name. */
const ALIAS = /^(?:workspace|npm):(@?[^@]+)@/
const FOLDER = /^(?:file:|link:|portal:|workspace:(?=\.))(.+)/

interface Described {
  readonly folder: string
  readonly manifest: JsonObject
}

/** Sorts packages so that each follows its dependencies, whose generated code its examples may import. */
export function inDependencyOrder<T extends Described>(packages: readonly T[]): T[] {
  const byName = new Map(packages.map((one) => [one.manifest.name, one]))
  const byFolder = new Map(packages.map((one) => [one.folder, one]))
  const listedIn = ({ folder, manifest }: T, field: string): T[] =>
    Object.entries(isJsonObject(manifest[field]) ? manifest[field] : {}).flatMap(([name, range]) => {
      const [, alias = name] = String(range).match(ALIAS) ?? []
      const [, target] = String(range).match(FOLDER) ?? []
      return (target ? byFolder.get(path.posix.join(folder, target).replace(/\/$/, '')) : byName.get(alias)) ?? []
    })
  const needs = new Map(packages.map((one) => [one, RUN_TIME_FIELDS.flatMap((field) => listedIn(one, field))]))
  // Most circles come from a development dependency, so that is the one to give way.
  for (const [one, needed] of needs) {
    needed.push(...listedIn(one, 'devDependencies').filter((other) => !sorted([other], needs).includes(one)))
  }
  return sorted(packages, needs)
}

/** The given packages and all that they need, dependencies first. A circle is cut where it closes. */
function sorted<T>(starts: readonly T[], needs: ReadonlyMap<T, readonly T[]>): T[] {
  const entered = new Set<T>()
  const order: T[] = []
  const visit = (one: T): void => {
    if (entered.has(one)) return
    entered.add(one)
    needs.get(one)?.forEach(visit)
    order.push(one)
  }
  starts.forEach(visit)
  return order
}
