import { InputError } from '../../diagnostics/diagnostic.js'
import type { Method } from '../../emit/markdown/methods/method.js'
import { methodOfDefinition, methodOfMember, signatureOfMember } from '../../emit/markdown/methods/method.js'
import { methodSection } from '../../emit/markdown/methods/method-section.js'
import type { Signature, TypesSchema } from '../../model/types.js'
import { didYouMean } from '../../text/suggest.js'
import type { Call } from '../call.js'
import { defineMarker } from '../marker.js'
import { levelOf, schemaOf, typeNamed, typesByName } from '../types/call-schema.js'
import { planHeading, renderHeading } from '../types/heading.js'
import { typeDirectoryOf } from '../types/type-directory.js'

interface Found {
  readonly method: Method
  readonly signature: Signature
  readonly formerly?: Method
}

/** `<method name="Type.member">types/index.xml</method>`. */
export default defineMarker({
  prepare(call) {
    call.expect(['name', 'level', 'just-heading', 'noArgTypesInToc'])
    const schema = schemaOf(call)
    const { method, signature, formerly } = methodNamed(call, schema, call.text('name') ?? '')
    return { heading: planHeading(call, method, levelOf(call), formerly), signature }
  },

  async render(call, plan) {
    const { text, landmarks } = await renderHeading(call, plan.heading, { listed: true, linked: false })
    if (call.flag('just-heading')) return { text, landmarks }
    const { description = '' } = plan.heading.method
    const section = { heading: text, description, signature: plan.signature, spaced: true }
    return { text: methodSection(call.job, section, typeDirectoryOf(call.build).scopeOf(call)), landmarks }
  },
})

function methodNamed(call: Call, schema: TypesSchema, path: string): Found {
  const { namespace } = call.options
  const dot = path.lastIndexOf('.')
  const whole = typesByName(call, schema).get(path)
  if (dot < 0 || (whole?.signature && whole.fullName === path)) {
    const type = path ? typeNamed(call, schema, path) : undefined
    if (type?.signature)
      return { method: methodOfDefinition(type, type.signature, namespace), signature: type.signature }
    throw new InputError('The tag <method> needs the name of a function.', call.location, 'Write name="Type.member".')
  }
  const owner = typeNamed(call, schema, path.slice(0, dot))
  const name = path.slice(dot + 1)
  const member = owner.members.find((candidate) => candidate.name === name)
  if (!member) {
    const hint = didYouMean(
      name,
      owner.members.map((candidate) => candidate.name),
    )
    throw new InputError(`The type ${owner.name} has no member "${name}".`, call.location, hint)
  }
  const signature = signatureOfMember(member, owner)
  if (!signature) throw new InputError(`The member ${path} is not a function.`, call.location)
  const method = methodOfMember(member, signature, owner, namespace)
  // documentary 1 gave a property's heading no arguments, and existing links use the anchor of that shorter heading.
  return { method, signature, formerly: member.signature ? method : { ...method, args: [] } }
}
