import { keyOf } from '../../../model/schema-queries.js'
import { named } from '../../../model/type-expression/tree.js'
import type { TypeDefinition } from '../../../model/types.js'
import { isHidden, publicMembers } from '../entries.js'
import { code, linked } from '../markdown/inline.js'
import type { Names } from '../names.js'
import { keyText } from './member-field.js'

/** With more inherited members than this, only their type is linked. */
const MOST_LISTED = 20

/** What a type inherits, as the names of the members and a link to each ancestor, nearest first. */
export function inheritancePart(definition: TypeDefinition, names: Names): string {
  const { index } = names
  const taken = new Set(definition.members.map(keyOf))
  const ancestors = new Set([definition])
  const sources: string[] = []
  for (const ancestor of ancestors) {
    for (const tree of index.basesOf(ancestor)) {
      const base = index.definitionOf(tree, ancestor)
      // What `Omit<Base, 'a'>` holds is told by its arguments, and what `Emitter<Events>` holds by its name.
      if (!base && tree.kind === 'name')
        sources.push(`the members of ${names.of(ancestor).markup(UTILITY.test(tree.name) ? tree : named(tree.name))}`)
      if (!base || ancestors.has(base) || isHidden(index, base)) continue
      ancestors.add(base)
      const members = publicMembers(base).filter((member) => member.kind !== 'constructor' && !taken.has(keyOf(member)))
      const list = new Map(
        members.map((member) => [keyOf(member), linked(code(keyText(member)), names.hrefOfMethod(member))]),
      )
      for (const key of list.keys()) taken.add(key)
      const source = linked(code(base.name), names.hrefOfDefinition(base))
      if (list.size > MOST_LISTED || base.type) sources.push(`the members of ${source}`)
      else if (list.size) sources.push(`${[...list.values()].join(', ')} from ${source}`)
    }
  }
  return sources.length ? `Inherits ${sources.join('; ')}.` : ''
}

const UTILITY = /^(?:Omit|Pick|Partial|Required|Readonly|Record|ReturnType)$/
