import type { Write } from './arrays.js'
import { allOf, type JsonSchema } from './json-schema.js'
import { isAssignable } from './shapes/assignable.js'
import { optionsOf } from './shapes/options.js'
import { NUMBER_KEY, patternOf } from './shapes/patterns.js'
import {
  FUNCTION,
  NULL,
  NUMBER,
  type ObjectShape,
  type Property,
  type Shape,
  STRING,
  SYMBOL,
  UNDEFINED,
  UNSTATED,
} from './shapes/shape.js'

/** Whether a shape is a function or a symbol wherever it is present. JSON holds neither, so its property is left out. */
export function isCode(shape: Shape): boolean {
  const present = possibleOptions(shape).filter((option) => option !== NULL && option !== UNDEFINED)
  return present.length > 0 && present.every((option) => option === FUNCTION || option === SYMBOL)
}

function possibleOptions(shape: Shape): readonly Shape[] {
  return optionsOf(shape).flatMap((option) => (option.kind === 'wider' ? optionsOf(option.bound) : option))
}

/** The properties that JSON can hold. */
export function dataOf({ properties }: ObjectShape): [string, Property][] {
  return [...properties].filter(([, { key, shape }]) => key !== SYMBOL && !isCode(shape))
}

/** Whether a property must be there. One that may be `undefined` need not, since `JSON.stringify` leaves it out. */
export function isRequired({ optional, shape }: Property): boolean {
  return !optional && !possibleOptions(shape).includes(UNDEFINED)
}

/** The schema of the JSON objects that a shape takes. */
export function objectSchema(object: ObjectShape, write: Write): JsonSchema {
  const { indexes, overrides } = object
  const general = indexes.find(({ key }) => key === STRING)?.shape
  // `additionalProperties` passes over the names that other keywords describe, but an index signature does not.
  const underGeneral = (shape: Shape): JsonSchema =>
    general && !overrides && !isAssignable(shape, general) ? allOf([write(shape), write(general)]) : write(shape)
  const data = dataOf(object)
  const properties = data.map(([name, { shape }]) => [name, underGeneral(shape)] as const)
  const required = data.filter(([, property]) => isRequired(property)).map(([name]) => name)
  const patterns = indexes.flatMap(({ key, shape }) => {
    const pattern = key === NUMBER ? NUMBER_KEY : key.kind === 'template' && patternOf(key)
    const addsNothing = !pattern || (general && isAssignable(general, shape))
    return addsNothing ? [] : [[pattern, underGeneral(shape)] as const]
  })
  return {
    type: 'object',
    properties: properties.length ? Object.fromEntries(properties) : undefined,
    required: required.length ? required : undefined,
    patternProperties: patterns.length ? Object.fromEntries(patterns) : undefined,
    additionalProperties: general && optionsOf(general)[0] !== UNSTATED ? write(general) : undefined,
  }
}
