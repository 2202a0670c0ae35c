import type { Job } from '../../../job/job.js'
import type { Member, SignatureArgument } from '../../../model/types.js'
import { examplesMarkdown } from '../../examples.js'
import { afterLabel, descriptionInElement } from '../description.js'
import { paragraphHtml } from '../description-html.js'
import { blocksOf } from '../description-syntax.js'
import { methodArgument } from '../methods/method-argument.js'
import { type TypeScope, withParameters } from './scope.js'

/**
 * What goes between `<td>` and `</td>` for a member: its description, arguments and examples.
 * Single paragraphs become HTML. Anything more stays Markdown, which a blank line lets the page's renderer read.
 */
export async function narrowDescription(job: Job, member: Member, outer: TypeScope, slim: boolean): Promise<string> {
  const scope = withParameters(outer, member.signature?.typeParameters ?? [])
  const args = (!slim && member.signature?.args) || []
  const html = member.examples.length ? undefined : await asHtml(job, member.description, args, scope)
  if (html !== undefined) return html && `\n${html.replace(/^/gm, '   ')}\n  `
  const examples = descriptionInElement(examplesMarkdown(member.examples))
  return `\n\n${[asMarkdown(job, member.description, args, scope), examples].filter(Boolean).join('\n')}\n  `
}

async function asHtml(
  job: Job,
  description: string,
  args: readonly SignatureArgument[],
  scope: TypeScope,
): Promise<string | undefined> {
  const lines = [await paragraphHtml(description)]
  for (const arg of args) {
    const html = await paragraphHtml(arg.description)
    lines.push(html === undefined ? undefined : methodArgument(job, arg, html, scope, 'html'))
  }
  return lines.includes(undefined) ? undefined : lines.filter(Boolean).join('<br/>\n')
}

function asMarkdown(job: Job, description: string, args: readonly SignatureArgument[], scope: TypeScope): string {
  const items = args.map((arg) =>
    methodArgument(job, arg, afterLabel(descriptionInElement(arg.description)), scope, 'markdown'),
  )
  const all = [descriptionInElement(description), ...items].filter(Boolean)
  // Nothing may follow a closing fence on its line.
  const lineBreak = (item: string): string => (blocksOf(item).at(-1)?.kind === 'code' ? '\n' : '<br/>\n')
  return all.map((item, index) => (index < all.length - 1 ? item + lineBreak(item) : item)).join('')
}
