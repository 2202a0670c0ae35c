import { InputError, type Location } from './diagnostic.js'
import type { Job } from './job.js'

export type JsonObject = Readonly<Record<string, unknown>>

/** Parses JSON. Throws an `InputError` at the mistake, or at the start if the engine does not say where that is. */
export function parseJson(text: string, locate: (offset: number) => Location): unknown {
  try {
    return JSON.parse(text)
  } catch (error) {
    const { message } = error as SyntaxError
    const [, offset = 0] = message.match(/ at position (\d+)/) ?? []
    const [cause] = message.split(/(?: in JSON)? at position |, (?:\.\.\.)?"/)
    throw new InputError(`This is not valid JSON: ${cause}.`, locate(Number(offset)))
  }
}

/** A JSON file that holds an object, such as a package.json. */
export function readJsonObject(job: Job, file: string, at?: Location): JsonObject {
  const source = job.read(file, at)
  const value = parseJson(source.text, (offset) => source.locate(offset))
  if (!isJsonObject(value)) throw new InputError('This file must hold a JSON object.', source.locate(0))
  return value
}

export function isJsonObject(value: unknown): value is JsonObject {
  return typeof value === 'object' && value !== null && !Array.isArray(value)
}
