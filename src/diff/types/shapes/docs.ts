import { memoize } from '../../../js-utils/memoize.js'
import type { EnumValue, Member, SignatureArgument, TypeDefinition } from '../../../model/types.js'
import { wording } from '../../change.js'
import type { Docs } from './shape.js'

type Described = Partial<Omit<TypeDefinition, 'kind' | 'value'> & Omit<Member, 'kind'>>

/** A value that ends a phrase such as "(default: `1`)" or "Defaults to `1`.", and so has no condition after it. */
const DEFAULT_IN_PROSE = /\bdefault(?::|s to| is|\b)\s+(`+)(?!`)((?:(?!\1).)+)\1(?:\)|\.(?!\S)|\s*$)/i

const keptWordingOf = memoize(wordingOf)

/** The docs of something, or of all its overloads in any order. */
export function docsOf(...items: readonly (TypeDefinition | Member | EnumValue | SignatureArgument)[]): Docs {
  const described: readonly Described[] = items
  return {
    wording: wording(...new Set(described.map(keptWordingOf).sort())),
    deprecated: described.every(({ deprecated }) => deprecated),
    internal: described.every(({ internal }) => internal),
    default: described[0]?.default,
    defaultInProse: DEFAULT_IN_PROSE.exec(described[0]?.description ?? '')?.[2]?.trim(),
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
