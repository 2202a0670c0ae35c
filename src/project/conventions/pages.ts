import type { DocumentaryOptions } from '../../../types/documentary.js'
import type { Job } from '../../job/job.js'
import { filesInFolder } from '../../job/walk.js'
import { Outlines } from '../../pages/outline/cache.js'
import { dialectOf, rangeAt } from '../../pages/outline/outline.js'

const README = 'README.md'
export const README_NAMES = [README, 'readme.md', 'Readme.md', 'ReadMe.md', 'README.MD']
const SOURCE = 'documentary'
const MANUAL = 'docs'
const REGION = /(?:<!--|\{\/\*)\s*documentary:/g

/** The entry that builds the README by convention alone, when no config or script asks for it. */
export const USUAL_README = { output: README } as const

/** The README from `documentary/`, as the package's script makes it, and the regions of pages written by hand. */
export async function pages(
  job: Job,
  scripted: readonly DocumentaryOptions[],
  isOwn: (file: string) => boolean,
): Promise<DocumentaryOptions[]> {
  const isNamed = (file: string | undefined, name: string): boolean => !!file && job.workspace.relative(file) === name
  const whole = scripted.filter(
    ({ source = SOURCE, output, inPlace }) =>
      !inPlace && (isNamed(output, README) || [source].flat().some((start) => isNamed(start, SOURCE))),
  )
  const written = whole.flatMap(({ output }) => (output ? job.workspace.relative(output) : []))
  const refreshed = (await filesWithRegions(job)).filter((file) => isOwn(file) && !written.includes(file))
  // A README with regions is written by hand, whatever folder there is beside it.
  if (
    !whole.length &&
    !refreshed.includes(readmeOf(job) ?? README) &&
    job.kind(SOURCE) === 'folder' &&
    isOwn(`${SOURCE}/`)
  )
    whole.push(USUAL_README)
  const inPlace = { ...scripted.find((options) => options.inPlace), inPlace: true, source: refreshed }
  return refreshed.length ? [...whole, inPlace] : whole
}

/** The project's README, if it has one. */
export function readmeOf(job: Job): string | undefined {
  return README_NAMES.find((name) => job.kind(name))
}

async function filesWithRegions(job: Job): Promise<string[]> {
  const readme = readmeOf(job)
  const files = [...(readme ? [readme] : []), ...filesInFolder(job, MANUAL, /\.mdx?$/i)]
  const likely = files.filter((file) => job.attempt(() => job.readAsSaved(file))?.text.match(REGION))
  const outlines = new Outlines(job.workspace, 'conventions')
  const found: string[] = []
  for (const file of likely) {
    const { text } = job.read(file)
    const { code } = await outlines.of(text, dialectOf(file))
    if ([...text.matchAll(REGION)].some(({ index }) => !rangeAt(code, index))) found.push(file)
  }
  await outlines.save()
  return found
}
