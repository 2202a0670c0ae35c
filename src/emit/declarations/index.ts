import type { Job } from '../../job/job.js'
import { groupBy } from '../../js-utils/group-by.js'
import { makeDefinition } from '../../model/build.js'
import { allReexports } from '../../model/schema-queries.js'
import { TypeIndex } from '../../model/type-index.js'
import type { TypeDefinition, TypesSchema } from '../../model/types.js'
import { commentText } from '../comment.js'
import { commentOf, commentWith } from './comments.js'
import { declareFunction } from './functions.js'
import { block, INDENT } from './members.js'
import { ModuleScope } from './module-scope.js'
import { containerKey, declarationKey } from './names.js'
import { declareType } from './types.js'
import { declareConstant, declareEnum } from './values.js'

/** The text of a `.d.ts` module that exports what the schemas define, without their prefixes. */
export function emitDeclarations(job: Job, schemas: readonly TypesSchema[]): string {
  const index = new TypeIndex(schemas)
  const scope = new ModuleScope(job, index, withNamespaces(index.types))
  const declarations = declareAll(scope, scope.names.contentsOf())
  const footer = scope.footer(allReexports(schemas))
  const about = schemas.flatMap(({ description }) => (description ? commentText(description) : []))
  const intro = about.length ? [commentWith([about.join('\n\n'), '@packageDocumentation']).trimEnd()] : []
  return `${[...intro, ...scope.header(), ...declarations, ...footer].join('\n\n')}\n`
}

function declareAll(scope: ModuleScope, definitions: readonly TypeDefinition[]): string[] {
  // A group is a method with its overloads, or any other definition with those that repeat it.
  return [...groupBy(definitions, declarationKey).values()].map((group) => {
    const [first] = group
    if (first.kind === 'method') return group.map((overload) => declareFunction(scope, overload)).join('\n')
    if (first.kind === 'const') return declareConstant(scope, first)
    if (first.kind === 'enum') return declareEnum(scope, first)
    return first.kind === 'namespace' ? declareNamespace(scope, first) : declareType(scope, first)
  })
}

function declareNamespace(scope: ModuleScope, namespace: TypeDefinition): string {
  const { names, exports } = scope
  const statements = [...declareAll(scope, names.contentsOf(declarationKey(namespace))), ...exports.within(namespace)]
  const body = statements.length ? [statements.join('\n\n').replace(/^(?=.)/gm, INDENT)] : []
  const head = `${exports.keywords(namespace, true)}namespace ${names.of(namespace).local}`
  return `${commentOf(scope.index, namespace)}${head} ${block(body)}`
}

/** The definitions, each after its namespace. One is made up where an embed ignores it, but not what it holds. */
function withNamespaces(definitions: readonly TypeDefinition[]): TypeDefinition[] {
  const seen = new Set([''])
  const withContainers = (definition: TypeDefinition): TypeDefinition[] => {
    const key = containerKey(definition)
    seen.add(declarationKey(definition))
    if (seen.has(key)) return [definition]
    const { parent: name = '', namespace, location } = definition
    const parent = name.slice(0, Math.max(0, name.lastIndexOf('.'))) || undefined
    const container = makeDefinition({
      kind: 'namespace',
      name,
      fullName: key.slice(0, -1),
      namespace,
      parent,
      location,
    })
    return [...withContainers(container), definition]
  }
  return definitions.flatMap(withContainers)
}
