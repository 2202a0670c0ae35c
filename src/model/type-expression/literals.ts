export type Primitive = string | number | boolean

/** A `${…}` in a template, whose one group is the type in it. */
export const TEMPLATE_GAP = /(?<!\\)\$\{([^{}]*)\}/

/** A string literal in single quotes. */
export function quoted(text: string): string {
  const escaped = JSON.stringify(text).slice(1, -1)
  return `'${escaped.replace(/\\.|'/g, (match) => (match === '\\"' ? '"' : match === "'" ? "\\'" : match))}'`
}

/** As `quoted`, for JavaScript. Before ES2019, a string could not hold a line or paragraph separator. */
export function quotedInCode(text: string): string {
  return quoted(text).replace(/[\u2028\u2029]/g, (char) => `\\u${char.charCodeAt(0).toString(16)}`)
}

/** The value of a literal as JavaScript spells it. A bigint, a template with a gap and any other text have none. */
export function literalValue(text: string): Primitive | undefined {
  if (text === 'true' || text === 'false') return text === 'true'
  if (/^[-+]?\.?\d/.test(text)) {
    const size = Number(text.replace(/^[-+]|_/g, ''))
    return Number.isFinite(size) ? (text.startsWith('-') ? -size : size) : undefined
  }
  const isString = /^(?:'(?:[^'\\]|\\.)*'|"(?:[^"\\]|\\.)*"|`(?:[^`\\$]|\\.|\$(?!\{))*`)$/s.test(text)
  return isString
    ? text.slice(1, -1).replace(/\\(u\{[\da-f]{1,5}\}|u[\da-f]{4}|x[\da-f]{2}|.)/gis, unescaped)
    : undefined
}

const ESCAPES: Readonly<Record<string, string>> = { n: '\n', r: '\r', t: '\t', b: '\b', f: '\f', v: '\v', 0: '\0' }

function unescaped(_: string, code: string): string {
  if (code.length === 1) return ESCAPES[code] ?? code
  return String.fromCodePoint(Number.parseInt(code.replace(/^.\{?/, ''), 16))
}
