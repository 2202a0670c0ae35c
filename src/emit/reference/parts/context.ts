import type { Job } from '../../../job/job.js'
import type { TypeNode } from '../../../model/type-expression/tree.js'
import type { Member } from '../../../model/types.js'
import { FAMILIAR } from '../external-docs.js'
import { code, encodedUrl, linked } from '../markdown/inline.js'
import type { Names } from '../names.js'
import type { Section } from '../plan.js'

/** What the parts of one section are made with. */
export interface Context {
  readonly job: Job
  readonly section: Section
  /** The anchor of the section's own heading, with its `#`. */
  readonly href: string
  /** The section that explains an option in full, which is the first that takes it. */
  explaining(option: Member): Section | undefined
  linkTo(section: Section): string
}

/** Links to the names in some types, which a fence cannot hold, less those that the Markdown in `said` links to. */
export function typeLinks({ href: own }: Context, names: Names, types: readonly TypeNode[], said: string): string {
  const links = types
    .flatMap((tree) => names.mentions(tree))
    .filter(({ name, href }) => !FAMILIAR.has(name) && href !== own && !said.includes(`](${encodedUrl(href)})`))
    .map(({ name, href }) => linked(code(name), href))
  return [...new Set(links)].join(', ')
}
