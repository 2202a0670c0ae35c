// Compares the defaults, constants and enum values that are described with the literals of the code.
import type { Location } from '../diagnostics/diagnostic.js'
import { calculate } from '../model/arithmetic.js'
import { acceptedBy, defaultValue } from '../model/defaults.js'
import type { TypeDefinition, TypeReference } from '../model/types.js'
import { FunctionDefaults } from '../read/code/defaults/find-defaults.js'
import { type Literal, literalOf, spelled } from '../read/code/defaults/literals.js'
import type { FunctionNode } from '../read/code/syntax/nodes.js'
import { membersOf } from './code/members.js'
import { passedParameters } from './code/option-use.js'
import { type CodeValue, implementationOf } from './code/value.js'
import { argumentsOf, type Comparison, type Pair } from './comparison.js'
import type { ObjectArgument } from './options.js'

/** A value as a description states it. */
interface Stated {
  /** What messages call it, such as `default of "limit"`. */
  readonly subject: string
  readonly text: string | undefined
  readonly type: TypeReference
  readonly owner: TypeDefinition
  readonly location: Location
}

/** Text that describes a string and is not one: a call, a property of the platform, a constant's name, or "none". */
const DESCRIBES_STRING = /^[\w$.]+\(.*\)$|^(?:process|os|path)\.|^[A-Z][A-Z\d]*_[A-Z\d_]+$|^(?:undefined|null|none)$/

export function compareValues(comparison: Comparison, pairs: readonly Pair[], taken: readonly ObjectArgument[]): void {
  for (const pair of pairs) {
    const { item, owner, code, name } = pair
    if (item.signature) compareParameters(comparison, pair)
    else if (item === owner && owner.values) compareEnum(comparison, owner, code)
    else if (item === owner && owner.kind === 'const' && owner.type && !owner.mutable) {
      const stated = {
        subject: `value of "${name}"`,
        text: owner.value,
        type: owner.type,
        owner,
        location: item.location,
      }
      compare(comparison, stated, literalIn(code), code.location)
    }
  }
  for (const { shape, use, pair } of taken) {
    for (const [key, { member, owner }] of shape.members) {
      const given = use.defaults.find((each) => each.key === key)
      const { default: text, type, location } = member
      const subject = `default of "${key}" in "${pair.name}"`
      if (given) compare(comparison, { subject, text, type, owner, location }, given.literal, given.location)
    }
  }
}

function compareParameters(comparison: Comparison, pair: Pair): void {
  const node = implementationOf(pair.code)
  if (!node || pair.isOverload) return
  const params = passedParameters(node)
  argumentsOf(pair).forEach(({ name, default: text, type, location }, position) => {
    const param = params[position]
    if (text === undefined || param?.type !== 'AssignmentPattern') return
    const given = new FunctionDefaults(pair.code.site, node as FunctionNode).ofParameter(name, param.right)
    const subject = `default of "${name}" in "${pair.name}"`
    compare(comparison, { subject, text, type, owner: pair.owner, location }, given.literal, given.location)
  })
}

function compareEnum(comparison: Comparison, { name: owner, values = [] }: TypeDefinition, code: CodeValue): void {
  const { found } = membersOf(code)
  let next: unknown = 0
  for (const [key, member] of found) {
    // A member of a TypeScript enum that is given no value has the number after the last.
    const isCounted = !member.node && !member.target && code.node === undefined && typeof next === 'number'
    const given: unknown = isCounted ? next : literalIn(member)?.value
    next = typeof given === 'number' ? given + 1 : undefined
    const described = values.find(({ name }) => name === key)
    if (described?.value !== undefined && given !== undefined && given !== described.value)
      report(
        comparison,
        { subject: `value of "${owner}.${key}"`, location: described.location },
        described.value,
        given,
        member.location,
      )
  }
}

function literalIn({ site, node }: CodeValue): Literal | undefined {
  return literalOf(site, { node, scope: site.scope })
}

function compare(comparison: Comparison, stated: Stated, given: Literal | undefined, code: Location): void {
  const { text, type, owner } = stated
  // Code often gives `null` first, and works the real default out later.
  if (text === undefined || !given || given.value === null) return
  const data = defaultValue(text, acceptedBy(comparison.index, type.tree, owner))
  const sum = text.trim() && typeof data?.value !== 'string' ? calculate(text) : Number.NaN
  const readings = [...(data ? [data.value] : []), ...(Number.isNaN(sum) ? [] : [sum])]
  const isProse =
    data?.value === text && (DESCRIBES_STRING.test(text) || (/\w \w+ \w/.test(text) && !/ /.test(`${given.value}`)))
  if (!readings.length || isProse || text === given.value) return
  if (!readings.some((value) => isSame(value, given.value))) report(comparison, stated, readings[0], given.value, code)
}

function isSame(a: unknown, b: unknown): boolean {
  if (typeof a !== 'object' || typeof b !== 'object' || !a || !b) return a === b
  const keys = Object.keys(a)
  return keys.length === Object.keys(b).length && keys.every((key) => isSame(Reflect.get(a, key), Reflect.get(b, key)))
}

function report(
  { findings, noun }: Comparison,
  { subject, location }: Pick<Stated, 'subject' | 'location'>,
  stated: unknown,
  given: unknown,
  code: Location,
): void {
  const message = `The ${subject} is ${spelled(stated)} in the ${noun}, and ${spelled(given)} in the code`
  findings.error({ message, described: location, code })
}
