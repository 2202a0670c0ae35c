import type { Location } from '../../diagnostics/diagnostic.js'
import { GET, NEITHER, type Role, roleOfPart } from './role.js'
import type { Field, Shape } from './shapes/shape.js'

/** What comparing two types found. It holds for any role, and gets its level when the role is known. */
export type Finding = Difference | Nested

export interface Difference {
  readonly breaks: Role
  /** The rest of a sentence about the place. `takes` says whether users give what stands there. */
  readonly says: string | ((takes: boolean) => string)
  readonly isProse?: boolean
  /** Whether the comparison could not prove that the difference breaks anyone. */
  readonly isUnproven?: boolean
}

/** The way from a type to one of its parts. */
export type RouteStep =
  | { readonly to: 'member'; readonly name: string; readonly origin?: Field['origin'] }
  | { readonly to: 'parameter' | 'type parameter'; readonly name: string }
  | { readonly to: 'named type'; readonly name: string; readonly location: Location }
  | { readonly to: 'item'; readonly name?: string }
  | { readonly to: 'result' | 'constructor' }

/** The findings in a part of a type. They are made on demand, since a type may contain itself. */
export interface Nested {
  readonly findings: () => readonly Finding[]
  readonly step?: RouteStep
  readonly variance?: Role
  /** The part's role, where that does not follow from the role of the whole. */
  readonly role?: Role
  /** The roles in which the part matters at all. */
  readonly mask?: Role
  readonly isUnproven?: boolean
}

/** Compares two types, for a rule that needs the differences of their parts. */
export type Compare = (before: Shape, after: Shape) => readonly Finding[]

export function nested(findings: readonly Finding[], how: Omit<Nested, 'findings'>): Finding[] {
  return findings.length ? [{ ...how, findings: () => findings }] : []
}

/** A difference, with the role that its place has and the parts that lead there. */
export interface Reached {
  readonly difference: Difference
  readonly role: Role
  readonly route: readonly Nested[]
}

/** The role of a part, given that of the whole. */
export function roleWithin(whole: Role, part: Nested): Role {
  return whole && (part.role ?? roleOfPart(whole & (part.mask ?? whole), part.variance ?? GET))
}

/** Each difference under some findings, once for each role that it is reached in, and by the shortest route. */
export function* reached(findings: readonly Finding[], startingRole: Role): Generator<Reached> {
  const seen = new Map<Nested, Set<Role>>()
  const queue = findings.map((finding) => ({ finding, role: startingRole, route: [] as Nested[] }))
  for (const { finding, role, route } of queue) {
    if ('breaks' in finding) {
      yield { difference: finding, role, route }
      continue
    }
    const inner = roleWithin(role, finding)
    const roles = seen.get(finding) ?? new Set()
    if (roles.has(inner)) continue
    seen.set(finding, roles.add(inner))
    for (const each of finding.findings()) queue.push({ finding: each, role: inner, route: [...route, finding] })
  }
}

/** Whether some findings break those who have a role. */
export function breaksFor(findings: readonly Finding[], role: Role): boolean {
  for (const each of reached(findings, role)) if (each.difference.breaks & each.role) return true
  return false
}

/** Whether some findings are about more than prose. */
export function changesMeaning(findings: readonly Finding[]): boolean {
  for (const { difference } of reached(findings, NEITHER)) if (!difference.isProse) return true
  return false
}
