/** A literal with the quotes that Prettier prefers: double ones, unless that takes more escapes. */
export function doubleQuoted(literal: string): string {
  const [, , inside] = literal.match(/^(['"])(.*)\1$/s) ?? []
  if (inside === undefined) return literal
  const quote = inside.split('"').length > inside.split("'").length ? "'" : '"'
  const requoted = inside.replace(/\\.|['"]/gs, (mark) => {
    const last = mark.at(-1)
    return last === quote ? `\\${quote}` : last === '"' || last === "'" ? last : mark
  })
  return quote + requoted + quote
}
