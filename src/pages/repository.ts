import path from 'node:path'
import { isJsonObject, type JsonObject } from '../job/json.js'
import { STDOUT } from '../job/output.js'
import type { Page } from './build.js'

const SHORT_HOSTS: Readonly<Record<string, string>> = {
  github: 'github.com',
  gitlab: 'gitlab.com',
  bitbucket: 'bitbucket.org',
}

export interface Repository {
  /** The repository's address on the web. */
  readonly url: string
  /** The package's folder within the repository. */
  readonly directory: string
}

/** The `repository` of a package.json, in any spelling that npm reads. */
export function repositoryOf({ repository }: JsonObject): Repository | undefined {
  const { url, directory } = isJsonObject(repository) ? repository : { url: repository, directory: '' }
  const address = typeof url === 'string' && webAddress(url.trim().replace(/(?:\.git)?\/?(?:#.*)?$/, ''))
  return address ? { url: address, directory: typeof directory === 'string' ? directory : '' } : undefined
}

/** Where a page is read on the web. */
export function pageUrl({ url, directory }: Repository, page: Page, gitlab: boolean): string {
  const isGitlab = gitlab || url.startsWith('https://gitlab.')
  if (page.name !== undefined) return `${url}/${isGitlab ? '-/wikis' : 'wiki'}/${encodeURIComponent(page.name)}`
  const file = path.posix.join(directory, page.path === STDOUT ? 'README.md' : page.path)
  return /^readme\.\w+$/i.test(file) ? url : `${url}/${isGitlab ? '-/' : ''}blob/HEAD/${encodeURI(file)}`
}

function webAddress(remote: string): string | undefined {
  const [, service = 'github', short] = remote.match(/^(?:(github|gitlab|bitbucket):)?([\w.-]+\/[\w.-]+)$/) ?? []
  if (short) return `https://${SHORT_HOSTS[service]}/${short}`
  // Any user name or token before the host is left out, since the result is published.
  const [, host, port, rest] = remote.match(/^(?:[\w+]+:\/\/)?(?:[^@/]+@)?([\w.-]+)(:\d+(?=\/))?[:/](.+)$/) ?? []
  // Only an HTTPS remote keeps its port, because the port of an SSH remote is not that of its web server.
  const webPort = (/^(?:git\+)?https:/.test(remote) && port) || ''
  return host && `https://${host}${webPort}/${rest}`
}
