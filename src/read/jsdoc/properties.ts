import type { Job } from '../../job/job.js'
import { makeDefinition, makeProperty } from '../../model/build.js'
import { mapFreeNames } from '../../model/type-expression/traverse.js'
import { isBareObject, isNamed, named, type TypeNode, type TypeParameter } from '../../model/type-expression/tree.js'
import type { Member, TypeDefinition } from '../../model/types.js'
import { pascalCase } from '../../model/unique-names.js'
import type { Tag } from './comment.js'
import { partsOf } from './tag-parts.js'
import { typeOfTag } from './tag-types.js'

/**
 * A typedef's `@prop` tags as members. A property with properties of its own (`server.port`) gets a type
 * of its own (`ConfigServer`), so that each keeps its description.
 */
export function membersOfTags(
  job: Job,
  tags: readonly Tag[],
  owner: string,
  typeParameters: readonly TypeParameter[],
): { members: Member[]; nested: TypeDefinition[] } {
  const byParent = new Map<string, Member[]>([['', []]])
  const paths = new Set([''])
  for (const tag of tags) {
    const member = propertyOf(job, tag)
    if (!member) continue
    const path = member.name.replaceAll('[]', '')
    const dot = path.lastIndexOf('.')
    const parent = dot > 0 && paths.has(path.slice(0, dot)) ? path.slice(0, dot) : ''
    const siblings = byParent.get(parent) ?? []
    siblings.push(parent ? { ...member, name: path.slice(dot + 1) } : member)
    byParent.set(parent, siblings)
    paths.add(path)
  }
  const nameOf = (path: string): string => owner + pascalCase(path)
  const args = typeParameters.map(({ name }) => named(name))
  const membersAt = (parent: string): Member[] =>
    (byParent.get(parent) ?? []).map((member) => {
      const path = parent ? `${parent}.${member.name}` : member.name
      if (!byParent.has(path)) return member
      return { ...member, type: { ...member.type, tree: withObject(member.type.tree, named(nameOf(path), args)) } }
    })
  const nested = [...byParent].flatMap(([path, [first]]) =>
    path && first
      ? makeDefinition({
          kind: 'type',
          name: nameOf(path),
          typeParameters,
          members: membersAt(path),
          location: first.location,
        })
      : [],
  )
  return { members: membersAt(''), nested }
}

/** Puts `object` in the place of a type's bare `Object`. A type that has no `Object` is combined with `object`. */
function withObject(tree: TypeNode, object: TypeNode): TypeNode {
  const replaced = mapFreeNames(tree, (node) => (isBareObject(node) ? object : undefined))
  if (replaced !== tree) return replaced
  return tree.kind === 'all'
    ? object
    : isNamed(tree, 'Array')
      ? named('Array', [object])
      : { kind: 'intersection', types: [tree, object] }
}

function propertyOf(job: Job, tag: Tag): Member | undefined {
  const { location } = tag
  const { name, optional, default: fallback, description } = partsOf(tag.text)
  if (!name) {
    job.warn(`This @${tag.name} is left out: it has no name.`, location)
    return undefined
  }
  const tree = typeOfTag(job, tag)
  // A typedef made from a schema repeats the default at the end of the description.
  const repeated = `Default \`${fallback}\`.`
  return makeProperty({
    name,
    type: { tree: tree.kind === 'optional' ? tree.of : tree, location },
    optional: optional || tree.kind === 'optional',
    default: fallback,
    description:
      fallback !== undefined && description.endsWith(repeated)
        ? description.slice(0, -repeated.length).trimEnd()
        : description,
    location,
  })
}
