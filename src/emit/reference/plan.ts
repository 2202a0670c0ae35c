// The headings of a reference. They are settled before its text, so that a page can give them their anchors.

import { isDeepStrictEqual } from 'node:util'
import { formatLocation, InputError } from '../../diagnostics/diagnostic.js'
import { XML_FILE } from '../../disk/file-kinds.js'
import { groupBy } from '../../js-utils/group-by.js'
import { memoize } from '../../js-utils/memoize.js'
import { accessOf, keyOf, lastName } from '../../model/schema-queries.js'
import { TypeIndex } from '../../model/type-index.js'
import type { DocTags, Member, TypeDefinition, TypesSchema } from '../../model/types.js'
import { didYouMean } from '../../text/suggest.js'
import { type Entry, entriesOf, isTypeOnly, isUnexported, methodsOf, type Overloads } from './entries.js'
import { code } from './markdown/inline.js'
import { plainText } from './markdown/prose.js'

const DEEPEST = 6

/** The schemas of one entry point. With an import path, it has a heading of its own. */
export interface Module {
  readonly importPath?: string
  /** The other import paths that have the same exports. */
  readonly otherPaths?: readonly string[]
  readonly schemas: readonly TypesSchema[]
}

export interface Selection {
  /** The exports and methods to show, in this order. With no names and no groups, all are shown. */
  readonly names: readonly string[]
  readonly groups: readonly string[]
  /** The level of the highest headings. */
  readonly level: number
}

interface Headed {
  readonly level: number
  /** The heading as a reader sees it, from which GitHub makes its anchor. */
  readonly text: string
  /** The heading as Markdown. */
  readonly markup: string
  readonly module: IndexedModule
}

export type Section = Headed &
  (
    | { readonly kind: 'module' }
    | { readonly kind: 'group'; readonly isOfMethods: boolean }
    | { readonly kind: 'entry'; readonly entry: Entry; readonly sameAs?: Section }
    | {
        readonly kind: 'method'
        readonly owner: TypeDefinition
        readonly overloads: Overloads
        readonly sameAs?: Section
      }
  )

export interface IndexedModule extends Module {
  readonly index: TypeIndex
}

export interface ReferencePlan {
  readonly sections: readonly Section[]
  /** The one module, if it is shown whole and has no heading. Its description then opens the reference. */
  readonly untitled?: IndexedModule
  readonly isWhole: boolean
}

/** What tells a definition or a member from all others, even when two entry points have each read it. */
export function identityOf({ location, name }: TypeDefinition | Member): string {
  return `${formatLocation(location)} ${name}`
}

/** Many calls on a page may each show a part of one schema, which is indexed once. */
const contentsOfSchema = memoize((schema: TypesSchema) => contentsOf([schema]))

export function planReference(modules: readonly Module[], selection: Selection): ReferencePlan {
  const indexed = modules.map((module) => {
    const [only, other] = module.schemas
    return { ...module, ...(only && !other ? contentsOfSchema(only) : contentsOf(module.schemas)) }
  })
  refuseUnknown(
    selection,
    indexed.flatMap(({ entries }) => entries),
  )
  const isWhole = !selection.names.length && !selection.groups.length
  const seen = new Map<string, Section>()
  const sections = indexed.flatMap((module): Section[] => {
    const { importPath } = module
    const level = selection.level + Number(!!importPath)
    const inner = moduleSections(module, module.entries, { ...selection, level }, seen)
    if (!importPath || (!inner.length && !isWhole)) return inner
    return [{ kind: 'module', level: selection.level, text: importPath, markup: code(importPath), module }, ...inner]
  })
  const untitled = isWhole ? indexed.find(({ importPath }) => !importPath) : undefined
  return {
    sections: sections.map((each) => Object.assign(each, { level: Math.min(each.level, DEEPEST) })),
    untitled,
    isWhole,
  }
}

function contentsOf(schemas: readonly TypesSchema[]): { index: TypeIndex; entries: Entry[] } {
  const index = new TypeIndex(schemas)
  return { index, entries: entriesOf(schemas, index) }
}

function moduleSections(
  module: IndexedModule,
  all: readonly Entry[],
  selection: Selection,
  seen: Map<string, Section>,
): Section[] {
  const { names, groups, level } = selection
  const sectionsAt = (entry: Entry, at: number): Section[] => entrySections(module, entry, at, seen)
  const entries = groups.length ? groups.flatMap((name) => all.filter(({ group }) => group === name)) : all
  if (names.length) {
    return [...new Set(names)].flatMap((name) => {
      const found = entries.filter((entry) => isNamed(entry, name))
      if (found.length) return found.flatMap((entry) => sectionsAt(entry, level))
      return methodsNamed(entries, name).map(([owner, overloads]) => methodSection(module, owner, overloads, level))
    })
  }
  if (groups.length === 1) return entries.flatMap((entry) => sectionsAt(entry, level))
  return inGroups(
    entries,
    (entry) => entry.group,
    (entry) => (isTypeOnly(entry) ? 'Types' : 'Other'),
  ).flatMap(([name, members]) => [
    ...(name ? [groupSection(module, name, level, false)] : []),
    ...members.flatMap((entry) => sectionsAt(entry, level + Number(!!name))),
  ])
}

/** The items of each group. Those with none come last, under `fallback`, or under no name if there are no groups. */
function inGroups<Item>(
  items: readonly Item[],
  groupOf: (item: Item) => string | undefined,
  fallback: (item: Item) => string,
): [name: string, items: readonly Item[]][] {
  if (!items.some(groupOf)) return [['', items]]
  const ordered = items.toSorted((a, b) => Number(!groupOf(a)) - Number(!groupOf(b)))
  return [...groupBy(ordered, (item) => groupOf(item) || fallback(item))]
}

