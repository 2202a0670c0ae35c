import { memoize } from '../../../js-utils/memoize.js'
import type { EnumValue, Member, SignatureArgument, TypeDefinition } from '../../../model/types.js'
import { wording } from '../../change.js'
import type { Docs } from './shape.js'

type Described = Partial<Omit<TypeDefinition, 'kind' | 'value'> & Omit<Member, 'kind'>>

const keptWordingOf = memoize(wordingOf)

/** The docs of something, or of all its overloads in any order. */
export function docsOf(...items: readonly (TypeDefinition | Member | EnumValue | SignatureArgument)[]): Docs {
  const described: readonly Described[] = items
  return {
    wording: wording(...new Set(described.map(keptWordingOf).sort())),
    deprecated: described.every(({ deprecated }) => deprecated),
    internal: described.every(({ internal }) => internal),
    default: described[0]?.default,
    constraints: described[0]?.constraints,
  }
}

function wordingOf({
  description,
  deprecated,
  since,
  group,
  link,
  initial,
  examples = [],
  signature,
}: Described): string {
  return wording(
    description,
    ...(signature?.args.flatMap((arg) => [arg.description, ...(arg.members ?? []).map(wordingOf).sort()]) ?? []),
    signature?.returnsDescription,
    ...(signature?.throws?.flatMap((thrown) => [thrown.type?.tree.text, thrown.description]) ?? []),
    ...examples.map(({ text }) => text),
    ...[deprecated === true ? '' : deprecated, since, group, link, initial],
  )
}
