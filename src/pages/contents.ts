import Slugger from 'github-slugger'
import type { DocumentaryOptions } from '../../types/documentary.js'
import { withoutHtml } from '../emit/markdown/from-html.js'
import type { Landmark } from './rendered.js'

/** The most that an item is indented past its parent. With more, Markdown would read it as code. */
const MOST_STEP = 4

/** The anchor of each landmark of a page. GitHub numbers the headings that would share one. */
export function anchorsOf(landmarks: readonly Landmark[]): string[] {
  const slugger = new Slugger()
  let section = 'top'
  return landmarks.map((landmark) => {
    if ('text' in landmark) section = slugger.slug(landmark.text)
    return 'anchor' in landmark ? landmark.anchor : section
  })
}

/** A nested list of links to the landmarks that have a label, down to the level `depth`. */
export function tableOfContents(
  landmarks: readonly Landmark[],
  { h1, style }: DocumentaryOptions,
  depth = Infinity,
): string {
  const anchors = anchorsOf(landmarks)
  const isModern = style === 'modern'
  const top = h1 ? 1 : 2
  const lines: string[] = []
  const open: { level: number; indent: number }[] = []
  let section = 0
  for (const [index, landmark] of landmarks.entries()) {
    if (!landmark.label) continue
    const level = landmark.level ?? Math.max(section + 1, top)
    section = landmark.level ?? section
    if (level < top || level > depth) continue
    while ((open.at(-1)?.level ?? 0) >= level) open.pop()
    const parent = open.at(-1)
    const indent = parent ? parent.indent + Math.min(2 * (level - parent.level), isModern ? 2 : MOST_STEP) : 0
    const label = isModern ? withoutHtml(landmark.label) : landmark.label
    lines.push(`${' '.repeat(indent)}${parent && !isModern ? '*' : '-'} [${label}](#${anchors[index]})`)
    open.push({ level, indent })
  }
  return lines.join('\n')
}
