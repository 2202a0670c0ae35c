import type { TypeDefinition, TypeReference } from '../../model/types.js'
import { definitionsOfTypedef } from '../jsdoc/read-jsdoc.js'
import type { Typedef } from '../jsdoc/typedefs.js'
import { jobAt, type ReadingSite, withBound } from './reading.js'
import { resolveType, resolveTypeParameters } from './references.js'

/** A JSDoc typedef of a module, with the types of its nested properties after it. */
export function readModuleTypedef(outer: ReadingSite, typedef: Typedef, name: string): TypeDefinition[] {
  const definitions = definitionsOfTypedef(jobAt(outer), { ...typedef, name })
  const nested = definitions.slice(1).map((definition) => definition.name)
  return definitions.map((definition) => {
    const { typeParameters, type, members, location } = definition
    const site = withBound(outer, [...nested, ...typeParameters.map((parameter) => parameter.name)])
    const resolve = (reference: TypeReference): TypeReference => resolveType(site, reference.tree, reference.location)
    return {
      ...definition,
      typeParameters: resolveTypeParameters(site, typeParameters, location),
      // Brackets let a type go over several lines of a comment, and mean nothing round the whole of it.
      type: type && resolve(type.tree.kind === 'group' ? { ...type, tree: type.tree.of } : type),
      extends: definition.extends.map(resolve),
      members: members.map((member) => ({ ...member, type: resolve(member.type) })),
    }
  })
}
