import path from 'node:path'
import { nearPathHint } from '../../disk/file-errors.js'
import { foldersUpFrom } from '../../disk/paths.js'
import { STDOUT } from '../../job/output.js'
import { didYouMean } from '../../text/suggest.js'
import type { Build, Page } from '../build.js'
import { anchorsOf } from '../contents.js'
import { dialectOf } from '../outline/outline.js'
import type { Sheet } from './sheet.js'

/** Anchors that a browser or GitHub gives to every page. */
const ALWAYS_THERE = /^(|top|readme|readme-ov-file|l\d+(-l\d+)?)$/
export const HAS_OWN_HOST = /^([a-z][a-z\d+.-]*:|\/\/)/i
/** A suggestion is a search of every anchor, so only the first few dead links get one. */
const MOST_HINTS = 50

/** Warns of each link that an author typed to an anchor or file that is not there. */
export async function warnOfDeadLinks(build: Build, sheets: readonly Sheet[]): Promise<void> {
  if (!sheets.some(({ links }) => links.some(({ url }) => !HAS_OWN_HOST.test(url)))) return
  const site = new Site(build)
  for (const sheet of sheets) await site.add(sheet)
  let hints = 0
  for (const { page, links } of sheets) {
    for (const { url, locate } of links) {
      const fault = HAS_OWN_HOST.test(url) ? undefined : site.faultOf(page, url)
      if (!fault) continue
      page.job.warn(
        `The link "${url}" is dead: ${fault.cause}.`,
        locate(),
        hints++ < MOST_HINTS ? fault.hint() : undefined,
      )
    }
  }
}

interface Fault {
  readonly cause: string
  hint(): string | undefined
}

/** What the links of a build may point to. */
class Site {
  /** The anchors of each page, by its key. They are unknown for a page that failed or was not rendered. */
  readonly #pages = new Map<string, Set<string> | undefined>()

  constructor(private readonly build: Build) {}

  async add(sheet: Sheet): Promise<void> {
    const { page } = sheet
    const anchors = page.written && !page.job.failed ? anchorsOf(await sheet.landmarks()) : undefined
    this.#pages.set(this.#keyOf(this.#fileOf(page)), anchors && new Set(anchors.map((name) => name.toLowerCase())))
  }

  faultOf(page: Page, url: string): Fault | undefined {
    const [, typed = '', fragment = ''] = url.match(/^([^?#]*)[^#]*#?(.*)/s) ?? []
    // A site serves its MDX at routes of its own, so only a link to another page's source is known to name a file.
    if (dialectOf(page.path) === 'mdx' && typed && !/\.mdx?$/i.test(typed)) return undefined
    const file = typed ? this.#target(page, decoded(typed)) : this.#fileOf(page)
    if (file === undefined) return undefined
    const key = this.#keyOf(file)
    if (!this.#pages.has(key)) return this.#missingFile(file)
    const anchors = this.#pages.get(key)
    const anchor = decoded(fragment)
      .toLowerCase()
      .replace(/^user-content-/, '')
    if (!anchors || anchors.has(anchor) || ALWAYS_THERE.test(anchor)) return undefined
    return { cause: 'no heading or anchor has that name', hint: () => didYouMean(anchor, anchors) }
  }

  #fileOf(page: Page): string {
    return page.path === STDOUT ? STDOUT : this.build.job.workspace.relative(page.path)
  }

  /** The file that a link names, or `undefined` if it leaves the repository, as `../../wiki` does on GitHub. */
  #target(page: Page, link: string): string | undefined {
    const { wiki } = this.build.options
    const { workspace } = this.build.job
    // From a wiki, `/` is the root of GitHub, not of the repository.
    if (link.startsWith('/') && (wiki || !this.#isRepositoryRoot())) return undefined
    const file = path.posix.join(link.startsWith('/') ? '.' : path.posix.dirname(this.#fileOf(page)), link)
    return path.posix.relative(workspace.relative(wiki ?? '.'), file).startsWith('..') ? undefined : file
  }

  #isRepositoryRoot(): boolean {
    const { workspace } = this.build.job
    const root = foldersUpFrom(workspace.cwd).find((folder) => workspace.kind(path.join(folder, '.git')))
    return !root || root === workspace.cwd
  }

  /** A wiki finds a page in any letter case, without its extension, and with dashes for its spaces. */
  #keyOf(file: string): string {
    return this.build.options.wiki
      ? file
          .replace(/\.(md|markdown|html?)$/i, '')
          .replaceAll(' ', '-')
          .toLowerCase()
      : file
  }

  #missingFile(file: string): Fault | undefined {
    const { job, options, pages } = this.build
    const candidates = options.wiki ? [file, `${file}.md`, `${file.replaceAll('-', ' ')}.md`] : [file]
    if (candidates.some((name) => job.workspace.kind(name))) return undefined
    if (!options.wiki) return { cause: 'there is no such file', hint: () => nearPathHint(job.workspace.cwd, file) }
    const names = pages.flatMap(({ name }) => name ?? [])
    return { cause: 'the wiki has no such page or file', hint: () => didYouMean(path.posix.basename(file), names) }
  }
}

function decoded(text: string): string {
  try {
    return decodeURIComponent(text)
  } catch {
    return text
  }
}
