import path from 'node:path'
import GitHost from 'hosted-git-info'
import { isJsonObject, type JsonObject } from '../job/json.js'
import { STDOUT } from '../job/output.js'
import type { Page } from './build.js'
import { packageDirectory } from './package-directory.js'

/** The package's published types are older than `browseFile`. */
type Hosted = GitHost & { browseFile(path: string): string }

export interface Repository {
  /** The repository's address on the web. */
  readonly url: string
  /** The package's folder within the repository. */
  readonly directory: string
  /** What npm knows of the repository, if it is on one of the large public hosts. */
  readonly hosted?: Hosted
}

/** The `repository` of a package.json, in any spelling that npm reads. */
export function repositoryOf(manifest: JsonObject): Repository | undefined {
  const { repository } = manifest
  const typed = isJsonObject(repository) ? repository.url : repository
  if (typeof typed !== 'string') return undefined
  const address = webAddress(typed.trim())
  const hosted = GitHost.fromUrl(typed.trim().replace(/^git\+/, '')) ?? GitHost.fromUrl(address ?? '')
  const url = hosted?.browse({ noCommittish: true }) ?? address
  return url ? { url, directory: packageDirectory(manifest), hosted: hosted as Hosted | undefined } : undefined
}

/** Where a page is read on the web. */
export function pageUrl({ url, directory, hosted }: Repository, page: Page, gitlab: boolean): string {
  const isGitlab = gitlab || url.startsWith('https://gitlab.')
  if (page.name !== undefined) return `${url}/${isGitlab ? '-/wikis' : 'wiki'}/${encodeURIComponent(page.name)}`
  const file = path.posix.join(directory, page.path === STDOUT ? 'README.md' : page.path)
  // A gist shows all of its files on one page.
  if (/^readme\.\w+$/i.test(file) || hosted?.type === 'gist') return hosted?.browse() ?? url
  const encoded = encodeURI(file).replace(/[#?]/g, encodeURIComponent)
  return hosted?.browseFile(encoded) ?? `${url}/${isGitlab ? '-/' : ''}blob/HEAD/${encoded}`
}

/** The address of a repository on any other host. */
function webAddress(remote: string): string | undefined {
  const bare = remote.replace(/(?:\.git)?\/?(?:#.*)?$/, '')
  // Any user name or token before the host is left out, since the result is published.
  const [, host, port, rest] = bare.match(/^(?:[\w+]+:\/\/)?(?:[^@/]+@)?([\w.-]+)(:\d+(?=\/))?[:/](.+)$/) ?? []
  // Only a web remote keeps its port, because the port of an SSH remote is not that of its web server.
  const webPort = (/^(?:git\+https?|https):/.test(remote) && port) || ''
  return host && `${remote.startsWith('git+http:') ? 'http' : 'https'}://${host}${webPort}/${rest}`
}
