import { isIdentifierName } from '../../model/identifiers.js'
import { accessOf, isSymbolKey, keyOf } from '../../model/schema-queries.js'
import { isNamed, type TypeNode, unwrap } from '../../model/type-expression/tree.js'
import type { DocTags, Example, Member, Signature } from '../../model/types.js'
import { commentText, docComment, examplesText } from '../comment.js'
import { docTags, versionTags } from '../doc-tags.js'
import { evenlySpaced, spell } from './spelling.js'
import { argumentTags, parameterList, returnTags, type TagSite, throwsTags } from './tags.js'
import { templateTag } from './typedefs.js'

/** The lines of the doc comment of a function that implements a method. */
export function methodDocs(signature: Signature, site: TagSite): string[] {
  const { owner, dialect } = site
  const spellType = (tree: TypeNode): string => spell(tree, dialect)
  return [
    ...headOf(owner.description, signature, site, spellType),
    ...returnTags(signature, (tree) => spellType(signature.async ? unwrap(tree) : tree)),
    ...throwsTags(signature, spellType),
    ...tagsFor(owner, site),
    ...exampleTags(owner.examples.filter(({ location }) => location)),
  ]
}

/** The doc tags that the comment's compiler takes. */
export function tagsFor(item: DocTags, { dialect }: Pick<TagSite, 'dialect'>): string[] {
  return dialect === 'closure' ? versionTags(item) : docTags(item)
}

/** The lines of the doc comment of a class's function or constructor. */
export function memberDocs(member: Member, signature: Signature, site: TagSite): string[] {
  const { owner, dialect } = site
  const examples = member.kind === 'constructor' && !member.examples.length ? owner.examples : member.examples
  const { description } = owner.members.find(({ name }) => name === member.aliasOf) ?? member
  const spellEvenly = (tree: TypeNode): string => spell(evenlySpaced(tree), dialect)
  // `@return` is left out for `void` and for the class itself.
  // Editors infer both, and infer the subclass, which is more exact.
  const isInferred =
    !signature.async &&
    !signature.returnsDescription &&
    signature.returns &&
    isNamed(unwrap(signature.returns.tree), 'void', owner.fullName)
  return [
    ...headOf(description, signature, site, spellEvenly),
    ...(member.templateNoReturn || isInferred ? [] : returnTags(signature, spellEvenly)),
    ...throwsTags(signature, spellEvenly),
    ...tagsFor(member, site),
    ...exampleTags(examples),
    ...(member.aliasOf ? [commentText(member.aliasOf).replace(/.+/, '@alias $& An alias for **$&**.')] : []),
  ]
}

/** Writes the members of a subclass, each with its doc comment and a body that calls the same member of `base`. */
export function delegatingMembers(site: TagSite, base: string, indent: string): string[] {
  return site.owner.members.flatMap((member) => {
    const { signature } = member
    if (!signature) return []
    const [head, call] = delegation(member, signature, base)
    const params = parameterList(signature)
    return [
      docComment(memberDocs(member, signature, site), indent),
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
  site: TagSite,
  spellType: (tree: TypeNode) => string,
): string[] {
  return [
    ...(description ? [commentText(description)] : []),
    ...signature.typeParameters.map((parameter) => templateTag(parameter, site.dialect)),
    ...argumentTags(signature, spellType, site),
  ]
}

function exampleTags(examples: readonly Example[]): string[] {
  return examples.length ? ['@example', examplesText(examples)] : []
}
