const WORD_OR_SEPARATOR = /(?:"[^"]*"|'[^']*'|[^\s"';&|])+|[;&|]+/g
/** The variables and launchers that may stand before a program's name. */
const PREFIX = /^(?:\w+=.*|npx|yarn|pnpm|exec|cross-env|typtych)$/

/** The commands of a package script, as words. Any with a variable or a redirection, or after `cd`, is left out. */
export function commandsIn(line: string): string[][] {
  const commands: string[][] = [[]]
  for (const token of line.match(WORD_OR_SEPARATOR) ?? []) {
    const words = commands.at(-1) ?? []
    if (/^[;&|]/.test(token)) commands.push([])
    else if (words.length || !PREFIX.test(token)) words.push(token)
  }
  const moved = commands.findIndex(([program]) => program === 'cd')
  return commands
    .slice(0, moved < 0 ? undefined : moved)
    .filter((words) => !/[$`<>]/.test(words.join()))
    .map((words) => words.map(unquoted))
}

function unquoted(word: string): string {
  return word.replace(/"([^"]*)"|'([^']*)'/g, '$1$2')
}
