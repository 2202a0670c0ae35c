import { formatLocation } from '../../diagnostics/diagnostic.js'
import { orUndefined } from '../../js-utils/or-undefined.js'
import { parseTypeParameters } from '../../model/type-expression/parse.js'
import type { TypeDefinition } from '../../model/types.js'
import { indexOf } from '../../pages/types/definition-scope.js'
import { qualified } from '../../read/types/definitions.js'
import { DEFINITION_ELEMENTS, MEMBER_ELEMENTS, TYPES_DIALECT } from '../../read/types/dialect.js'
import { decodeEntities } from '../../read/xml/attributes.js'
import type { Mention } from '../language.js'
import { mentionsInLinks } from '../names/link-mentions.js'
import { mentionsInNames, mentionsInType, type Site, withPaddedEntities } from '../names/mentions.js'
import { isFirm, type Scope, scopeOfIndex, scopeOfProject, withFallback } from '../names/scopes.js'
import { memberTarget, targetOf } from '../names/targets.js'
import { looseTagAt, type PlacedAttribute } from '../syntax/loose-tag.js'
import type { PlacedElement } from '../syntax/sketch.js'
import { placesOf } from '../syntax/words.js'
import type { Stretch } from '../view/schema-file.js'
import type { Snapshot } from '../view/snapshot.js'

const NAMING = ['name', 'alias', 'aliases']
/** A value such as `Tone.Light` names an enum's value, and the enum with it. */
const VALUES = ['default', 'initial', 'value']

/** What an element's names are read against. */
interface Context {
  readonly owner?: TypeDefinition
  readonly bound: readonly string[]
  /** Whether the element stands directly in its owner's. */
  readonly isMember?: boolean
}

/** The type parameters that an element declares. */
export function typeParametersOf({ attributes }: Pick<PlacedElement, 'attributes'>): string[] {
  const template = decodeEntities(attributes.get('template')?.value ?? '')
  return (template && orUndefined(() => parseTypeParameters(template).map(({ name }) => name))) || []
}

/** The names that a schema may use: its own and those that it embeds, and then those of the project. */
export function scopeInSchema(snapshot: Snapshot, file: string, owner?: TypeDefinition): Scope {
  const schema = snapshot.schema(file)
  const project = scopeOfProject(snapshot, file, owner)
  return schema ? withFallback(scopeOfIndex(indexOf(schema), owner), project) : project
}

/** Finds the mentions of one word in the elements of a stretch. */
export class ElementMentions {
  constructor(
    private readonly snapshot: Snapshot,
    private readonly stretch: Stretch,
    private readonly word: string,
  ) {}

  in(element: PlacedElement, outer: Context = { bound: [] }): Mention[] {
    const { source, own } = this.stretch
    const spec = TYPES_DIALECT.get(element.name)
    if (!spec || !source.text.slice(element.range.start, element.range.end).includes(this.word)) return []
    const place = formatLocation(source.locate(element.range.start))
    const defined = DEFINITION_ELEMENTS.includes(element.name)
      ? (own?.types.filter(({ location }) => formatLocation(location) === place) ?? [])
      : []
    const context = { owner: defined[0] ?? outer.owner, bound: [...outer.bound, ...typeParametersOf(element)] }
    const inAttributes = spec.attributes.flatMap(({ name, value: kind }) => {
      const attribute = element.attributes.get(name)
      if (!attribute?.value?.includes(this.word)) return []
      const site = this.#siteOf(attribute, context)
      if (kind === 'type' || kind === 'types' || kind === 'type parameters')
        return mentionsInType(site, this.word, kind)
      if (kind.endsWith('markdown')) return mentionsInLinks(site, this.word)
      if (NAMING.includes(name)) return this.#declarations(element, site, defined, outer)
      if (name === 'ignore') return this.#ignored(element, site)
      return VALUES.includes(name) ? this.#inValue(site) : []
    })
    return [
      ...inAttributes,
      ...(spec.prose && element.name !== 'example' ? this.#inProse(element, context) : []),
      ...element.children.flatMap((child) => this.in(child, { ...context, isMember: defined.length > 0 })),
    ]
  }

  #siteOf({ value = '', valueStart }: Omit<PlacedAttribute, 'nameStart'>, { owner, bound }: Context): Site {
    const { snapshot, stretch } = this
    const { path, shift } = stretch.source
    const scope = scopeInSchema(snapshot, path, owner)
    return { snapshot, text: withPaddedEntities(value), start: valueStart + shift.offset, scope, bound }
  }

  #declarations(element: PlacedElement, site: Site, defined: readonly TypeDefinition[], outer: Context): Mention[] {
    const { snapshot, word, stretch } = this
    return [...site.text.matchAll(/[^\s,]+/g)].flatMap(({ 0: typed, index }): Mention | never[] => {
      const at = placesOf(word, typed).find((place) => /^['"]?$/.test(typed.slice(place + word.length)))
      if (at === undefined) return []
      const range = { start: site.start + index + at, end: site.start + index + at + word.length, isDeclaration: true }
      const definition = defined.find(({ name, parent }) => name === qualified(parent, typed))
      if (definition) {
        const stem = definition.fullName.slice(0, -word.length)
        const isTaken = (other: string): boolean => site.scope(stem + other).some(isFirm)
        return { ...range, target: targetOf(snapshot, definition, typed), isTaken }
      }
      const imported = element.name === 'import' && stretch.own?.imports.find(({ name }) => name === typed)
      if (imported) return { ...range, target: targetOf(snapshot, { kind: 'import', ...imported }, typed) }
      const isMember = outer.isMember && [...MEMBER_ELEMENTS, 'value'].includes(element.name)
      const target = isMember && outer.owner && memberTarget(outer.owner, word)
      return target ? { ...range, target } : []
    })
  }

  /** An embed ignores full names of the embedded schema, which are for that reason missing from this one's index. */
  #ignored({ attributes }: PlacedElement, site: Site): Mention[] {
    const file = (attributes.get('path') ?? attributes.get('src'))?.value?.trim()
    const embedded = file ? this.snapshot.schema(file) : undefined
    return embedded ? mentionsInNames({ ...site, scope: scopeOfIndex(indexOf(embedded)) }, this.word) : []
  }

  #inValue(site: Site): Mention[] {
    const [, owner, value] = /^\s*(\S+)\.([^\s.]+)\s*$/.exec(site.text) ?? []
    const [found] = owner ? site.scope(owner) : []
    const isValue = found?.kind === 'enum' && found.values?.some(({ name }) => name === value)
    return isValue ? mentionsInNames(site, this.word) : []
  }

  #inProse({ range, children }: PlacedElement, context: Context): Mention[] {
    const { text } = this.stretch.source
    const starts = [looseTagAt(text, range.start).end, ...children.map((child) => child.range.end)]
    return starts.flatMap((valueStart, index) => {
      const prose = text.slice(valueStart, children[index]?.range.start ?? range.end)
      const value = prose.replace(/<!--[\s\S]*?-->/g, (comment) => ' '.repeat(comment.length))
      return value.includes('{@link') ? mentionsInLinks(this.#siteOf({ value, valueStart }, context), this.word) : []
    })
  }
}
