import type { Job } from '../../job/job.js'
import { functionTypeOf } from '../../model/signature.js'
import type { TypeDefinition } from '../../model/types.js'
import { dedentAfterTag } from '../../text/text.js'
import type { SchemaElement } from '../xml/element.js'
import { EXAMPLE_ATTRIBUTES, examplesOf } from './examples.js'
import { ALIAS_ATTRIBUTES, aliasesOf, MEMBER_ELEMENTS, membersOf } from './members.js'
import { SIGNATURE_ATTRIBUTES, signatureOf } from './signature.js'
import { typeIn, typeParametersOf, typesIn } from './type-attributes.js'

const KIND_FLAGS = ['constructor', 'interface', 'record'] as const
export const DEFINITION_ELEMENTS = ['type', 'method', ...KIND_FLAGS]

const SHARED_ATTRIBUTES = ['name', 'desc', 'closure', 'noToc', 'link', ...ALIAS_ATTRIBUTES, ...EXAMPLE_ATTRIBUTES]
const TYPE_ATTRIBUTES = [...SHARED_ATTRIBUTES, 'type', 'extends', 'template', 'noExpand', 'spread', ...KIND_FLAGS]
const METHOD_ATTRIBUTES = [...SHARED_ATTRIBUTES, ...SIGNATURE_ATTRIBUTES]

export function qualified(namespace: string | undefined, name: string): string {
  return namespace ? `${namespace}.${name}` : name
}

/** The `desc` attribute, without the indent that its later lines have in the schema. */
export function descriptionAttribute(element: SchemaElement): string {
  return dedentAfterTag(element.text('desc') ?? '')
}

/** The type or method that an element defines, followed by its aliases. */
export function definitionsOf(job: Job, element: SchemaElement, namespace: string | undefined): TypeDefinition[] {
  const isMethod = element.name === 'method'
  element.expect(isMethod ? METHOD_ATTRIBUTES : TYPE_ATTRIBUTES, isMethod ? ['arg'] : ['arg', ...MEMBER_ELEMENTS])
  const name = element.required('name')
  if (!name) return []
  const { location } = element
  if (!isMethod && !element.has('desc') && element.description)
    element.warnOfSlip(
      `The text in <${element.name}> is ignored.`,
      location,
      'Put its description in the "desc" attribute.',
    )
  const signature = isMethod ? signatureOf(job, element) : undefined
  const definition: TypeDefinition = {
    kind: isMethod ? 'method' : (KIND_FLAGS.find((kind) => element.name === kind || element.flag(kind)) ?? 'type'),
    name,
    namespace,
    fullName: qualified(namespace, name),
    description: descriptionAttribute(element) || (isMethod ? element.description : ''),
    typeParameters: isMethod ? [] : typeParametersOf(job, element),
    type: signature ? { tree: functionTypeOf(signature), location } : typeIn(job, element, 'type'),
    closure: typeIn(job, element, 'closure'),
    extends: typesIn(job, element, 'extends'),
    signature,
    members: isMethod ? [] : membersOf(job, element),
    examples: examplesOf(job, element),
    link: element.text('link'),
    noToc: element.flag('noToc'),
    noExpand: element.flag('noExpand'),
    spread: element.flag('spread'),
    location,
  }
  const aliases = aliasesOf(element).map(
    (alias): TypeDefinition => ({
      ...definition,
      name: alias,
      fullName: qualified(namespace, alias),
      aliasOf: name,
      // "Alias of" is added only for methods and `aliases`, not `alias`, so that existing generated files do not
      // change.
      description:
        isMethod || element.has('aliases')
          ? `${definition.description} Alias of \`${name}\`.`.trim()
          : definition.description,
    }),
  )
  return [definition, ...aliases]
}
