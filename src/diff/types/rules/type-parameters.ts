import { quote } from '../../change.js'
import { breaksFor, type Compare, changesMeaning, type Finding, nested } from '../finding.js'
import { visitMentions } from '../mentions.js'
import { BOTH, GET, GIVE, NEITHER } from '../role.js'
import { KEYWORDS, variablesFor } from '../shapes/make.js'
import type { Generic, Shape } from '../shapes/shape.js'

export interface Aligned<T> {
  readonly before: T
  readonly after: T
  readonly findings: Finding[]
}

/**
 * Gives two versions of something generic the same type arguments, by position. `inferredFrom` lists the types from
 * which TypeScript infers the arguments that a user leaves out, as it does for a call and not for a named type.
 */
export function alignTypeParameters<T>(
  compare: Compare,
  old: Generic<T>,
  now: Generic<T>,
  inferredFrom?: (value: T) => readonly Shape[],
): Aligned<T> {
  const variables = variablesFor(old)
  const own = variablesFor(now)
  const declared = now.at(own)
  const inferred = new Set<Shape>()
  if (own.length > variables.length)
    for (const type of inferredFrom?.(declared.value) ?? []) visitMentions(type, GET, (seen) => inferred.add(seen))
  const args: Shape[] = variables.slice(0, own.length)
  for (const variable of own.slice(args.length)) {
    const { constraints, defaults } = now.at([...args, ...own.slice(args.length)])
    const [constraint, fallback] = [constraints[args.length], defaults[args.length]]
    args.push((inferred.has(variable) ? undefined : fallback) ?? constraint ?? KEYWORDS.unknown)
  }
  const [before, after] = [old.at(variables), now.at(args)]
  const findingsAt = (index: number): Finding[] => {
    const [wasDefault, isDefault] = [before.defaults[index], after.defaults[index]]
    if (index >= own.length) return [{ breaks: BOTH, says: 'was removed' }]
    if (index >= variables.length) {
      const mayBeLeftOut = isDefault || (inferredFrom && !variables.length)
      return [mayBeLeftOut ? { breaks: NEITHER, says: 'is new' } : { breaks: BOTH, says: 'is new, and has no default' }]
    }
    const boundOf = (constraint?: Shape): Shape =>
      !constraint || constraint === KEYWORDS.any ? KEYWORDS.unknown : constraint
    const ofConstraint = compare(boundOf(before.constraints[index]), boundOf(after.constraints[index]))
    return [
      ...nested(ofConstraint, inferredFrom ? { variance: GIVE } : { role: GIVE }),
      ...compareDefaultTypes(compare, wasDefault, isDefault),
    ]
  }
  const names = [...now.parameters, ...old.parameters.slice(own.length)]
  const findings = names.flatMap((name, index) => nested(findingsAt(index), { step: { to: 'type parameter', name } }))
  return { before: before.value, after: after.value, findings }
}

function compareDefaultTypes(compare: Compare, before: Shape | undefined, after: Shape | undefined): Finding[] {
  if (!before) return after ? [{ breaks: NEITHER, says: `now defaults to ${quote(after.text)}` }] : []
  if (!after) return [{ breaks: BOTH, says: 'no longer has a default' }]
  const says = `now defaults to ${quote(after.text)} instead of ${quote(before.text)}`
  const found = compare(before, after)
  if (before.text === after.text) return nested(found, { variance: BOTH })
  return changesMeaning(found) ? [{ breaks: breaksFor(found, BOTH) ? BOTH : NEITHER, says }] : []
}
