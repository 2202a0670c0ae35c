import { spelledValue } from '../../model/defaults.js'
import { literalValue } from '../../model/type-expression/literals.js'

/** What a tag such as `@param {type} [name=default] - text` says. */
export interface TagParts {
  readonly type?: string
  readonly name: string
  readonly optional: boolean
  readonly default?: string
  readonly description: string
}

/** The type in braces that a tag begins with, if any, and the text after it. */
export function splitType(text: string): { type?: string; rest: string } {
  const end = text.startsWith('{') && !text.startsWith('{@') ? pastBracket(text, '{', '}') : undefined
  return end ? { type: text.slice(1, end - 1).trim(), rest: text.slice(end).trimStart() } : { rest: text }
}

export function partsOf(text: string): TagParts {
  const { type, rest } = splitType(text)
  const bracketEnd = rest.startsWith('[') ? pastBracket(rest, '[', ']') : undefined
  const end = bracketEnd ?? rest.search(/\s|$/)
  const description = withoutDash(rest.slice(end))
  if (!bracketEnd) return { type, name: rest.slice(0, end), optional: false, description }
  const [name = '', ...value] = rest.slice(1, end - 1).split('=')
  return {
    type,
    name: name.trim(),
    optional: true,
    default: value.length ? schemaValue(value.join('=')) : undefined,
    description,
  }
}

/** The description in a tag that has no name, such as `@returns {type} - text`. */
export function proseAfterType(text = ''): string {
  return withoutDash(splitType(text).rest)
}

/** A description without the dash that may set it off from a name. */
export function withoutDash(text: string): string {
  return text.replace(/^[ \t]*- /, '').trim()
}

/** A value as a schema's `default` gives it. A string has no quotes, unless it would then read as another value. */
export function schemaValue(code: string): string {
  const value = literalValue(code.trim())
  return typeof value === 'string' && !/[\n\r\t\0]|^ | $|^undefined$/.test(value) && spelledValue(value) === undefined
    ? value
    : code.trim()
}

function pastBracket(text: string, open: string, close: string): number | undefined {
  let depth = 0
  for (const { 0: token, index } of text.matchAll(/'[^'\n]*'|"[^"\n]*"|[{}[\]]/g)) {
    depth += Number(token === open) - Number(token === close)
    if (!depth) return index + 1
  }
  return undefined
}
