// Conditional types over plain data. The only `infer` that is worked out is that of an array's items.
import { childrenOf } from '../../../model/type-expression/children.js'
import { type ConditionalType, elementOf, isNamed, type TypeNode, unwrap } from '../../../model/type-expression/tree.js'
import { isAssignable } from './assignable.js'
import { membersOf, onlyOption, optionsOf } from './options.js'
import type { Scope } from './scope.js'
import { ANY, FUNCTION, type Shape, union, whenRead } from './shape.js'

type Conditional = ConditionalType & TypeNode

export function conditionalShape(node: Conditional, scope: Scope): Shape {
  const check = unwrap(node.check)
  const binding = check.kind === 'name' && scope.binding(check.name)
  if (!binding) return chosen(node, scope)
  // A condition on a bare type parameter applies to each option of a union apart.
  return union(membersOf(binding.shape).map((shape) => chosen(node, scope.with(check.name, { ...binding, shape }))))
}

function chosen(node: Conditional, outer: Scope): Shape {
  const checked = outer.evaluate(node.check)
  const scope = withInferred(node.against, checked, outer)
  if (!scope) return outer.widen(node)
  const against = scope.evaluate(node.against)
  const both = (): Shape => union([scope.evaluate(node.whenTrue), outer.evaluate(node.whenFalse)])
  if (onlyOption(checked)?.kind === 'any' && !isNamed(node.against, 'any', 'unknown')) return both()
  const isFunctionTest = optionsOf(checked).includes(FUNCTION) && optionsOf(against).includes(FUNCTION)
  const verdict = isFunctionTest && !isNamed(node.against, 'Function') ? undefined : isAssignable(checked, against)
  if (verdict === undefined) return outer.widen(node, both())
  return verdict ? scope.evaluate(node.whenTrue) : outer.evaluate(node.whenFalse)
}

/** The scope with the name that a pattern such as `(infer U)[]` declares, or `undefined` for any other `infer`. */
function withInferred(pattern: TypeNode, checked: Shape, scope: Scope): Scope | undefined {
  if (!hasInfer(pattern)) return scope
  const item = unwrap(elementOf(pattern))
  if (item.kind !== 'infer' || item.constraint) return undefined
  const items = optionsOf(checked).map((option) => {
    if (option.kind === 'array') return union(option.items.map(whenRead))
    return option.kind === 'any' ? ANY : scope.widen(item)
  })
  return scope.with(item.name, { shape: union(items) })
}

function hasInfer(node: TypeNode): boolean {
  return node.kind === 'infer' || childrenOf(node).some(hasInfer)
}
