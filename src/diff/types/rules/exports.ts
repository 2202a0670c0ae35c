import { quote } from '../../change.js'
import type { ModuleExport } from '../exports.js'
import type { Finding } from '../finding.js'
import { BOTH, NEITHER } from '../role.js'
import { importedName } from '../shapes/outside-names.js'
import { ADDED } from './members.js'

/**
 * A name must stay exported, as a type and as a value if it was both. `hasStar` says that the module now exports all of
 * another package, which may have the name.
 */
export function comparePresence(
  old: ModuleExport | undefined,
  now: ModuleExport | undefined,
  hasStar: boolean,
): Finding[] {
  if (!isPublic(old)) return isPublic(now) ? [ADDED] : []
  if (!now) return [{ breaks: BOTH, says: 'is no longer exported', isUnproven: hasStar }]
  const [was, is] = [old, now].map(({ reexport }) => reexport && importedName(reexport.from, reexport.original))
  if (was !== is) {
    const says = now.reexport
      ? `now comes from ${quote(now.reexport.from)}`
      : `no longer comes from ${quote(old.reexport?.from ?? '')}`
    return [{ breaks: BOTH, says, isUnproven: true }]
  }
  return (['type', 'value'] as const).flatMap((meaning) => {
    const [had, has] = [old, now].map(
      (each) => !!each[meaning] || (meaning === 'value' && each.reexport?.typeOnly === false),
    )
    if (had === has) return []
    return has
      ? { breaks: NEITHER, says: `is now also exported as a ${meaning}` }
      : { breaks: BOTH, says: `is no longer exported as a ${meaning}` }
  })
}

function isPublic(exported: ModuleExport | undefined): exported is ModuleExport {
  const { type, value, reexport } = exported ?? {}
  return [type?.declaration.docs, value?.declaration.docs, reexport].some((docs) => docs && !docs.internal)
}
