const SPECIFIER = /\b((?:from\s*|import\s*(?:\(\s*)?|require(?:\.resolve)?\s*\(\s*)(['"`]))([^'"`\n]*)(?=\2)/g

/** The path that an example imports, and the name that its readers will use instead. */
export interface Rename {
  readonly from: string
  readonly to: string
}

/** The paths that code imports or requires, in its type comments too. */
export function specifiersIn(code: string): string[] {
  return [...code.matchAll(SPECIFIER)].map((match) => match[3] ?? '')
}

export function renameSpecifier(code: string, { from, to }: Rename): string {
  return code.replace(SPECIFIER, (whole, lead: string, _, specifier) => (specifier === from ? lead + to : whole))
}
