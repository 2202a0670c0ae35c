import { EventEmitter, once } from 'node:events'
import http, { type IncomingMessage, type ServerResponse } from 'node:http'
import type { AddressInfo } from 'node:net'
import path from 'node:path'
import { UsageError } from '../../diagnostics/diagnostic.js'
import { causeOf } from '../../disk/file-errors.js'
import { Ledger } from '../watch/ledger.js'
import { untilChanged } from '../watch/until-changed.js'
import { type Reply, reply, respond } from './respond.js'
import { Site } from './site.js'

const LOOPBACK = '127.0.0.1'
const USUAL_PORT = 4747
/** The host names that the preview answers to, against DNS rebinding. Any port will do, since tunnels change it. */
const OWN_HOST = /^(?:localhost|127\.0\.0\.1)(?::\d+)?$/i
/** Where an open page listens for changes. The page's own path follows this prefix. */
const EVENTS_URL = '/.typtych/events'

export interface Preview {
  readonly url: string
  /** Takes in a build, and has the open pages show it. */
  readonly update: Site['update']
  readonly close: () => void
}

/** Serves a project's pages to this machine alone. With no port given, any free one will do if the usual is taken. */
export async function startPreview(root: string, port?: number): Promise<Preview> {
  const site = new Site(root)
  const builds = new EventEmitter().setMaxListeners(0)
  const server = http.createServer((request, response) => {
    handle(site, builds, request, response).catch((error) => {
      if (response.headersSent) response.end()
      else send(response, reply(error instanceof URIError ? 400 : 500, 'text/plain', `${causeOf(error)}\n`))
    })
  })
  const listen = async (at: number): Promise<unknown> => once(server.listen(at, LOOPBACK), 'listening')
  await listen(port ?? USUAL_PORT).catch((error) => {
    if (port === undefined) return listen(0)
    throw new UsageError(`Cannot listen on port ${port}: ${causeOf(error)}. Choose another with --port.`)
  })
  return {
    url: `http://${LOOPBACK}:${(server.address() as AddressInfo).port}/`,
    update(...build) {
      site.update(...build)
      builds.emit('build')
    },
    close: () => server.close().closeAllConnections(),
  }
}

async function handle(
  site: Site,
  builds: EventEmitter,
  request: IncomingMessage,
  response: ServerResponse,
): Promise<void> {
  if (!OWN_HOST.test(request.headers.host ?? '')) return send(response, reply(403, 'text/plain', 'Unknown host.\n'))
  if (request.method !== 'GET' && request.method !== 'HEAD') return send(response, reply(405, 'text/plain'))
  const url = decodeURIComponent(request.url?.split('?')[0] ?? '/')
  if (url.startsWith(`${EVENTS_URL}/`)) return streamChanges(site, builds, url.slice(EVENTS_URL.length), response)
  send(response, respond(site, url))
}

function send(response: ServerResponse, { status, headers, body }: Reply): void {
  response.writeHead(status, headers).end(body)
}

/** Sends an event at once, after each build, and when the page's own file changes, since it may be written by hand. */
async function streamChanges(site: Site, builds: EventEmitter, url: string, response: ServerResponse): Promise<void> {
  const notify = (): boolean => response.write('retry: 500\ndata: changed\n\n')
  const closed = new AbortController()
  const ledger = new Ledger()
  for (const { file } of site.pagesAt(url)) ledger.note(path.resolve(site.root, file))
  response.writeHead(200, reply(200, 'text/event-stream').headers)
  builds.on('build', notify)
  response.on('close', () => {
    builds.off('build', notify)
    closed.abort()
  })
  while (!closed.signal.aborted) {
    ledger.accept()
    notify()
    await untilChanged(ledger, site.root, closed.signal)
  }
}
