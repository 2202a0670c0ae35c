import { isBuiltin } from '../../../runtime/on-demand.js'
import type { LinkTarget } from '../escape.js'

const API = 'https://nodejs.org/api'

/** For each type, its anchor on its module's page, and a tooltip. */
const NODE_TYPES: ReadonlyMap<string, readonly [anchor: string, title: string]> = new Map([
  ['buffer.Buffer', ['class-buffer', 'A run of bytes of fixed length.']],
  ['child_process.ChildProcess', ['class-childprocess', 'A process that this one has started.']],
  ['child_process.ForkOptions', ['child_processforkmodulepath-args-options', 'The options of child_process.fork.']],
  ['child_process.SpawnOptions', ['child_processspawncommand-args-options', 'The options of child_process.spawn.']],
  ['events.EventEmitter', ['class-eventemitter', 'An object that calls its listeners on named events.']],
  ['fs.Dirent', ['class-fsdirent', 'An entry of a folder.']],
  ['fs.ReadStream', ['class-fsreadstream', 'A stream that reads a file.']],
  ['fs.Stats', ['class-fsstats', 'The size, mode and times of a file.']],
  ['fs.WriteStream', ['class-fswritestream', 'A stream that writes a file.']],
  ['http.Agent', ['class-httpagent', 'A pool of connections for HTTP clients.']],
  ['http.ClientRequest', ['class-httpclientrequest', 'An HTTP request that is being sent.']],
  ['http.IncomingHttpHeaders', ['messageheaders', 'Received headers, by their names in lower case.']],
  ['http.IncomingMessage', ['class-httpincomingmessage', 'An HTTP request or response that has been received.']],
  ['http.OutgoingHttpHeaders', ['outgoingmessagegetheaders', 'Headers to send, by name.']],
  ['http.Server', ['class-httpserver', 'An HTTP server.']],
  ['http.ServerResponse', ['class-httpserverresponse', 'The response that an HTTP server writes.']],
  ['https.Server', ['class-httpsserver', 'An HTTP server over TLS.']],
  ['net.Server', ['class-netserver', 'A TCP or IPC server.']],
  ['net.Socket', ['class-netsocket', 'One end of a TCP or IPC connection.']],
  ['stream.Duplex', ['class-streamduplex', 'A stream to both read and write.']],
  ['stream.PassThrough', ['class-streampassthrough', 'A stream that gives out what is written to it.']],
  ['stream.Readable', ['class-streamreadable', 'A stream to read from.']],
  ['stream.Stream', ['stream', 'The base class of all streams.']],
  ['stream.Transform', ['class-streamtransform', 'A stream whose output is made from its input.']],
  ['stream.Writable', ['class-streamwritable', 'A stream to write to.']],
  ['url.URL', ['class-url', 'A parsed URL.']],
  ['url.URLSearchParams', ['class-urlsearchparams', 'The query of a URL.']],
])

/** Where Node.js documents one of its common types, named with its module: `stream.Readable`. */
export function nodeTypeDocs(name: string): LinkTarget | undefined {
  const [anchor, title] = NODE_TYPES.get(name) ?? []
  return anchor ? { href: `${API}/${name.split('.')[0]}.html#${anchor}`, title } : undefined
}

/** Where Node.js documents a type that is imported from a module, if that is one of its own. */
export function nodeImportDocs(from: string, name: string): LinkTarget | undefined {
  if (!isBuiltin(from)) return undefined
  const [module] = from.replace(/^node:/, '').split('/')
  return nodeTypeDocs(`${module}.${name}`) ?? { href: `${API}/${module}.html` }
}
