import type { TypeNode } from '../../../model/type-expression/tree.js'
import { FAMILIAR } from '../external-docs.js'
import { code, encodedUrl, linked } from '../markdown/inline.js'
import type { Names } from '../names.js'
import type { Context } from './context.js'

/** Links to the names in some types, which a fence cannot hold, less those that the Markdown in `said` links to. */
export function typeLinks({ href: own }: Context, names: Names, types: readonly TypeNode[], said: string): string {
  const links = types
    .flatMap((tree) => names.mentions(tree))
    .filter(({ name, href }) => !FAMILIAR.has(name) && href !== own && !said.includes(`](${encodedUrl(href)})`))
    .map(({ name, href }) => linked(code(name), href))
  return [...new Set(links)].join(', ')
}
