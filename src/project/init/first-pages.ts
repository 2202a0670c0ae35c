import path from 'node:path'
import type { Job } from '../../job/job.js'
import type { JsonObject } from '../../job/json.js'
import { withLineEnds } from '../../text/encoding.js'
import { readmeOf } from '../conventions/pages.js'
import type { Section } from './starters.js'

/** Adds regions to the end of an existing README, or else starts `documentary/`, from which one is built. */
export function startPages(job: Job, sections: readonly Section[], manifest: JsonObject): void {
  const file = readmeOf(job)
  const readme = file && job.read(file) && job.readAsSaved(file)
  if (readme) {
    const gap = /(?:^|[\r\n])$/.test(readme.text) ? '\n' : '\n\n'
    const added = join(sections, (marker) => `<!-- documentary: ${marker} -->\n<!-- /documentary -->`)
    job.emit({ path: file, text: readme.text + withLineEnds(gap + added, readme.format.lineEnd), spliced: true })
    return
  }
  const name = typeof manifest.name === 'string' ? manifest.name : path.basename(job.workspace.cwd)
  const description =
    typeof manifest.description === 'string' && manifest.description ? `${manifest.description}\n\n` : ''
  job.emit({ path: 'documentary/index.md', text: `# ${name}\n\n${description}%TOC%\n\n${join(sections, String)}` })
}

function join(sections: readonly Section[], write: (marker: string) => string): string {
  return `${sections.flatMap(({ title, markers }) => [`## ${title}`, ...markers.map(write)]).join('\n\n')}\n`
}
