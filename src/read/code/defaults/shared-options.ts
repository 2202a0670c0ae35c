import { groupBy } from '../../../js-utils/group-by.js'
import { childrenOf } from '../../../model/type-expression/children.js'
import { isNamed, type TypeNode } from '../../../model/type-expression/tree.js'
import type { Member, TypeDefinition } from '../../../model/types.js'
import type { Reading } from '../reading.js'
import { withCodeDefault } from './documented-defaults.js'

/** The standard types whose first argument has the members that they have. */
const WRAPPERS = ['Partial', 'Readonly', 'Required', 'Pick', 'Omit', 'NonNullable']

/** Gives the members of named types of options the defaults that the functions which take them apply. */
export function withOptionDefaults(reading: Reading, definitions: readonly TypeDefinition[]): TypeDefinition[] {
  const byName = groupBy(definitions, ({ name }) => name)
  const found = reading.optionDefaults.flatMap((use) => {
    const member = use.type && memberOf(use.type.tree, use.key, byName)
    return member?.optional && !member.internal ? { ...use, member } : []
  })
  const uses = groupBy(found, ({ member }) => member)
  const job = reading.inference ? reading.job : reading.silentJob
  return definitions.map((definition) => ({
    ...definition,
    members: definition.members.map((member) => withCodeDefault(job, member, uses.get(member) ?? [])),
  }))
}

function memberOf(type: TypeNode, key: string, byName: ReadonlyMap<string, TypeDefinition[]>): Member | undefined {
  const trees = new Set([type])
  for (const tree of trees) {
    const definitions = tree.kind === 'name' ? (byName.get(tree.name) ?? []) : []
    const member = definitions.flatMap(({ members }) => members).find((each) => each.name === key && !each.static)
    if (member) return member
    const parts = /^(?:union|intersection|group|nullable|nonNull|optional)$/.test(tree.kind)
      ? childrenOf(tree)
      : isNamed(tree, ...WRAPPERS)
        ? childrenOf(tree).slice(0, 1)
        : []
    const bases = definitions.flatMap((each) => [
      ...each.extends,
      ...(each.kind === 'type' && each.type ? [each.type] : []),
    ])
    for (const next of [...parts, ...bases.map((base) => base.tree)]) trees.add(next)
  }
  return undefined
}
