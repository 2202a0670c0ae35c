/** An attribute with its offsets in the schema. A repeated one has its first name and its last value. */
export interface Attribute {
  readonly nameStart: number
  /** The offset after the opening quote, or that of the name if there is no value. */
  valueStart: number
  /** The value as typed, so its length gives its end. A flag such as `opt` has none. */
  value: string | undefined
  readonly isRepeated: boolean
}

const ENTITIES: Readonly<Record<string, string>> = { lt: '<', gt: '>', amp: '&', quot: '"', apos: "'" }

/** Decodes XML's five entities and its character references. Any other `&` stays, since authors type it bare. */
export function decodeEntities(value: string): string {
  if (!value.includes('&')) return value
  return value.replace(
    /&(?:(lt|gt|amp|quot|apos)|#(\d{1,7}|x[\da-fA-F]{1,6}));/g,
    (whole, name?: string, code?: string) => {
      const point = Number(`0${code}`)
      return name ? (ENTITIES[name] ?? whole) : point > 0 && point <= 0x10ffff ? String.fromCodePoint(point) : whole
    },
  )
}
