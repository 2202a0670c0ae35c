import type { SourceFile } from '../../diagnostics/source-file.js'
import type { Fence } from '../fence.js'
import { fenceOf, fencesAmong, linesOf } from './lines.js'

/** A fence or a code span comes first, as a comment or an element in it is only text. */
const CODE_OR_COMMENT = /(`+|~{3,})[\s\S]*?\1|<!--[\s\S]*?-->/g
const CODE_OR_EXAMPLE = /(`+|~{3,})[\s\S]*?\1|(<example\s*>(?:\s*<!\[CDATA\[)?)([\s\S]*?)(?:\]\]>\s*)?<\/example>/g

/** The fences in a schema's descriptions, and the code of its `<example>` elements. */
export function fencesInSchema(source: SourceFile): Fence[] {
  const text = source.text.replace(CODE_OR_COMMENT, (found, marks) => (marks ? found : found.replace(/./g, ' ')))
  const examples = [...text.matchAll(CODE_OR_EXAMPLE)].flatMap(({ 2: tag, 3: code = '', index }) => {
    const lines = tag ? linesOf(code, source.locate(index + tag.length)) : []
    return tag && !fencesAmong(source.path, lines).length ? fenceOf(source.path, lines, 'js') : []
  })
  return [...fencesAmong(source.path, linesOf(text, source.locate(0))), ...examples].sort((a, b) => a.line - b.line)
}
