import type { Job } from '../../job/job.js'
import type { Member } from '../../model/types.js'
import type { SchemaElement } from '../xml/element.js'
import { constraintsOf } from './constraints.js'
import { expectDialect } from './dialect.js'
import { docTagsOf } from './doc-tags.js'
import { examplesOf } from './examples.js'
import { typeIn, valueTypeOf } from './type-attributes.js'

const COMMON_ATTRIBUTES = new Set(['name', 'type', 'opt', 'default', 'string', 'number', 'boolean', 'return'])

/** The member that a `<prop>` describes. */
export function propertyOf(job: Job, element: SchemaElement): Member | undefined {
  expectDialect(element)
  const name = element.required('name')
  if (!name) return undefined
  const member = memberOf(job, element, { kind: 'prop', name, type: valueTypeOf(job, element) })
  if (!hasRareAttribute(element)) return member
  const constraints = constraintsOf(job, element)
  const setType = typeIn(job, element, 'setType')
  const accessor = (setType || element.flag('accessor')) && { accessor: true, ...(setType && { setType }) }
  return { ...member, ...constraints, ...accessor }
}

/** Completes a member from the attributes that properties and functions share. */
export function memberOf(
  job: Job,
  element: SchemaElement,
  { kind, name, type, signature }: Pick<Member, 'kind' | 'name' | 'type' | 'signature'>,
): Member {
  const { tree } = type
  const fallback = element.text('default')
  const member: Member = {
    kind,
    name,
    description: element.description,
    type: tree.kind === 'optional' ? { ...type, tree: tree.of } : type,
    closure: typeIn(job, element, 'closure'),
    signature,
    optional: element.flag('opt') || fallback !== undefined || tree.kind === 'optional',
    static: element.name === 'static' || element.flag('static'),
    readonly: element.flag('readonly'),
    default: fallback,
    initial: element.text('initial'),
    noParams: element.flag('noParams'),
    templateNoReturn: element.flag('template-no-return'),
    examples: examplesOf(job, element),
    location: element.location,
  }
  if (!hasRareAttribute(element)) return member
  return { ...member, ...(element.flag('abstract') && { abstract: true }), ...docTagsOf(element) }
}

/** Most members have only the common attributes, and need not be searched for all the others. */
function hasRareAttribute({ attributes }: SchemaElement): boolean {
  for (const name of attributes.keys()) if (!COMMON_ATTRIBUTES.has(name)) return true
  return false
}
