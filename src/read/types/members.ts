import type { Job } from '../../job/job.js'
import { impliedConstructor, inPrintingOrder } from '../../model/build.js'
import { functionTypeOf } from '../../model/signature.js'
import type { Member, Signature } from '../../model/types.js'
import { commaList } from '../../text/text.js'
import type { SchemaElement } from '../xml/element.js'
import { expectDialect, MEMBER_ELEMENTS } from './dialect.js'
import { memberOf, propertyOf } from './property.js'
import { argumentsOf, signatureOf, thrownBy } from './signature.js'
import { TYPE_FLAGS } from './type-attributes.js'

const IGNORED_ON_FUNCTIONS = ['type', ...TYPE_FLAGS]
const NO_ALIASES: readonly string[] = []

export function aliasesOf(element: SchemaElement): readonly string[] {
  if (!element.has('alias') && !element.has('aliases')) return NO_ALIASES
  return commaList(element.text('alias')).concat(commaList(element.text('aliases')))
}

/** The members of a type with their aliases, in printing order. */
export function membersOf(job: Job, element: SchemaElement): Member[] {
  const isClass = (element.name === 'interface' || element.name === 'constructor') && !element.flag('noConstructor')
  const members: Member[] = []
  let hasArguments = false
  for (const child of element.children) {
    hasArguments ||= child.name === 'arg' || child.name === 'throws'
    const member = MEMBER_ELEMENTS.includes(child.name) && (child.name === 'prop' ? propertyOf : functionOf)(job, child)
    if (!member) continue
    members.push(member)
    for (const name of aliasesOf(child)) {
      members.push({ ...member, name, aliasOf: member.name, description: `An alias for \`${member.name}\`.` })
    }
  }
  if (hasArguments || (isClass && !members.some(({ kind }) => kind === 'constructor'))) {
    members.push(constructorFromArguments(job, element))
  }
  return inPrintingOrder(members)
}

function functionOf(job: Job, element: SchemaElement): Member | undefined {
  expectDialect(element, IGNORED_ON_FUNCTIONS)
  const name = element.required('name')
  if (!name) return undefined
  const misplaced = IGNORED_ON_FUNCTIONS.find((key) => element.has(key))
  if (misplaced) {
    const hint = 'Give a function its result in "return", or make it a <prop>.'
    element.warnOfSlip(
      `The attribute "${misplaced}" of <${element.name}> is ignored.`,
      element.locate(misplaced, 'name'),
      hint,
    )
  }
  const signature = signatureOf(job, element)
  const type = { tree: functionTypeOf(signature), location: element.location }
  return memberOf(job, element, { kind: name === 'constructor' ? 'constructor' : 'fn', name, type, signature })
}

function constructorFromArguments(job: Job, element: SchemaElement): Member {
  const { location } = element
  const signature: Signature = {
    typeParameters: [],
    args: argumentsOf(job, element),
    async: false,
    ...thrownBy(job, element),
  }
  return impliedConstructor(location, signature)
}
