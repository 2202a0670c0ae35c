import { impliedNamespace } from '../../model/schema-queries.js'
import { isImpliedConstructor } from '../../model/signature.js'
import { printType, printTypeParameters } from '../../model/type-expression/print.js'
import { isNamed, type TypeParameter } from '../../model/type-expression/tree.js'
import type {
  Member,
  Signature,
  SignatureArgument,
  TypeDefinition,
  TypeImport,
  TypeReference,
} from '../../model/types.js'
import { prose, proseAttribute, type XmlAttributes, xmlElement } from './markup.js'

/** The text of a schema with the given imports and types, as a migration makes them: with no aliases or examples. */
export function emitSchemaXml(imports: readonly TypeImport[], types: readonly TypeDefinition[]): string {
  return `${xmlElement('types', {}, [...imports.flatMap(importElement), ...types.flatMap(definitionElement)]).join('\n')}\n`
}

function importElement({ name, from, namespace, description }: TypeImport): string[] {
  const ns = namespace === impliedNamespace(from) ? undefined : namespace
  return xmlElement('import', { name, from, ns, desc: proseAttribute(description) }, [], ' />')
}

function definitionElement(definition: TypeDefinition): string[] {
  const { kind, name, signature, description } = definition
  if (signature) return functionElement('method', { name }, signature, description)
  const attributes = {
    name,
    template: template(definition.typeParameters),
    type: definition.type && printType(definition.type.tree),
    extends: definition.extends.map(({ tree }) => printType(tree)).join(', ') || undefined,
    desc: proseAttribute(description),
  }
  const members = definition.members.filter((member) => !isImpliedConstructor(member, definition))
  return xmlElement(kind, attributes, members.flatMap(memberElement), ' />')
}

function memberElement(member: Member): string[] {
  const { name, signature, description } = member
  const flags = {
    static: member.static,
    readonly: member.readonly,
    opt: member.optional && member.default === undefined,
  }
  if (signature) return functionElement('fn', { ...flags, name }, signature, description)
  const attributes = { ...flags, ...valueType(member.type), name, default: member.default, initial: member.initial }
  return xmlElement('prop', attributes, prose(description))
}

function functionElement(tag: string, head: XmlAttributes, signature: Signature, description: string): string[] {
  const { async, typeParameters, returns, args } = signature
  const result = isNamed(returns?.tree, 'void') ? { void: true } : { return: returns && printType(returns.tree) }
  const attributes = { async, ...head, template: template(typeParameters), ...result }
  return xmlElement(tag, attributes, [...args.flatMap(argumentElement), ...prose(description)])
}

function argumentElement({ name, type, optional, rest, description }: SignatureArgument): string[] {
  return xmlElement('arg', { opt: optional, ...valueType(type), name: rest ? `...${name}` : name }, prose(description))
}

function valueType({ tree }: TypeReference): XmlAttributes {
  const type = printType(tree)
  return /^(string|number|boolean)$/.test(type) ? { [type]: true } : { type }
}

function template(parameters: readonly TypeParameter[]): string | undefined {
  return printTypeParameters(parameters).slice(1, -1) || undefined
}
