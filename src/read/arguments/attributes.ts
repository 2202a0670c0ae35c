import type { Subcommand } from '../../model/arguments.js'
import { commaList } from '../../text/text.js'
import type { SchemaElement } from '../xml/element.js'

export function trimmed(element: SchemaElement, attribute: string): string | undefined {
  return element.text(attribute)?.trim() || undefined
}

/** The different items of a comma list, if it has any. */
export function listed(element: SchemaElement, attribute: string): string[] | undefined {
  const items = [...new Set(commaList(element.text(attribute)))]
  return items.length ? items : undefined
}

/** The attributes that an `<arg>` and a `<command>` share. */
export function namingOf(element: SchemaElement): Pick<Subcommand, 'aliases' | 'hidden' | 'deprecated'> {
  return { aliases: listed(element, 'alias'), hidden: element.flag('hidden'), deprecated: deprecationOf(element) }
}

/** `deprecated` is a flag, or holds the reason. */
function deprecationOf(element: SchemaElement): string | undefined {
  if (element.attributes.get('deprecated')?.value === undefined) return element.has('deprecated') ? '' : undefined
  const reason = trimmed(element, 'deprecated') ?? ''
  if (reason === 'false') return undefined
  return reason === 'true' || reason === 'deprecated' ? '' : reason
}

/** The optional fields that a schema sets. The others are left out of the model, and so out of users' JSON of it. */
export function given<Fields extends object>(fields: Fields): Partial<Fields> {
  const entries = Object.entries(fields).filter(([, value]) => value !== undefined && value !== false)
  return Object.fromEntries(entries) as Partial<Fields>
}
