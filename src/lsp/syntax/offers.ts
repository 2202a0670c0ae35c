// The completions that schemas and pages have in common.
import path from 'node:path'
import type { Workspace } from '../../job/workspace.js'
import { orUndefined } from '../../js-utils/or-undefined.js'
import type { TypeDefinition, TypeImport } from '../../model/types.js'
import type { AttributeSpec } from '../../read/xml/dialect.js'
import type { Range } from '../../text/splice.js'
import type { Choice, Offer } from '../language.js'
import { attributeAt, type LooseTag, looseTagAt } from './loose-tag.js'
import { runAt } from './words.js'

export const TAG_CHARACTER = /[\w-]/

/** Where the cursor is in a tag that has been read up to the cursor. `value` is what has been typed of the value. */
export type TagPlace =
  | { readonly part: 'name' | 'attribute' }
  | { readonly part: 'value'; readonly attribute: string; readonly value: Range }

export function placeInTag(text: string, tag: LooseTag, offset: number): TagPlace | undefined {
  if (offset === tag.start + 1 + tag.name.length) return { part: 'name' }
  const found = attributeAt(tag.attributes, offset)
  if (found?.part === 'value') return { part: 'value', attribute: found.name, value: found.range }
  return found || /\s/.test(text.charAt(offset - 1)) ? { part: 'attribute' } : undefined
}

/** The attributes that a tag does not have yet, before the cursor or after it. */
export function offerAttributes(text: string, tag: LooseTag, offset: number, specs: readonly AttributeSpec[]): Offer {
  const range = runAt(text, offset, TAG_CHARACTER)
  const { attributes } = looseTagAt(text, tag.start)
  const isFree = ({ name }: AttributeSpec): boolean => (attributes.get(name)?.nameStart ?? range.start) === range.start
  const choices = specs.filter(isFree).map(({ name, value, help }): Choice => {
    const needsValue = !value.startsWith('flag') && text[range.end] !== '='
    return { label: name, kind: 'attribute', help, snippet: needsValue ? `${name}="$1"` : undefined }
  })
  return { ...range, choices }
}

export function offerValues(text: string, offset: number, values: Iterable<string>, character = TAG_CHARACTER): Offer {
  return { ...runAt(text, offset, character), choices: [...new Set(values)].map((label) => ({ label, kind: 'value' })) }
}

/** The values that the description of an attribute alone can tell. */
export function fixedValues({ value, choices = [] }: AttributeSpec): readonly string[] {
  return value === 'flag' ? ['true', 'false'] : choices
}

export function typeChoice(label: string, { description }: TypeDefinition | TypeImport): Choice {
  return { label, kind: 'type', help: description }
}

export interface PathRequest {
  readonly workspace: Workspace
  readonly text: string
  /** What has been typed of the path, up to the cursor. */
  readonly typed: Range
  /** The folder that a path which begins with a dot is from. Any other is from the project's. */
  readonly dotFolder: string
  /** The names of the files to offer. */
  readonly files?: RegExp
}

/** The files and folders that may follow the last slash of a path. */
export function offerPaths({ workspace, text, typed, dotFolder, files = /./ }: PathRequest): Offer {
  const written = text.slice(typed.start, typed.end).trimStart()
  const above = written.slice(0, written.lastIndexOf('/') + 1)
  const folder = path.posix.join(/^\.\.?\//.test(written) ? dotFolder : '.', above)
  const start = typed.end - written.length + above.length
  const isShown = (name: string): boolean => !name.startsWith('.') || text[start] === '.'
  const choices = (orUndefined(() => workspace.list(folder)) ?? [])
    .filter(isShown)
    .flatMap((name): Choice | never[] => {
      if (workspace.kind(path.posix.join(folder, name)) === 'folder') return { label: `${name}/`, kind: 'folder' }
      return files.test(name) ? { label: name, kind: 'file' } : []
    })
  return { start, end: runAt(text, typed.end, /[\w.-]/).end, choices }
}
