import type { Finding } from '../finding.js'
import { NEITHER } from '../role.js'
import type { Docs } from '../shapes/shape.js'
import { compareConstraints } from './constraints.js'
import { compareDefaults } from './defaults.js'

/** New prose is a patch. A deprecation is a minor change, by item 7 of https://semver.org. */
export function compareDocs(before: Docs | undefined, after: Docs | undefined): Finding[] {
  if (!before || !after) return []
  const findings = [...compareDefaults(before, after), ...compareConstraints(before, after)]
  if (after.internal && !before.internal) return [...findings, { breaks: NEITHER, says: 'is now marked as internal' }]
  if (after.deprecated && !before.deprecated) return [...findings, { breaks: NEITHER, says: 'is now deprecated' }]
  if (before.deprecated && !after.deprecated)
    return [...findings, { breaks: NEITHER, says: 'is no longer deprecated', isProse: true }]
  return before.wording === after.wording
    ? findings
    : [...findings, { breaks: NEITHER, says: 'has new documentation', isProse: true }]
}
