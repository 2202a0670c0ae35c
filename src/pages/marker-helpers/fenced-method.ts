import { InputError } from '../../diagnostics/diagnostic.js'
import type { Method, MethodArgument } from '../../emit/markdown/methods/method.js'
import { isJsonObject, parseJson } from '../../job/json.js'
import type { Call } from '../call.js'

/** The method that a `###` fence describes. */
export function methodOf(call: Call): Method {
  const [title = '', ...result] = call.argument.split('=>')
  const name = title.trim().replace(/^async\s+/, '')
  if (!name) throw new InputError('The method has no name.', call.location, `Write it after the ${call.name}.`)
  return { name, async: name !== title.trim(), return: result.join('=>').trim() || undefined, args: argumentsOf(call) }
}

function argumentsOf(call: Call): MethodArgument[] {
  const rows = call.body.trim() ? parseJson(call.body, (offset) => call.host.locate(offset)) : []
  const refuse = (): never => {
    const hint = 'Write [["path", "string"], ["options?", { "depth": ["number", 1] }]].'
    throw new InputError('The arguments must be a list of names with their types.', call.host.locate(0), hint)
  }
  return Array.isArray(rows) ? rows.map((row) => argumentOf(row) ?? refuse()) : refuse()
}

function argumentOf(row: unknown): MethodArgument | undefined {
  const [name, type, shortType]: unknown[] = Array.isArray(row) ? row : []
  if (typeof name !== 'string' || !isType(type)) return undefined
  return {
    name: name.replace(/=$/, ''),
    type,
    shortType: shortType ? String(shortType) : undefined,
    optional: name.endsWith('='),
  }
}

function isType(type: unknown): type is MethodArgument['type'] {
  if (!isJsonObject(type)) return type === undefined || typeof type === 'string'
  return Object.values(type).every((field) => Array.isArray(field) && typeof field[0] === 'string')
}
