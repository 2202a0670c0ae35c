import type { SourceFile } from '../../diagnostics/source-file.js'
import type { Job } from '../../job/job.js'
import type { JsonObject } from '../../job/json.js'
import { packageName } from '../../job/manifest.js'
import { Outlines } from '../../pages/outline/cache.js'
import { withLineEnds } from '../../text/encoding.js'
import { readmeOf } from '../conventions/pages.js'
import type { Section } from './starters.js'

const LICENCE = /^\P{L}*(?:(?:mit|isc|the)\s+)?(?:licen[cs](?:es?|ing)|copyright)\b|(?:and|&)\s+licen[cs]e$/iu
const USUAL_LEVEL = 2

/** Adds regions to an existing README, above its licence, or else starts `documentary/`, from which one is built. */
export async function startPages(job: Job, sections: readonly Section[], manifest: JsonObject): Promise<void> {
  const file = readmeOf(job)
  const readme = file && job.read(file) && job.readAsSaved(file)
  if (readme) {
    job.emit({ path: file, text: await withRegions(job, readme, sections), spliced: true })
    return
  }
  const name = packageName(job, manifest)
  const description =
    typeof manifest.description === 'string' && manifest.description ? `${manifest.description}\n\n` : ''
  const text = `# ${name}\n\n${description}%TOC%\n\n${join(sections, USUAL_LEVEL, String)}`
  job.emit({ path: 'documentary/index.md', text })
}

async function withRegions(job: Job, { text, format }: SourceFile, sections: readonly Section[]): Promise<string> {
  const { landmarks } = await new Outlines(job.workspace, 'init').of(text)
  // A heading in a list or a quote does not begin its line, and is no section of the page.
  const headings = landmarks
    .filter((each) => 'text' in each)
    .filter(({ start }) => /^[\r\n]?$/.test(text.charAt(start - 1)))
  const licence = headings.slice(1).findLast((heading) => LICENCE.test(heading.text))
  const taken = new Set(headings.map((heading) => heading.text.toLowerCase()))
  const titled = sections.map(({ title, markers }) => ({
    title: taken.has(title.toLowerCase()) ? `${title} reference` : title,
    markers,
  }))
  const added = join(
    titled,
    licence?.level ?? USUAL_LEVEL,
    (marker) => `<!-- documentary: ${marker} -->\n<!-- /documentary -->`,
  )
  const [before, after] = [text.slice(0, licence?.start), licence ? text.slice(licence.start) : '']
  const gap = !before || /(?:\r\n|\r(?!\n)|\n){2}$/.test(before.slice(-4)) ? '' : /[\r\n]$/.test(before) ? '\n' : '\n\n'
  return before + withLineEnds(gap + added + (after && '\n'), format.lineEnd) + after
}

function join(sections: readonly Section[], level: number, write: (marker: string) => string): string {
  return `${sections.flatMap(({ title, markers }) => [`${'#'.repeat(level)} ${title}`, ...markers.map(write)]).join('\n\n')}\n`
}
