import type * as ast from '@babel/types'
import { makeDefinition } from '../../model/build.js'
import type { EnumValue, TypeDefinition } from '../../model/types.js'
import { documentationOf } from '../jsdoc/documentation.js'
import { type Literal, literalOf } from './defaults/literals.js'
import type { ReadingSite } from './reading.js'
import { declarationsOfKind, type Entity, jsdocEnumOf, locate } from './scope/scope.js'
import { commentOn, joinComments } from './syntax/comments.js'
import { keyName, spelledName } from './syntax/nodes.js'

/** An entity's enum, with the others that merge into it. */
export function readEnum(site: ReadingSite, entity: Entity, name: string): TypeDefinition | undefined {
  const { scope } = entity
  const tagged = jsdocEnumOf(entity)
  const declarations = tagged ? [tagged] : declarationsOfKind(entity, 'TSEnumDeclaration')
  const first = declarations[0]?.node
  if (!first) return undefined
  // A value may be computed from those before it, which it names with or without the enum.
  const locals = new Map<string, Literal | undefined>()
  const values = declarations.flatMap(({ node }) => {
    let next: number | undefined = 0
    return (node.type === 'ObjectExpression' ? node.properties : node.members).map((member) => {
      const initializer = 'initializer' in member ? member.initializer : 'value' in member ? member.value : undefined
      const found = initializer ? literalOf(site, { node: initializer, scope, locals, isInEnum: true })?.value : next
      const value = typeof found === 'string' || Number.isFinite(found) ? (found as string | number) : undefined
      next = typeof value === 'number' ? value + 1 : undefined
      const key = ('id' in member ? spelledName(member.id) : keyName(member)) ?? ''
      for (const local of [key, `${entity.name}.${key}`]) locals.set(local, value === undefined ? value : { value })
      return enumValue(site, member, key, value)
    })
  })
  const comment = joinComments(declarations.map(({ statement }) => commentOn(scope.source, [statement])))
  return makeDefinition({
    ...documentationOf(comment, { takesConstraints: false }),
    kind: 'enum',
    name,
    values,
    ...('const' in first && first.const && { inline: true }),
    location: locate(scope, first),
  })
}

function enumValue({ scope }: ReadingSite, node: ast.Node, name: string, value: EnumValue['value']): EnumValue {
  const { examples, ...documentation } = documentationOf(commentOn(scope.source, [node]), { takesConstraints: false })
  return { name, ...documentation, value, location: locate(scope, node) }
}
