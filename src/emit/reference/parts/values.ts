import { isIdentifierName } from '../../../model/identifiers.js'
import { lastName } from '../../../model/schema-queries.js'
import type { EnumValue, Reexport, TypeDefinition } from '../../../model/types.js'
import { importDocs } from '../external-docs.js'
import { code, linked, paragraphs } from '../markdown/inline.js'
import type { Names } from '../names.js'
import { nameMarkup } from '../plan.js'
import { enumCode, typeText, valueCode } from '../typescript/code.js'
import type { Context } from './context.js'
import { declarationPart, exportNote } from './declaration.js'
import { fieldsPart, withNotes } from './fields.js'
import { constraintsNote, deprecation, sinceNote, valueNote } from './notes.js'
import { propertiesPart } from './types.js'

export function constantPart(context: Context, names: Names, definition: TypeDefinition): string {
  const { mutable, type, value, constraints } = definition
  const words = `${mutable ? 'let' : 'const'} ${lastName(definition)}`
  const shown = type && type.tree.kind !== 'unknown' ? names.type(type.tree) : undefined
  const literal = shown?.kind === 'literal' && !mutable ? `${words} = ${typeText(shown)};` : ''
  const isLiteral = !!literal && literal.length <= 80
  // A module exports an empty list or object in order to fill it.
  const hasNote = shown?.kind !== 'literal' && value !== '[]' && value !== '{}'
  const label = mutable ? 'Initially' : 'Value'
  return declarationPart(context, names, definition, {
    code: isLiteral ? literal : valueCode(words, shown),
    members: propertiesPart(context, names, definition),
    notes: [
      hasNote && valueNote(label, value, type?.tree ?? { kind: 'unknown' }, names),
      constraintsNote(constraints),
      exportNote(definition, false),
    ],
    types: type ? [type.tree] : [],
  })
}

/** An enum is its code, or a table if its values are described. */
export function enumPart(context: Context, names: Names, definition: TypeDefinition): string {
  const values = (definition.values ?? []).filter(({ internal }) => !internal)
  const spelled = ({ value }: EnumValue): string | undefined =>
    value === undefined ? undefined : JSON.stringify(value)
  const fields = values.map((each) => ({
    name: nameMarkup(each.name, [each]),
    type: each.value === undefined ? '' : code(JSON.stringify(each.value)),
    description: withNotes(paragraphs(deprecation(each, names), names.prose(each.description)), [sinceNote(each)]),
  }))
  const lines = values.map((each) => ({
    name: isIdentifierName(each.name) ? each.name : JSON.stringify(each.name),
    value: spelled(each),
  }))
  return declarationPart(context, names, definition, {
    code: enumCode(`${definition.inline ? 'const ' : ''}enum ${lastName(definition)}`, lines),
    members: fields.some(({ description }) => description) ? fieldsPart(context.job, fields, ['Name', 'Value']) : '',
    notes: [exportNote(definition, false)],
  })
}

export function reexportPart(context: Context, names: Names, reexport: Reexport): string {
  return declarationPart(context, names, reexport, { notes: [reexportNote(reexport)] })
}

export function reexportNote({ name, original, from, link }: Reexport): string {
  const source = linked(code(from), link ?? importDocs(from, original))
  if (!name) return `All that ${source} exports is exported too.`
  if (original === '*') return `All that ${source} exports.`
  if (original === 'default') return `The default export of ${source}.`
  return original === name ? `Re-exported from ${source}.` : `The ${code(original)} of ${source}.`
}
