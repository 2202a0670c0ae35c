/** Hands out names, none of them twice. */
export class UniqueNames {
  /** For each name that is taken, the last number that was tried after it. */
  readonly #taken = new Map<string, number>()

  has(name: string): boolean {
    return this.#taken.has(name)
  }

  /** Takes a name. If it is taken, the origin goes in front, as in `HttpServer`, and then a number goes after. */
  claim(name: string, origin = ''): string {
    const stem = this.has(name) && origin ? pascalCase(`${origin} ${name}`) : name
    let count = this.#taken.get(stem) ?? 1
    let free = stem
    while (this.has(free)) free = `${stem}${++count}`
    this.#taken.set(free, 1).set(stem, count)
    return free
  }
}

/** The words of a text as one identifier. */
export function pascalCase(text: string): string {
  const words = text.match(/[\p{L}\d]+/gu) ?? []
  return words
    .map((word) => word.charAt(0).toUpperCase() + word.slice(1))
    .join('')
    .replace(/^(?=\d|$)/, '_')
}
