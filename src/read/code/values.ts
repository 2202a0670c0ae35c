// Reads functions and variables.
import { makeDefinition } from '../../model/build.js'
import { type TypeNode, unwrap } from '../../model/type-expression/tree.js'
import type { TypeDefinition } from '../../model/types.js'
import { documentationOf } from '../jsdoc/documentation.js'
import { literalOf, literalText } from './defaults/literals.js'
import { type FunctionSource, readOverloads } from './functions/signatures.js'
import { withNestedDocs } from './nested-docs.js'
import type { ReadingSite } from './reading.js'
import { resolveType } from './references.js'
import {
  classOf,
  type Declaration,
  declaredAnnotation,
  declaredValue,
  type Entity,
  isEnum,
  isGroupingObject,
  locate,
  valuesOf,
} from './scope/scope.js'
import { commentOn, commentsOn, joinComments } from './syntax/comments.js'
import { isFunction } from './syntax/nodes.js'
import { typeInComment, typeOfVariable } from './value-type.js'

/** The function, with a definition for each overload, or else the variable that an entity is. */
export function readValue(site: ReadingSite, entity: Entity, name: string): TypeDefinition[] {
  const declarations =
    classOf(entity) || entity.prototype.length || isEnum(entity) || isGroupingObject(entity) ? [] : valuesOf(entity)
  const [first] = declarations
  if (!first) return []
  const subject = { name, path: entity.path }
  const written = declarations.flatMap((declaration) => writtenFunction(site, declaration) ?? [])
  const tree = written.length ? undefined : typeOfVariable(site, { ...entity, name }, first)
  const sources = tree ? functionsOfType(site, first, tree) : written
  const overloads = readOverloads(site, subject, sources)
  if (!overloads.length) return tree ? [readVariable(site, first, name, tree)] : []
  return overloads.map((overload) => makeDefinition({ ...overload, kind: 'method', name }))
}

/** A declaration whose own syntax has the parameters, as that of a function or of an untyped arrow does. */
function writtenFunction(site: ReadingSite, declaration: Declaration): FunctionSource | undefined {
  const { node, statement } = declaration
  const comments = commentsOn(site.scope.source, [statement, node])
  const value = declaredAnnotation(declaration) ?? declaredValue(declaration)
  return isFunction(value) && !comments.some((comment) => typeInComment(site, comment))
    ? { node: value, comments }
    : undefined
}

/** A variable whose type is a function, or is only call signatures, is read as a function. */
function functionsOfType({ scope }: ReadingSite, declaration: Declaration, tree: TypeNode): FunctionSource[] {
  const whole = unwrap(tree)
  const types =
    whole.kind === 'object' ? whole.fields.map(({ form, type }) => (form === 'call' ? type : undefined)) : [whole]
  const functions = types.filter((type) => type?.kind === 'function').filter(({ isNew }) => !isNew)
  if (functions.length < types.length) return []
  const comments = commentsOn(scope.source, [declaration.statement, declaration.node])
  const value = declaredValue(declaration)
  const node = functions.length === 1 && isFunction(value) ? value : declaration.statement
  const annotation = declaredAnnotation(declaration)
  const signatures = annotation?.type === 'TSTypeLiteral' ? annotation.members : []
  return functions.map((type, index) => {
    const own = commentsOn(scope.source, signatures.slice(index, index + 1))
    return { node, type, comments: [joinComments([...(index ? [] : comments), ...own])] }
  })
}

function readVariable(site: ReadingSite, declaration: Declaration, name: string, tree: TypeNode): TypeDefinition {
  const { scope } = site
  const { node, statement, keyword } = declaration
  const value = declaredValue(declaration)
  const documentation = documentationOf(commentOn(scope.source, [statement, node]), { takesConstraints: false })
  const literal = keyword === 'let' ? undefined : literalOf(site, { node: value, scope })
  const location = locate(scope, node)
  return makeDefinition({
    ...documentation,
    kind: 'const',
    name,
    description: withNestedDocs(scope.source, documentation.description, declaredAnnotation(declaration) ?? value),
    type: resolveType(site, tree, location),
    ...(literal && { value: literalText(literal) }),
    ...(keyword === 'let' && { mutable: true }),
    location,
  })
}
