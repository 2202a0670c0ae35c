/** Bounds on the work of one JSON Schema. Past each, a type is widened or written another way. See docs/limits.md. */
export const SCHEMA_LIMITS = {
  /** The options that a template, a tuple or an intersection may multiply out to, and the items of a tuple. */
  combinations: 1000,
  /** How often a generic type may build on its own argument. */
  genericDepth: 5,
  /** The uses of generic types with different arguments. */
  genericUses: 10_000,
  /** The properties of a type and its bases that are written as one object. */
  mergedProperties: 500,
  /** The types and properties that are written out in one definition. */
  partsOfDefinition: 100_000,
} as const
