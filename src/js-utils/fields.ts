export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null
}

/** The value at a path of keys in parsed JSON, or in options of unknown shape. */
export function fieldAt(value: unknown, ...keys: string[]): unknown {
  return keys.reduce((outer, key) => (isRecord(outer) ? outer[key] : undefined), value)
}
