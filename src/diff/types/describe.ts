import { formatLocation, type Location } from '../../diagnostics/diagnostic.js'
import { groupBy } from '../../js-utils/group-by.js'
import { accessOf } from '../../model/schema-queries.js'
import { quoted } from '../../model/type-expression/literals.js'
import { codeSpan } from '../../text/text.js'
import { type InterfaceChange, LEVELS } from '../change.js'
import { type Reached, type RouteStep, roleWithin } from './finding.js'
import { GET, GIVE } from './role.js'

/** A change, with what tells that another path leads to the same one, as it does to an inherited member. */
export interface Described extends InterfaceChange {
  readonly identity: string
  /** How far the path is from the declaration that has changed. */
  readonly distance: number
}

/** The export in which a difference was found. */
export interface Root {
  readonly name: string
  /** The import path, unless it is the package's main one. */
  readonly module?: string
  /** Where it is declared, which is the same for each import path that leads to it. */
  readonly location?: Location
  /** For a type that users both get and give, a function or a value through which they do each. */
  readonly sites?: { readonly get: string; readonly give: string }
}

/** Gives a difference its level and its sentence. */
export function describe({ difference, role, route }: Reached, root: Root): Described {
  const steps = route.flatMap(({ step }) => step ?? [])
  const { path, subject, identity, distance } = steps.reduce(placeAfter, {
    path: root.name,
    subject: codeSpan(root.name),
    identity: root.location ? identityOf(root.name, root.location) : `${root.module} ${root.name}`,
    distance: root.name.split('.').length - 1,
  })
  const says = (takes: boolean): string =>
    typeof difference.says === 'string' ? difference.says : difference.says(takes)
  const broken = difference.breaks & role
  // The sentence speaks of those whom the change breaks, or else of those who give the value, if any do.
  const takes = !!((broken || role) & GIVE)
  const isUnproven = broken && (difference.isUnproven || route.some((part) => part.isUnproven))
  const where = root.module ? ` in ${codeSpan(root.module)}` : ''
  return {
    level: broken ? 'major' : difference.isProse ? 'patch' : 'minor',
    path: root.module ? `${root.module} ${path}` : path,
    message: `${subject}${where} ${says(takes)}${isUnproven ? ' (unproven: this may break nothing)' : ''}.${reasonFor({ difference, role, route }, root)}`,
    identity: `${identity} ${says(false)}`,
    distance,
  }
}

/** Where a type travels both ways and a change breaks only one of them, its author may have only the other in mind. */
function reasonFor({ difference, route }: Reached, { name, sites }: Root): string {
  const [breaksGetting, breaksGiving] = [GET, GIVE].map(
    (role) => !!(difference.breaks & route.reduce(roleWithin, role)),
  )
  if (!sites || breaksGetting === breaksGiving) return ''
  const [how, site] = breaksGetting ? ['get', sites.get] : ['give', sites.give]
  return ` Users ${how} ${codeSpan(name)} through ${codeSpan(site)}.`
}

/** Each change once, at its gravest level, and by the most direct path. */
export function withoutRepeats(changes: readonly Described[]): InterfaceChange[] {
  const rank = ({ level }: Described): number => LEVELS.indexOf(level)
  const best = [...groupBy(changes, ({ identity }) => identity).values()].map((group) => {
    const [{ level, path, message }] = group.sort((a, b) => rank(a) - rank(b) || a.distance - b.distance)
    return { level, path, message }
  })
  return [...new Map(best.map((change) => [`${change.level} ${change.message}`, change])).values()]
}

type Place = Pick<Described, 'path' | 'identity' | 'distance'> & { readonly subject: string }

/** A declaration is the same one whether or not its name is in a namespace. */
function identityOf(name: string, location: Location): string {
  return `${formatLocation(location)} ${name.split('.').at(-1)}`
}

function placeAfter(whole: Place, step: RouteStep): Place {
  const path = pathAfter(whole.path, step)
  const subject = subjectOf(step, whole.path, path)
  if (step.to === 'named type')
    return { path, subject, identity: identityOf(step.name, step.location), distance: whole.distance }
  if (step.to !== 'member' || !step.origin)
    return { path, subject, identity: pathAfter(whole.identity, step), distance: whole.distance + 1 }
  const { owner, location } = step.origin
  return {
    path,
    subject,
    identity: `${formatLocation(location)} ${step.name}`,
    distance: owner === whole.path && !owner.includes('.') ? 0 : whole.distance + 1,
  }
}

function pathAfter(path: string, step: RouteStep): string {
  switch (step.to) {
    case 'named type':
      return step.name
    case 'member':
      return path + accessOf(step.name, quoted)
    case 'parameter':
      return `${path}(${step.name})`
    case 'type parameter':
      return `${path}<${step.name}>`
    case 'item':
      return `${path}[${step.name ?? ''}]`
    case 'result':
      return `${path}()`
    case 'constructor':
      return `new ${path}`
  }
}

function subjectOf(step: RouteStep, whole: string, path: string): string {
  if (step.to === 'parameter' || step.to === 'type parameter')
    return `The ${step.to} ${codeSpan(step.name)} of ${codeSpan(whole)}`
  if (step.to === 'item' && !step.name) return `An item of ${codeSpan(whole)}`
  return step.to === 'result' ? `The result of ${codeSpan(whole)}` : codeSpan(path)
}
