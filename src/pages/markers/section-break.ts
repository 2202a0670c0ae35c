import path from 'node:path'
import { InputError } from '../../diagnostics/diagnostic.js'
import { htmlAttribute } from '../../emit/markdown/escape.js'
import { readManifest } from '../../job/manifest.js'
import { attributesAt } from '../../read/xml/start-tag.js'
import { isRelative } from '../../resolve/paths.js'
import type { Page } from '../build.js'
import type { Attributes, Call } from '../call.js'
import { DESCRIPTIONS } from '../descriptions.js'
import { defineMarker } from '../marker.js'
import { FIRST_NUMBER, LAST_NUMBER, sectionBreakImage } from '../marker-helpers/section-break-images.js'
import { packageDirectory } from '../package-directory.js'

const FOLDER = '.documentary/section-breaks'
const OWN_ATTRIBUTES = DESCRIPTIONS.sectionBreak.attributes.map(({ name }) => name)

interface Divider {
  readonly number: number
  readonly svg: string
  readonly attributes: Attributes
}

/** `%~ number attribute="x"%` and `<section-break number>`: a divider that links to the contents. */
export default defineMarker({
  prepare(call): Divider {
    const attributes = call.form === 'tag' ? call.attributes : percentAttributes(call.argument)
    if (call.body.trim()) call.job.warn('The text inside <section-break> is left out.', call.location)
    const nextNumbers = call.build.shared(createNextNumbers)
    const typed = attributes.get('number')
    const number = typed === undefined ? (nextNumbers.get(call.page) ?? 0) : Number(typed === true ? NaN : typed)
    const svg = sectionBreakImage(number)
    if (!svg) throw new InputError(`Section breaks are numbered from ${FIRST_NUMBER} to ${LAST_NUMBER}.`)
    if (number >= 0) nextNumbers.set(call.page, number === LAST_NUMBER ? 0 : number + 1)
    return { number, svg, attributes }
  },

  render(call, { number, svg, attributes }) {
    if (call.isModern) return '---'
    const { job, options } = call
    const text = (name: string, otherwise: string): string => htmlAttribute(String(attributes.get(name) ?? otherwise))
    const image = path.posix.join(imageFolder(call, String(attributes.get('to') ?? FOLDER)), `${number}.svg`)
    const file = path.posix.join(options.wiki ?? '.', image)
    if (!job.kind(file)) job.emit({ path: file, text: svg }, { despiteErrors: options.keepGoing })
    const others = [...attributes.keys()].filter((name) => !OWN_ATTRIBUTES.includes(name))
    const shown = [...others, 'alt'].map((name) => [name, text(name, 'section break')] as const)
    return `<div align="center"><p align="center"><a href="${text('href', '#table-of-contents')}">
  ${imageMarkup(call, htmlAttribute(path.posix.join('/', folderInRepository(call), image)), shown)}
</a></p></div>`
  },
})

/** A folder that does not exist yet is made in the working folder, as documentary 1 did, or else in the wiki. */
function imageFolder(call: Call, typed: string): string {
  if (call.options.wiki || !isRelative(typed)) return typed
  const folder = call.resolve(typed)
  return call.job.kind(folder) ? folder : typed
}

/** The number of each page's next section break. Every page starts from 0. */
function createNextNumbers(): Map<Page, number> {
  return new Map()
}

/** An image's address starts at the root of the repository, which may be above the package. */
function folderInRepository({ job, options }: Call): string {
  return options.wiki ? '' : packageDirectory(readManifest(job) ?? {})
}

function percentAttributes(argument: string): Attributes {
  const [lead = '', number] = /^[\s,]*(?:(-?\d+)[\s,]*)?/.exec(argument) ?? []
  const { attributes, end } = attributesAt(argument, lead.length)
  if (end < argument.length || [...attributes.values()].includes(true)) {
    throw new InputError('This is not of the form %~ number attribute="value"%.')
  }
  return number ? new Map([...attributes, ['number', number]]) : attributes
}

/** A GitHub wiki finds its own images only through `[[…]]`. */
function imageMarkup({ options }: Call, url: string, attributes: readonly (readonly [string, string])[]): string {
  const html = attributes.map(([name, value]) => `${name}="${value}"`).join(' ')
  if (!options.wiki) return `<img ${html} src="${url}?sanitize=true">`
  if (options.gitlab) return `<img src="${url}" ${html}>`
  return `[[${[url, ...attributes.map(([name, value]) => `${name}=${value}`)].join('|')}]]`
}
