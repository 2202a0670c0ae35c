import type * as ast from '@babel/types'
import { nodesIn } from '../../babel/children.js'
import type { ReadingSite } from './reading.js'
import type { DeclarationScope, Entity } from './scope/scope.js'
import { keyName, referencedName, typeNameIn } from './syntax/nodes.js'

/**
 * Splits an alias such as `A & { b: B }` into its operands, so that the fields of its one literal can become members.
 * It stays whole where that would make it another type: if the literal has a computed key, or a key that `A` has too,
 * since a member replaces that of its base.
 */
export function operandsOf(
  site: ReadingSite,
  { typeAnnotation: type }: ast.TSTypeAliasDeclaration,
): { literal?: ast.TSTypeLiteral; others: ast.TSType[] } {
  const operands = type.type === 'TSIntersectionType' ? type.types : [type]
  const [literal, second] = operands.filter((part) => part.type === 'TSTypeLiteral')
  const others = operands.filter((part) => part !== literal)
  if (!literal || second || others.some((part) => part.type !== 'TSTypeReference')) return { others: [type] }
  const inherited = keysIn(site, others)
  const fits = (member: ast.TSTypeElement): boolean =>
    !('key' in member) ||
    (member.computed ? !!referencedName(member.key)?.startsWith('Symbol.') : !inherited.has(keyName(member)))
  return literal.members.every(fits) ? { literal, others } : { others: [type] }
}

/** The keys that some types may have, going by the declarations that they name. */
function keysIn({ reading, scope: start }: ReadingSite, types: readonly ast.Node[]): Set<string | undefined> {
  const keys = new Set<string | undefined>()
  const seen = new Set<Entity>()
  const pending = types.map((node): [ast.Node, DeclarationScope] => [node, start])
  for (const [root, scope] of pending) {
    // `Omit<A, 'b'> & { b: B }` is how authors replace a member.
    for (const node of nodesIn(root, (inner) => !('key' in inner) && typeNameIn(inner) !== 'Omit')) {
      if ('key' in node) keys.add(keyName(node))
      const name = typeNameIn(node)
      const target = name ? reading.modules.lookUp(scope, name) : undefined
      if (target?.kind !== 'entity' || seen.has(target)) continue
      seen.add(target)
      for (const declaration of target.declarations) pending.push([declaration.node, target.scope])
    }
  }
  return keys
}
