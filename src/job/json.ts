import { InputError, type Location } from '../diagnostics/diagnostic.js'
import type { Job } from './job.js'

export type JsonObject = Readonly<Record<string, unknown>>

/** Parses JSON. Throws an `InputError` at the mistake. */
export function parseJson(text: string, locate: (offset: number) => Location): unknown {
  try {
    return JSON.parse(text)
  } catch (error) {
    const { message } = error as SyntaxError
    const [cause] = message.split(/(?: in JSON)? at position |, (?:\.\.\.)?"/)
    throw new InputError(`This is not valid JSON: ${cause}.`, locate(faultIn(text)))
  }
}

/** The offset of the first character that JSON cannot have. Only some of V8's messages say it. */
function faultIn(text: string): number {
  let [sound, faulty] = [0, text.length + 1]
  while (faulty - sound > 1) {
    const middle = (sound + faulty) >> 1
    if (canBeginJson(text.slice(0, middle))) sound = middle
    else faulty = middle
  }
  return sound
}

function canBeginJson(text: string): boolean {
  try {
    JSON.parse(text)
    return true
  } catch (error) {
    const { message } = error as SyntaxError
    return message.startsWith('Unexpected end') || Number(/ at position (\d+)/.exec(message)?.[1]) >= text.length
  }
}

/** A JSON file that holds an object, such as a package.json. */
export function readJsonObject(job: Job, file: string, at?: Location): JsonObject {
  const source = job.read(file, at)
  const value = parseJson(source.text, (offset) => source.locate(offset))
  if (!isJsonObject(value)) throw new InputError('This file must hold a JSON object.', source.locate(0))
  return value
}

/** The text of a JSON object with one more field after its last, laid out as its first is. */
export function withJsonField(text: string, key: string, value: unknown): string {
  const [, lead = '\n  ', colon = ': '] = text.match(/\{(\s*)"[^"]*"(\s*:\s*)/) ?? []
  const indent = lead.includes('\n') ? lead.slice(lead.lastIndexOf('\n') + 1) : ''
  const field = `${lead}${JSON.stringify(key)}${colon}${JSON.stringify(value, null, indent).replaceAll('\n', lead)}`
  const before = text.slice(0, text.lastIndexOf('}')).trimEnd()
  return before + (before.endsWith('{') ? `${field}\n` : `,${field}`) + text.slice(before.length)
}

export function isJsonObject(value: unknown): value is JsonObject {
  return typeof value === 'object' && value !== null && !Array.isArray(value)
}
