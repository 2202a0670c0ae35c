import { formatLocation } from '../../diagnostics/diagnostic.js'
import { accessOf } from '../../model/schema-queries.js'
import { quoted } from '../../model/type-expression/literals.js'
import { codeSpan } from '../../text/text.js'
import { type InterfaceChange, LEVELS } from '../change.js'
import type { Reached, Step } from './finding.js'
import { GET, GIVE } from './role.js'

/** A change, with what tells that another path leads to the same one, as it does to an inherited member. */
export interface Described extends InterfaceChange {
  readonly identity: string
  /** Whether the path begins at the type that declares the member. */
  readonly isAtOrigin: boolean
}

/** Gives a difference in an export its level and its sentence. `module` is the import path, unless it is the main one. */
export function describe({ difference, role, route }: Reached, root: string, module?: string): Described {
  let [path, subject, identity, isAtOrigin] = [root, codeSpan(root), `${module} ${root}`, true]
  const steps = route.flatMap(({ step }) => step ?? [])
  for (const step of steps) {
    const next = pathAfter(path, step)
    const origin = step.to === 'member' && step.origin
    if (origin) isAtOrigin = origin.owner === path
    identity = origin
      ? `${formatLocation(origin.location)} ${step.name}`
      : step.to === 'named type'
        ? step.name
        : pathAfter(identity, step)
    subject = subjectOf(step, path, next)
    path = next
  }
  const isBreaking = !!(difference.breaks & role)
  const takes = !!(role & GIVE) && !(isBreaking && !(difference.breaks & GIVE) && role & GET)
  const says = typeof difference.says === 'string' ? difference.says : difference.says(takes)
  const isUnproven = isBreaking && (difference.isUnproven || route.some((part) => part.isUnproven))
  return {
    level: isBreaking ? 'major' : difference.isProse ? 'patch' : 'minor',
    path: module ? `${module} ${path}` : path,
    message: `${subject}${module ? ` in ${codeSpan(module)}` : ''} ${says}${isUnproven ? ' (unproven: this may break nothing)' : ''}.`,
    identity: `${identity} ${typeof difference.says === 'string' ? says : difference.says(false)}`,
    isAtOrigin,
  }
}

/** Each change once, at its gravest level, and by the path on which it is declared if there is a choice. */
export function withoutRepeats(changes: readonly Described[]): InterfaceChange[] {
  const rank = ({ level, isAtOrigin }: Described): number => LEVELS.indexOf(level) * 2 + Number(!isAtOrigin)
  const kept = new Map<string, Described>()
  for (const change of changes) {
    const other = kept.get(change.identity)
    if (!other || rank(change) < rank(other)) kept.set(change.identity, change)
  }
  return [
    ...new Map(
      [...kept.values()].map(({ level, path, message }) => [`${level} ${message}`, { level, path, message }]),
    ).values(),
  ]
}

function pathAfter(path: string, step: Step): string {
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

function subjectOf(step: Step, whole: string, path: string): string {
  if (step.to === 'parameter' || step.to === 'type parameter')
    return `The ${step.to} ${codeSpan(step.name)} of ${codeSpan(whole)}`
  if (step.to === 'item' && !step.name) return `An item of ${codeSpan(whole)}`
  return step.to === 'result' ? `The result of ${codeSpan(whole)}` : codeSpan(path)
}
