// The classic layouts have places only for a name, a type and a description. So all else that the model holds, such as
// a deprecation, a constraint or an enum's values, is spelled out in descriptions and members before they are laid out.
import { makeProperty, typeOfEnumValue } from '../../../model/build.js'
import type { TypeNode } from '../../../model/type-expression/tree.js'
import type {
  DocTags,
  Example,
  Member,
  Reexport,
  Signature,
  SignatureArgument,
  TypeDefinition,
} from '../../../model/types.js'
import { codeSpan } from '../../../text/text.js'
import { examplesMarkdown } from '../../examples.js'
import { bulleted, labelled, paragraphs } from '../../reference/markdown/inline.js'
import { exportNote } from '../../reference/parts/declaration.js'
import { withNotes } from '../../reference/parts/fields.js'
import { constraintsNote, sinceNote } from '../../reference/parts/notes.js'
import { reexportNote } from '../../reference/parts/values.js'
import { withLinks } from '../description-links.js'
import { link } from '../escape.js'
import type { MethodSection } from '../methods/method-section.js'
import type { TypeScope } from './scope.js'
import { spelledType } from './type-parts.js'

type Described = DocTags & Pick<Member, 'description' | 'constraints'>
type Callable = (TypeDefinition | Member) & { readonly signature: Signature }

/** A type, a constant or an enum, without its internal members. */
export function spelledDefinition(type: TypeDefinition, scope: TypeScope): TypeDefinition {
  const values = (type.values ?? []).map((value) =>
    makeProperty({ ...value, type: { tree: typeOfEnumValue(value), location: value.location }, optional: true }),
  )
  const members = [...values, ...type.members].filter(({ internal }) => !internal)
  const interfaces = (type.implements ?? []).map(({ tree }) => typeName(tree, scope))
  const notes = [
    kindNote(type),
    type.abstract && 'This class is abstract.',
    interfaces.length && `Implements ${interfaces.join(', ')}.`,
    exportNote(type, false),
  ]
  return {
    ...type,
    type: type.values ? undefined : type.type,
    description: paragraphs(described(type, scope, notes), inlineExamples(type.examples)),
    members: members.map((member) => spelledMember(member, scope)),
  }
}

/** A function that has a section of its own, in which its result and errors follow its arguments. */
export function spelledFunction(item: Callable, scope: TypeScope): Omit<MethodSection, 'heading' | 'spaced'> {
  return {
    description: described(item, scope, ['members' in item && exportNote(item, false)]),
    signature: spelledSignature(item.signature, scope),
    closing: paragraphs(...outcomes(item.signature, scope), inlineExamples(item.examples)),
  }
}

/** A name that the module passes on from another package. */
export function spelledReexport(item: Reexport, scope: TypeScope): string {
  const text = described(item, scope, [reexportNote(item)])
  return item.name ? labelled(`**${codeSpan(item.name)}**:`, text) : text
}

function spelledMember(member: Member, scope: TypeScope): Member {
  const { signature } = member
  return {
    ...member,
    description: paragraphs(described(member, scope), ...(signature ? outcomes(signature, scope) : [])),
    signature: signature && spelledSignature(signature, scope),
  }
}

function spelledSignature(signature: Signature, scope: TypeScope): Signature {
  return { ...signature, args: signature.args.map((arg) => ({ ...arg, description: describedArgument(arg, scope) })) }
}

function describedArgument(arg: SignatureArgument | Member, scope: TypeScope): string {
  const members = ('members' in arg && arg.members?.filter(({ internal }) => !internal)) || []
  const items = members.map((member) => {
    const text = describedArgument(member, scope)
    return text ? labelled(`${codeSpan(member.name)}:`, text) : codeSpan(member.name)
  })
  const fallback = arg.default !== undefined && `Default: ${codeSpan(arg.default || '""')}.`
  return paragraphs(described(arg, scope, [fallback]), bulleted(items))
}

function described(item: Described, scope: TypeScope, notes: readonly unknown[] = []): string {
  const { deprecated, description, constraints } = item
  const warning = deprecated && (deprecated === true ? '**Deprecated.**' : labelled('**Deprecated:**', deprecated))
  const text = withNotes(description, [constraintsNote(constraints), ...notes, sinceNote(item)])
  return linked(paragraphs(warning, text), scope)
}

function outcomes({ returnsDescription, throws = [] }: Signature, scope: TypeScope): string[] {
  const errors = throws.map(({ type, description }) => {
    const label = type ? `Throws ${typeName(type.tree, scope)}` : 'Throws'
    return description ? labelled(`${label}:`, description) : `${label}.`
  })
  const result = returnsDescription ? [labelled('Returns:', returnsDescription)] : []
  return [...result, ...errors].map((text) => linked(text, scope))
}

function kindNote({ kind, mutable, value }: TypeDefinition): string {
  if (kind === 'enum') return 'This is an enum.'
  if (kind === 'namespace') return 'This is a namespace.'
  if (kind !== 'const') return ''
  const known = value === undefined ? '' : `, ${mutable ? 'at first' : 'with the value'} ${codeSpan(value || '""')}`
  return `This is a ${mutable ? 'variable' : 'constant'}${known}.`
}

/** The examples that are written in place. The classic style shows those from files only in narrow tables. */
function inlineExamples(examples: readonly Example[]): string {
  return examplesMarkdown(examples.filter(({ location }) => location))
}

function typeName(tree: TypeNode, scope: TypeScope): string {
  const name = codeSpan(spelledType(tree, scope.namespace))
  const href = tree.kind === 'name' && scope.find(tree.name)?.href
  return href ? link(name, { href }, 'markdown') : name
}

/** A member has no anchor in a table, so a link to one leads to its type. */
function linked(description: string, scope: TypeScope): string {
  return withLinks(description, (target) => {
    const name = target.replace(/\(\)$/, '')
    return (scope.find(name) ?? scope.find(name.replace(/(?:\.prototype)?[.#~][^.#~]*$/, '')))?.href
  })
}
