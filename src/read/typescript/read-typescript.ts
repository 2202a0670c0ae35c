import type { Job } from '../../job/job.js'
import type { TypeDefinition, TypeImport } from '../../model/types.js'
import { definitionsOfEntity } from './definitions.js'
import { Migration, ownName, type ReadingSite, warn } from './migration.js'
import type { ScopeExport } from './modules.js'
import type { DeclarationScope, Entity } from './scope.js'
import { functionsOf, isType, variableOf } from './values.js'

/**
 * The types and functions that some TypeScript files export, with all that they refer to in those files and in
 * the ones that they import. What a schema cannot hold is named in a warning.
 */
export function readTypescript(job: Job, files: readonly string[]): (TypeDefinition | TypeImport)[] {
  const migration = new Migration(job)
  // The files' own exports choose their names first, then the members of their namespaces.
  const scopes = new Map<DeclarationScope, string>()
  for (const file of files) job.attempt(() => scopes.set(migration.modules.load(file), ''))
  for (const [scope, origin] of scopes) {
    for (const item of migration.modules.exportsOf(scope).values()) {
      const inner = job.attempt(() => queueExport(migration, item, origin))
      if (inner && !scopes.has(inner)) scopes.set(inner, isUnnamed(item) ? item.link.name : item.name)
    }
  }
  const definitions: TypeDefinition[] = []
  for (const { entity, name } of migration.queue) definitions.push(...definitionsOfEntity(migration, entity, name))
  for (const scope of migration.modules.loaded) {
    for (const node of scope.strays) {
      const cause =
        node.type === 'TSModuleDeclaration'
          ? 'it adds to another module or to the global scope'
          : 'a schema holds no variables'
      warn({ migration, scope, bound: [] }, node, `This declaration is left out: ${cause}.`)
    }
  }
  return [...migration.imports.values(), ...definitions]
}

/** Queues what an export names. Returns the scope whose exports it brings along, if it is a namespace. */
function queueExport(migration: Migration, item: ScopeExport, origin: string): DeclarationScope | undefined {
  const { name, link, scope } = item
  const site: ReadingSite = { migration, scope, bound: [] }
  const target = migration.modules.follow(scope, link)
  if (target?.kind === 'entity') {
    queueEntity(site, item, target, origin)
  } else if (target?.kind !== 'scope') {
    const cause =
      target?.kind === 'external'
        ? `it comes from "${target.from}", which is not read`
        : 'it is not a type or a function'
    warn(site, link.node, `The export "${name}" is left out: ${cause}.`)
    return undefined
  }
  const inner = target.kind === 'scope' ? target : target.namespace
  if (inner && !isUnnamed(item))
    warn(site, link.node, `The namespace "${name}" is left out: its members move to the top level.`)
  return inner
}

function isUnnamed({ name }: ScopeExport): boolean {
  return name === 'default' || name === '='
}

function queueEntity(site: ReadingSite, item: ScopeExport, entity: Entity, origin: string): void {
  const { migration } = site
  const { name, link } = item
  const wanted = isUnnamed(item) ? ownName(entity) : name
  const isFunction = functionsOf(entity).length > 0
  const isCarried = isFunction || isType(entity)
  if (!isFunction && (variableOf(entity) || !(isCarried || entity.namespace))) {
    warn(site, link.node, `The variable "${wanted}" is left out: a schema holds only types and functions.`)
  }
  if (!isCarried) return
  const isKnown = migration.has(entity) && (isUnnamed(item) || migration.nameOf(entity) === wanted)
  const given = isKnown ? migration.nameOf(entity) : migration.add(entity, wanted, origin)
  if (isUnnamed(item)) warn(site, link.node, `The default export becomes the named export "${given}".`)
  else if (given !== wanted) warn(site, link.node, `The export "${wanted}" becomes "${given}": another has its name.`)
}
