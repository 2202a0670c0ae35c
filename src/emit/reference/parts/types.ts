// The section of a class, an interface or an alias.
import { lastName } from '../../../model/schema-queries.js'
import { functionTypeOf } from '../../../model/signature.js'
import type { Member, TypeDefinition } from '../../../model/types.js'
import { fence } from '../../../text/text.js'
import { constructorsOf, propertiesOf, typesIn } from '../entries.js'
import { linked, paragraphs } from '../markdown/inline.js'
import type { Names } from '../names.js'
import { functionCode } from '../typescript/code.js'
import { callPart } from './call.js'
import type { Context } from './context.js'
import { declarationPart, exportNote } from './declaration.js'
import { fieldsPart } from './fields.js'
import { inheritancePart } from './inheritance.js'
import { memberField } from './member-field.js'
import { constraintsNote, deprecationNotice, examplesPart, sinceNote } from './notes.js'
import { codeOfClass, codeOfObject, isInterface, isPlainObject } from './type-code.js'

export function typePart(context: Context, names: Names, definition: TypeDefinition): string {
  const constructors = constructorsOf(definition)
  const isClass = definition.kind === 'constructor' || constructors.length > 0
  const properties = propertiesOf(definition)
  const own = properties.filter((member) => !context.explaining(member))
  // Properties that nobody has described are shortest as code.
  const listed = properties.some(isDescribed) ? propertiesPart(context, names, definition) : ''
  // A table or a short list of all the properties says all that the code of a plain object would.
  const isListedWhole = !!listed && !listed.includes('\n\n') && own.length === properties.length
  const hasCode = isClass || !isListedWhole || !isPlainObject(definition, names)
  const code = isClass ? codeOfClass(definition, names, listed ? [] : properties) : codeOfObject(definition, names)
  return declarationPart(context, names, definition, {
    code: hasCode ? code : '',
    inherits: inheritancePart(definition, names),
    call: constructorsPart(context, names, constructors),
    members: paragraphs(listed && hasCode && '**Properties:**', listed, explainedElsewhere(context, properties)),
    notes: [
      constraintsNote(definition.constraints),
      definition.noConstructor && 'It has no public constructor.',
      definition.link && `${linked('Documentation', definition.link)}.`,
      exportNote(definition, isClass || (hasCode && isInterface(definition, names))),
    ],
    types: typesIn(definition, [...constructors, ...own]),
  })
}

/** The table or list of the properties, less those that are explained where they are passed. */
export function propertiesPart(context: Context, names: Names, definition: TypeDefinition): string {
  const fields = propertiesOf(definition)
    .filter((member) => !member.aliasOf && !context.explaining(member))
    .map((member) => {
      const modifiers = (['static', 'abstract', 'readonly'] as const).filter((modifier) => member[modifier])
      return memberField(member, names, { type: member.signature && functionTypeOf(member.signature), modifiers })
    })
  return fieldsPart(context.job, fields, ['Name', 'Type'])
}

/** Whether a member has more to say than an interface's code would. */
function isDescribed(member: Member): boolean {
  const { description, deprecated, since, constraints, examples, setType } = member
  const hasValue = (member.default ?? member.initial) !== undefined
  return (
    !!(description || deprecated || since || constraints || examples.length || setType || member.static) || hasValue
  )
}

function constructorsPart(context: Context, names: Names, constructors: readonly Member[]): string {
  const shown = new Set<string>()
  const parts = constructors.map((member) =>
    paragraphs(
      deprecationNotice(member, names),
      member.description !== names.owner?.description && names.prose(member.description),
      member.signature && callPart(context, member.signature, names, shown),
      examplesPart(member.examples, names),
      sinceNote(member),
    ),
  )
  if (new Set(parts).size < 2) return parts[0] ?? ''
  // Overloads that say different things each need their signature, or nothing would tell whose the words are.
  return paragraphs(
    ...constructors.map(({ signature }, index) => {
      if (!signature || !parts[index] || !names.owner) return parts[index]
      const type = names.signature({ ...functionTypeOf(signature), returns: undefined })
      return paragraphs(fence(functionCode(`new ${lastName(names.owner)}`, type), 'ts'), parts[index])
    }),
  )
}

function explainedElsewhere({ explaining, linkTo }: Context, properties: readonly Member[]): string {
  const described = properties.filter(isDescribed)
  const homes = [...new Set(described.flatMap((member) => explaining(member) ?? []))]
  const subject = described.every(explaining) ? 'These options' : 'The other properties'
  return homes.length ? `${subject} are explained under ${homes.map(linkTo).join(' and ')}.` : ''
}
