import { parameterTypeOf } from '../../model/signature.js'
import { printType, printTypeParameters } from '../../model/type-expression/print.js'
import { isNamed, type TypeParameter } from '../../model/type-expression/tree.js'
import type { DocTags, Member, Signature, SignatureArgument, Thrown, TypeReference } from '../../model/types.js'
import { prose, proseAttribute, type XmlAttributes, xmlElement } from './markup.js'

type Documented = DocTags & Pick<Member, 'description' | 'examples'>

export function memberElement(member: Member): string[] {
  const { name, signature, description, setType } = member
  const flags = {
    static: member.static,
    abstract: member.abstract,
    readonly: member.readonly,
    accessor: member.accessor,
    opt: member.optional && member.default === undefined,
  }
  if (signature) return functionElement('fn', { ...flags, name }, signature, member)
  const values = { setType: setType && printType(setType.tree), default: member.default, initial: member.initial }
  const attributes = { ...flags, ...valueType(member.type), name, ...values, ...member.constraints, ...docTags(member) }
  return xmlElement('prop', attributes, [...prose(description), ...exampleElements(member)])
}

export function functionElement(tag: string, head: XmlAttributes, signature: Signature, owner: Documented): string[] {
  const { async, typeParameters, returns, returnsDescription, args, throws = [] } = signature
  const result = isNamed(returns?.tree, 'void') ? { void: true } : { return: returns && printType(returns.tree) }
  return xmlElement(tag, { async, ...head, template: template(typeParameters), ...result, ...docTags(owner) }, [
    ...args.flatMap(argumentElement),
    ...prose(owner.description),
    ...(returnsDescription ? xmlElement('returns', {}, prose(returnsDescription)) : []),
    ...throws.flatMap(throwsElement),
    ...exampleElements(owner),
  ])
}

export function exampleElements({ examples }: Documented): string[] {
  return examples.flatMap(({ text }) => xmlElement('example', {}, prose(text)))
}

export function docTags({ deprecated, since, group, internal }: DocTags): XmlAttributes {
  return {
    deprecated: typeof deprecated === 'string' ? proseAttribute(deprecated) : deprecated,
    since,
    group,
    internal,
  }
}

export function valueType({ tree }: TypeReference): XmlAttributes {
  const type = printType(tree)
  return /^(string|number|boolean)$/.test(type) ? { [type]: true } : { type }
}

export function template(parameters: readonly TypeParameter[]): string | undefined {
  return printTypeParameters(parameters).slice(1, -1) || undefined
}

function argumentElement(argument: SignatureArgument): string[] {
  const { name, type, optional, rest, tuple, description, members = [] } = argument
  const opt = optional && argument.default === undefined
  const written = tuple ? { ...type, tree: parameterTypeOf(argument) } : type
  const attributes = { opt, tuple, ...valueType(written), name: rest ? `...${name}` : name, default: argument.default }
  return xmlElement('arg', attributes, [...prose(description), ...members.flatMap(memberElement)])
}

function throwsElement({ type, description }: Thrown): string[] {
  return type || description ? xmlElement('throws', { type: type && printType(type.tree) }, prose(description)) : []
}
