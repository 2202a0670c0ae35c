import type { ElementContent, Root } from 'hast'
import { common, createLowlight } from 'lowlight'
import { elementsOf, textOf } from '../hast.js'

/** Code longer than this stays plain, as on GitHub, because the highlighter is slow on it. */
const LONGEST_HIGHLIGHTED = 50_000

const lowlight = createLowlight(common)

export function highlightCode(tree: Root): void {
  for (const code of elementsOf(tree, /^code$/)) {
    const language = /^language-(.+)/.exec(String(code.properties.className))?.[1]
    const text = textOf(code)
    if (!language || !lowlight.registered(language) || text.length > LONGEST_HIGHLIGHTED) continue
    code.children = lowlight.highlight(language, text).children as ElementContent[]
  }
}
