import { memoize } from '../../../js-utils/memoize.js'
import { literalValue } from '../../../model/type-expression/literals.js'
import { printType } from '../../../model/type-expression/print.js'
import { inferredIn, type NameNode } from '../../../model/type-expression/traverse.js'
import type * as tree from '../../../model/type-expression/tree.js'
import { BOTH, GET } from '../role.js'
import { applied, itemOf, mapped, plainObject, required } from './computed.js'
import { arrayOf, KEYWORDS, literal, outside, structure, union } from './make.js'
import { importedName } from './outside-names.js'
import { resolve } from './resolve.js'
import type { Call, Computed, Field, Generic, Instance, Shape, Slot } from './shape.js'
import { filledIn } from './templates.js'

/** What the names in a type mean where it is written. */
export interface NameScope {
  /** The type parameters, with the types that stand in their place. */
  readonly bound: ReadonlyMap<string, Shape>
  readonly type: (node: NameNode, scope: NameScope) => Shape
  readonly value: (name: string) => Shape
}

const LONGEST_ARGUMENT = 60

/** The shape of a type that is in TypeScript's dialect. */
export function shapeOf(node: tree.TypeNode | undefined, scope: NameScope): Shape {
  if (!node) return KEYWORDS.any
  const text = textOf(node, scope)
  const inner = (child?: tree.TypeNode): Shape => shapeOf(child, scope)
  switch (node.kind) {
    case 'name':
      return scope.bound.get(node.name) ?? scope.type(node, scope)
    case 'infer':
      return {
        kind: 'intersection',
        text,
        parts: [
          scope.bound.get(node.name) ?? KEYWORDS.any,
          node.constraint ? inner(node.constraint) : KEYWORDS.unknown,
        ],
      }
    case 'import':
      return outside(
        importedName(literalValue(node.module)?.toString() ?? node.module, node.name ?? '*'),
        node.args.map(inner),
        text,
      )
    case 'literal':
      return literalShape(node, scope)
    case 'group':
      return inner(node.of)
    case 'union':
    case 'intersection':
      return { kind: node.kind, text, parts: node.types.map(inner) }
    case 'array':
      return arrayOf(inner(node.of), text)
    case 'tuple':
      return { kind: 'list', text, readonly: false, slots: slotsOf(node.items, scope) }
    case 'function':
      return structure(text, { [node.isNew ? 'constructs' : 'calls']: [callOf(node, scope)] })
    case 'object':
      return objectShape(node.fields, scope, text)
    case 'indexed':
      return applied('[]', [inner(node.of), inner(node.index)], text) ?? KEYWORDS.any
    case 'operator':
      if (node.operator === 'typeof' && node.of.kind === 'name') return scope.value(node.of.name)
      return (
        applied(node.operator === 'readonly' ? 'Readonly' : node.operator, [inner(node.of)], text) ??
        opaque(node.operator, [inner(node.of)], text)
      )
    case 'predicate': {
      const subject = scope.bound.get(`parameter ${node.subject}`) ?? outside(node.subject)
      return opaque(node.asserts ? 'asserts' : 'is', [subject, node.of ? inner(node.of) : KEYWORDS.unknown], text)
    }
    case 'conditional': {
      const names = [...new Set(inferredIn(node.against))]
      const operands = (variables: readonly Shape[]): Shape[] => {
        const within = binding(scope, names, variables)
        return [inner(node.check), shapeOf(node.against, within), shapeOf(node.whenTrue, within), inner(node.whenFalse)]
      }
      return {
        kind: 'computed',
        text,
        operator: '?:',
        declares: names.length,
        operands,
        variances: [BOTH, BOTH, GET, GET],
      }
    }
    default:
      return outside(text.replace(/\s+/g, ''), [], text)
  }
}

