import { isIdentifierName } from '../../model/identifiers.js'
import { accessOf, isSymbolKey, keyOf } from '../../model/schema-queries.js'
import { isNamed, type TypeNode, unwrap } from '../../model/type-expression/tree.js'
import type { Example, Member, Signature, TypeDefinition } from '../../model/types.js'
import { commentText, docComment, examplesText } from '../comment.js'
import { type Dialect, evenlySpaced, spell } from './spelling.js'
import { argumentTags, parameterList, returnTags } from './tags.js'
import { templateTag } from './typedefs.js'

/** The lines of the doc comment of a function that implements a method. */
export function methodDocs({ description }: TypeDefinition, signature: Signature, dialect: Dialect): string[] {
  const result = returnTags(signature, (tree) => spell(signature.async ? unwrap(tree) : tree, dialect))
  return [...headOf(description, signature, dialect, (tree) => spell(tree, dialect)), ...result]
}

/** The lines of the doc comment of a class's function or constructor. */
export function memberDocs(owner: TypeDefinition, member: Member, signature: Signature, dialect: Dialect): string[] {
  const examples = member.kind === 'constructor' && !member.examples.length ? owner.examples : member.examples
  const { description } = owner.members.find(({ name }) => name === member.aliasOf) ?? member
  const spellEvenly = (tree: TypeNode): string => spell(evenlySpaced(tree), dialect)
  // `@return` is left out for `void` and for the class itself.
  // Editors infer both, and infer the subclass, which is more exact.
  const isInferred =
    !signature.async && signature.returns && isNamed(unwrap(signature.returns.tree), 'void', owner.fullName)
  return [
    ...headOf(description, signature, dialect, spellEvenly),
    ...(member.templateNoReturn || isInferred ? [] : returnTags(signature, spellEvenly)),
    ...exampleTags(examples),
    ...(member.aliasOf ? [commentText(member.aliasOf).replace(/.+/, '@alias $& An alias for **$&**.')] : []),
  ]
}

/** Writes the members of a subclass, each with its doc comment and a body that calls the same member of `base`. */
export function delegatingMembers(type: TypeDefinition, base: string, dialect: Dialect, indent: string): string[] {
  return type.members.flatMap((member) => {
    const { signature } = member
    if (!signature) return []
    const [head, call] = delegation(member, signature, base)
    const params = parameterList(signature)
    return [
      docComment(memberDocs(type, member, signature, dialect), indent),
      `${indent}${head}(${params}) {`,
      `${indent}  ${call}(${params})`,
      `${indent}}`,
    ]
  })
}

function delegation(member: Member, { async }: Signature, base: string): [head: string, call: string] {
  if (member.kind === 'constructor') return ['constructor', 'super']
  const key = keyOf(member)
  const called = member.aliasOf ?? key
  const name = isIdentifierName(key) || isSymbolKey(key) ? key : JSON.stringify(key)
  const access = accessOf(called, JSON.stringify)
  return [
    `${member.static ? 'static ' : ''}${async ? 'async ' : ''}${name}`,
    `return ${member.static ? base : 'super'}${access}`,
  ]
}

function headOf(
  description: string,
  signature: Signature,
  dialect: Dialect,
  spellType: (tree: TypeNode) => string,
): string[] {
  return [
    ...(description ? [commentText(description)] : []),
    ...signature.typeParameters.map((parameter) => templateTag(parameter, dialect)),
    ...argumentTags(signature, spellType),
  ]
}

function exampleTags(examples: readonly Example[]): string[] {
  return examples.length ? ['@example', examplesText(examples)] : []
}
