import type { Job } from '../../../job/job.js'
import type { Signature } from '../../../model/types.js'
import { defineLayout } from '../../layout.js'
import { afterLabel, descriptionProse } from '../description.js'
import { type TypeScope, withParameters } from '../types/scope.js'
import { methodArgument } from './method-argument.js'
import template from './method-section.hbs'

export interface MethodSection {
  /** The heading, already rendered as Markdown. */
  readonly heading: string
  readonly description: string
  readonly signature: Signature
  /** What follows the arguments, in Markdown. */
  readonly closing?: string
  /** Whether a blank line follows the heading. */
  readonly spaced: boolean
}

interface SectionView extends Omit<MethodSection, 'signature'> {
  readonly args: readonly string[]
  /** Whether a blank line comes before the arguments. */
  readonly listSpaced: boolean
}

const layout = defineLayout<SectionView>('method-section', template)

/** A method's heading, its description and the list of its arguments. */
export function methodSection(
  job: Job,
  { heading, description, signature, closing, spaced }: MethodSection,
  outer: TypeScope,
): string {
  const scope = withParameters(outer, signature.typeParameters)
  const args = signature.args.map((arg) =>
    methodArgument(job, arg, inListItem(afterLabel(descriptionProse(arg.description))), scope, 'markdown'),
  )
  // A component may return an HTML heading. Without a blank line, the Markdown under it would be read as HTML too.
  const isSpaced = spaced || (heading.endsWith('>') && !heading.startsWith('#'))
  const section = layout(job, {
    heading,
    description: descriptionProse(description),
    args,
    spaced: isSpaced,
    listSpaced: isSpaced || !!description,
  }).trimEnd()
  return closing ? `${section}\n\n${descriptionProse(closing)}` : section
}

/** Indents Markdown to stay in a list item. A single paragraph stays there at any indent, so it is left alone. */
function inListItem(markdown: string): string {
  return /\n(?:[-*+>#`\d]|$)/m.test(markdown) ? markdown.replace(/\n(?=.)/g, '\n   ') : markdown
}
