/** The words that a variable cannot be named in a module. */
export const RESERVED_WORDS: ReadonlySet<string> = new Set(
  `arguments await break case catch class const continue debugger default delete do else enum eval export extends false
  finally for function if implements import in instanceof interface let new null package private protected public return
  static super switch this throw true try typeof var void while with yield`.split(/\s+/),
)

/** Whether a name can follow a dot, or be a key without quotes. */
export function isIdentifierName(name: string): boolean {
  // A pattern with Unicode's classes takes long to compile, and most runs can do without.
  return /^[a-zA-Z_$][\w$]*$/.test(name) || /^[\p{ID_Start}_$][\p{ID_Continue}$]*$/u.test(name)
}

/** A name that a variable or parameter may have, as close to the given one as can be. TypeScript lets a parameter be `this`. */
export function bindingName(name: string): string {
  const word = name.replace(/[^\p{ID_Continue}$]/gu, '_')
  return word === 'this' || (isIdentifierName(word) && !RESERVED_WORDS.has(word)) ? word : `_${word}`
}
