import { comparePrograms } from '../../diff/arguments/compare-programs.js'
import { type InterfaceChange, LEVELS } from '../../diff/change.js'
import { compareModules } from '../../diff/types/compare-modules.js'
import { type ModuleMap, readEntryModules } from './entry-modules.js'
import type { PackageVersion } from './package-version.js'
import type { Sides } from './sides.js'

/** The changes, the gravest first, or `undefined` if the release describes neither its types nor its command line. */
export function changesBetween(
  sides: Sides,
  before: PackageVersion,
  after: PackageVersion,
): InterfaceChange[] | undefined {
  const [ofTypes, ofCommands] = [typeChanges(sides, before, after), commandChanges(sides, before, after)]
  if (!ofTypes && !ofCommands) return undefined
  const firstCommands = before.hasCommands ? [] : comparePrograms([], after.programs)
  return [...(ofTypes ?? []), ...(ofCommands ?? firstCommands)].sort(
    (a, b) => LEVELS.indexOf(a.level) - LEVELS.indexOf(b.level),
  )
}

/** The changes in the types, or `undefined` if the release does not say what they were. */
function typeChanges(sides: Sides, before: PackageVersion, after: PackageVersion): InterfaceChange[] | undefined {
  const compare = (olds: ModuleMap, news: ModuleMap): InterfaceChange[] =>
    compareModules({ ...before, modules: olds }, { ...after, modules: news })
  const asModule = ({ schemas = [] }: PackageVersion): ModuleMap => new Map([['.', schemas]])
  if (before.schemas && after.schemas) return compare(asModule(before), asModule(after))
  const [olds, news] = sides.then.attempt(() => readEntryModules(sides)) ?? []
  if (olds?.size && news) return compare(olds, news)
  if (before.schemas) return compare(asModule(before), news?.size ? news : asModule(after))
  if (!after.schemas || !before.programs.length) return undefined
  sides.now.warn(`The types are not compared: nothing describes them at ${sides.ref}.`)
  return undefined
}

/** The changes in the command lines, or `undefined` if the release does not say what they were. */
function commandChanges(
  { now, ref }: Sides,
  before: PackageVersion,
  after: PackageVersion,
): InterfaceChange[] | undefined {
  if (before.programs.length) return comparePrograms(before.programs, after.programs)
  if (before.hasCommands && after.programs.length)
    now.warn(`The command line is not compared: no schema describes it at ${ref}.`)
  return undefined
}
