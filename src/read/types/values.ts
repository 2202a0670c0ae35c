import type { Job } from '../../job/job.js'
import { literalValue } from '../../model/type-expression/literals.js'
import { ALL, named } from '../../model/type-expression/tree.js'
import type { EnumValue, TypeDefinition } from '../../model/types.js'
import type { SchemaElement } from '../xml/element.js'
import { expectDialect } from './dialect.js'
import { docTagsOf } from './doc-tags.js'
import { valueTypeOf } from './type-attributes.js'

/** The type and value of a `<const>`. With no type, it has that of its value. */
export function constantOf(job: Job, element: SchemaElement): Pick<TypeDefinition, 'type' | 'value' | 'mutable'> {
  const type = valueTypeOf(job, element)
  const value = element.text('value')
  const isImplied = type.tree === ALL && value !== undefined && literalValue(value) !== undefined
  return {
    type: isImplied ? { ...type, tree: named(typeof literalValue(value)) } : type,
    ...(value !== undefined && { value }),
    ...(element.flag('mutable') && { mutable: true }),
  }
}

/** The values of an `<enum>`. As in TypeScript, one that is not given is the number after the last, from 0. */
export function enumValuesOf(job: Job, element: SchemaElement): EnumValue[] {
  let next: number | undefined = 0
  return element.childrenNamed('value').flatMap((child) => {
    expectDialect(child)
    const name = child.required('name')
    if (!name) return []
    const text = child.text('value')
    const isComputed = child.flag('computed')
    const value = isComputed ? undefined : text === undefined ? next : stringOrNumber(text)
    if (value === undefined && !isComputed)
      job.error(`The value "${name}" needs a "value", since the one before it is no known number.`, child.location)
    next = typeof value === 'number' ? value + 1 : undefined
    return { name, description: child.description, value, ...docTagsOf(child), location: child.location }
  })
}

/** A number or a quoted string stands for itself, and any other text is a string. */
function stringOrNumber(text: string): string | number {
  const value = literalValue(text)
  return value === undefined || typeof value === 'boolean' ? text : value
}
