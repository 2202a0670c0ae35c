import { quotedInCode } from '../../model/type-expression/literals.js'

/** A value that can be written as JavaScript. The keys of a `Map` are quoted, so that Closure Compiler keeps them. */
export type Literal =
  | string
  | number
  | boolean
  | RawCode
  | readonly Literal[]
  | ReadonlyMap<string, Literal>
  | { readonly [key: string]: Literal | undefined }

/** An expression that is written as it is. */
export class RawCode {
  constructor(readonly text: string) {}
}

/** An object takes a line for each key, and leaves out those that are `undefined`. */
export function literal(value: Literal, indent = ''): string {
  if (typeof value === 'string') return quotedInCode(value)
  if (typeof value !== 'object') return String(value)
  if (value instanceof RawCode) return value.text.replace(/\n(?=.)/g, `\n${indent}`)
  if (Array.isArray(value)) return `[${value.map((item) => literal(item, indent)).join(', ')}]`
  const entries =
    value instanceof Map ? [...value].map(([key, item]) => [quotedInCode(key), item]) : Object.entries(value)
  const lines = entries.flatMap(([key, item]) =>
    item === undefined ? [] : `${indent}  ${key}: ${literal(item, `${indent}  `)},\n`,
  )
  return lines.length ? `{\n${lines.join('')}${indent}}` : '{}'
}
