import { checkChoice } from './choices.js'
import type { CommandLine, Flag, NamedFlag, Value } from './command-line.js'

export function store({ values }: CommandLine, [name, flag]: NamedFlag, text: string, from = ''): void {
  const label = from || (flag.command ? `<${name}>` : `--${name}`)
  const value = convert(flag, text, label)
  checkChoice(flag, value, label)
  const earlier = values[name]
  if (Array.isArray(earlier)) earlier.push(value)
  else values[name] = flag.multiple ? [value] : value
}

export function convert(flag: Flag, text: string, label: string): Value {
  if (!flag.boolean && !flag.number) return text
  if (flag.boolean && /^(true|yes|on|1)$/i.test(text)) return true
  if (flag.boolean && /^(false|no|off|0)$/i.test(text)) return false
  if (!flag.boolean && text.trim() && Number.isFinite(Number(text))) return Number(text)
  throw new Error(`${label} must be ${flag.boolean ? 'true or false' : 'a number'}, not ${JSON.stringify(text)}.`)
}
