import { dedent, trimBlankLines } from './text.js'

/**
 * A line that has only `#region name` or `#endregion`, bare as in C# or in a comment of any language, which is taken to
 * be any punctuation around it: https://code.visualstudio.com/docs/editing/codebasics#_folding
 */
const EDGE = /^[ \t]*(?:rem |[^\w\s`][^\w\s]{0,4} ?)??#(?:pragma | )?(end)?region(?![\w-])(.{0,200})$/i
const COMMENT_END = /\s*(?:\*\/\}?|-->|\*\)|#>|#\}|-\}|--\}\}|\}\}|%>|\?>)\s*$/

/** The named parts of a file. */
export interface NamedParts {
  /** The text of each part without the lines that mark parts. Several of one name are joined. */
  readonly texts: ReadonlyMap<string, string>
  /** The line, counted from 1, of each part that is never closed. */
  readonly unclosed: ReadonlyMap<string, number>
}

export function namedParts(text: string): NamedParts {
  const texts = new Map<string, string>()
  const open: { name: string; line: number; first: number }[] = []
  const kept: string[] = []
  for (const [index, line] of text.split('\n').entries()) {
    const [edge, isEnd, rest = ''] = EDGE.exec(line) ?? []
    const name = rest.replace(COMMENT_END, '').trim()
    if (!edge) kept.push(line)
    else if (!isEnd) open.push({ name, line: index + 1, first: kept.length })
    else {
      // An end that names its part may cross another's. Any other closes the innermost.
      const [part] = open.splice(
        open.findLastIndex((each) => each.name === name),
        1,
      )
      const body = part && dedent(trimBlankLines(kept.slice(part.first).join('\n')))
      if (part) texts.set(part.name, [texts.get(part.name), body].filter(Boolean).join('\n\n'))
    }
  }
  return { texts, unclosed: new Map(open.map(({ name, line }) => [name, line])) }
}

/** The file and the part in a path such as `example.js#setup`. A path with no part gives neither. */
export function splitPartName(typed: string): [file?: string, part?: string] {
  const [, file, part] = /^(.+)#([^#/\\]+)$/.exec(typed) ?? []
  return [file, part]
}
