import fs from 'node:fs'
import { createRequire } from 'node:module'
import { ownFile } from '../../runtime/own-package.js'
import { renderPage } from './render-page.js'
import type { Site } from './site.js'

export interface Reply {
  readonly status: number
  readonly headers: Readonly<Record<string, string>>
  readonly body?: string | Buffer
}

/** This policy stops any script that the sanitiser missed. Images may come from anywhere, as badges do. */
const PAGE_POLICY =
  "default-src 'none'; script-src 'self'; style-src 'self'; connect-src 'self'; img-src * data:; " +
  "base-uri 'none'; form-action 'none'; frame-ancestors 'none'"

/** An SVG that is opened by itself is a document, and could otherwise run scripts. */
const FILE_POLICY = "default-src 'none'; style-src 'unsafe-inline'; img-src data:; font-src data:; sandbox"

const OWN_FILES = new Map([
  ['/.typtych/client.js', { type: 'text/javascript', file: ownFile('assets/preview/client.js') }],
  ['/.typtych/style.css', { type: 'text/css', file: ownFile('assets/preview/style.css') }],
  ['/.typtych/github.css', { type: 'text/css', file: createRequire(import.meta.url).resolve('github-markdown-css') }],
])

/** The reply to a request for a decoded path. */
export function respond(site: Site, url: string): Reply {
  const own = OWN_FILES.get(url)
  if (own) return reply(200, own.type, fs.readFileSync(own.file))
  const image = site.imageAt(url)
  if (image) return reply(200, image.type, image.bytes)
  const pages = site.pagesAt(url)
  // A folder's page needs the slash, or its relative links would start from the folder above.
  if (!pages.length && !url.endsWith('/') && site.pagesAt(`${url}/`).length) {
    return { status: 302, headers: { location: `./${encodeURIComponent(url.slice(url.lastIndexOf('/') + 1))}/` } }
  }
  // The root of a monorepo may have no README, so the preview opens at the first page that was built.
  const first = !pages.length && url === '/' && site.links().find((link) => link.url !== url)
  if (first) return { status: 302, headers: { location: first.url.split('/').map(encodeURIComponent).join('/') } }
  return reply(pages.length ? 200 : 404, 'text/html; charset=utf-8', renderPage(site, url, pages), PAGE_POLICY)
}

export function reply(status: number, type: string, body?: string | Buffer, policy = FILE_POLICY): Reply {
  const headers = {
    'content-type': type,
    'content-security-policy': policy,
    'cross-origin-resource-policy': 'same-origin',
    'x-content-type-options': 'nosniff',
    'referrer-policy': 'no-referrer',
    'cache-control': 'no-store',
  }
  return { status, headers, body }
}