/** A type as it was written, with the arguments of the generic type around it put in, unless they are long. */
export function textOf(node: tree.TypeNode, { bound }: NameScope): string {
  const written = printType(node)
  if (!bound.size || node.kind === 'literal') return written
  return written.replace(/(?<![\w$.'"])[A-Z][\w$]*(?![\w$'"]|\??:)/g, (name) => {
    const { text = name } = bound.get(name) ?? {}
    return text.length > LONGEST_ARGUMENT ? name : /[|&=]/.test(text) && name !== written ? `(${text})` : text
  })
}

/** Makes something for each list of type arguments that it is asked for. */
export function genericOf<T>(
  parameters: readonly tree.TypeParameter[],
  outer: NameScope,
  make: (scope: NameScope, args: readonly Shape[]) => T,
): Generic<T> {
  const instantiate = memoize((given: readonly Shape[]): Instance<T> => {
    const bound = new Map(outer.bound)
    const scope = { ...outer, bound }
    const args = parameters.map((parameter, index) => {
      const arg = given[index] ?? shapeOf(parameter.default, scope)
      bound.set(parameter.name, arg)
      return arg
    })
    const each = (key: 'constraint' | 'default'): (Shape | undefined)[] =>
      parameters.map((parameter) => parameter[key] && shapeOf(parameter[key], scope))
    return { args, constraints: each('constraint'), defaults: each('default'), value: make(scope, args) }
  })
  const none: readonly Shape[] = []
  return {
    parameters: parameters.map(({ name }) => name),
    at: (args) => instantiate(parameters.length && args.length ? args : none),
  }
}

/** A signature. `describe` adds to a slot what the model knows beyond its type. */
export function callOf(
  node: tree.FunctionType,
  outer: NameScope,
  describe = (slot: Slot, _: NameScope): Slot => slot,
): Generic<Call> {
  return genericOf(node.typeParameters, outer, (scope) => {
    const self = node.params.find(({ name }) => name === 'this')
    const params = node.params.filter((param) => param !== self)
    // A type guard names a parameter, which is known by its position so that it may be renamed.
    const positions = binding(
      scope,
      params.map(({ name }) => `parameter ${name}`),
      params.map((_, index) => literal(index)),
    )
    return {
      self: self && shapeOf(self.type, scope),
      slots: slotsOf(params, scope).map((slot) => describe(slot, scope)),
      result: shapeOf(node.returns, positions),
    }
  })
}

/** A member's name as a key, without any quotes. */
export function keyNamed(name: string): string {
  return `${literalValue(name) ?? literalValue(name.replace(/^\[(.*)\]$/, '$1')) ?? name}`
}

function binding(scope: NameScope, names: readonly string[], shapes: readonly Shape[]): NameScope {
  const added = names.map((name, index) => [name, shapes[index] ?? KEYWORDS.any] as const)
  return { ...scope, bound: new Map([...scope.bound, ...added]) }
}

function opaque(operator: string, operands: readonly Shape[], text: string): Computed {
  return { kind: 'computed', text, operator, declares: 0, operands: () => operands, variances: [] }
}

function literalShape({ value, gaps }: Extract<tree.TypeNode, { kind: 'literal' }>, scope: NameScope): Shape {
  if (gaps?.length) {
    const pieces = [value.slice(0, value.indexOf('${')), ...gaps.map(({ after }) => after)]
    const operands = gaps.map(({ type }) => shapeOf(type, scope))
    return {
      ...opaque(pieces.join('\0'), operands, value),
      variances: operands.map(() => GET),
      evaluate: () => filledIn(value, pieces, operands),
    }
  }
  const known = literalValue(value)
  return known === undefined ? { kind: 'literal', text: value, wider: KEYWORDS.bigint } : literal(known)
}

function slotsOf(params: readonly tree.Parameter[], scope: NameScope): Slot[] {
  return params.flatMap(({ name, type, optional, rest }) => {
    const shape = shapeOf(type, scope)
    if (!rest) return { name, type: shape, optional, rest }
    const list = resolve(shape)
    if (list.kind !== 'list') return { name, type: itemOf(shape), optional: false, rest }
    return list.slots.map((slot) => ({ name, ...slot }))
  })
}

function objectShape(written: readonly tree.Field[], scope: NameScope, text: string): Shape {
  const [first] = written
  if (first?.form === 'mapped') return mappedShape(first, scope, text)
  const [fields, indexes] = [new Map<string, Field>(), new Map<string, Field>()]
  const signatures: Record<'calls' | 'constructs', Generic<Call>[]> = { calls: [], constructs: [] }
  for (const { form, name, key, type, optional, readonly } of written) {
    const field = { type: shapeOf(type, scope), optional: !!optional, readonly: !!readonly }
    if (form === 'call' && type?.kind === 'function') {
      signatures[type.isNew ? 'constructs' : 'calls'].push(callOf(type, scope))
    } else if (form === 'index') {
      const keys = shapeOf(key, scope)
      for (const each of mapped('', keys, () => field)?.indexes.keys() ?? [keys.text]) indexes.set(each, field)
    } else {
      const earlier = fields.get(keyNamed(name))?.type
      fields.set(keyNamed(name), earlier ? { ...field, type: overloaded([earlier, field.type]) } : field)
    }
  }
  return structure(text, { fields, indexes, ...signatures })
}

/** One function with the signatures of several. */
export function overloaded(parts: readonly Shape[]): Shape {
  return parts.length > 1
    ? { kind: 'intersection', text: parts.map(({ text }) => text).join(' & '), parts }
    : union(parts)
}

function mappedShape(
  { name, key, renamed, type, optional, readonly }: tree.Field,
  scope: NameScope,
  text: string,
): Computed {
  const keys = shapeOf(key, scope)
  const at = (node: tree.TypeNode | undefined, variables: readonly Shape[]): Shape =>
    shapeOf(node, binding(scope, [name], variables))
  // Over `keyof T`, a mapped type keeps the modifiers that each member has in `T`.
  const [source] = keys.kind === 'computed' && keys.operator === 'keyof' ? keys.operands([]) : []
  const fieldAt = (each: Shape): Field => {
    const original = source && each.kind === 'literal' ? plainObject(source)?.fields.get(each.key ?? '') : undefined
    const field = {
      type: at(type, [each]),
      optional: !!optional || !!original?.optional,
      readonly: readonly ? !readonly.startsWith('-') : !!original?.readonly,
    }
    return optional?.startsWith('-') ? required(field) : field
  }
  return {
    kind: 'computed',
    text,
    operator: `mapped ${optional} ${readonly}`.replaceAll('+', ''),
    declares: 1,
    operands: (variables) => [keys, renamed ? at(renamed, variables) : (variables[0] ?? keys), at(type, variables)],
    variances: [BOTH, BOTH, GET],
    evaluate: () => (renamed ? undefined : mapped(text, keys, fieldAt)),
  }
}
