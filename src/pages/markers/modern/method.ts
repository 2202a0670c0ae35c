import { methodsOf } from '../../../emit/reference/entries.js'
import { makeFunction } from '../../../model/build.js'
import { allImports, allTypes, keyOf } from '../../../model/schema-queries.js'
import type { Member, TypeDefinition, TypesSchema } from '../../../model/types.js'
import type { Call } from '../../call.js'
import { defineMarker } from '../../marker.js'
import { methodRequest, type Overload } from '../../types/method-request.js'
import { placeReference, renderReference } from '../../types/reference.js'
import type { ReferenceRequest } from '../../types/reference-text.js'

const THROUGH_SIGNATURE = /^[\s\S]*?\n(`{3,})ts\n[\s\S]*?\n\1/

/** `<method>` as its section of a reference. With `just-heading`, that ends at the signature. */
export default defineMarker({
  prepare: (call) => placeReference(call, requestOf),

  async render(call, placed) {
    const result = await renderReference(call, placed)
    const start = call.flag('just-heading') && result.text.match(THROUGH_SIGNATURE)?.[0]
    return start ? { text: start, landmarks: result.landmarks?.slice(0, 1) } : result
  },
})

function requestOf(call: Call): ReferenceRequest {
  const { schema, overloads } = methodRequest(call)
  const names = overloads.map(({ owner, member }) => (member ? `${owner.fullName}.${keyOf(member)}` : owner.fullName))
  return { modules: [{ schemas: [withHeadings(schema, overloads)] }], names }
}

/** A reference gives no heading to some functions, such as a property of a function type. These become methods. */
function withHeadings(schema: TypesSchema, overloads: readonly Overload[]): TypesSchema {
  const hasHeading = (owner: TypeDefinition, member: Member): boolean => methodsOf(owner).flat().includes(member)
  if (overloads.every(({ owner, member }) => !member || hasHeading(owner, member))) return schema
  const asMethod = (member: Member): Member => {
    const signature = overloads.find((each) => each.member === member)?.signature
    return signature ? makeFunction({ ...member, kind: 'fn', aliasOf: undefined, signature }) : member
  }
  const types = allTypes([schema]).map((type): TypeDefinition => {
    const isOwner = overloads.some(({ owner }) => owner === type)
    return isOwner ? { ...type, kind: 'interface', members: type.members.map(asMethod) } : type
  })
  return { ...schema, types, imports: allImports([schema]), embeds: [] }
}
