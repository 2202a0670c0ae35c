import type { Flag, Value } from './command-line.js'
import { checkExact } from './features/exactness.js'

/** Of an argument that takes one value, the last counts. */
export function valuesOf(name: string, flag: Flag, texts: string[]): Value[] {
  return (flag.multiple ? texts : texts.slice(-1)).map((text) => convert(flag, text, labelOf(name, flag)))
}

export function defaultsOf(flag: Flag): string[] {
  return flag.default === undefined ? [] : [flag.default].flat().map(String)
}

export function convert(flag: Flag, text: string, label: string): Value {
  if (!flag.boolean && !flag.number) return text
  if (flag.boolean && /^(true|yes|on|1)$/i.test(text)) return true
  if (flag.boolean && /^(false|no|off|0)$/i.test(text)) return false
  if (flag.number && !defaultsOf(flag).includes(text)) checkExact(text, label)
  if (!flag.boolean && text.trim() && Number.isFinite(Number(text))) return Number(text)
  // Only a default may be infinite, to mean no limit.
  if (!flag.boolean && /^-?Infinity$/.test(text) && defaultsOf(flag).includes(text)) return Number(text)
  throw new Error(`${label} must be ${flag.boolean ? 'true or false' : 'a number'}, not ${JSON.stringify(text)}.`)
}

export function labelOf(name: string, { command, env }: Flag): string {
  return `${command ? `<${name}>` : `--${name}`}${env ? ` (or $${env})` : ''}`
}
