import type * as ast from '@babel/types'
import type { Location } from '../../diagnostics/diagnostic.js'
import { LIMITS } from '../../diagnostics/limits.js'
import type { ReadingSite } from '../../read/code/reading.js'
import type { NameTarget } from '../../read/code/scope/modules.js'
import {
  type DeclarationScope,
  declarationsOfKind,
  declaredValue,
  type Entity,
  locate,
  valuesOf,
} from '../../read/code/scope/scope.js'
import { commentsOn } from '../../read/code/syntax/comments.js'
import { isFunction, type MaybeNode, referencedName, uncast } from '../../read/code/syntax/nodes.js'
import type { DocComment } from '../../read/jsdoc/comment.js'

/** A value of the code, as far as its syntax shows it. With no `node` and no `target`, nothing is known of it. */
export interface CodeValue {
  readonly site: ReadingSite
  readonly location: Location
  /** The function, class or other expression that it is. */
  readonly node?: MaybeNode
  /** The declared name, or the whole module, that it is. */
  readonly target?: Entity | DeclarationScope
  readonly comments: readonly DocComment[]
  readonly isOverloaded?: boolean
}

export function unknownValue({ site, location }: Pick<CodeValue, 'site' | 'location'>): CodeValue {
  return { site, location, comments: [] }
}

/** The value that a name leads to. `from` is where it is mentioned, which is all that is known of another package's. */
export function valueOfTarget(from: CodeValue, found: NameTarget | undefined, depth = 0): CodeValue {
  const { modules } = from.site.reading
  if (found?.kind === 'scope')
    return { site: { ...from.site, scope: found }, location: found.source.locate(0), target: found, comments: [] }
  if (found?.kind !== 'entity' || depth > LIMITS.nesting) return from
  const { scope } = found
  const declarations = valuesOf(found)
  const last = declarations.at(-1) ?? found.declarations[0]
  // A typedef may have the name of an import, as those that typal writes for functions do.
  const link = !last && scope.imports.get(found.name)
  if (!last) return link ? valueOfTarget(from, modules.follow(scope, link), depth + 1) : from
  const own = {
    site: { ...from.site, scope },
    location: locate(scope, last.node),
    comments: commentsOn(scope.source, [last.statement, last.node]),
  }
  const value = valueOfNode(own, declarations.length ? declaredValue(last) : undefined, depth)
  return { ...value, target: value.target ?? found, isOverloaded: value.isOverloaded || declarations.length > 1 }
}

/** The value of an expression, which is that of the name if it is only a name. */
export function valueOfNode(from: CodeValue, expression: MaybeNode, depth = 0): CodeValue {
  const node = uncast(expression)
  const name = isFunction(node) ? undefined : referencedName(node)
  const { reading, scope } = from.site
  const found = name === undefined ? undefined : reading.modules.lookUp(scope, name)
  const isDeclared = found?.kind === 'scope' || found?.kind === 'entity'
  return isDeclared ? valueOfTarget(from, found, depth + 1) : { ...from, node }
}

/** Whether a name stands for something at run time, and not only for a type. */
export function isValue(found: NameTarget | undefined): boolean {
  if (found?.kind !== 'entity') return !(found?.kind === 'external' && found.typeOnly)
  if (valuesOf(found).length || declarationsOfKind(found, 'TSEnumDeclaration').length) return true
  if (found.typedef) return found.scope.imports.has(found.name)
  return [...(found.namespace?.entities.values() ?? [])].some(isValue)
}

/** The function that a value is, if its body can be read. */
export function implementationOf({ node }: CodeValue): (ast.Function & { readonly body: ast.Node }) | undefined {
  const isAccessor = isFunction(node) && 'kind' in node && (node.kind === 'get' || node.kind === 'set')
  return isFunction(node) && 'body' in node && !isAccessor ? node : undefined
}
