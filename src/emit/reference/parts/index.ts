// The index that a long reference starts with: a line of links for each section, or else for each kind of export.
import type { Job } from '../../../job/job.js'
import { groupBy } from '../../../js-utils/group-by.js'
import { keyOf } from '../../../model/schema-queries.js'
import { type Entry, isTypeOnly, isUnexported } from '../entries.js'
import { nameMarkup, type Section } from '../plan.js'
import { definePart } from './define-part.js'
import template from './index.hbs'

/** A reference with fewer exports and methods than this is taken in at a glance. */
const LEAST_INDEXED = 10

type LinkTo = (section: Section, markup?: string) => string

const layout = definePart<{ rows: readonly { title: string; links: string[] }[] }>('index', template)

export function indexPart(job: Job, sections: readonly Section[], linkTo: LinkTo): string {
  const items = indexItems(sections, linkTo)
  if (items.length < LEAST_INDEXED) return ''
  const rows = [...groupBy(items, ({ title }) => title)]
  return layout(job, { rows: rows.map(([title, row]) => ({ title, links: row.map(({ link }) => link) })) })
}

/** A link to each export and method, with the title of its line. */
function indexItems(sections: readonly Section[], linkTo: LinkTo): { title: string; link: string }[] {
  let [module, group, entry]: (Section | undefined)[] = []
  return sections.flatMap((section) => {
    if (section.kind === 'module') [module, group, entry] = [section, undefined, undefined]
    if (section.kind === 'group' && !section.isOfMethods) group = section
    if (section.kind === 'method') {
      const name = entry && nameMarkup(keyOf(section.overloads[0]), section.overloads)
      return { title: entry ? `Methods of ${linkTo(entry)}` : 'Methods', link: linkTo(section, name) }
    }
    if (section.kind !== 'entry') return []
    entry = section
    if (isUnexported(section.entry)) return []
    const path = [module, group].flatMap((each) => (each ? linkTo(each) : []))
    return { title: path.join(' › ') || kindOf(section.entry), link: linkTo(section) }
  })
}

function kindOf(entry: Entry): string {
  const has = (kind: string): boolean => entry.definitions.some((definition) => definition.kind === kind)
  if (entry.reexport) return 'From other packages'
  return has('constructor') ? 'Classes' : has('method') ? 'Functions' : isTypeOnly(entry) ? 'Types' : 'Values'
}
