import type { Constraints } from '../../../model/types.js'
import { quote } from '../../change.js'
import type { Finding } from '../finding.js'
import { BOTH, GET, GIVE } from '../role.js'
import type { Docs } from '../shapes/shape.js'

/** Each limit with its name in a message, and the way in which it moves to allow fewer values. */
const CONSTRAINTS = [
  ['min', 'minimum', 1],
  ['max', 'maximum', -1],
  ['minLength', 'least length', 1],
  ['maxLength', 'greatest length', -1],
  ['pattern', 'pattern', 0],
  ['format', 'format', 0],
] as const

/** A tighter constraint narrows a type, and a looser one widens it. */
export function compareConstraints(old: Docs | undefined, now: Docs | undefined): Finding[] {
  if (!old || !now) return []
  const [before, after]: [Constraints, Constraints] = [old.constraints ?? {}, now.constraints ?? {}]
  const findings = CONSTRAINTS.flatMap(([key, name, tighter]): Finding[] => {
    const [was, is] = [before[key], after[key]]
    if (was === is) return []
    if (was === undefined) return [{ breaks: GIVE, says: `now has the ${name} ${quote(`${is}`)}` }]
    if (is === undefined) return [{ breaks: GET, says: `no longer has the ${name} ${quote(`${was}`)}` }]
    const says = `now has the ${name} ${quote(`${is}`)} instead of ${quote(`${was}`)}`
    return [
      tighter
        ? { breaks: (Number(is) - Number(was)) * tighter > 0 ? GIVE : GET, says }
        : { breaks: BOTH, says, isUnproven: true },
    ]
  })
  if (!before.integer === !after.integer) return findings
  return [
    ...findings,
    after.integer
      ? { breaks: GIVE, says: 'must now be a whole number' }
      : { breaks: GET, says: 'may now have a fraction' },
  ]
}
