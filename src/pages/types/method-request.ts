import { InputError } from '../../diagnostics/diagnostic.js'
import {
  type Method,
  methodOfDefinition,
  methodOfMember,
  signatureOfMember,
} from '../../emit/markdown/methods/method.js'
import type { Member, Signature, TypeDefinition, TypesSchema } from '../../model/types.js'
import { didYouMean } from '../../text/suggest.js'
import type { Call } from '../call.js'
import { DESCRIPTIONS } from '../descriptions.js'
import { schemaOf, typesByName, typesNamed } from './call-schema.js'

export interface Overload {
  readonly method: Method
  readonly signature: Signature
  /** The function itself, or the type that has it as a member. */
  readonly owner: TypeDefinition
  readonly member?: Member
  readonly formerly?: Method
}

/** The schema that a `<method>` names, and each overload of its function. */
export function methodRequest(call: Call): { schema: TypesSchema; overloads: Overload[] } {
  call.expect(DESCRIPTIONS.method.attributes)
  const schema = schemaOf(call)
  return { schema, overloads: overloadsNamed(call, schema, call.text('name') ?? '') }
}

function overloadsNamed(call: Call, schema: TypesSchema, path: string): Overload[] {
  const dot = path.lastIndexOf('.')
  const isFunction = typesByName(call, schema)
    .get(path)
    ?.some((type) => type.signature && (type.parent || type.fullName === path))
  if (dot >= 0 && !isFunction)
    return membersNamed(call, typesNamed(call, schema, path.slice(0, dot)), path.slice(dot + 1))
  const found = (path ? typesNamed(call, schema, path) : []).flatMap((owner) => {
    const { signature } = owner
    return signature ? { method: methodOfDefinition(owner, signature, call.options.namespace), signature, owner } : []
  })
  if (found.length) return found
  throw new InputError('The tag <method> needs the name of a function.', call.location, 'Write name="Type.member".')
}

function membersNamed(call: Call, owners: readonly TypeDefinition[], name: string): Overload[] {
  const all = owners.flatMap((owner) => owner.members.flatMap((member) => (member.internal ? [] : { owner, member })))
  const named = all.filter(({ member }) => member.name === name)
  if (!named.length) {
    const hint = didYouMean(
      name,
      all.map(({ member }) => member.name),
    )
    throw new InputError(`The type ${owners[0]?.name} has no member "${name}".`, call.location, hint)
  }
  const found = named.flatMap(({ owner, member }) => {
    const signature = signatureOfMember(member, owner)
    if (!signature) return []
    const method = methodOfMember(member, signature, owner, call.options.namespace)
    // documentary 1 gave a property's heading no arguments, and existing links use the anchor of that shorter heading.
    return { method, signature, owner, member, formerly: member.signature ? method : { ...method, args: [] } }
  })
  if (found.length) return found
  throw new InputError(`The member ${owners[0]?.name}.${name} is not a function.`, call.location)
}
