// Compares the options that are described with those that the code reads. No type can show that they differ, since any
// object fits a type whose members are all optional.

import type { Location } from '../diagnostics/diagnostic.js'
import { groupBy } from '../js-utils/group-by.js'
import { keyOf } from '../model/schema-queries.js'
import type { Member, SignatureArgument, TypeDefinition } from '../model/types.js'
import { MEANS_OPTIONS } from '../read/code/defaults/find-defaults.js'
import { didYouMean } from '../text/suggest.js'
import { type OptionUse, optionUseOf } from './code/option-use.js'
import { argumentsOf, type Comparison, definitionsNamedIn, type Pair } from './comparison.js'
import { type ObjectShape, shapeOf } from './shapes.js'

/** An argument that is described as an object, with what the code does with it. */
export interface ObjectArgument {
  readonly pair: Pair
  readonly arg: SignatureArgument
  readonly position: number
  readonly shape: ObjectShape
  readonly use: OptionUse
}

/** An option, with all the arguments that may hold it. */
export interface TakenOption {
  readonly member: Member
  readonly takers: readonly [ObjectArgument, ...ObjectArgument[]]
}

export function objectArguments({ index }: Comparison, pairs: readonly Pair[]): ObjectArgument[] {
  return pairs.flatMap((pair) =>
    argumentsOf(pair).flatMap((arg, position) => {
      const shape = shapeOf(index, arg.type, pair.owner, arg.members)
      if (arg.rest || !shape.members.size) return []
      return { pair, arg, position, shape, use: optionUseOf(pair.code, position) }
    }),
  )
}

/**
 * Whether an argument is sure to be options, and in its described position. A function may well read only a part of
 * other data, and the code behind several overloads sorts its arguments out for itself.
 */
export function holdsOptions({ pair, arg, shape }: ObjectArgument): boolean {
  if (!shape.isExact || pair.isOverload) return false
  const members = [...shape.members.values()]
  return members.every(({ member }) => member.optional) || MEANS_OPTIONS.test(`${arg.name} ${arg.type.tree.text}`)
}

/** The options that only the given arguments hold, so that one which none of their functions knows has no effect. */
export function takenOptions({ index }: Comparison, taken: readonly ObjectArgument[]): TakenOption[] {
  const paired = new Set(taken.map(({ arg }) => arg))
  const elsewhere = new Set<TypeDefinition>()
  for (const owner of index.types) {
    for (const { type, signature } of [owner, ...owner.members]) {
      const others = signature?.args.filter((arg) => !paired.has(arg)).map((arg) => arg.type) ?? []
      for (const used of signature ? [signature.returns, ...others] : [type])
        for (const definition of used ? definitionsNamedIn(index, used, owner) : []) elsewhere.add(definition)
    }
  }
  for (const definition of elsewhere)
    for (const base of definition.extends)
      for (const each of definitionsNamedIn(index, base, definition)) elsewhere.add(each)
  const held = taken.flatMap((taker) => [...taker.shape.members.values()].map((each) => ({ ...each, taker })))
  return [...groupBy(held, ({ member }) => member)].flatMap(([member, [first, ...others]]) => {
    const takers = [first.taker, ...others.map(({ taker }) => taker)] as const
    const isShared = first.owner !== first.taker.pair.owner && elsewhere.has(first.owner)
    return isShared || member.deprecated || !takers.every(holdsOptions) ? [] : { member, takers }
  })
}

export function compareOptions(comparison: Comparison, taken: readonly ObjectArgument[]): void {
  for (const option of takenOptions(comparison, taken)) {
    const key = keyOf(option.member)
    if (
      !option.takers.some(({ use }) => use.escapes || use.read.has(key) || use.readLater.has(key)) &&
      !option.takers.some(mayLeaveToSubclass)
    )
      reportLacking(comparison, option)
  }
  for (const taker of taken.filter(holdsOptions)) {
    for (const [key, location] of taker.use.read) reportIfSurplus(comparison, taker, key, location)
  }
}

/** A method may ignore an option that is there for subclasses. If it reads another in its place, it has renamed it. */
function mayLeaveToSubclass({ pair, shape, use }: ObjectArgument): boolean {
  return pair.item.kind === 'fn' && [...use.read.keys()].every((key) => shape.members.has(key))
}

export function reportLacking({ findings }: Comparison, { member, takers: [{ pair, use, shape }] }: TakenOption): void {
  const key = keyOf(member)
  findings.error({
    message: `The code of "${pair.name}" lacks the option "${key}"`,
    described: member.location,
    code: pair.code.location,
    hint: didYouMean(
      key,
      [...use.read.keys()].filter((each) => !shape.members.has(each)),
    ),
  })
}

export function reportIfSurplus(
  { findings, noun }: Comparison,
  { pair, arg, shape }: ObjectArgument,
  key: string,
  code: Location,
): void {
  if (shape.members.has(key) || key.startsWith('_')) return
  const message = `The option "${key}" of "${pair.name}" is not in the ${noun}`
  findings.surplus({ message, described: arg.location, code })
}
