import path from 'node:path'
import { PAGE_FILE } from '../disk/file-kinds.js'
import type { Job } from '../job/job.js'
import { filesAt } from '../job/walk.js'

/** Punctuation in the order that `Intl.Collator` sorts it. All of it comes before the digits. */
const PUNCTUATION = ' _-,;:!?.\'"()[]{}@*&#%+=~$'
const NUMBER_WIDTH = 20

/** The files that join into one page: in each folder `index.md`, the others in natural order, then `footer.md`. */
export function filesOfPage(job: Job, source: string, reverse = false): string[] {
  const files = filesAt(job, source, PAGE_FILE).map((file) => ({ file, parts: file.split(path.posix.sep) }))
  const order = (a: string[], b: string[]): number => {
    const depth = a.findIndex((part, index) => part !== b[index])
    const [first = '', second = ''] = [a[depth], b[depth]]
    return rankOf(first) - rankOf(second) || (reverse ? -1 : 1) * naturalOrder(first, second)
  }
  return files.sort((a, b) => order(a.parts, b.parts)).map(({ file }) => file)
}

function rankOf(name: string): number {
  return Number(name === 'footer.md') - Number(name === 'index.md')
}

/** `2` before `10`, and `a` before `B`. `Intl.Collator` does the same, but takes longer to start than a small build. */
function naturalOrder(a: string, b: string): number {
  const [first, second] = [sortKey(a), sortKey(b)]
  return first === second ? (a < b ? 1 : -1) : first < second ? -1 : 1
}

function sortKey(name: string): string {
  return name
    .toLowerCase()
    .normalize('NFD')
    .replace(/\d+|[^a-z]/g, (part) => {
      if (/\d/.test(part)) return part.padStart(NUMBER_WIDTH, '0')
      if (part >= '\u0300' && part <= '\u036f') return ''
      return PUNCTUATION.includes(part) ? String.fromCharCode(PUNCTUATION.indexOf(part)) : part
    })
}
