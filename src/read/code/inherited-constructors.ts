import type { Member, TypeDefinition } from '../../model/types.js'

/**
 * Gives each class that has no constructor the one that it inherits from a class of the module. A schema would
 * otherwise say that it takes no arguments. That of a generic base is not copied, since its types would need rewriting.
 */
export function withInheritedConstructors(definitions: readonly TypeDefinition[]): TypeDefinition[] {
  const classes = new Map(definitions.filter(({ kind }) => kind === 'constructor').map((each) => [each.name, each]))
  const ownOf = ({ members }: TypeDefinition): Member[] => members.filter(({ kind }) => kind === 'constructor')
  return definitions.map((definition) => {
    const chain = new Set([definition])
    for (const current of chain) {
      if (current.kind !== 'constructor' || (current !== definition && current.typeParameters.length)) break
      if (current.noConstructor) return { ...definition, noConstructor: true }
      if (ownOf(current).length)
        return current === definition
          ? definition
          : { ...definition, members: [...ownOf(current), ...definition.members] }
      const tree = current.extends[0]?.tree
      const base = tree?.kind === 'name' && classes.get(tree.name)
      if (base) chain.add(base)
    }
    return definition
  })
}
