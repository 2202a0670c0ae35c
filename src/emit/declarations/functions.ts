import { printSignature } from '../../model/type-expression/print.js'
import { ANY, type FunctionType, type TypeNode } from '../../model/type-expression/tree.js'
import type { TypeDefinition } from '../../model/types.js'
import { undeclaredParameters } from '../repairs/type-parameters.js'
import { commentOf } from './comments.js'
import type { ModuleScope, Place } from './module-scope.js'

/** A method, or one of its overloads, as a function. */
export function declareFunction(scope: ModuleScope, method: TypeDefinition): string {
  const place: Place = { owner: method, location: method.location, parameters: [], self: ANY }
  const signature = printSignature(functionAt(scope, method.type?.tree, place), ': ')
  return `${commentOf(scope.index, method)}${scope.exports.keywords(method, true)}function ${scope.names.of(method).local}${signature}`
}

/** Translates a signature for the declaration file. Any undeclared name such as `T` becomes a type parameter of it. */
export function functionAt(scope: ModuleScope, tree: TypeNode | undefined, place: Place): FunctionType {
  if (tree?.kind !== 'function') throw new Error(`A signature in ${place.owner.fullName} is not a function type.`)
  const undeclared = undeclaredParameters(scope.index, place.owner, [tree], place.parameters)
  return scope.translate({ ...tree, typeParameters: [...tree.typeParameters, ...undeclared] }, place) as FunctionType
}
