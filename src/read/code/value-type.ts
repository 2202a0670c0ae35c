// The type of a variable or a property: as written, as is plain from its value, or as the compiler infers it.
import type * as ast from '@babel/types'
import { named, type TypeNode, typeOf } from '../../model/type-expression/tree.js'
import { type DocComment, hasTag, type Tag, tagsNamed } from '../jsdoc/comment.js'
import { splitType } from '../jsdoc/tag-parts.js'
import { typeOfTag } from '../jsdoc/tag-types.js'
import { literalOf } from './defaults/literals.js'
import { jobAt, type ReadingSite } from './reading.js'
import { classOf, type Declaration, declaredAnnotation, declaredValue, type Entity, locate } from './scope/scope.js'
import { commentOn } from './syntax/comments.js'
import { isClass, isFunction, type MaybeNode, referencedName } from './syntax/nodes.js'
import { isJavascript } from './syntax/parse.js'
import { type Exactness, NOT_KNOWN, typeOfValue, writtenTypeAt } from './syntax/value-types.js'

/** A value of the code: what messages call it, and the names that lead to it from its file. */
export interface Subject {
  readonly name: string
  readonly path: readonly string[]
}

/** The type in the braces of a JSDoc tag. As for TypeScript, it counts only in JavaScript. */
export function taggedType(site: ReadingSite, tag: Tag | undefined): TypeNode | undefined {
  return tag && isJavascript(site.scope.source) && splitType(tag.text).type ? typeOfTag(jobAt(site), tag) : undefined
}

export function typeInComment(site: ReadingSite, comment: DocComment): TypeNode | undefined {
  return taggedType(
    site,
    tagsNamed(comment, 'type', 'const', 'constant').find(({ text }) => splitType(text).type),
  )
}

export function inferredType(site: ReadingSite, { name, path }: Subject, node: ast.Node): TypeNode | undefined {
  const { reading, scope, isInternal } = site
  return isInternal ? undefined : reading.inference?.typeOf({ scope, path, name, location: locate(scope, node) })
}

/** The type of a value that needs no compiler, as a literal, a cast or an instance of a plain class does not. */
export function typeWithoutCompiler(
  site: ReadingSite,
  value: MaybeNode,
  exactness: Exactness = 'widened',
): TypeNode | undefined {
  const { scope, reading } = site
  if (!value) return undefined
  const spelled = typeInComment(site, commentOn(scope.source, [value])) ?? typeOfValue(scope.source, value, exactness)
  if (spelled) return spelled
  const name = referencedName(value.type === 'NewExpression' ? value.callee : value)
  const target = name ? reading.modules.lookUp(scope, name) : undefined
  if (name && value.type === 'NewExpression')
    return target?.kind === 'entity' && isPlainClass(target) ? named(name) : undefined
  const isCallable =
    target?.kind === 'entity' &&
    target.declarations.map(declaredValue).some((node) => isFunction(node) || isClass(node))
  if (name && target && target.kind !== 'part' && (isCallable || exactness !== 'widened')) return typeOf(named(name))
  // A constant with a written type, such as a union, gives that type and not the one of its value.
  const isTyped = target?.kind === 'part' || (target?.kind === 'entity' && target.declarations.some(declaredAnnotation))
  const kind = typeof (isTyped ? undefined : literalOf(site, { node: value, scope })?.value)
  return /^(?:string|number|boolean)$/.test(kind) ? named(kind) : undefined
}

/** The type of a variable, or of an exported expression, with the names that its own scope gives things. */
export function typeOfVariable(site: ReadingSite, entity: Entity, declaration: Declaration): TypeNode {
  const { source } = entity.scope
  const { node, statement, keyword } = declaration
  return (
    writtenTypeAt(source, declaredAnnotation(declaration)) ??
    typeInComment(site, commentOn(source, [statement, node])) ??
    typeWithoutCompiler(site, declaredValue(declaration), keyword === 'const' ? 'constant' : 'widened') ??
    inferredType(site, entity, node) ??
    NOT_KNOWN
  )
}

function isPlainClass(entity: Entity): boolean {
  const found = classOf(entity)
  return !!found && !found.node.typeParameters && !hasTag(commentOn(entity.scope.source, [found.statement]), 'template')
}
