import type { Dialect } from '../../read/xml/dialect.js'
import type { OutlineItem } from '../language.js'
import { valueRange } from '../syntax/loose-tag.js'
import type { PlacedElement } from '../syntax/sketch.js'

/** The named elements inside one. */
export function outlineOf(parent: PlacedElement | undefined, dialect: Dialect): OutlineItem[] {
  return (parent?.children ?? []).flatMap((element) => {
    const { attributes, range } = element
    const name = attributes.get('name') ?? attributes.get('src') ?? attributes.get('path') ?? attributes.get('from')
    if (!name?.value?.trim() || !dialect.has(element.name)) return []
    const flag = ['string', 'number', 'boolean'].find((each) => attributes.has(each))
    return {
      name: name.value.trim(),
      kind: element.name,
      detail: flag ?? attributes.get('type')?.value,
      range,
      nameRange: valueRange(name),
      children: outlineOf(element, dialect),
    }
  })
}
