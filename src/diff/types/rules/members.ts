import { quote } from '../../change.js'
import { type Compare, type Difference, type Finding, nested } from '../finding.js'
import { BOTH, GET, GIVE, NEITHER } from '../role.js'
import { KEYWORDS, withUndefined } from '../shapes/make.js'
import type { Field, Structure } from '../shapes/shape.js'
import { compareDocs } from './docs.js'

export const NOW_REQUIRED: Difference = {
  breaks: GIVE,
  says: (takes) => (takes ? 'is now required' : 'is now always there'),
}
export const NOW_OPTIONAL: Difference = {
  breaks: GET,
  says: (takes) => (takes ? 'is now optional' : 'may now be missing'),
}
export const NEW_AND_REQUIRED: Difference = {
  breaks: GIVE,
  says: (takes) => (takes ? 'is new, and is required' : 'is new'),
}
export const ADDED: Difference = { breaks: NEITHER, says: 'is new' }
export const REMOVED: Difference = { breaks: BOTH, says: 'was removed' }

/** No member may go, and a new one must not be demanded of those who give the object. */
export function compareMembers(compare: Compare, before: Structure, after: Structure): Finding[] {
  return [...new Set([...before.fields.keys(), ...after.fields.keys()])].flatMap((name) => {
    const [old, now] = [before.fields.get(name), after.fields.get(name)]
    const isPickedOrDropped = !(old && now) && (old ?? now)?.isPicked
    const step = { to: 'member', name, origin: isPickedOrDropped ? undefined : (now ?? old)?.origin } as const
    if (old && !old.docs?.internal) {
      // A member that is gone may have moved to a new base whose members are not known.
      const mayBeInherited = after.bases.length > before.bases.length
      return nested(now ? compareFields(compare, old, now) : [{ ...REMOVED, isUnproven: mayBeInherited }], { step })
    }
    if (!now || now.docs?.internal) return []
    if (now.abstract) return nested([{ breaks: BOTH, says: 'is new, and each subclass must implement it' }], { step })
    return nested([now.optional || old ? ADDED : NEW_AND_REQUIRED], { step })
  })
}

export function compareIndexes(compare: Compare, olds: Structure['indexes'], news: Structure['indexes']): Finding[] {
  return [...new Set([...olds.keys(), ...news.keys()])].flatMap((key): Finding[] => {
    const [old, now] = [olds.get(key), news.get(key)]
    if (old && now)
      return nested(compareFields(compare, { ...old, optional: false }, { ...now, optional: false }), {
        step: { to: 'item', name: key },
      })
    if (old) return [{ breaks: BOTH, says: `no longer has a member for any ${quote(key)}` }]
    return [{ breaks: now?.type === KEYWORDS.any ? NEITHER : GIVE, says: `now has a member for any ${quote(key)}` }]
  })
}

function compareFields(compare: Compare, old: Field, now: Field): Finding[] {
  const isOptional = old.optional || now.optional
  const findings = [
    ...(isOptional ? compare(withUndefined(old.type), withUndefined(now.type)) : compare(old.type, now.type)),
  ]
  if (old.optional !== now.optional) findings.push(now.optional ? NOW_OPTIONAL : NOW_REQUIRED)
  if (old.readonly !== now.readonly)
    findings.push(
      now.readonly ? { breaks: GET, says: 'is now read-only' } : { breaks: NEITHER, says: 'is no longer read-only' },
    )
  if (now.abstract && !old.abstract)
    findings.push({ breaks: BOTH, says: 'is now abstract, so each subclass must implement it' })
  if ((old.setType || now.setType) && !old.readonly && !now.readonly)
    findings.push(...nested(compare(old.setType ?? old.type, now.setType ?? now.type), { variance: GIVE }))
  return [...findings, ...compareDocs(old.docs, now.docs)]
}
