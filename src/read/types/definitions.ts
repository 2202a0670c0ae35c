import type { Job } from '../../job/job.js'
import { unionOfValues } from '../../model/build.js'
import { functionTypeOf } from '../../model/signature.js'
import type { TypeDefinition } from '../../model/types.js'
import { didYouMean } from '../../text/suggest.js'
import { dedentAfterTag } from '../../text/text.js'
import type { SchemaElement } from '../xml/element.js'
import { constraintsOf } from './constraints.js'
import { DEFINITION_ELEMENTS, EXPORT_STYLES, expectDialect } from './dialect.js'
import { docTagsOf } from './doc-tags.js'
import { examplesOf } from './examples.js'
import { aliasesOf, membersOf } from './members.js'
import { signatureOf } from './signature.js'
import { typeIn, typeParametersOf, typesIn, writtenTypeOf } from './type-attributes.js'
import { constantOf, enumValuesOf } from './values.js'

const KIND_FLAGS = ['constructor', 'interface', 'record'] as const

/** Where a definition stands: under the schema's prefix, and in a `<namespace>`. */
type Container = Pick<TypeDefinition, 'namespace' | 'parent'>

export function qualified(namespace: string | undefined, name: string): string {
  return namespace ? `${namespace}.${name}` : name
}

/** The `desc` attribute, without the indent that its later lines have in the schema. */
export function descriptionAttribute(element: SchemaElement): string {
  return dedentAfterTag(element.text('desc') ?? '')
}

/** The definitions among the children of `<types>` or of a `<namespace>`. */
export function definitionsIn(job: Job, element: SchemaElement, container: Container): TypeDefinition[] {
  return element.childrenNamed(...DEFINITION_ELEMENTS).flatMap((child) => definitionsOf(job, child, container))
}

/** What an element defines, followed by its aliases or, for a namespace, by what it holds. */
function definitionsOf(job: Job, element: SchemaElement, { namespace, parent }: Container): TypeDefinition[] {
  expectDialect(element)
  const ownName = element.required('name')
  if (!ownName) return []
  const name = qualified(parent, ownName)
  const { location } = element
  const holdsProse = element.name === 'method' || element.name === 'const'
  if (!holdsProse && !element.has('desc') && element.description)
    element.warnOfSlip(
      `The text in <${element.name}> is ignored.`,
      location,
      'Put its description in the "desc" attribute.',
    )
  const definition: TypeDefinition = {
    kind: 'type',
    name,
    namespace,
    fullName: qualified(namespace, name),
    description: descriptionAttribute(element) || (holdsProse ? element.description : ''),
    typeParameters: [],
    type: undefined,
    closure: typeIn(job, element, 'closure'),
    extends: [],
    signature: undefined,
    members: [],
    examples: examplesOf(job, element),
    link: element.text('link'),
    noToc: element.flag('noToc'),
    noExpand: element.flag('noExpand'),
    spread: element.flag('spread'),
    location,
    ...contentOf(job, element),
    ...(parent && { parent }),
    ...exportOf(job, element, parent),
    ...docTagsOf(element),
  }
  if (definition.kind === 'namespace') return [definition, ...definitionsIn(job, element, { namespace, parent: name })]
  return [definition, ...aliasesOf(element).map((alias) => aliasFor(definition, qualified(parent, alias), element))]
}

function aliasFor(
  { export: style, ...definition }: TypeDefinition,
  name: string,
  element: SchemaElement,
): TypeDefinition {
  return {
    ...definition,
    name,
    fullName: qualified(definition.namespace, name),
    aliasOf: definition.name,
    // "Alias of" is added only for methods and `aliases`, not `alias`, so that existing generated files do not change.
    description:
      definition.kind === 'method' || element.has('aliases')
        ? `${definition.description} Alias of \`${definition.name}\`.`.trim()
        : definition.description,
    ...(style === 'none' && { export: style }),
  }
}

/** The fields that depend on the kind of element. */
function contentOf(job: Job, element: SchemaElement): Partial<TypeDefinition> {
  const { name: kind, location } = element
  if (kind === 'namespace') return { kind }
  if (kind === 'const') return { kind, ...constantOf(job, element) }
  if (kind === 'method') {
    const signature = signatureOf(job, element)
    return { kind, type: { tree: functionTypeOf(signature), location }, signature }
  }
  if (kind === 'enum') {
    const values = enumValuesOf(job, element)
    const type = { tree: unionOfValues(values), location }
    return { kind, type, values, ...(element.flag('inline') && { inline: true }) }
  }
  return {
    kind: KIND_FLAGS.find((flag) => kind === flag || element.flag(flag)) ?? 'type',
    typeParameters: typeParametersOf(job, element),
    type: writtenTypeOf(job, element),
    extends: typesIn(job, element, 'extends'),
    members: membersOf(job, element),
    ...constraintsOf(job, element),
    ...(element.has('implements') && { implements: typesIn(job, element, 'implements') }),
    ...(element.flag('abstract') && { abstract: true }),
    ...(element.flag('noConstructor') && { noConstructor: true }),
  }
}

function exportOf(job: Job, element: SchemaElement, parent?: string): Pick<TypeDefinition, 'export'> | undefined {
  const text = element.text('export')?.trim()
  if (text === undefined) return undefined
  const style = EXPORT_STYLES.find((each) => each === text)
  const at = element.locate('export')
  if (!style)
    job.error(
      `The attribute "export" is ${EXPORT_STYLES.join(', ')} or absent, not "${text}".`,
      at,
      didYouMean(text, EXPORT_STYLES),
    )
  else if (parent && style !== 'none') job.error(`What a namespace holds cannot have export="${style}".`, at)
  else return { export: style }
  return undefined
}
