import type { Job } from '../../job/job.js'
import { orUndefined } from '../../js-utils/or-undefined.js'
import { type Accepted, acceptedBy } from '../../model/defaults.js'
import { printType } from '../../model/type-expression/print.js'
import type { TypeIndex } from '../../model/type-index.js'
import type { Constraints, TypesSchema } from '../../model/types.js'
import { valuedPartsOf } from './valued-parts.js'

/** The kind of value that each constraint bears on. Any of them may also stand on a list. */
const SUBJECTS: Readonly<Record<keyof Constraints, string>> = {
  integer: 'number',
  min: 'number',
  max: 'number',
  minLength: 'string',
  maxLength: 'string',
  pattern: 'string',
  format: 'string',
}

/** Some value meets all of an item's constraints, and each of them bears on a value that its type takes. */
export function satisfiableConstraints(job: Job, schema: TypesSchema, index: TypeIndex): void {
  for (const { part, owner: definition } of valuedPartsOf(schema)) {
    const { constraints, type, location } = part
    if (!constraints) continue
    const contradiction = contradictionIn(constraints)
    if (contradiction) job.error(`${contradiction}.`, location)
    const accepted = type && acceptedBy(index, type.tree, definition)
    for (const [name, subject] of Object.entries(SUBJECTS)) {
      if (constraints[name as keyof Constraints] === undefined || (accepted && takes(accepted, subject))) continue
      job.error(
        `The constraint "${name}" is for a ${subject}, and the type is ${type ? printType(type.tree) : 'an object'}.`,
        location,
      )
    }
  }
}

/** A pattern as a regular expression, if it is one. JSON Schema reads it with the `u` flag, which refuses a few. */
export function regExpOf(pattern: string): RegExp | undefined {
  return orUndefined(() => new RegExp(pattern, 'u')) ?? orUndefined(() => new RegExp(pattern))
}

function takes({ kinds, literals, isOpen }: Accepted, kind: string): boolean {
  return isOpen || kinds.has(kind) || kinds.has('array') || literals.some((value) => typeof value === kind)
}

function contradictionIn(constraints: Constraints): string | undefined {
  const { integer, min = -Infinity, max = Infinity, minLength = 0, maxLength, pattern } = constraints
  if (min > max) return `The minimum of ${min} is above the maximum of ${max}`
  if (integer && Math.ceil(min) > max) return `No integer lies between ${min} and ${max}`
  const length = [minLength, maxLength ?? 0].find((each) => each < 0 || !Number.isInteger(each))
  if (length !== undefined) return `A length is a whole number from 0, not ${length}`
  if (minLength > (maxLength ?? Infinity))
    return `The least length of ${minLength} is above the greatest of ${maxLength}`
  return pattern === undefined || regExpOf(pattern) ? undefined : `The pattern ${pattern} is not a regular expression`
}
