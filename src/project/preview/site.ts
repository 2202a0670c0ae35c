import path from 'node:path'
import type { Diagnostic } from '../../diagnostics/diagnostic.js'
import type { JobResult } from '../../job/output.js'
import { decode } from '../../text/encoding.js'
import { README_NAMES } from '../conventions/pages.js'
import { isMarkdown, mediaTypeOf, readPublicFile } from './public-files.js'

/** Links such as `../../wiki/Usage`, which reach a repository's wiki on GitHub, lead here from the README. */
const WIKI_URL = '/wiki/'

export interface PreviewPage {
  readonly file: string
  readonly markdown: string
}

export interface NavigationLink {
  readonly title: string
  readonly url: string
}

/** What the preview shows, by URL. A file's URL is its path in the project, so relative links work as on GitHub. */
export class Site {
  diagnostics: readonly Diagnostic[] = []
  #wiki?: string
  /** The last good text of each generated page. A wiki may be outside the project, where no file is served. */
  readonly #generated = new Map<string, string>()

  constructor(readonly root: string) {}

  /** Takes in a build. `wiki` is the folder of the wiki's pages. */
  update({ outputs, diagnostics }: Pick<JobResult, 'outputs' | 'diagnostics'>, wiki?: string): void {
    this.diagnostics = diagnostics
    this.#wiki = wiki
    for (const output of outputs) if (isMarkdown(output.path)) this.#generated.set(output.path, output.text)
  }

  /** The README, then the other generated pages. */
  links(): NavigationLink[] {
    const others = [...this.#generated.keys()].filter((file) => file !== 'README.md')
    const links = others.flatMap((file) => {
      const name = this.#wikiName(file)
      if (name === undefined) return file.startsWith('../') ? [] : { title: file, url: `/${file}` }
      return name.startsWith('_') ? [] : { title: `Wiki: ${name.replaceAll('-', ' ')}`, url: WIKI_URL + name }
    })
    return [{ title: 'README', url: '/' }, ...links]
  }

  /** The page at a URL, followed by a wiki's sidebar and footer. There is none if nothing is there. */
  pagesAt(url: string): PreviewPage[] {
    const inWiki = url.startsWith(WIKI_URL) && this.#wikiPage(url.slice(WIKI_URL.length) || 'Home')
    if (inWiki) return [inWiki, ...['_Sidebar', '_Footer'].flatMap((name) => this.#wikiPage(name) ?? [])]
    const names = url.endsWith('/') ? README_NAMES : ['']
    return names.flatMap((name) => this.#projectPage(url.slice(1) + name) ?? []).slice(0, 1)
  }

  imageAt(url: string): { type: string; bytes: Buffer } | undefined {
    const type = mediaTypeOf(url)
    if (!type?.startsWith('image/')) return undefined
    const inWiki = this.#wiki && url.startsWith(WIKI_URL) && path.join(this.#wiki, url.slice(WIKI_URL.length))
    const bytes = (inWiki && readPublicFile(this.root, inWiki)) || readPublicFile(this.root, url.slice(1))
    return bytes && { type, bytes }
  }

  #projectPage(file: string): PreviewPage | undefined {
    const bytes = isMarkdown(file) && readPublicFile(this.root, file)
    return bytes ? { file, markdown: decode(bytes)?.text ?? '' } : undefined
  }

  /** A generated page of the wiki, or one written there by hand. GitHub takes no notice of letter case. */
  #wikiPage(title: string): PreviewPage | undefined {
    if (!this.#wiki) return undefined
    const name = title.replaceAll(' ', '-')
    for (const [file, markdown] of this.#generated) {
      if (this.#wikiName(file)?.toLowerCase() === name.toLowerCase()) return { file, markdown }
    }
    return this.#projectPage(`${this.#wiki}/${name}.md`)
  }

  #wikiName(file: string): string | undefined {
    const { dir, name } = path.posix.parse(file)
    return dir === this.#wiki ? name.replaceAll(' ', '-') : undefined
  }
}
