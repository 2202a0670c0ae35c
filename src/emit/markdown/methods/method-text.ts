// A method's heading as plain text, from which its anchor and its entry in the contents are made.
import { codeSpan } from '../../../text/text.js'
import { oneLine } from '../escape.js'
import type { Method, MethodArgument } from './method.js'

const TAG = /<[a-z][a-z\d-]*(?:\s+[a-z_:][\w.:-]*)*\s*\/?>/gi
const DECLARATION = /<![a-z][^>]{0,1000}>/gi

export function argumentLines({ args }: Method): { depth: number; text: string }[] {
  return args
    .flatMap((arg) => {
      if (typeof arg.type !== 'object') return { depth: 1, text: `${typed(arg, arg.type)},` }
      const fields = Object.entries(arg.type).map(([name, [type, fallback]]) => ({
        depth: 2,
        text: `${name}: ${type}${fallback ? ` = ${fallback}` : ''},`,
      }))
      return [{ depth: 1, text: typed(arg, '{') }, ...fields, { depth: 1, text: '},' }]
    })
    .map(({ depth, text }) => ({ depth, text: oneLine(text) }))
}

/** What a reader sees in the heading. */
export function methodText(method: Method, returns = method.return ?? 'void'): string {
  const args = argumentLines(method).map(({ text }) => text)
  return `${head(method)}(${args.join('')}): ${returns}`
}

/**
 * The texts of a heading as readers saw it in documentary 1, from which the anchors in existing links were made.
 * It left the result type unescaped, so browsers hid the `<T>` of `Promise<T>`, and some renderers hid `<!T>` too.
 */
export function formerMethodTexts(method: Method): [string, string] {
  const returns = method.return ?? 'void'
  return [
    methodText(method, returns.replace(TAG, '')),
    methodText(method, returns.replace(DECLARATION, '').replace(TAG, '')),
  ]
}

/** The Markdown of a method's entry in the contents. */
export function methodLabel(method: Method, withTypes: boolean): string {
  const args = method.args.map((arg) =>
    typed(arg, withTypes ? (arg.shortType ?? (typeof arg.type === 'object' ? 'object' : arg.type)) : undefined),
  )
  const result = method.return && !method.isConstructor ? `: ${method.return}` : ''
  return codeSpan(oneLine(`${head(method)}(${args.join(', ')})${result}`))
}

function head({ async, name }: Method): string {
  return async ? `async ${name}` : name
}

function typed({ name, optional }: MethodArgument, type: string | undefined): string {
  return `${name}${optional ? '=' : ''}${type ? `: ${type}` : ''}`
}
