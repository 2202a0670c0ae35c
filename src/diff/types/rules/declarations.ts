import type { Compare, Finding } from '../finding.js'
import { BOTH, NEITHER } from '../role.js'
import type { Declaration } from '../shapes/shape.js'
import { compareConstraints } from './constraints.js'
import { compareDocs } from './docs.js'
import { alignTypeParameters } from './type-parameters.js'

/** Two versions of a named type or value. Users see the docs only of one that is exported. */
export function compareDeclarations(
  compare: Compare,
  old: Declaration,
  now: Declaration,
  { isExported = true } = {},
): Finding[] {
  const { before, after, findings } = alignTypeParameters(compare, old, now)
  const [was, is] = [old.definition, now.definition]
  if (old.isValue && !was.abstract !== !is.abstract)
    findings.push(
      is.abstract
        ? { breaks: BOTH, says: 'is now abstract, and so cannot be constructed' }
        : { breaks: NEITHER, says: 'is no longer abstract' },
    )
  if (old.isValue && is.inline && !was.inline)
    findings.push({ breaks: BOTH, says: 'is now a `const enum`, and so has no object at run time' })
  return [
    ...findings,
    ...compare(before, after),
    ...(isExported ? compareDocs : compareConstraints)(old.docs, now.docs),
  ]
}
