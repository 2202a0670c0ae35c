import { isBuiltin } from '../runtime/on-demand.js'
import { DOM, LANGUAGE, NODE, WEB } from './generated/global-types.js'
import { CLOSURE_NAMES } from './type-expression/to-typescript.js'

/** A name that needs no definition or import. */
export interface BuiltIn {
  readonly kind: 'built-in'
  /**
   * What declares the name. `web` is both Node.js and browsers, and `module` is a module of Node.js, as in
   * `stream.Readable`.
   */
  readonly origin: 'language' | 'web' | 'node' | 'dom' | 'module'
  /** The least and the most type arguments that the type takes, if that is known. */
  readonly arity?: readonly [number, number]
}

export const TYPE_KEYWORDS: ReadonlySet<string> = new Set(
  'any bigint boolean never null number object string symbol this undefined unknown void'.split(' '),
)

const LISTS = { language: LANGUAGE, web: WEB, node: NODE, dom: DOM }
const KEYWORD: BuiltIn = { kind: 'built-in', origin: 'language', arity: [0, 0] }
const tables = new Map<keyof typeof LISTS, Map<string, BuiltIn>>()

/** The type that the language itself gives a name. */
export function languageType(name: string): BuiltIn | undefined {
  if (TYPE_KEYWORDS.has(name)) return KEYWORD
  return CLOSURE_NAMES.has(name) ? { kind: 'built-in', origin: 'language' } : tableOf('language').get(keyOf(name))
}

/** The type that Node.js or a browser gives a name. */
export function platformType(name: string): BuiltIn | undefined {
  const key = keyOf(name)
  if (key === 'globalThis.') return { kind: 'built-in', origin: 'language' }
  if (key.endsWith('.') && isBuiltin(key.slice(0, -1))) return { kind: 'built-in', origin: 'module' }
  return tableOf('web').get(key) ?? tableOf('node').get(key) ?? tableOf('dom').get(key)
}

/** What `typeof name` refers to, if it begins with a global variable. */
export function globalValue(name: string): BuiltIn | undefined {
  const [head = ''] = name.split('.')
  return languageType(`${head}=`) ?? platformType(`${head}=`) ?? languageType(head) ?? platformType(head)
}

/** The built-in names to suggest for a typo. The DOM's are left out, as among thousands some name is always near. */
export function commonBuiltInNames(): string[] {
  const names = (['language', 'web', 'node'] as const).flatMap((origin) => [...tableOf(origin).keys()])
  return [...TYPE_KEYWORDS, ...names.filter((name) => !/[.=]$/.test(name))]
}

/** The key of a name in the lists. A namespace is listed once, as `Intl.`, and stands for every name in it. */
function keyOf(name: string): string {
  return name.slice(0, name.indexOf('.') + 1) || name
}

function tableOf(origin: keyof typeof LISTS): Map<string, BuiltIn> {
  let table = tables.get(origin)
  if (!table) {
    table = new Map()
    for (const [, name = '', least = 0, most = 0] of LISTS[origin].matchAll(/([\w.=]+)(?:<(\d)-(\d)>)?/g)) {
      table.set(name, { kind: 'built-in', origin, arity: name.endsWith('.') ? undefined : [+least, +most] })
    }
    tables.set(origin, table)
  }
  return table
}