function groupSection(module: IndexedModule, name: string, level: number, isOfMethods: boolean): Section {
  // markdownlint refuses a heading that ends as a sentence does, and a last `#` would be taken for a closing mark.
  const text = name.replace(/\s+/g, ' ').replace(/^ |(?<=.)[ .,;:!]+$/g, '')
  return { kind: 'group', level, text, markup: plainText(text).replace(/(?<!\\)#$/, '\\#'), module, isOfMethods }
}

function entrySections(module: IndexedModule, entry: Entry, level: number, seen: Map<string, Section>): Section[] {
  const { name, definitions, reexport } = entry
  // A class is known by its place alone, so that its methods are not listed again under another name for it.
  const made = definitions.find(isClassInCode)
  const identity = made ? formatLocation(made.location) : definitions.map(identityOf).join()
  const sameAs = reexport ? undefined : seen.get(identity)
  const markup = nameMarkup(name, reexport ? [reexport] : definitions)
  const section: Section = { kind: 'entry', level, text: name, markup, module, entry, sameAs }
  if (sameAs) return isUnexported(entry) ? [] : [section]
  seen.set(identity, section)
  const methods = definitions.flatMap((owner) =>
    owner.aliasOf ? [] : methodsOf(owner).map((overloads) => ({ owner, overloads })),
  )
  const groups = inGroups(
    methods,
    ({ overloads }) => overloads[0].group,
    () => 'Other methods',
  )
  return withSecondNames([
    section,
    ...groups.flatMap(([group, members]) => [
      ...(group ? [groupSection(module, group, level + 1, true)] : []),
      ...members.map(({ owner, overloads }) => methodSection(module, owner, overloads, level + (group ? 2 : 1))),
    ]),
  ])
}

/** Points each method to an earlier one that is the same function, and of which the same is said. */
function withSecondNames(sections: readonly Section[]): Section[] {
  const saidOf = (overloads: Overloads): unknown[] =>
    overloads.map(({ description, signature, examples, since }) => [description, signature, examples, since])
  const firsts = new Map<string, Extract<Section, { kind: 'method' }>>()
  return sections.map((section) => {
    if (section.kind !== 'method') return section
    const place = formatLocation(section.overloads[0].location)
    const first = firsts.get(place)
    if (!first) firsts.set(place, section)
    return first && isDeepStrictEqual(saidOf(first.overloads), saidOf(section.overloads))
      ? { ...section, sameAs: first }
      : section
  })
}

function isClassInCode({ kind, location }: TypeDefinition): boolean {
  return kind === 'constructor' && !XML_FILE.test(location.file)
}

/** A method is named as it is called, so that its anchor does not depend on what other classes have. */
function methodSection(module: IndexedModule, owner: TypeDefinition, overloads: Overloads, level: number): Section {
  const [first] = overloads
  const isOnName = first.static || owner.kind === 'const'
  const text = (isOnName ? owner.name : instanceName(lastName(owner))) + accessOf(keyOf(first), JSON.stringify)
  return { kind: 'method', level, text, markup: nameMarkup(text, overloads), module, owner, overloads }
}

/** What an instance of a class would be called: `shelf` for `Shelf`, and `urlParser` for `URLParser`. */
function instanceName(name: string): string {
  return name.replace(/^[$_]*(?:[A-Z]+(?![a-z])|[A-Z])/, (start) => start.toLowerCase())
}

/** A name as code, struck out if all that it names is deprecated. */
export function nameMarkup(name: string, named: readonly DocTags[]): string {
  return named.every(({ deprecated }) => deprecated) ? `~~${code(name)}~~` : code(name)
}

function isNamed({ name, definitions }: Entry, wanted: string): boolean {
  return name === wanted || definitions[0]?.fullName === wanted
}

/** The methods that a name such as `Shelf.add` or `Shelf#add` means. */
function methodsNamed(entries: readonly Entry[], name: string): [TypeDefinition, Overloads][] {
  const [, ownerName = '', key] = name.match(/^(.+)[.#](.+)$/) ?? []
  return entries
    .flatMap((entry) => (isNamed(entry, ownerName) ? entry.definitions : []))
    .flatMap((owner) => methodsOf(owner).map((overloads): [TypeDefinition, Overloads] => [owner, overloads]))
    .filter(([, [first]]) => keyOf(first) === key)
}

/** The names by which a marker may ask for the methods of a type, such as `Shelf.add`. */
export function methodNamesOf(owner: TypeDefinition): string[] {
  return methodsOf(owner).map(([first]) => `${owner.name}.${keyOf(first)}`)
}

function refuseUnknown({ names, groups }: Selection, entries: readonly Entry[]): void {
  for (const name of groups) {
    if (entries.some(({ group }) => group === name)) continue
    const hint = didYouMean(
      name,
      entries.flatMap(({ group }) => group ?? []),
    )
    throw new InputError(`Nothing is in the group "${name}".`, undefined, hint)
  }
  for (const name of names) {
    if (entries.some((entry) => isNamed(entry, name)) || methodsNamed(entries, name).length) continue
    const methods = entries.flatMap(({ definitions }) => definitions.flatMap(methodNamesOf))
    const hint = didYouMean(name, [...entries.map((entry) => entry.name), ...methods])
    throw new InputError(`There is no public export or method "${name}".`, undefined, hint)
  }
}
