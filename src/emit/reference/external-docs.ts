// Where the types of JavaScript, browsers, Node.js and other packages are documented.

import type { BuiltIn } from '../../model/built-ins.js'
import { wordSet } from '../../text/text.js'
import { nodeImportDocs, nodeTypeDocs } from '../markdown/types/node-docs.js'

const MDN = 'https://developer.mozilla.org/docs/Web'

/** The types that every reader knows. They are linked only where nothing else is. */
export const FAMILIAR = wordSet('Array ReadonlyArray Promise PromiseLike Function Object Error')

/** The language's classes. TypeScript's own helper types have no page at MDN. */
const LANGUAGE_CLASS =
  /^(?:\w*Error|(?:Big)?(?:Int|Uint|Float)\d+\w*Array|(?:Shared)?ArrayBuffer|(?:Weak)?(?:Map|Set)|(?:Async)?(?:Generator|Iterator|DisposableStack)|WeakRef|DataView|Date|RegExp|Promise|FinalizationRegistry|Intl\.(?!\w*(?:Options|Part|Argument|Unit)$)\w+)$/
const PROTOCOL = /^(Async)?Iterable(?:Iterator)?$/
/** The browser's interfaces that are named by a rule. Most of its other names are dictionaries, which have no page. */
const BROWSER_FAMILY =
  /^(?:(?:HTML|SVG)[A-Z]\w*Element|\w+Event|\w+Observer(?:Entry)?|IDB(?:Database|ObjectStore|Transaction|Request))$/
const BROWSER_CLASSES = wordSet(`AudioBuffer AudioContext BroadcastChannel CanvasRenderingContext2D Crypto CryptoKey
  CSSStyleDeclaration CSSStyleSheet DataTransfer Document DocumentFragment DOMRect Element FileList History HTMLElement
  ImageBitmap ImageData Location MediaStream MessageChannel MessagePort Navigator Node NodeList OffscreenCanvas Range
  Selection ShadowRoot Storage SVGElement Text TextDecoder TextEncoder WebGLRenderingContext Window Worker XMLHttpRequest`)
const WITHOUT_PAGE = wordSet('Console EventListenerOptions EventSourceInit QueuingStrategy ResponseInit')

const NODE_GLOBALS: ReadonlyMap<string, string> = new Map([
  ['Buffer', 'buffer.html#class-buffer'],
  ['BufferEncoding', 'buffer.html#buffers-and-character-encodings'],
  ['NodeJS.ErrnoException', 'errors.html#class-systemerror'],
  ['NodeJS.EventEmitter', 'events.html#class-eventemitter'],
  ['NodeJS.Immediate', 'timers.html#class-immediate'],
  ['NodeJS.ProcessEnv', 'process.html#processenv'],
  ['NodeJS.ReadableStream', 'stream.html#class-streamreadable'],
  ['NodeJS.Signals', 'process.html#signal-events'],
  ['NodeJS.Timeout', 'timers.html#class-timeout'],
  ['NodeJS.WritableStream', 'stream.html#class-streamwritable'],
])

/** The page of a name that needs no import, if it is sure to have one. */
export function builtInDocs(spelled: string, { origin }: BuiltIn): string | undefined {
  const name = spelled.replace(/^globalThis\.|^Readonly(?=Map$|Set$)/, '')
  if (origin === 'module') return nodeTypeDocs(name)?.href ?? importDocs(name.replace(/\..*/, ''), name)
  const ofNode = NODE_GLOBALS.get(name)
  if (ofNode) return `https://nodejs.org/api/${ofNode}`
  if (origin !== 'language') {
    const hasPage = origin === 'web' ? !WITHOUT_PAGE.has(name) : BROWSER_CLASSES.has(name) || BROWSER_FAMILY.test(name)
    return hasPage ? `${MDN}/API/${name}` : undefined
  }
  if (PROTOCOL.test(name)) return `${MDN}/JavaScript/Reference/Iteration_protocols`
  return LANGUAGE_CLASS.test(name) ? `${MDN}/JavaScript/Reference/Global_Objects/${name.replace('.', '/')}` : undefined
}

/** The page of a module of Node.js, or of the package that an import names. A file of the project has none. */
export function importDocs(from: string, name: string): string | undefined {
  const packageName = from.match(/^(?:@\w[\w.-]*\/)?\w[\w.-]*(?=\/|$)/)?.[0]
  return nodeImportDocs(from, name)?.href ?? (packageName && `https://www.npmjs.com/package/${packageName}`)
}
