import GithubSlugger from 'github-slugger'
import type { Root } from 'hast'
import { element, elementsOf, textOf } from '../hast.js'

/** Gives each heading the anchor that GitHub would, with the link that shows beside it. */
export function addHeadingAnchors(tree: Root): void {
  const slugger = new GithubSlugger()
  for (const heading of elementsOf(tree, /^h[1-6]$/)) {
    const id = slugger.slug(textOf(heading))
    const icon = element('span', { className: ['octicon', 'octicon-link'] })
    heading.children.unshift(
      element('a', { id, href: `#${id}`, className: ['anchor'], ariaLabel: 'Permalink' }, [icon]),
    )
  }
}
