/** An element's attributes as the XML parser gives them, under their `attributeKey`. One with no value is `true`. */
export type Attributes = Readonly<Record<string, string | true | undefined>>

/** The parser refuses or renames attributes such as `constructor`, so those pass through it behind this sign. */
const ESCAPE = '@'
const RESERVED_NAMES = new Set([...Object.getOwnPropertyNames(Object.prototype), 'prototype'])

const ENTITIES: Readonly<Record<string, string>> = { lt: '<', gt: '>', amp: '&', quot: '"', apos: "'" }

export function attributeKey(name: string): string {
  return RESERVED_NAMES.has(name) ? ESCAPE + name : name
}

export function attributeName(key: string): string {
  return key[0] === ESCAPE ? key.slice(1) : key
}

/** An attribute's value as typed. */
export function typedValue(attributes: Attributes, name: string): string | true | undefined {
  const value = attributes[name]
  // A reserved name finds what every object inherits.
  return typeof value === 'function' ? attributes[attributeKey(name)] : value
}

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
