import { groupBy } from '../../js-utils/group-by.js'
import { isIdentifierName } from '../../model/identifiers.js'
import { quotedInCode } from '../../model/type-expression/literals.js'
import type { EnumValue } from '../../model/types.js'

/** The `@enum` tag for some values. Closure needs the type of a computed one, and not its value. */
export function enumTag(values: readonly EnumValue[]): string {
  const types = new Set(values.map(({ value = 0 }) => typeof value))
  return `@enum {${[...types].join('|') || 'number'}}`
}

/** The object of an enum. It stays on one line, since that is how the next run recognises it as generated. */
export function enumObject(values: readonly EnumValue[]): string {
  const fields = [...groupBy(values, ({ name }) => name).values()].map(
    ([{ name, value = 0 }]) => `${isIdentifierName(name) ? name : literal(name)}: ${literal(value)}`,
  )
  return fields.length ? `{ ${fields.join(', ')} }` : '{}'
}

function literal(value: string | number): string {
  return typeof value === 'number' ? `${value}` : quotedInCode(value)
}
