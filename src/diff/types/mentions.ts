import { BOTH, GET, GIVE, NEITHER, type Role, roleOfPart } from './role.js'
import { freeVariables, variablesFor } from './shapes/make.js'
import { varianceOfOutside } from './shapes/outside-names.js'
import type { Call, Declaration, Generic, Reference, Shape, Variable } from './shapes/shape.js'

/** `isLookup` says that only a key or a member of the type is wanted, as in `keyof Events` and `Events[K]`. */
export type SeeMention = (mentioned: Reference | Variable, role: Role, isLookup: boolean) => void

/** Tells `see` of each name in a shape, with the role that it has there. It does not look behind a name. */
export function visitMentions(shape: Shape | undefined, role: Role, see: SeeMention, isLookup = false): void {
  const visit = (part: Shape | undefined, variance = GET): void => visitMentions(part, roleOfPart(role, variance), see)
  switch (shape?.kind) {
    case 'variable':
      see(shape, role, isLookup)
      return
    case 'reference':
      see(shape, role, isLookup)
      for (const [index, arg] of shape.args.entries()) visit(arg, varianceOf(shape.declaration, index))
      return
    case 'outside':
      for (const [index, arg] of shape.args.entries()) visit(arg, varianceOfOutside(shape, index))
      return
    case 'union':
    case 'intersection':
      for (const part of shape.parts) visitMentions(part, role, see, isLookup)
      return
    case 'list':
      for (const { type } of shape.slots) visit(type)
      return
    case 'structure':
      for (const { type, setType, docs } of [...shape.fields.values(), ...shape.indexes.values()]) {
        if (!docs?.internal) visit(type)
        visit(setType, GIVE)
      }
      for (const base of shape.bases) visit(base)
      for (const call of [...shape.calls, ...shape.constructs]) visitCall(call, visit)
      return
    case 'computed':
      for (const [index, operand] of shape.operands(freeVariables(shape.declares)).entries()) {
        if (!index && shape.operator === '[]') visitMentions(operand, role, see, true)
        else if (shape.operator === 'keyof' && operand.kind === 'reference') see(operand, NEITHER, true)
        // A type guard tells its callers what they have.
        else visit(operand, shape.variances[index] ?? (/^(?:is|asserts)$/.test(shape.operator) ? GET : BOTH))
      }
  }
}

function visitCall(call: Generic<Call>, visit: (part: Shape | undefined, variance?: Role) => void): void {
  const { constraints, value } = call.at(variablesFor(call))
  for (const given of [...constraints, value.self, ...value.slots.map(({ type }) => type)]) visit(given, GIVE)
  visit(value.result)
}

const variances = new WeakMap<Declaration, Role[]>()
const measuring: Declaration[] = []

/** How the role of a type argument follows from that of the generic type. */
export function varianceOf(declaration: Declaration, index: number): Role {
  if (measuring.includes(declaration)) return measuring.at(-1) === declaration ? GET : BOTH
  if (!variances.has(declaration)) {
    const variables = variablesFor(declaration)
    const roles = new Map<Shape, Role>()
    measuring.push(declaration)
    try {
      visitMentions(declaration.at(variables).value, GET, (seen, role) =>
        roles.set(seen, role | (roles.get(seen) ?? NEITHER)),
      )
    } finally {
      measuring.pop()
    }
    variances.set(
      declaration,
      variables.map((variable) => roles.get(variable) ?? NEITHER),
    )
  }
  return variances.get(declaration)?.[index] || BOTH
}
