/** A test for one character, or `*` for any run of them. */
type Token = '*' | ((char: string) => boolean)

/** Matches file names against patterns parted by `|`, each with `*`, `?`, `[a-z]` and `[^a-z]`. */
export function namePattern(patterns: string): (name: string) => boolean {
  const alternatives = patterns.split('|').map(tokensOf)
  return (name) => alternatives.some((tokens) => matches(tokens, [...name]))
}

function tokensOf(pattern: string): Token[] {
  return (pattern.match(/\[[^[\]]+\]|./gsu) ?? []).map((text): Token => {
    if (text === '*') return text
    if (text === '?') return () => true
    if (!text.startsWith('[') || text === '[') return (char) => char === text
    const isNegated = /^\[[!^]./su.test(text)
    const ranges = [...text.slice(isNegated ? 2 : 1, -1).matchAll(/(.)(?:-(.))?/gsu)]
    return (char) => ranges.some(([, low = '', high = low]) => char >= low && char <= high) !== isNegated
  })
}

/**
 * Matches by backtracking only to the last `*`. A regular expression would retry every `*`, which can take very long.
 */
function matches(tokens: readonly Token[], chars: readonly string[]): boolean {
  let retry: { token: number; char: number } | undefined
  let next = 0
  for (let char = 0; char < chars.length; ) {
    const token = tokens[next]
    if (token === '*') retry = { token: ++next, char }
    else if (token?.(chars[char] ?? '')) [next, char] = [next + 1, char + 1]
    else if (retry) [next, char] = [retry.token, ++retry.char]
    else return false
  }
  return tokens.slice(next).every((token) => token === '*')
}
