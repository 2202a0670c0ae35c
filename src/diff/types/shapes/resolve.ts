import { LIMITS } from '../../../diagnostics/limits.js'
import { hasNoMembers, KEYWORDS, structure, union } from './make.js'
import type { Field, Intersection, Shape, Structure } from './shape.js'

/** The most options that an intersection of unions is multiplied out to. */
const MOST_COMBINATIONS = 256

const resolved = new WeakMap<Shape, Shape>()
let depth = 0

/** What a name, an intersection or a computed type comes to. One that depends on itself stays as it is. */
export function resolve(shape: Shape): Shape {
  const known = resolved.get(shape)
  if (known || depth > LIMITS.nesting) return known ?? shape
  resolved.set(shape, shape)
  depth++
  try {
    const next = nextStep(shape)
    resolved.set(shape, next ? resolve(next) : shape)
  } finally {
    depth--
  }
  return resolved.get(shape) ?? shape
}

function nextStep(shape: Shape): Shape | undefined {
  if (shape.kind === 'reference') return shape.declaration.at(shape.args).value
  if (shape.kind === 'computed') return shape.evaluate?.()
  return shape.kind === 'intersection' ? intersected(shape) : undefined
}

/** The alternatives of a type, with nested unions opened. The name of anything else is kept. `replace` sees each first. */
export function optionsOf(shape: Shape, replace = (part: Shape): Shape => part): Shape[] {
  const opened = new Set<Shape>()
  const open = (written: Shape, level: number): Shape[] => {
    const part = replace(written)
    const meaning = resolve(part)
    if (meaning === KEYWORDS.never || opened.has(meaning)) return []
    opened.add(meaning)
    if (meaning.kind === 'union' && level < LIMITS.nesting)
      return meaning.parts.flatMap((each) => open(each, level + 1))
    return [meaning.kind === 'keyword' || meaning.kind === 'literal' ? meaning : part]
  }
  const options = open(shape, 0)
  const top = [KEYWORDS.any, KEYWORDS.unknown].find((keyword) => opened.has(keyword))
  return top ? [top] : options
}

function intersected(shape: Intersection): Shape | undefined {
  const choices = shape.parts.map((part) => optionsOf(part))
  const count = choices.reduce((product, options) => product * options.length, 1)
  if (count > MOST_COMBINATIONS) return undefined
  const combinations = choices.reduce<Shape[][]>(
    (starts, options) => starts.flatMap((start) => options.map((option) => [...start, option])),
    [[]],
  )
  const textOf = (parts: Shape[]): string => (count > 1 ? parts.map(({ text }) => text).join(' & ') : shape.text)
  return union(
    combinations.map((parts) => merged(parts.map(resolve), textOf(parts), shape.overrides)),
    shape.text,
  )
}

function merged(parts: readonly Shape[], text: string, overrides = false): Shape {
  const structures = parts.filter((part) => part.kind === 'structure')
  const others = parts.flatMap((part) => (part.kind === 'structure' ? part.bases : part))
  const bases = [...new Map(others.map((base) => [base.kind === 'outside' ? base.text : base, base])).values()].filter(
    (base) => base !== KEYWORDS.unknown,
  )
  if (!overrides && bases.includes(KEYWORDS.any)) return KEYWORDS.any
  if (structures.length && (bases.includes(KEYWORDS.null) || bases.includes(KEYWORDS.undefined))) return KEYWORDS.never
  const join = (pick: (part: Structure) => ReadonlyMap<string, Field>): Map<string, Field> => {
    const fields = new Map<string, Field>()
    for (const [key, field] of structures.flatMap((part) => [...pick(part)])) {
      const earlier = fields.get(key)
      fields.set(key, !earlier ? field : overrides ? earlier : bothFields(earlier, field))
    }
    return fields
  }
  const whole = structure(text, {
    fields: join(({ fields }) => fields),
    indexes: join(({ indexes }) => indexes),
    calls: structures.flatMap(({ calls }) => calls),
    constructs: structures.flatMap(({ constructs }) => constructs),
    bases,
  })
  const [only, second] = bases
  return only && !second && hasNoMembers(whole) ? only : whole
}

function bothFields(first: Field, second: Field): Field {
  const type: Shape = {
    kind: 'intersection',
    text: `${first.type.text} & ${second.type.text}`,
    parts: [first.type, second.type],
  }
  return {
    ...first,
    type: first.type.text === second.type.text ? first.type : type,
    optional: first.optional && second.optional,
    readonly: first.readonly && second.readonly,
  }
}
