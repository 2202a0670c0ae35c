const TOKEN = /(?:'[^']*'|"(?:\\.|[^"\\])*"|\\.|[^\s'"\\|&;<>()])+|[|&;()]+|\d*[<>]+&?|['"\\]/gs
/** Matches what only a shell or the reader can fill in: `$HOME`, a command in backticks, `<file>`, `[options]`, `...`. */
const UNKNOWN = /[$`…]|<[\w .|-]+>|(?:^|\s)\[|\.{3}/

/**
 * The simple commands in an example, each as the words that a shell would pass it. Comments and redirections are left
 * out, and so is a line whose words cannot be known.
 */
export function exampleWords(example: string): string[][] {
  return example
    .replace(/\\\n/g, ' ')
    .split('\n')
    .map((line) => line.replace(/^\s*[$>] /, ''))
    .flatMap((line) => (UNKNOWN.test(line) ? [] : commandsOf(line)))
    .filter((words) => words.length)
}

function commandsOf(line: string): string[][] {
  const commands: string[][] = [[]]
  const tokens = (line.replace(/(?<=\s)\d(?=[<>])/g, '').match(TOKEN) ?? []).toReversed()
  for (let token = tokens.pop(); token !== undefined && !token.startsWith('#'); token = tokens.pop()) {
    if (/^['"\\]$/.test(token)) return []
    if (/^[|&;()]/.test(token)) commands.push([])
    else if (/^[<>]/.test(token)) tokens.pop()
    else commands.at(-1)?.push(unquoted(token))
  }
  return commands
}

function unquoted(word: string): string {
  return word.replace(
    /'([^']*)'|"((?:\\.|[^"\\])*)"|\\(.)/gs,
    (_, single?: string, double?: string, escaped?: string) =>
      single ?? escaped ?? `${double}`.replace(/\\(["\\])/g, '$1'),
  )
}
