import type { Example } from '../model/types.js'
import { fence } from '../text/text.js'

/** Examples as fenced code. A `///` line is prose between the fences. */
export function examplesMarkdown(examples: readonly Example[]): string {
  const parts = examples.flatMap(({ text, markdown }) =>
    markdown ? text : text.split(/^((?:[ \t]*\/\/\/ .*(?:\n|$))+)/m).map(examplePart),
  )
  return parts.filter(Boolean).join('\n')
}

function examplePart(part: string, index: number): string {
  if (index % 2) return part.replace(/^[ \t]*\/\/\/ /gm, '').trimEnd()
  return part.trim() ? fence(part.trimEnd(), 'js') : ''
}
