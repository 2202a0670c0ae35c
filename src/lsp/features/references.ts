import type { SourceFile } from '../../diagnostics/source-file.js'
import { XML_FILE } from '../../disk/file-kinds.js'
import { isIdentifierName } from '../../model/identifiers.js'
import type { Range } from '../../text/splice.js'
import type { Language, Mention, Target } from '../language.js'
import { CANDIDATE, languageOf } from '../language-of.js'
import { holds, looseTagAt, valueRange } from '../syntax/loose-tag.js'
import { placesOf, textOf, wordAt } from '../syntax/words.js'
import type { Snapshot } from '../view/snapshot.js'

/** A rename that would be incomplete or change a meaning. Its message is for the user. */
export class RenameError extends Error {}

export interface FileMentions {
  readonly source: SourceFile
  readonly mentions: readonly Mention[]
  readonly isMalformed?: boolean
}

/** The mentions under a cursor. There are several if the name is ambiguous. */
export async function mentionsAt(language: Language, { text }: SourceFile, offset: number): Promise<Mention[]> {
  const word = textOf(text, wordAt(text, offset))
  return word ? (await language.mentions(word, offset)).filter((mention) => holds(mention, offset)) : []
}

/** The mentions of a word in each file of ours that has that word, and in the file in hand. */
export async function mentionsInProject(snapshot: Snapshot, word: string, inHand: string): Promise<FileMentions[]> {
  const found: FileMentions[] = []
  const embedded = snapshot.schemas().flatMap(({ embeds }) => embeds.map(({ schema }) => schema.file))
  for (const file of new Set([inHand, ...snapshot.files, ...embedded])) {
    const source = CANDIDATE.test(file) ? snapshot.source(file) : undefined
    const language = source && placesOf(word, source.text).length > 0 && (await languageOf(snapshot, source))
    if (language) found.push({ source, mentions: await language.mentions(word), isMalformed: language.isMalformed })
  }
  return found
}

/** Narrows the mentions of a word to those of one target, each once. */
export function mentionsOf({ key }: Target, files: readonly FileMentions[]): FileMentions[] {
  return files.map((file) => {
    const own = file.mentions.filter(({ target }) => target.key === key)
    const distinct = [...new Map(own.map((mention) => [mention.start, mention])).values()]
    return { ...file, mentions: distinct.sort((a, b) => a.start - b.start) }
  })
}

/** Where a target's name stands in its declaration. */
export function declaredRange({ text }: SourceFile, start: number, word: string): Range {
  const { attributes } = looseTagAt(text, start)
  const values = ['name', 'alias', 'aliases'].flatMap((name) => attributes.get(name) ?? []).map(valueRange)
  for (const range of text[start] === '<' ? values : [{ start, end: start + 200 }]) {
    const [at] = placesOf(word, textOf(text, range))
    if (at !== undefined) return { start: range.start + at, end: range.start + at + word.length }
  }
  return { start, end: start }
}

/** The one mention that a rename may start from. Throws a `RenameError` if there is none. */
export function renamable([mention, other]: readonly Mention[], { text }: SourceFile): Mention {
  if (!mention) throw new RenameError('There is no name of a schema here.')
  const word = textOf(text, mention)
  const cause = other?.isAmbiguous ? 'More than one schema defines it.' : mention.target.whyFixed
  if (cause) throw new RenameError(`"${word}" cannot be renamed. ${cause}`)
  return mention
}

/** All that a rename must change. Throws a `RenameError` unless it can be exact and complete. */
export async function planRename(
  snapshot: Snapshot,
  source: SourceFile,
  mention: Mention,
  newName: string,
): Promise<FileMentions[]> {
  const word = textOf(source.text, mention)
  if (newName === word) return []
  if (!isIdentifierName(newName)) throw new RenameError(`"${newName}" is not a name that a type can have.`)
  const files = mentionsOf(mention.target, await mentionsInProject(snapshot, word, source.path))
  for (const { source: file, mentions, isMalformed } of files) {
    if (isMalformed) throw new RenameError(`${file.path} has the word "${word}", and cannot be read. Mend it first.`)
    for (const each of mentions) {
      const place = `${file.path}:${file.locate(each.start).line}`
      if (each.isAmbiguous) throw new RenameError(`At ${place}, "${word}" may also mean the type of another schema.`)
      if (each.isTaken?.(newName)) throw new RenameError(`At ${place}, "${newName}" has a meaning already.`)
    }
  }
  // A type that is named like one of Node.js or of the browser takes that one's place in the schemas.
  for (const { source: file, mentions } of await mentionsInProject(snapshot, newName, source.path)) {
    const hidden = XML_FILE.test(file.path) && mentions.find(({ target }) => !target.location)
    if (hidden)
      throw new RenameError(`At ${file.path}:${file.locate(hidden.start).line}, "${newName}" has a meaning already.`)
  }
  return files.filter(({ mentions }) => mentions.length)
}
