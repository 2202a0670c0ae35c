import { builtinModules } from 'node:module'
import path from 'node:path'
import { CODE_FILE, XML_FILE } from '../../disk/file-kinds.js'
import { dependencyNames, readManifest } from '../../job/manifest.js'
import { orUndefined } from '../../js-utils/or-undefined.js'
import { commonBuiltInNames } from '../../model/built-ins.js'
import { allImports, definesType } from '../../model/schema-queries.js'
import type { Choice, Offer } from '../language.js'
import { projectIndex } from '../names/scopes.js'
import { offerPaths, offerValues, typeChoice } from '../syntax/offers.js'
import { dottedNameAt, listItemAt } from '../syntax/words.js'
import type { Snapshot } from '../view/snapshot.js'
import type { ValuePlace } from './complete-markup.js'
import { scopeInSchema, typeParametersOf } from './element-mentions.js'

/** The formats that JSON Schema defines: https://json-schema.org/draft/2020-12/json-schema-validation#section-7.3 */
const FORMATS =
  'date-time date time duration email idn-email hostname idn-hostname ipv4 ipv6 uri uri-reference iri iri-reference uuid uri-template json-pointer relative-json-pointer regex'
const MODULE_CHARACTER = /[\w@:./-]/

/** Completes the values of a types schema that depend on the project. `file` is the schema, and `text` a part of it. */
export function completeValue(snapshot: Snapshot, file: string, text: string, place: ValuePlace): Offer | undefined {
  const { spec, typed, elements } = place
  const attributeOf = (name: string): string | undefined => elements.at(-1)?.attributes.get(name)?.value
  const offset = typed.end
  if (spec.value.startsWith('type')) return offerTypes(snapshot, file, text, offset, elements.flatMap(typeParametersOf))
  if (spec.value.startsWith('path')) {
    const isEmbed = elements.at(-1)?.name === 'embed'
    return offerPaths({
      workspace: snapshot.workspace,
      text,
      typed: { start: Math.min(listItemAt(text, typed, offset).start, offset), end: offset },
      dotFolder: isEmbed ? '.' : path.posix.dirname(file),
      files: isEmbed ? XML_FILE : spec.name === 'source' ? CODE_FILE : undefined,
    })
  }
  switch (spec.name) {
    case 'format':
      return offerValues(text, offset, FORMATS.split(' '))
    case 'from':
      return offerValues(text, offset, modulesOf(snapshot), MODULE_CHARACTER)
    case 'group':
      return offerValues(text, offset, snapshot.schema(file)?.types.flatMap(({ group }) => group ?? []) ?? [])
    case 'ignore': {
      const embedded = snapshot.schema(attributeOf('src') ?? attributeOf('path') ?? '')
      const names = embedded ? [...embedded.types, ...embedded.imports] : []
      return { ...dottedNameAt(text, offset), choices: names.map((item) => typeChoice(item.fullName, item)) }
    }
    case 'default':
    case 'initial':
      return offerValues(text, offset, defaultsOf(snapshot, file, place))
    default:
      return spec.value.endsWith('markdown') ? completeLink(snapshot, file, text, offset) : undefined
  }
}

/** Completes the name in a `{@link}`. */
export function completeLink(snapshot: Snapshot, file: string, text: string, offset: number): Offer | undefined {
  if (!/\{@link(?:code|plain)?\s+[^\s{}|]*$/.test(text.slice(Math.max(0, offset - 200), offset))) return undefined
  const offer = offerTypes(snapshot, file, text, offset, [], true)
  return { ...offer, choices: offer.choices.filter(({ kind }) => kind === 'type') }
}

function offerTypes(
  snapshot: Snapshot,
  file: string,
  text: string,
  offset: number,
  parameters: readonly string[],
  takesValues = false,
): Offer {
  const range = dottedNameAt(text, offset)
  const typed = text.slice(range.start, offset)
  const schema = snapshot.schema(file)
  const followsTypeof = /\btypeof\s+$/.test(text.slice(Math.max(0, range.start - 20), range.start))
  const definitions = [...new Set([...(schema?.types ?? []), ...projectIndex(snapshot).types])].filter((type) =>
    takesValues || followsTypeof ? type.kind !== 'namespace' : definesType(type),
  )
  // A name of the schema's own namespace may be written without it, so it is offered in the form that has been begun.
  const isShort = ({ namespace, fullName }: (typeof definitions)[number]): boolean =>
    !!typed && namespace === schema?.namespace && !fullName.startsWith(typed)
  const enumName = typed.slice(0, Math.max(0, typed.lastIndexOf('.')))
  const [owner] = enumName ? scopeInSchema(snapshot, file)(enumName) : []
  const choices: Choice[] = [
    ...parameters.map((label): Choice => ({ label, kind: 'type' })),
    ...((owner?.kind === 'enum' && owner.values) || []).map(
      ({ name, description: help }): Choice => ({ label: `${enumName}.${name}`, kind: 'value', help }),
    ),
    ...definitions.map((type) => typeChoice(isShort(type) ? type.name : type.fullName, type)),
    ...allImports(schema ? [schema] : []).map((item) => typeChoice(item.fullName, item)),
    ...commonBuiltInNames().map((label): Choice => ({ label, kind: 'built-in' })),
  ]
  return { ...range, choices }
}

function modulesOf(snapshot: Snapshot): string[] {
  const packages = dependencyNames(orUndefined(() => readManifest(snapshot.job())))
  return [...packages, ...builtinModules.filter((name) => !name.startsWith('_'))]
}

/** The values that a type spells out, itself or through the definition that it names. */
function defaultsOf(snapshot: Snapshot, file: string, { elements }: ValuePlace): string[] {
  const attributes = elements.at(-1)?.attributes
  const type = attributes?.has('boolean') ? 'boolean' : (attributes?.get('type')?.value ?? '')
  const [named] = scopeInSchema(snapshot, file)(type.replace(/^[!?]/, ''))
  if (named?.kind === 'enum') return named.values?.flatMap(({ value }) => value?.toString() ?? []) ?? []
  const spelled = (named?.kind === 'type' && named.type?.tree.text) || type
  const strings = [...spelled.matchAll(/'([^']*)'|"([^"]*)"/g)].map(([, single, double]) => single ?? double ?? '')
  return [...strings, ...(/\bboolean\b/.test(spelled) ? ['true', 'false'] : [])]
}
