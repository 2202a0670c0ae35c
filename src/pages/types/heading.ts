import Slugger, { slug } from 'github-slugger'
import { isOverridden } from '../../emit/layout.js'
import type { Method } from '../../emit/markdown/methods/method.js'
import { METHOD_HEADING, methodHeading } from '../../emit/markdown/methods/method-heading.js'
import { formerMethodTexts, methodLabel, methodText } from '../../emit/markdown/methods/method-text.js'
import type { Page } from '../build.js'
import type { Call } from '../call.js'
import { anchorsOf } from '../contents.js'
import type { Expansion, Landmark, Rendered } from '../rendered.js'

const DEFAULT_LEVEL = 2

/** A method's heading, whose anchor is settled before any page is rendered, so that all of them can link to it. */
export interface HeadingPlan {
  readonly method: Method
  readonly level: number
  readonly anchor: string
  /** The anchors to write out, because GitHub does not make them from the heading's text. `anchor` may be one. */
  readonly extraAnchors: readonly string[]
}

export interface HeadingStyle {
  readonly listed: boolean
  /** Whether other types may link to the heading, which must then keep its anchor however it is restyled. */
  readonly linked: boolean
}

/** The anchors that documentary 1 gave the methods of each page, in which GitHub numbered the repeats. */
const createFormerSluggers = (): Map<Page, Slugger> => new Map()

/** `formerly` is the method as documentary 1 saw it, if that differs. */
export function planHeading(call: Call, method: Method, level = DEFAULT_LEVEL, formerly = method): HeadingPlan {
  const byPage = call.build.shared(createFormerSluggers)
  const slugger = byPage.get(call.page) ?? new Slugger()
  byPage.set(call.page, slugger)
  const { anchors } = call.host
  const own = anchors.nextHeading(methodText(method))
  const [former, variant] = formerMethodTexts(formerly)
  const oldAnchor = slugger.slug(former)
  const wanted = variant === former ? [oldAnchor] : [oldAnchor, slug(variant)]
  const extraAnchors = wanted.filter((name) => anchors.take(name))
  return { method, level, anchor: extraAnchors.includes(oldAnchor) ? oldAnchor : own, extraAnchors }
}

/** Whether the project restyles the headings of methods, with a component or a template. */
export async function hasOwnHeadings(call: Call): Promise<boolean> {
  return !!(await call.host.component('method')) || isOverridden(call.job, METHOD_HEADING)
}

export async function renderHeading(call: Call, plan: HeadingPlan, style: HeadingStyle): Promise<Required<Rendered>> {
  const { method, level, anchor, extraAnchors } = plan
  const noArgTypesInToc = call.flag('noArgTypesInToc')
  const component = await call.host.component('method')
  if (component) return restyled(call, await component({ method, level, noArgTypesInToc }), anchor, style)
  const text = methodHeading(call.job, method, level, extraAnchors)
  if (isOverridden(call.job, METHOD_HEADING)) return restyled(call, text, anchor, style)
  const label = style.listed ? methodLabel(method, !noArgTypesInToc) : undefined
  const landmarks: Landmark[] = [
    { level, text: methodText(method), label: extraAnchors.includes(anchor) ? undefined : label },
    ...extraAnchors.map((name) => ({ anchor: name, level, label: name === anchor ? label : undefined })),
  ]
  return { text, landmarks }
}

/** A heading from the user's template or component. It has to be parsed to find its text and its anchors. */
async function restyled(
  call: Call,
  markdown: string | Expansion,
  anchor: string,
  style: HeadingStyle,
): Promise<Required<Rendered>> {
  const { text, landmarks: found = [] } = await call.host.expand(markdown)
  const landmarks = style.listed ? found : found.map((landmark) => ({ ...landmark, label: undefined }))
  if (!style.linked || anchorsOf(found).includes(anchor)) return { text, landmarks }
  return { text: `<a name="${anchor}"></a>\n\n${text}`, landmarks: [{ anchor }, ...landmarks] }
}
