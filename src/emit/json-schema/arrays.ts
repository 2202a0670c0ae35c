import { anyOf, type JsonSchema } from './json-schema.js'
import { type ArrayShape, type Shape, UNSTATED } from './shapes/shape.js'

export type Write = (shape: Shape) => JsonSchema

/** A tuple is one array for each length that it may have, since strict validators want its length to be fixed. */
export function arraySchema({ items: all }: ArrayShape, write: Write): JsonSchema {
  if (all.length === 1 && all[0]?.rest && all[0].shape === UNSTATED) return { type: 'array' }
  const restAt = all.findIndex(({ rest }) => rest)
  const leading = restAt < 0 ? all : all.slice(0, restAt)
  const items = leading.map(({ shape }) => write(shape))
  const least = leading.filter(({ optional }) => !optional).length
  if (restAt < 0) {
    return anyOf(Array.from({ length: items.length - least + 1 }, (_, extra) => exactly(items.slice(0, least + extra))))
  }
  // Draft-07 cannot count from the end, so what follows a rest item may stand anywhere in it.
  const trailing = all.slice(restAt)
  const others = anyOf(trailing.map(({ shape }) => write(shape)))
  const minItems = least + trailing.filter(({ rest }) => !rest).length || undefined
  const isUniform = items.every((item) => JSON.stringify(item) === JSON.stringify(others))
  return isUniform
    ? { type: 'array', items: others, minItems }
    : { type: 'array', items, additionalItems: others, minItems }
}

function exactly(items: readonly JsonSchema[]): JsonSchema {
  return items.length
    ? { type: 'array', items, minItems: items.length, additionalItems: false }
    : { type: 'array', maxItems: 0 }
}
