/** The words that need no quotes in any of the shells. */
const PLAIN = /^[\w./-]+$/

/** Text as one word of bash or zsh. */
export function posixWord(text: string): string {
  return PLAIN.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`
}

/** Text as one word of fish. */
export function fishWord(text: string): string {
  return PLAIN.test(text) ? text : `'${text.replace(/['\\]/g, '\\$&')}'`
}
