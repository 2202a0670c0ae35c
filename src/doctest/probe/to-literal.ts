import { inspect } from 'node:util'
import { isRecord } from '../../js-utils/fields.js'

const WIDTH = 80
/** A value with more parts than this is not written as a literal. The limit also ends the walk of a cycle. */
const MOST_PARTS = 1000

/**
 * A value as a JavaScript literal, if it can be written as one. It takes its quotes, and the spaces inside its brackets,
 * from the literal that it is to replace.
 */
export function toLiteral(value: unknown, model = ''): string | undefined {
  const quote = /['"]/.exec(model)?.[0] ?? "'"
  const pads: Record<string, string> = { '{': /\{[^\s}]/.test(model) ? '' : ' ', '[': /\[ /.test(model) ? ' ' : '' }
  let partsLeft = MOST_PARTS

  const list = (open: string, items: readonly (string | undefined)[], close: string): string | undefined => {
    if (items.includes(undefined)) return undefined
    const line = items.length ? [open, items.join(', '), close].join(pads[open]) : open + close
    if (line.length <= WIDTH && !line.includes('\n')) return line
    return `${open}${`\n${items.join(',\n')}`.replaceAll('\n', '\n  ')}\n${close}`
  }
  const property = ([key, item]: [string, unknown]): string | undefined => {
    const text = key === '__proto__' ? undefined : write(item)
    return text && `${/^[a-z_$][\w$]*$/i.test(key) ? key : quotedForComment(key, quote)}: ${text}`
  }
  const write = (part: unknown): string | undefined => {
    if (--partsLeft < 0 || typeof part === 'function' || typeof part === 'symbol') return undefined
    if (typeof part === 'string') return quotedForComment(part, quote)
    if (!isRecord(part)) return inspect(part)
    if (part instanceof RegExp) return String(part)
    if (Array.isArray(part)) return part.length > partsLeft ? undefined : list('[', Array.from(part, write), ']')
    const isPlain = [Object.prototype, null].includes(Object.getPrototypeOf(part))
    return isPlain ? list('{', Object.entries(part).map(property), '}') : undefined
  }
  return write(value)
}

/** A string literal. It escapes what would end its comment: a line separator, or the end of a doc comment or CDATA. */
export function quotedForComment(text: string, quote = "'"): string {
  const escaped = JSON.stringify(text)
    .slice(1, -1)
    .replace(/\\.|'/g, (part) =>
      part === '\\"' || part === "'" ? (part.endsWith(quote) ? '\\' : '') + part.at(-1) : part,
    )
    .replace(/[\x7f-\xa0\u2028\u2029]/g, (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`)
    .replace(/(?<=\*)\/|(?<=\]\])>/g, '\\$&')
  return quote + escaped + quote
}
