/** An element's attributes. A string or a number is a value, `true` is a bare flag, and anything else leaves the attribute out. */
export type XmlAttributes = Readonly<Record<string, AttributeValue>>
type AttributeValue = string | number | boolean | undefined

const INDENT = '  '
/** Matches what the schema reader would take for markup in a description. It reads any other `<` as text. */
const MARKUP =
  /<[!?]|<\/?(?:types?|record|interface|constructor|method|prop|fn|function|static|arg|import|embed|export|const|enum|value|namespace|returns|throws|example)\b/

/** Code that ends within a description. Any that does not would hide the tags after it. */
const CLOSED_CODE = /^ *(```+|~~~+)[^`\n]*\n[\s\S]*?^ *\1 *$|(?<!`)(`+)[^`\n]+\2(?!`)/gm

/** An element as lines. `emptyEnd` closes it if it has no content. */
export function xmlElement(
  name: string,
  attributes: XmlAttributes,
  content: readonly string[],
  emptyEnd = '/>',
): string[] {
  const start = `<${name}${Object.entries(attributes).map(attribute).join('')}`
  if (!content.length) return [start + emptyEnd]
  return [`${start}>`, ...content.map((line) => line && INDENT + line), `</${name}>`]
}

/** A description as the lines of an element's content. */
export function prose(text: string): string[] {
  if (!text) return []
  const isUnsafe = MARKUP.test(text) || /`|~~~/.test(text.replace(CLOSED_CODE, ''))
  return (isUnsafe ? `<![CDATA[${text.replaceAll(']]>', ']]]]><![CDATA[>')}]]>` : text).split('\n')
}

/** A description as the value of `desc`. Several lines begin on a new one, so that they keep their indents. */
export function proseAttribute(text: string): string | undefined {
  if (!text.includes('\n')) return text || undefined
  return ['', ...text.split('\n').map((line) => line && INDENT.repeat(2) + line)].join('\n')
}

function attribute([name, value]: [string, AttributeValue]): string {
  if (typeof value === 'number') return ` ${name}="${value}"`
  if (typeof value !== 'string') return value ? ` ${name}` : ''
  const text = value.replace(/&(?=#?\w+;)/g, '&amp;')
  return text.includes('"') && !text.includes("'")
    ? ` ${name}='${text}'`
    : ` ${name}="${text.replaceAll('"', '&quot;')}"`
}
