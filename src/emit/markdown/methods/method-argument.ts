import type { Job } from '../../../job/job.js'
import type { SignatureArgument } from '../../../model/types.js'
import { defineLayout } from '../../layout.js'
import { type Format, htmlText, markdownText } from '../escape.js'
import type { TypeScope } from '../types/scope.js'
import { typeCode } from '../types/type-markup.js'
import template from './method-argument.hbs'

interface ArgumentView {
  readonly name: string
  readonly optional: boolean
  readonly type: string
  readonly description: string
}

const layout = defineLayout<ArgumentView>('method-argument', template)

/** An argument's name, type and description. The caller has fitted the description to its place. */
export function methodArgument(
  job: Job,
  { name, rest, optional, type }: SignatureArgument,
  description: string,
  scope: TypeScope,
  format: Format,
): string {
  return layout(job, {
    name: (rest ? '...' : '') + (format === 'html' ? htmlText(name) : markdownText(name)),
    optional: optional || rest,
    type: typeCode(type.tree, scope, format),
    description,
  }).trimEnd()
}
