/** Refuses a whole number that JavaScript would round, such as 9007199254740993. */
export function checkExact(text: string, label: string): void {
  const [, digits] = text.trim().match(/^[+-]?(\d+)(?:\.0*)?$/) || text.trim().match(/^(0[box][\da-f]+)$/i) || []
  const value = Number(digits)
  if (!digits || !Number.isFinite(value) || BigInt(digits) === BigInt(value)) return
  throw new Error(`${label} is too large to be held exactly: ${text}.`)
}
