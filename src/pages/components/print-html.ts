export interface Printing {
  readonly pretty: boolean
  readonly lineLength: number
  /** The Markdown that the component got as its children. JSX has escaped it, and printing restores it. */
  readonly body: string
}

interface Element {
  readonly name: string
  readonly open: string
  readonly children: Node[]
  close: string
}
type Node = Element | string

const words = (list: string): Set<string> => new Set(list.split(' '))
const VOID = words('area base br col embed hr img input link meta param source track wbr')
const LITERAL = words('pre textarea code script style')
/** Block elements. White space between them does not show, so each may start a new line. */
const BLOCK = words(
  'article aside blockquote caption center colgroup dd details div dl dt figcaption figure footer form h1 h2 h3 h4 h5 ' +
    'h6 header hr li main nav ol p pre section summary table tbody td tfoot th thead tr ul',
)
const TOKEN = /<(\/?)([a-z][\w-]{0,99})(?=[\s/>])[^<>]*>|<|[^<]+/gi

/** Prints the HTML that JSX made, breaking lines only where that changes nothing that a reader sees. */
export function printHtml(html: string, { pretty, lineLength, body }: Printing): string {
  const nodes = parse(html, body.trim())
  const flat = nodes.map(flatten).join('')
  // After a blank line, Markdown would take indented HTML for code.
  return pretty && !/\n[ \t]*\n/.test(flat) ? layOut(nodes, '', lineLength) : flat
}

function parse(html: string, body: string): Node[] {
  const root: Element = { name: '', open: '', close: '', children: [] }
  const open = [root]
  for (const [token, slash, name] of html.matchAll(TOKEN)) {
    const parent = open.at(-1) ?? root
    if (slash && name === parent.name) {
      parent.close = token
      open.pop()
    } else if (name && !slash) {
      const isVoid = VOID.has(name)
      const element = { name, open: isVoid ? token.replace(/(?<=[\w"])\/>$/, '>') : token, close: '', children: [] }
      parent.children.push(element)
      if (!isVoid && !token.endsWith('/>')) open.push(element)
    } else {
      const isLiteral = open.some((element) => LITERAL.has(element.name))
      parent.children.push(isLiteral || !body ? token : withBodyAsTyped(token, body))
    }
  }
  return root.children
}

function withBodyAsTyped(text: string, body: string): string {
  const escaped = body.replaceAll('&', '&amp;').replaceAll('"', '&quot;').replaceAll('<', '&lt;')
  // Inside HTML, a fence renders only after a blank line.
  if (text.trim() === escaped && /^```/m.test(body)) return `\n\n${body}\n\n`
  return text.replaceAll(escaped, () => body)
}

function flatten(node: Node): string {
  return typeof node === 'string' ? node : node.open + node.children.map(flatten).join('') + node.close
}

function isBlock(node: Node | undefined): node is Element {
  return typeof node === 'object' && BLOCK.has(node.name)
}

/** A line for each block, and one for each run of text and inline elements. */
function layOut(nodes: readonly Node[], indent: string, lineLength: number): string {
  return nodes
    .map((node, index) => {
      const lineBreak = index && (isBlock(node) || isBlock(nodes[index - 1])) ? `\n${indent}` : ''
      return lineBreak + (isBlock(node) ? layOutBlock(node, indent, lineLength) : flatten(node))
    })
    .join('')
}

function layOutBlock(element: Element, indent: string, lineLength: number): string {
  const flat = flatten(element)
  const fits = indent.length + flat.length <= lineLength
  const hasLines = element.children.some((child) => typeof child === 'string' && child.includes('\n'))
  if (fits || hasLines || LITERAL.has(element.name) || !element.children.some(isBlock)) return flat
  const inner = `${indent}  `
  return `${element.open}\n${inner}${layOut(element.children, inner, lineLength)}\n${indent}${element.close}`
}
