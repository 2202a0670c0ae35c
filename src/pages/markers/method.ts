import { InputError } from '../../diagnostics/diagnostic.js'
import type { Method } from '../../emit/markdown/methods/method.js'
import { methodOfDefinition, methodOfMember, signatureOfMember } from '../../emit/markdown/methods/method.js'
import { methodSection } from '../../emit/markdown/methods/method-section.js'
import type { Signature, TypeDefinition, TypesSchema } from '../../model/types.js'
import { didYouMean } from '../../text/suggest.js'
import type { Call } from '../call.js'
import { defineMarker } from '../marker.js'
import type { Rendered } from '../rendered.js'
import { levelOf, schemaOf, typesByName, typesNamed } from '../types/call-schema.js'
import { type HeadingPlan, planHeading, renderHeading } from '../types/heading.js'
import { typeDirectoryOf } from '../types/type-directory.js'

interface Found {
  readonly method: Method
  readonly signature: Signature
  /** The function itself, or the type that has it as a member. */
  readonly owner: TypeDefinition
  readonly formerly?: Method
}

/** `<method name="Type.member">types/index.xml</method>`. */
export default defineMarker({
  prepare(call) {
    call.expect(['name', 'level', 'just-heading', 'noArgTypesInToc'])
    const schema = schemaOf(call)
    const overloads = overloadsNamed(call, schema, call.text('name') ?? '').map((found) => ({
      ...found,
      heading: planHeading(call, found.method, levelOf(call), found.formerly),
    }))
    return { schema, overloads }
  },

  async render(call, { schema, overloads }) {
    const sections: Required<Rendered>[] = []
    for (const overload of overloads) sections.push(await renderOverload(call, schema, overload))
    return {
      text: sections.map(({ text }) => text).join('\n\n'),
      landmarks: sections.flatMap(({ landmarks }) => landmarks),
    }
  },
})

async function renderOverload(
  call: Call,
  schema: TypesSchema,
  { heading, method, signature, owner }: Found & { readonly heading: HeadingPlan },
): Promise<Required<Rendered>> {
  const { text, landmarks } = await renderHeading(call, heading, { listed: true, linked: false })
  if (call.flag('just-heading')) return { text, landmarks }
  const section = { heading: text, description: method.description ?? '', signature, spaced: true }
  return { text: methodSection(call.job, section, typeDirectoryOf(call.build).scopeIn(call, schema, owner)), landmarks }
}

function overloadsNamed(call: Call, schema: TypesSchema, path: string): Found[] {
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

function membersNamed(call: Call, owners: readonly TypeDefinition[], name: string): Found[] {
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
    return { method, signature, owner, formerly: member.signature ? method : { ...method, args: [] } }
  })
  if (found.length) return found
  throw new InputError(`The member ${owners[0]?.name}.${name} is not a function.`, call.location)
}
