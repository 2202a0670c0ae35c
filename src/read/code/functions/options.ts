// The properties of a parameter whose object is described in place, and not by a named type.

import type * as ast from '@babel/types'
import type { Location } from '../../../diagnostics/diagnostic.js'
import { makeProperty, objectTypeOf } from '../../../model/build.js'
import { literalValue } from '../../../model/type-expression/literals.js'
import { mapFreeNames } from '../../../model/type-expression/traverse.js'
import { ANY, isBareObject, named, type TypeNode } from '../../../model/type-expression/tree.js'
import type { Member } from '../../../model/types.js'
import type { Tag } from '../../jsdoc/comment.js'
import { documentationOf } from '../../jsdoc/documentation.js'
import { partsOf } from '../../jsdoc/tag-parts.js'
import { withTags } from '../../jsdoc/tag-prose.js'
import { takeDefaultTag } from '../defaults/documented-defaults.js'
import { withNestedDocs } from '../nested-docs.js'
import type { ReadingSite } from '../reading.js'
import { resolveType } from '../references.js'
import { locate } from '../scope/scope.js'
import { commentOn, NO_COMMENT } from '../syntax/comments.js'
import { annotationOf, keyName } from '../syntax/nodes.js'
import { taggedType, typeWithoutCompiler } from '../value-type.js'
import { type DescribedParameter, nameInTag } from './parameters.js'

/** The type that tags such as `@param {number} options.limit` give a parameter that is otherwise only an `Object`. */
export function typeOfTags(
  site: ReadingSite,
  name: string,
  type: TypeNode | undefined,
  tags: readonly Tag[],
): TypeNode | undefined {
  const members = tagsWithin(name, tags).map(([key, tag]) => {
    const tree = taggedType(site, tag)
    const inner = typeOfTags(site, `${name}.${key}`, tree?.kind === 'optional' ? tree.of : tree, tags) ?? ANY
    const optional = partsOf(tag.text).optional || tree?.kind === 'optional'
    return makeProperty({ name: key, type: { tree: inner, location: tag.location }, optional, location: tag.location })
  })
  if (!members.length) return type
  const object = objectTypeOf(members)
  return type ? mapFreeNames(type, (node) => (isBareObject(node) ? object : undefined)) : object
}

/** The type that TypeScript gives a pattern with no annotation, unless a default's type is not plain. */
export function typeOfPattern(site: ReadingSite, { properties }: ast.ObjectPattern): TypeNode | undefined {
  const members = properties.flatMap((item) => {
    const name = keyName(item)
    if (item.type !== 'ObjectProperty' || name === undefined) return []
    const value = item.value.type === 'AssignmentPattern' ? item.value.right : undefined
    const tree = value ? typeWithoutCompiler(site, value) : ANY
    const location = locate(site.scope, item)
    return tree ? makeProperty({ name, type: { tree, location }, optional: !!value, location }) : []
  })
  return members.length === properties.length ? objectTypeOf(members) : undefined
}

/** The properties of a parameter's object type, which is given with the code's own names. */
export function optionsOf(site: ReadingSite, param: DescribedParameter, type: TypeNode, at: Location): Member[] {
  const { source } = site.scope
  const isListed =
    type.kind === 'object' &&
    type.fields.every(({ form, name }) => /^(?:property|method)$/.test(form) && !name.startsWith('['))
  if (!isListed) return []
  const annotation = annotationOf(param.node)
  const nodes = new Map(
    (annotation?.type === 'TSTypeLiteral' ? annotation.members : []).map((node) => [keyName(node), node]),
  )
  const tags = new Map(tagsWithin(param.name, param.propertyTags))
  return type.fields.map((field) => {
    const name = /^['"]/.test(field.name) ? String(literalValue(field.name)) : field.name
    const [node, tag] = [nodes.get(name), tags.get(name)]
    const location = node ? locate(site.scope, node) : (tag?.location ?? at)
    const tree = field.type ?? named('any')
    const { value, rest } = takeDefaultTag(node ? commentOn(source, [node]) : NO_COMMENT, tree)
    const documentation = documentationOf(rest)
    const parts = tag && partsOf(tag.text)
    const deeper = param.propertyTags.filter((each) => pathOf(each).startsWith(`${param.name}.${name}.`))
    const description = withTags(documentation.description || (parts?.description ?? ''), deeper)
    return makeProperty({
      ...documentation,
      name,
      description: withNestedDocs(source, description, node && annotationOf(node)),
      type: resolveType(site, tree, location),
      optional: !!field.optional,
      readonly: !!field.readonly,
      default: field.optional ? (value ?? parts?.default) : undefined,
      location,
    })
  })
}

/** The tags of an object's own properties, with their keys. */
function tagsWithin(name: string, tags: readonly Tag[]): [key: string, tag: Tag][] {
  return tags.flatMap((tag): [string, Tag][] => {
    const key = pathOf(tag).slice(name.length + 1)
    return pathOf(tag).startsWith(`${name}.`) && key && !key.includes('.') ? [[key, tag]] : []
  })
}

function pathOf(tag: Tag): string {
  return nameInTag(tag).replaceAll('[]', '')
}
