import type { SourceFile } from '../../diagnostics/source-file.js'
import { ARGUMENTS_DIALECT } from '../../read/arguments/dialect.js'
import { TYPES_DIALECT } from '../../read/types/dialect.js'
import type { Language } from '../language.js'
import { offerElements } from './complete-markup.js'

const ROOTS = [TYPES_DIALECT.get('types') ?? [], ARGUMENTS_DIALECT.get('arguments') ?? []].flat()

/** A file that is where schemas go, and has no root yet. All that there is to do is to offer one. */
export function newSchema({ text }: SourceFile): Language {
  return {
    check: () => ({ diagnostics: [] }),
    mentions: () => [],
    explain: () => undefined,
    complete: (offset) => (/<\w*$/.test(text.slice(0, offset)) ? offerElements(text, offset, ROOTS) : undefined),
    outline: () => [],
  }
}
