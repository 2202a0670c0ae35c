// Finds where a word names a definition, in a type or in a plain name.

import { orUndefined } from '../../js-utils/or-undefined.js'
import { parseType, parseTypeList } from '../../model/type-expression/parse.js'
import { mapFreeNames } from '../../model/type-expression/traverse.js'
import type { TypeNode } from '../../model/type-expression/tree.js'
import { isDefinition, type Referent } from '../../model/type-index.js'
import { decodeEntities } from '../../read/xml/attributes.js'
import type { Mention, Target } from '../language.js'
import { dottedNameAt, placesOf } from '../syntax/words.js'
import type { Snapshot } from '../view/snapshot.js'
import { isFirm, type Scope } from './scopes.js'
import { definitionsNamed, memberTarget, targetOf } from './targets.js'

/** A text that holds names, and what they may mean. */
export interface Site {
  readonly snapshot: Snapshot
  readonly text: string
  /** The offset of the text in its file. */
  readonly start: number
  readonly scope: Scope
  /** The type parameters that are declared around the text. */
  readonly bound?: readonly string[]
}

export type TypeSyntax = 'type' | 'types' | 'type parameters'

const PARSERS: Readonly<Record<TypeSyntax, (text: string) => TypeNode[]>> = {
  type: (text) => [parseType(text)],
  types: parseTypeList,
  'type parameters': (text) => [parseType(`<${text}>() => void`)],
}

/** A type as an attribute has it, with each entity decoded and padded, so that all offsets stay as they are. */
export function withPaddedEntities(value: string): string {
  return value.replace(/&#?\w+;/g, (entity) => decodeEntities(entity).padEnd(entity.length))
}

/** The mentions in a text that is nothing but names, with commas or the like between them. */
export function mentionsInNames(site: Site, word: string): Mention[] {
  return placesOf(word, site.text).flatMap((at) => mentionsAt(site, word, at))
}

/**
 * The mentions in a type. Its tree has no offsets, so the parser is asked about each place of the word in turn: it is a
 * name if the type has one such name fewer without it. That rules out keys, parameters, strings and bound names.
 */
export function mentionsInType(site: Site, word: string, syntax: TypeSyntax = 'type'): Mention[] {
  const { text, bound = [] } = site
  const places = placesOf(word, text)
  if (!places.length) return []
  const countIn = (type: string, name = word): number | undefined =>
    orUndefined(() => {
      let count = 0
      for (const tree of PARSERS[syntax](type)) {
        const visit = (node: { name: string }): undefined => {
          count += node.name.split('.').filter((part) => part === name).length
        }
        mapFreeNames(tree, visit, bound)
      }
      return count
    })
  const withWord = (at: number, other: string): string => text.slice(0, at) + other + text.slice(at + word.length)
  const count = countIn(text)
  const isName = (at: number): boolean =>
    count === undefined ? looksLikeName(site, word, at) : countIn(withWord(at, `${word}_`)) === count - 1
  // In place of a name, the name of a type parameter would not be free.
  const isBound = (at: number, other: string): boolean =>
    count === undefined ? bound.includes(other) : countIn(withWord(at, other), other) === countIn(text, other)
  return places.filter(isName).flatMap((at) =>
    mentionsAt(site, word, at).map((mention) => ({
      ...mention,
      isTaken: (other) => isBound(at, other) || !!mention.isTaken?.(other),
    })),
  )
}

/** In a type that cannot be parsed, a word is taken for a name unless it is in quotes or is followed by a colon. */
function looksLikeName({ text, bound }: Site, word: string, at: number): boolean {
  const isQuoted = /['"`]/.test(text.slice(0, at).replace(/'[^']*'|"[^"]*"|`[^`]*`/g, ''))
  return !isQuoted && !bound?.includes(word) && !/^\??\s*:/.test(text.slice(at + word.length))
}

function mentionsAt(site: Site, word: string, at: number): Mention[] {
  const { start, end } = dottedNameAt(site.text, at)
  const parts = site.text.slice(start, end).split('.')
  const index = site.text.slice(start, at).split('.').length - 1
  const targets = targetsOf(site, parts, index)
  const isTaken = (other: string): boolean => site.scope([...parts.slice(0, index), other].join('.')).some(isFirm)
  const range = { start: site.start + at, end: site.start + at + word.length }
  return targets.map((target) => ({ ...range, target, isAmbiguous: targets.length > 1, isTaken }))
}

/** What one part of a name such as `_ns.util.Tone.Light` stands for: a namespace, a definition or a member. */
function targetsOf({ snapshot, scope }: Site, parts: readonly string[], index: number): Target[] {
  const outerOf = (referent: Referent, levels: number): Target | never[] => {
    if (!levels) return targetOf(snapshot, referent, parts.join('.'))
    if (!isDefinition(referent) || levels >= referent.name.split('.').length) return []
    const fullName = referent.fullName.split('.').slice(0, -levels).join('.')
    const [outer] = definitionsNamed(snapshot, referent.location.file, fullName)
    return outer ? targetOf(snapshot, outer, fullName) : []
  }
  for (let length = parts.length; length >= Math.max(1, index); length--) {
    const found = scope(parts.slice(0, length).join('.'))
    if (!found.length) continue
    if (index < length) return found.flatMap((referent) => outerOf(referent, length - 1 - index))
    return found.flatMap((owner) => (isDefinition(owner) && memberTarget(owner, parts[index] ?? '')) || [])
  }
  return []
}
