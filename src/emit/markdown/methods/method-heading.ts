import type { Job } from '../../../job/job.js'
import { codeSpan } from '../../../text/text.js'
import { defineLayout } from '../../layout.js'
import { headingText } from '../escape.js'
import type { Method } from './method.js'
import template from './method-heading.hbs'
import { argumentLines } from './method-text.js'

export const METHOD_HEADING = 'method-heading'

interface HeadingView {
  readonly hashes: string
  /** Names that links use, besides the one that GitHub makes from the heading's text. */
  readonly anchors: readonly string[]
  readonly async: boolean
  readonly name: string
  /** The arguments as indented code, a line each. */
  readonly lines: readonly string[]
  readonly returns: string
  readonly method: Method
}

const layout = defineLayout<HeadingView>(METHOD_HEADING, template)

export function methodHeading(job: Job, method: Method, level: number, anchors: readonly string[]): string {
  return layout(job, {
    hashes: '#'.repeat(level),
    anchors,
    async: method.async,
    name: headingText(method.name),
    lines: argumentLines(method).map(({ depth, text }) => '&nbsp;&nbsp;'.repeat(depth) + codeSpan(text)),
    returns: headingText(method.return ?? 'void'),
    method,
  }).trimEnd()
}
