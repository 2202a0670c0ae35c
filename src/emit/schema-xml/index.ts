import { groupBy } from '../../js-utils/group-by.js'
import { impliedNamespace, lastName } from '../../model/schema-queries.js'
import { isImpliedConstructor } from '../../model/signature.js'
import { quoted } from '../../model/type-expression/literals.js'
import { printType } from '../../model/type-expression/print.js'
import type { EnumValue, Reexport, TypeDefinition, TypeImport, TypeReference, TypesSchema } from '../../model/types.js'
import { prose, proseAttribute, xmlElement } from './markup.js'
import { docTags, exampleElements, functionElement, memberElement, template, valueType } from './members.js'

type ByParent = ReadonlyMap<string | undefined, readonly TypeDefinition[]>

/** The text of a schema for what was read from code, which has no aliases, embeds or example files. */
export function emitSchemaXml(model: Pick<TypesSchema, 'description' | 'types' | 'imports' | 'reexports'>): string {
  const { description = '', imports, reexports = [], types } = model
  const byParent = groupBy(types, ({ parent }) => parent)
  const content = [
    ...imports.flatMap(importElement),
    ...reexports.flatMap(exportElement),
    ...elementsIn(undefined, byParent),
  ]
  return `${xmlElement('types', { desc: proseAttribute(description) }, content).join('\n')}\n`
}

function importElement({ name, from, namespace, description }: TypeImport): string[] {
  const ns = namespace === impliedNamespace(from) ? undefined : namespace
  return xmlElement('import', { name, from, ns, desc: proseAttribute(description) }, [], ' />')
}

function exportElement(reexport: Reexport): string[] {
  const { name, from, original, typeOnly, description } = reexport
  const renamed = name !== undefined && original !== name && original
  return xmlElement(
    'export',
    { name, from, original: renamed, typeOnly, ...docTags(reexport), desc: proseAttribute(description) },
    [],
    ' />',
  )
}

function elementsIn(parent: string | undefined, byParent: ByParent): string[] {
  return (byParent.get(parent) ?? []).flatMap((definition) => definitionElement(definition, byParent))
}

function definitionElement(definition: TypeDefinition, byParent: ByParent): string[] {
  const { kind, signature, type, description } = definition
  const head = { name: lastName(definition), export: definition.export }
  if (signature) return functionElement('method', head, signature, definition)
  const examples = exampleElements(definition)
  if (kind === 'const') {
    const attributes = { mutable: definition.mutable, ...(type && valueType(type)), ...head, value: definition.value }
    return xmlElement(kind, { ...attributes, ...docTags(definition) }, [...prose(description), ...examples])
  }
  const attributes = {
    ...head,
    abstract: definition.abstract,
    noConstructor: definition.noConstructor,
    inline: definition.inline,
    template: template(definition.typeParameters),
    type: kind !== 'enum' && type && printType(type.tree),
    extends: typeList(definition.extends),
    implements: typeList(definition.implements ?? []),
    ...definition.constraints,
    ...docTags(definition),
    desc: proseAttribute(description),
  }
  const content = [
    ...definition.members.filter((member) => !isImpliedConstructor(member, definition)).flatMap(memberElement),
    ...(definition.values ?? []).flatMap(valueElement),
    ...(kind === 'namespace' ? elementsIn(definition.name, byParent) : []),
  ]
  return xmlElement(kind, attributes, [...content, ...examples], ' />')
}

function valueElement(item: EnumValue): string[] {
  const { name, value, description } = item
  // A string that is no plain word has quotes, so that it cannot read as a number.
  const text = typeof value === 'string' && !/^[A-Za-z][\w-]*$/.test(value) ? quoted(value) : value
  return xmlElement('value', { name, value: text, computed: value === undefined, ...docTags(item) }, prose(description))
}

function typeList(references: readonly TypeReference[]): string | undefined {
  return references.map(({ tree }) => printType(tree)).join(', ') || undefined
}
