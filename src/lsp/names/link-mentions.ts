import { LINK_TAG } from '../../emit/reference/markdown/link-tags.js'
import type { Mention } from '../language.js'
import { mentionsInNames, type Site } from './mentions.js'

/** Markdown code, in which a tag is only shown. A span ends with its paragraph or at a tag that ends an element. */
const CODE = /(```|~~~)[\s\S]*?\1|(?<!`)(`+)(?!`)(?:(?!\n\s*\n|<\/\w+>)[\s\S])*?(?<!`)\2(?!`)/g

/** The mentions in the `{@link}` tags of some prose. */
export function mentionsInLinks(site: Site, word: string): Mention[] {
  if (!site.text.includes('{@link')) return []
  const prose = site.text.replace(CODE, (code) => ' '.repeat(code.length))
  return [...prose.matchAll(new RegExp(LINK_TAG, 'dg'))].flatMap(({ 3: name = '', indices }) => {
    if (/[:/]/.test(name)) return []
    return mentionsInNames(
      { ...site, text: name.replace('#', '.'), start: site.start + (indices?.[3]?.[0] ?? 0) },
      word,
    )
  })
}
