import type { SourceFile } from '../../diagnostics/source-file.js'
import { TYPESCRIPT } from '../../disk/file-kinds.js'
import type { Fence } from '../fence.js'
import { fenceOf, fencesAmong, type Line, linesOf, withoutStart } from './lines.js'

/** A doc comment starts its line, which tells it from a string such as a pattern of files. */
const DOC_COMMENT = /^([ \t]*\/\*\*)(?!\/)([\s\S]*?)\*\//gm
const STAR = /^\s*\*(?: |$|(?=[\t@`]))/
const EXAMPLE_TAG = /^\s*@example\b\s*(?:<caption>.*?<\/caption>\s*)?/
/** The text beside `@example` is a title in TSDoc, and may be code in JSDoc. */
const LOOKS_LIKE_CODE = /\/\/|[;{([,]\s*$|^[\w$.]+\(|^(?:import|const|let|var|await) /

/** The code in a script's doc comments: each `@example`, and the fences of the descriptions. */
export function fencesInComments(source: SourceFile): Fence[] {
  const language = `${TYPESCRIPT.test(source.path) ? 'ts' : 'js'}${source.path.endsWith('x') ? 'x' : ''}`
  return [...source.text.matchAll(DOC_COMMENT)].flatMap(({ 1: opener = '', 2: body = '', index }) => {
    const lines = linesOf(body, source.locate(index + opener.length)).map((line) => withoutStart(line, STAR))
    return splitAtTags(lines).flatMap(([first, ...rest]) => {
      if (!first) return []
      if (!EXAMPLE_TAG.test(first.text)) return fencesAmong(source.path, [first, ...rest])
      const beside = withoutStart(first, EXAMPLE_TAG)
      const fences = fencesAmong(source.path, [beside, ...rest], language)
      const code = LOOKS_LIKE_CODE.test(beside.text) ? [beside, ...rest] : rest
      return fences.length || !code.length ? fences : [fenceOf(source.path, code, language)]
    })
  })
}

/** The description and then each tag. Inside a fence, a line that starts with `@` is a decorator. */
function splitAtTags(lines: readonly Line[]): Line[][] {
  const parts: Line[][] = [[]]
  let isInFence = false
  for (const line of lines) {
    if (!isInFence && /^\s*@[a-z]/.test(line.text)) parts.push([])
    if (/^\s*(?:@example\s+)?(?:```|~~~)[^`]*$/.test(line.text)) isInFence = !isInFence
    parts.at(-1)?.push(line)
  }
  return parts
}
