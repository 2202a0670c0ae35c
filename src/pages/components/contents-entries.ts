import { slug } from 'github-slugger'
import { methodLabel } from '../../emit/markdown/methods/method-text.js'
import type { Landmark, Rendered } from '../rendered.js'

/** What a component gives `documentary.addDtoc`, to say how the contents are to list a heading that it makes. */
export interface ContentsEntry {
  /** The heading, as the component wrote it. */
  readonly replacedTitle?: string
  readonly level?: number
  /** The Markdown of the entry. Without it, the entry is the signature that the fields below make. */
  readonly string?: string
  readonly name?: string
  readonly args?: readonly (readonly [name: string, type?: unknown, shortType?: string])[]
  readonly returnType?: string
  readonly isAsync?: boolean
  readonly noArgTypesInToc?: boolean
}

/** A component's result, with each entry in place of that of its heading: the one that it names, or else the next. */
export function withEntries(result: Rendered, entries: readonly ContentsEntry[]): Rendered {
  const landmarks = [...(result.landmarks ?? [])]
  const unlisted = new Set<Landmark>(landmarks.filter((landmark) => 'text' in landmark))
  for (const entry of entries) {
    const title = slug(String(entry.replacedTitle).replace(/^#+\s*|<[^<>]*>|&\w+;/g, ''))
    const heading = [...unlisted].find((each) => 'text' in each && slug(each.text) === title) ?? [...unlisted][0]
    if (!heading) break
    unlisted.delete(heading)
    landmarks[landmarks.indexOf(heading)] = {
      ...heading,
      label: labelOf(entry) ?? heading.label,
      level: Number(entry.level) || heading.level,
    }
  }
  return { ...result, landmarks }
}

function labelOf({ string, name, args, returnType, isAsync, noArgTypesInToc }: ContentsEntry): string | undefined {
  if (string || !name) return string ? String(string) : undefined
  const shown = (Array.isArray(args) ? args : []).filter(Array.isArray).map(([key, type, shortType]) => ({
    name: key,
    type,
    shortType,
    optional: false,
  }))
  return methodLabel({ name, async: !!isAsync, args: shown, return: returnType }, !noArgTypesInToc)
}
