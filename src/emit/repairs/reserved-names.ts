import { TYPE_KEYWORDS } from '../../model/built-ins.js'

/** Words that are legal as the name of a variable, but not as the name of a type. */
export const NOT_FOR_TYPES: ReadonlySet<string> = new Set([
  ...TYPE_KEYWORDS,
  ...['as', 'globalThis', 'infer', 'keyof', 'readonly', 'unique'],
])
