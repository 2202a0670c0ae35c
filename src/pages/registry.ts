import type { Attributes } from './call.js'
import { DESCRIPTIONS, type MarkerDescription } from './descriptions.js'
import type { Marker } from './marker.js'

export type Loader = () => Promise<{ default: Marker }>

/** How a marker is written, and how to load the file that implements it. The file loads only if a page uses it. */
export interface Registration {
  /** The marker's name when it is written as `<tag a="b">body</tag>` or `<tag />`. */
  readonly tag?: string
  /** The marker's name when it is written as `%PERCENT argument%`. */
  readonly percent?: string
  /** Every spelling of the word after `%`, if it has more than one. */
  readonly variants?: RegExp
  /** Whether the `%` marker takes the lines up to a lone `%` as its body. */
  readonly block?: boolean
  /** The first word after a fence's backticks. */
  readonly fence?: RegExp
  /** Whether the tag's body is Markdown that may hold markers. `call.host.children()` renders it. */
  readonly nested?: boolean
  /** Whether the tag needs no end tag, as `<br>` does not. */
  readonly bodiless?: boolean
  /** Whether the tag may be meant as HTML, as a component named `footer` may. A malformed one is then no error. */
  readonly mayBeHtml?: boolean
  /** Whether the tag is a marker only when it has its lines to itself, or is in a region. Elsewhere it is text. */
  readonly alone?: boolean
  /** For a tag that HTML has too: whether these attributes make it the marker. */
  readonly when?: (attributes: Attributes) => boolean
  /** What a built-in marker is for, and what it takes. */
  readonly about?: MarkerDescription
  readonly load: Loader
  /** What to load in the modern style, if that is another file. */
  readonly loadModern?: Loader
}

/** `[Title](t)` and the regions of `--in-place` each have a syntax of their own. */
export const TITLE_LINK: Registration = { about: DESCRIPTIONS.titleLink, load: () => import('./markers/title-link.js') }
export const REGION: Registration = { load: () => import('./markers/region.js') }

export const MARKERS: readonly Registration[] = [
  // The page itself
  { percent: 'TOC', about: DESCRIPTIONS.toc, load: () => import('./markers/toc.js') },
  { percent: 'MACRO', block: true, about: DESCRIPTIONS.macro, load: () => import('./markers/macro.js') },
  { percent: 'TABLE-MACRO', block: true, about: DESCRIPTIONS.tableMacro, load: () => import('./markers/macro.js') },
  { percent: 'USE-MACRO', block: true, about: DESCRIPTIONS.useMacro, load: () => import('./markers/use-macro.js') },
  {
    fence: /^table$/,
    about: DESCRIPTIONS.table,
    load: () => import('./markers/table.js'),
    loadModern: () => import('./markers/modern/table.js'),
  },

  // Programs
  {
    tag: 'fork',
    percent: 'FORK',
    variants: /^[!_/]*FORK(ERR)?(-\S+)?$/,
    about: DESCRIPTIONS.fork,
    load: () => import('./markers/fork.js'),
  },
  { tag: 'shell', about: DESCRIPTIONS.shell, load: () => import('./markers/shell.js') },
  { tag: 'java', about: DESCRIPTIONS.java, load: () => import('./markers/java.js') },

  // Types
  { tag: 'api', alone: true, about: DESCRIPTIONS.api, load: () => import('./markers/api.js') },
  {
    tag: 'typedef',
    percent: 'TYPEDEF',
    about: DESCRIPTIONS.typedef,
    load: () => import('./markers/typedef.js'),
    loadModern: () => import('./markers/modern/typedef.js'),
  },
  {
    tag: 'method',
    about: DESCRIPTIONS.method,
    load: () => import('./markers/method.js'),
    loadModern: () => import('./markers/modern/method.js'),
  },
  {
    fence: /^#{1,6}$/,
    about: DESCRIPTIONS.methodFence,
    load: () => import('./markers/method-fence.js'),
    loadModern: () => import('./markers/modern/method-fence.js'),
  },
  {
    tag: 'link',
    when: (attributes) => attributes.has('type') && !attributes.has('rel') && !attributes.has('href'),
    about: DESCRIPTIONS.link,
    load: () => import('./markers/link.js'),
  },
  { tag: 'type-link', about: DESCRIPTIONS.typeLink, load: () => import('./markers/type-link.js') },
  { tag: 'include-typedefs', about: DESCRIPTIONS.includeTypedefs, load: () => import('./markers/include-typedefs.js') },
  {
    percent: 'TYPE',
    block: true,
    about: DESCRIPTIONS.type,
    load: () => import('./markers/type.js'),
    loadModern: () => import('./markers/modern/type.js'),
  },

  // Files and pictures
  { percent: 'EXAMPLE', tag: 'example', about: DESCRIPTIONS.example, load: () => import('./markers/example.js') },
  { percent: 'TREE', about: DESCRIPTIONS.tree, load: () => import('./markers/tree.js') },
  { percent: 'NPM', about: DESCRIPTIONS.npm, load: () => import('./markers/npm.js') },
  { percent: 'GIF', block: true, about: DESCRIPTIONS.gif, load: () => import('./markers/gif.js') },
  { tag: 'argufy', about: DESCRIPTIONS.argufy, load: () => import('./markers/argufy.js') },
  {
    percent: '~',
    tag: 'section-break',
    bodiless: true,
    about: DESCRIPTIONS.sectionBreak,
    load: () => import('./markers/section-break.js'),
  },
  { tag: 'md2html', nested: true, about: DESCRIPTIONS.md2html, load: () => import('./markers/md2html.js') },
]
