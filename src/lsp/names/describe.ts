// What a hover shows: a declaration as TypeScript, and then its description.
import { withLinks } from '../../emit/markdown/description-links.js'
import {
  aliasCode,
  enumCode,
  functionCode,
  interfaceCode,
  typeText,
  valueCode,
} from '../../emit/reference/typescript/code.js'
import { shownAnnotation, shownSignature, shownType } from '../../emit/reference/typescript/shown-type.js'
import { isIdentifierName } from '../../model/identifiers.js'
import { isSymbolKey, keyOf } from '../../model/schema-queries.js'
import { functionTypeOf, isImpliedConstructor } from '../../model/signature.js'
import { ANY, type Field, type TypeNode } from '../../model/type-expression/tree.js'
import type { DocTags, EnumValue, Member, TypeDefinition, TypeImport } from '../../model/types.js'
import { fence } from '../../text/text.js'

interface Described extends DocTags {
  readonly description?: string
}

function hover(code: string, { description = '', deprecated }: Described = {}): string {
  const notice = deprecated && `**Deprecated.** ${deprecated === true ? '' : deprecated}`.trim()
  return [fence(code, 'ts'), notice, withLinks(description)].filter(Boolean).join('\n\n')
}

export function describeType(tree: TypeNode): string {
  return hover(typeText(shownType(tree)))
}

/** The definitions of one name, such as the overloads of a function. */
export function describeDefinitions(definitions: readonly TypeDefinition[]): string {
  return hover(definitions.map(codeOf).join('\n'), definitions.find(({ description }) => description) ?? definitions[0])
}

export function describeMembers(members: readonly Member[]): string {
  const code = members.map((member) => {
    const words = `${member.static ? 'static ' : ''}${member.readonly ? 'readonly ' : ''}${nameOf(member)}`
    const head = words + (member.optional ? '?' : '')
    if (member.signature) return functionCode(head, shownSignature(functionTypeOf(member.signature)))
    return valueCode(head, shownAnnotation(member.type.tree))
  })
  return hover(code.join('\n'), members[0])
}

export function describeValue(owner: TypeDefinition, value: EnumValue): string {
  return hover(
    `${owner.name}.${value.name}${value.value === undefined ? '' : ` = ${JSON.stringify(value.value)}`}`,
    value,
  )
}

export function describeImport(item: TypeImport): string {
  return hover(`import type { ${item.name} } from ${JSON.stringify(item.from)};`, item)
}

function codeOf(definition: TypeDefinition): string {
  const { kind, name, type, signature, values = [] } = definition
  const typeParameters = definition.typeParameters.map((parameter) => ({
    ...parameter,
    constraint: shownAnnotation(parameter.constraint),
    default: shownAnnotation(parameter.default),
  }))
  if (signature) return functionCode(`function ${name}`, shownSignature(functionTypeOf(signature)))
  if (kind === 'const') return valueCode(`${definition.mutable ? 'let' : 'const'} ${name}`, shownAnnotation(type?.tree))
  if (kind === 'namespace') return `namespace ${name}`
  if (kind === 'enum')
    return enumCode(
      `enum ${name}`,
      values.map((each) => ({ name: each.name, value: JSON.stringify(each.value) })),
    )
  const members = definition.members.filter((member) => !isImpliedConstructor(member, definition))
  if (type && !members.length) return aliasCode({ words: `type ${name}`, typeParameters }, shownType(type.tree))
  const words = `${kind === 'constructor' ? 'class' : 'interface'} ${name}`
  const bases = definition.extends.map(({ tree }) => shownType(tree))
  return interfaceCode({ words, typeParameters }, bases, members.map(fieldOf))
}

function fieldOf(member: Member): Field {
  const { signature, kind } = member
  const call = signature && shownSignature(functionTypeOf(signature))
  return {
    form: call ? 'method' : 'property',
    name: `${member.static && kind !== 'constructor' ? 'static ' : ''}${nameOf(member)}`,
    type: call ?? shownAnnotation(member.type.tree) ?? ANY,
    optional: member.optional ? '?' : undefined,
    readonly: member.readonly ? 'readonly' : undefined,
  }
}

function nameOf(member: Member): string {
  const key = keyOf(member)
  return isIdentifierName(key) || isSymbolKey(key) ? key : JSON.stringify(key)
}
