const LONGEST_NAME = 100

/** The known name that `typed` is most likely a slip for, if one is near enough. */
export function nearest(typed: string, known: Iterable<string>): string | undefined {
  if (typed.length > LONGEST_NAME) return undefined
  const wanted = typed.toLowerCase()
  let best: string | undefined
  let bestDistance = Math.min(3, Math.max(1, Math.floor(typed.length / 3))) + 1
  for (const name of known) {
    if (name === typed || Math.abs(name.length - typed.length) >= bestDistance) continue
    const distance = editDistance(wanted, name.toLowerCase())
    if (distance < bestDistance) [best, bestDistance] = [name, distance]
  }
  return best
}

/** A hint for a diagnostic that names the nearest known name. */
export function didYouMean(typed: string, known: Iterable<string>): string | undefined {
  const name = nearest(typed, known)
  return name === undefined ? undefined : `Did you mean "${name}"?`
}

/** Counts insertions, deletions, substitutions and swaps of neighbours. */
function editDistance(a: string, b: string): number {
  let older: number[] = []
  let previous = Array.from({ length: b.length + 1 }, (_, index) => index)
  for (let i = 1; i <= a.length; i++) {
    const row = [i]
    for (let j = 1; j <= b.length; j++) {
      const swapped = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1]
      row[j] = Math.min(
        (previous[j] ?? 0) + 1,
        (row[j - 1] ?? 0) + 1,
        (previous[j - 1] ?? 0) + Number(a[i - 1] !== b[j - 1]),
        swapped ? (older[j - 2] ?? 0) + 1 : Infinity,
      )
    }
    older = previous
    previous = row
  }
  return previous[b.length] ?? 0
}
