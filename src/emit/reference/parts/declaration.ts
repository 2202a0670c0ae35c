// The text under a heading. A name with several declarations, as an overloaded function has, gets one after another.
import type { TypeNode } from '../../../model/type-expression/tree.js'
import type { DocTags, Example, TypeDefinition } from '../../../model/types.js'
import { fence } from '../../../text/text.js'
import type { Names } from '../names.js'
import type { Context } from './context.js'
import template from './declaration.hbs'
import { definePart } from './define-part.js'
import { deprecationNotice, examplesPart, sinceNote } from './notes.js'
import { typeLinks } from './type-links.js'

/** What any declaration may have to say of itself. */
export interface Documented extends DocTags {
  readonly description: string
  readonly examples?: readonly Example[]
}

/** The parts that depend on what is declared. Their texts are Markdown, but for `code`. */
export interface Parts {
  readonly code?: string
  /** Whether other declarations share the heading, so that a deprecation must say which it is of. */
  readonly isOverload?: boolean
  readonly inherits?: string
  readonly call?: string
  readonly members?: string
  readonly notes?: readonly (string | false | undefined)[]
  /** The types to link to, if no other part does. */
  readonly types?: readonly TypeNode[]
}

type View = Record<'deprecated' | 'description' | 'examples' | Exclude<keyof Parts, 'isOverload'>, string>

const layout = definePart<View>('declaration', template)

export function declarationPart(context: Context, names: Names, item: Documented, parts: Parts): string {
  const view = {
    deprecated: deprecationNotice(item, names, parts.isOverload ? 'This overload is deprecated' : undefined),
    code: parts.code ? fence(parts.code, 'ts') : '',
    description: names.prose(item.description),
    inherits: parts.inherits ?? '',
    call: parts.call ?? '',
    members: parts.members ?? '',
    examples: examplesPart(item.examples ?? [], names),
    notes: [...(parts.notes ?? []), sinceNote(item)].filter(Boolean).join(' '),
  }
  return layout(context.job, {
    ...view,
    types: typeLinks(context, names, parts.types ?? [], Object.values(view).join()),
  })
}

/** How a definition is exported, where its code does not say. `canSay` is whether that code may start with `export default`. */
export function exportNote(definition: TypeDefinition, canSay: boolean): string {
  switch (definition.export) {
    case 'default':
      return canSay ? '' : 'This is the default export.'
    case 'both':
      return 'This is also the default export.'
    case 'module':
      return 'This is the module itself, which `require` returns.'
    case 'none':
      return 'Not exported.'
    default:
      return ''
  }
}

/** The words that start a function, a class or an interface, such as `export default class Shelf`. */
export function openingWords(definition: TypeDefinition, keyword: string, name: string): string {
  if (definition.export !== 'default') return `${keyword} ${name}`
  return `export default ${keyword}${name !== 'default' ? ` ${name}` : keyword === 'function' ? ' ' : ''}`
}
