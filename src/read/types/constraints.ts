import type { Job } from '../../job/job.js'
import { literalValue } from '../../model/type-expression/literals.js'
import type { Constraints } from '../../model/types.js'
import type { SchemaElement } from '../xml/element.js'
import { CONSTRAINT_ATTRIBUTES } from './dialect.js'

/** The constraints that an element has as attributes. Whether they agree with each other is left to validation. */
export function constraintsOf(job: Job, element: SchemaElement): { constraints: Constraints } | undefined {
  if (!CONSTRAINT_ATTRIBUTES.some((attribute) => element.has(attribute))) return undefined
  const given: Constraints = {
    integer: element.flag('integer') || undefined,
    min: numberIn(job, element, 'min'),
    max: numberIn(job, element, 'max'),
    minLength: numberIn(job, element, 'minLength'),
    maxLength: numberIn(job, element, 'maxLength'),
    pattern: element.text('pattern'),
    format: element.text('format')?.trim() || undefined,
  }
  const entries = Object.entries(given).filter(([, value]) => value !== undefined)
  return entries.length ? { constraints: Object.fromEntries(entries) } : undefined
}

function numberIn(job: Job, element: SchemaElement, attribute: string): number | undefined {
  const text = element.text(attribute)
  if (text === undefined) return undefined
  const value = literalValue(text.trim())
  if (typeof value === 'number') return value
  job.error(`The attribute "${attribute}" must be a number, not "${text}".`, element.locate(attribute))
  return undefined
}
