import type { DocTags } from '../../model/types.js'
import { dedentAfterTag } from '../../text/text.js'
import type { SchemaElement } from '../xml/element.js'

/** The doc tags that an element has as attributes. */
export function docTagsOf(element: SchemaElement): DocTags | undefined {
  const deprecated = element.has('deprecated') && element.textOrFlag('deprecated')
  const since = element.text('since')?.trim()
  const group = element.text('group')?.trim()
  const internal = element.flag('internal')
  if (!(deprecated || since || group || internal)) return undefined
  return {
    ...(deprecated && { deprecated: deprecated === true || dedentAfterTag(deprecated) }),
    ...(since && { since }),
    ...(group && { group }),
    ...(internal && { internal }),
  }
}
