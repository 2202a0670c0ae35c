// The index that a long reference starts with: a line of links for each group, or else for each kind of export.
import type { Job } from '../../../job/job.js'
import { groupBy } from '../../../js-utils/group-by.js'
import { keyOf } from '../../../model/schema-queries.js'
import { type Entry, isTypeOnly } from '../entries.js'
import { nameMarkup, type Section } from '../plan.js'
import { definePart } from './define-part.js'
import template from './index.hbs'

/** A reference with fewer exports and methods than this is taken in at a glance. */
const LEAST_INDEXED = 10

const KINDS = ['Classes', 'Functions', 'Values', 'Types'] as const

const layout = definePart<{ rows: readonly { title: string; links: string[] }[] }>('index', template)

export function indexPart(
  job: Job,
  sections: readonly Section[],
  link: (section: Section, markup?: string) => string,
): string {
  const items: { title: string; link: string; rank: number }[] = []
  let [module, group, entry]: (Section | undefined)[] = []
  for (const section of sections) {
    if (section.kind === 'module') [module, group] = [section, undefined]
    else if (section.kind === 'group' && (!entry || section.level <= entry.level)) group = section
    else if (section.kind === 'method' && entry) {
      const name = nameMarkup(keyOf(section.overloads[0]), section.overloads)
      items.push({ title: `Methods of ${link(entry)}`, link: link(section, name), rank: module || group ? 0 : 0.5 })
    } else if (section.kind === 'entry') {
      entry = section
      const path = [module, group].flatMap((each) => (each ? link(each) : [])).join(' › ')
      const kind = kindOf(section.entry)
      items.push({ title: path || kind, link: link(section), rank: path ? 0 : KINDS.indexOf(kind) })
    }
  }
  if (items.length < LEAST_INDEXED) return ''
  const rows = [
    ...groupBy(
      items.sort((a, b) => a.rank - b.rank),
      ({ title }) => title,
    ),
  ]
  return layout(job, { rows: rows.map(([title, row]) => ({ title, links: row.map((item) => item.link) })) })
}

function kindOf(entry: Entry): (typeof KINDS)[number] {
  const has = (kind: string): boolean => entry.definitions.some((definition) => definition.kind === kind)
  return has('constructor') ? 'Classes' : has('method') ? 'Functions' : isTypeOnly(entry) ? 'Types' : 'Values'
}
