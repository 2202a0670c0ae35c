import Slugger from 'github-slugger'
import type { DocumentaryOptions } from '../../types/documentary.js'
import type { Landmark } from './marker.js'

/** The anchor of each landmark of a page. GitHub numbers the headings that would share one. */
export function anchorsOf(landmarks: readonly Landmark[]): string[] {
  const slugger = new Slugger()
  return landmarks.map((landmark) => ('anchor' in landmark ? landmark.anchor : slugger.slug(landmark.text)))
}

/** A nested list of links to the landmarks that have a label. */
export function tableOfContents(landmarks: readonly Landmark[], { h1 }: DocumentaryOptions): string {
  const anchors = anchorsOf(landmarks)
  const lines: string[] = []
  const open: number[] = []
  let section = 0
  landmarks.forEach((landmark, index) => {
    if (!('anchor' in landmark)) section = landmark.level
    const level = landmark.level ?? Math.max(section + 1, 2)
    if (!landmark.label || (level === 1 && !h1)) return
    while ((open.at(-1) ?? 0) >= level) open.pop()
    lines.push(`${'  '.repeat(open.length)}${open.length ? '*' : '-'} [${landmark.label}](#${anchors[index]})`)
    open.push(level)
  })
  return lines.join('\n')
}
