import type { Job } from '../../job/job.js'
import { makeFunction } from '../../model/build.js'
import { functionTypeOf } from '../../model/signature.js'
import type { Member, Signature, TypeReference } from '../../model/types.js'
import { commaList } from '../../text/text.js'
import type { SchemaElement } from '../xml/element.js'
import { EXAMPLE_ATTRIBUTES, examplesOf } from './examples.js'
import { argumentsOf, SIGNATURE_ATTRIBUTES, signatureOf } from './signature.js'
import { TYPE_FLAGS, typeIn, valueTypeOf } from './type-attributes.js'

export const MEMBER_ELEMENTS = ['prop', 'fn', 'function', 'static']
export const ALIAS_ATTRIBUTES = ['alias', 'aliases']

const PROP_ATTRIBUTES = [
  ...['name', 'type', 'opt', 'default', 'initial', 'closure', 'static', 'readonly', 'noParams'],
  ...TYPE_FLAGS,
  ...ALIAS_ATTRIBUTES,
  ...EXAMPLE_ATTRIBUTES,
]
const FUNCTION_ATTRIBUTES = [...PROP_ATTRIBUTES, ...SIGNATURE_ATTRIBUTES, 'template-no-return']

const NO_ALIASES: readonly string[] = []

export function aliasesOf(element: SchemaElement): readonly string[] {
  if (!element.has('alias') && !element.has('aliases')) return NO_ALIASES
  return commaList(element.text('alias')).concat(commaList(element.text('aliases')))
}

/** The members of a type with their aliases, in printing order. */
export function membersOf(job: Job, element: SchemaElement): Member[] {
  const isClass = element.name === 'interface' || element.name === 'constructor'
  const members: Member[] = []
  let hasArguments = false
  for (const child of element.children) {
    hasArguments ||= child.name === 'arg'
    const member = MEMBER_ELEMENTS.includes(child.name) && memberOf(job, child)
    if (!member) continue
    members.push(member)
    for (const name of aliasesOf(child)) {
      members.push({ ...member, name, aliasOf: member.name, description: `An alias for \`${member.name}\`.` })
    }
  }
  if (hasArguments || (isClass && !members.some(({ kind }) => kind === 'constructor'))) {
    members.push(constructorFromArguments(job, element))
  }
  return members.sort((a, b) => rank(a) - rank(b))
}

function rank(member: Member): number {
  if (member.kind === 'constructor') return 0
  return (member.static ? 1 : 3) + Number(member.kind === 'fn')
}

function memberOf(job: Job, element: SchemaElement): Member | undefined {
  const isFunction = element.name !== 'prop'
  element.expect(isFunction ? FUNCTION_ATTRIBUTES : PROP_ATTRIBUTES, isFunction ? ['arg'] : [])
  const name = element.required('name')
  if (!name) return undefined
  const { location } = element
  const misplaced = isFunction && ['type', ...TYPE_FLAGS].find((key) => element.has(key))
  if (misplaced) {
    const hint = 'Give a function its result in "return", or make it a <prop>.'
    element.warnOfSlip(
      `The attribute "${misplaced}" of <${element.name}> is ignored.`,
      element.locate(misplaced, 'name'),
      hint,
    )
  }
  const signature = isFunction ? signatureOf(job, element) : undefined
  const written: TypeReference = signature ? { tree: functionTypeOf(signature), location } : valueTypeOf(job, element)
  const { tree } = written
  const fallback = element.text('default')
  return {
    kind: !isFunction ? 'prop' : name === 'constructor' ? 'constructor' : 'fn',
    name,
    description: element.description,
    type: tree.kind === 'optional' ? { ...written, tree: tree.of } : written,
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
    location,
  }
}

function constructorFromArguments(job: Job, element: SchemaElement): Member {
  const { location } = element
  const signature: Signature = { typeParameters: [], args: argumentsOf(job, element), async: false }
  return makeFunction({ name: 'constructor', description: 'Constructor method.', signature, location })
}
