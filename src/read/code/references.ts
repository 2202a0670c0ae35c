// Gives the names in a type the meaning that they have in the code, and the spelling that they have in the model.
import type { Location } from '../../diagnostics/diagnostic.js'
import { TYPE_KEYWORDS } from '../../model/built-ins.js'
import { quoted } from '../../model/type-expression/literals.js'
import { mapChildren, mapFreeNames } from '../../model/type-expression/traverse.js'
import { named, type TypeNode, type TypeParameter, typeOf } from '../../model/type-expression/tree.js'
import type { TypeReference } from '../../model/types.js'
import { jobAt, type Listing, type ReadingSite } from './reading.js'
import type { EntityPart, External, NameTarget } from './scope/modules.js'
import {
  classOf,
  type Declaration,
  declaredAnnotation,
  declaredValue,
  type Entity,
  isEnum,
  isOnlyNamespace,
  isType,
  valuesOf,
} from './scope/scope.js'
import { isFunction } from './syntax/nodes.js'
import { isJavascript } from './syntax/parse.js'
import { NOT_KNOWN } from './syntax/value-types.js'
import { typeOfVariable } from './value-type.js'

/** One name in a type. */
interface Use {
  readonly site: ReadingSite
  readonly location: Location
  readonly name: string
  readonly args: readonly TypeNode[]
}

const MOST_INLINED = 4
/** What TypeScript takes these names to mean in JSDoc. */
const JSDOC_NAMES = new Map(
  Object.entries({
    String: 'string',
    Number: 'number',
    Boolean: 'boolean',
    function: 'Function',
    array: 'Array',
    promise: 'Promise',
  }),
)

export function resolveType(site: ReadingSite, tree: TypeNode, location: Location): TypeReference {
  if (tree.kind === 'unparsed' && !isJavascript(site.scope.source)) {
    jobAt(site).warn('This type is shown as unknown, since a schema cannot spell it.', location)
    return { tree: NOT_KNOWN, location }
  }
  const renamed = mapFreeNames(
    tree,
    ({ name, args }, isValue) => (isValue ? valueNamed : typeNamed)({ site, location, name, args }),
    site.bound,
  )
  return { tree: withHiddenNames(site, location, renamed), location }
}

/** Resolves the bounds and defaults of type parameters, at a site where those parameters are bound. */
export function resolveTypeParameters(
  site: ReadingSite,
  parameters: readonly TypeParameter[],
  location: Location,
): TypeParameter[] {
  const resolve = (tree: TypeNode | undefined): TypeNode | undefined => tree && resolveType(site, tree, location).tree
  return parameters.map((item) => ({ ...item, constraint: resolve(item.constraint), default: resolve(item.default) }))
}

/** Resolves the names that `mapFreeNames` does not visit: those in `import()` types and in computed keys. */
function withHiddenNames(site: ReadingSite, location: Location, tree: TypeNode): TypeNode {
  const { modules } = site.reading
  const isValue = tree.kind === 'operator' && tree.operator === 'typeof'
  const inner = isValue ? tree.of : tree
  if (inner.kind === 'import') {
    const args = inner.args.map((arg) => withHiddenNames(site, location, arg))
    const target = modules.inModule(site.scope, inner.module, inner.name ?? '')
    const use = { site, location, name: inner.name ?? inner.module, args }
    if (target?.kind !== 'external') return (isValue ? valueOfTarget : typeOfTarget)(use, target)
  }
  const mapped = mapChildren(tree, (child) => withHiddenNames(site, location, child))
  if (mapped.kind !== 'object') return mapped
  const fields = mapped.fields.map((field) => {
    const key = /^\[(.+)\]$/.exec(field.name)?.[1]
    const target = key ? modules.lookUp(site.scope, key) : undefined
    if (target?.kind === 'part' && isEnum(target.of))
      return { ...field, name: `[${mention(site, target.of)}.${target.name}]` }
    return target?.kind === 'entity' ? { ...field, name: `[${mention(site, target)}]` } : field
  })
  return fields.some(({ name }, index) => name !== mapped.fields[index]?.name) ? { kind: 'object', fields } : mapped
}

function typeNamed(use: Use): TypeNode | undefined {
  const { site, name } = use
  const { reading, scope } = site
  if (TYPE_KEYWORDS.has(name) || reading.keptNames.get(scope)?.has(name)) return undefined
  const target =
    reading.modules.lookUp(scope, name, isType) ??
    (isJavascript(scope.source) ? reading.modules.lookUp(scope, name) : undefined)
  if (target) return typeOfTarget(use, target)
  if (isJavascript(scope.source)) return renamed(use, reading.globalName(JSDOC_NAMES.get(name) ?? name))
  // TypeScript's `Object` becomes `{}`, because in a schema, as in Closure, `Object` means a dictionary.
  return name === 'Object' ? { kind: 'object', fields: [] } : renamed(use, reading.globalName(name))
}

function renamed({ name, args }: Use, to: string): TypeNode | undefined {
  return to === name ? undefined : named(to, args)
}

function typeOfTarget(use: Use, target: NameTarget | undefined): TypeNode {
  const { site, args } = use
  if (target?.kind === 'external') return imported(use, { ...target, name: target.name || 'default' })
  if (target?.kind === 'entity' && isType(target)) return named(mention(site, target), args)
  if (target?.kind === 'part' && isEnum(target.of)) return named(`${mention(site, target.of)}.${target.name}`)
  // In JSDoc, the name of a value stands for its type.
  return target && isJavascript(site.scope.source) ? valueOfTarget(use, target) : lost(use, use.name)
}

function valueNamed(use: Use): TypeNode | undefined {
  const { reading, scope } = use.site
  const target = reading.modules.lookUp(scope, use.name)
  return target && valueOfTarget(use, target)
}

function valueOfTarget(use: Use, target: NameTarget | undefined): TypeNode {
  switch (target?.kind) {
    case 'entity':
      return valueOfEntity(use, target)
    case 'part':
      return valueOfPart(use, target)
    case 'scope':
      return typeOf(named(mention(use.site, target)))
    case 'external':
      return typeOf(imported(use, target))
    default:
      return lost(use, `typeof ${use.name}`)
  }
}

/** Replaces `typeof variable` with the variable's type, which tells readers and outputs more. */
function valueOfEntity({ site, location, args }: Use, entity: Entity): TypeNode {
  const { inlining } = site.reading
  const variable = variableOf(entity)
  if (!variable || inlining.has(entity) || inlining.size >= MOST_INLINED)
    return typeOf(named(mention(site, entity), args))
  const inner = { ...site, scope: entity.scope, bound: [] }
  inlining.add(entity)
  try {
    const tree = typeOfVariable(inner, entity, variable)
    if (tree.kind === 'operator' && tree.operator === 'unique') return typeOf(named(mention(site, entity)))
    return resolveType(inner, tree, location).tree
  } finally {
    inlining.delete(entity)
  }
}

function valueOfPart(use: Use, { of: entity, name }: EntityPart): TypeNode {
  const index = (of: TypeNode, key: string): TypeNode => ({
    kind: 'indexed',
    of,
    index: { kind: 'literal', value: quoted(key) },
  })
  return isEnum(entity)
    ? typeOfTarget(use, { kind: 'part', of: entity, name })
    : name.split('.').reduce(index, valueOfEntity(use, entity))
}

/** The declaration of an entity that is a variable, and no function, class or namespace. */
function variableOf(entity: Entity): Declaration | undefined {
  const [first] = classOf(entity) || isEnum(entity) || isOnlyNamespace(entity) ? [] : valuesOf(entity)
  return first && (declaredAnnotation(first) || !isFunction(declaredValue(first))) ? first : undefined
}

function mention({ reading, isInternal }: ReadingSite, target: Listing['target']): string {
  return reading.mention(target, isInternal)
}

function imported({ site, location, name, args }: Use, target: External): TypeNode {
  if (!target.name || target.name.includes('.'))
    return { kind: 'import', module: target.from, name: target.name || undefined, args }
  return named(site.reading.importedName(target, name, location), args)
}

function lost({ site, location }: Use, name: string): TypeNode {
  jobAt(site).warn(`The type "${name}" is shown as unknown, since its declaration was not found.`, location)
  return NOT_KNOWN
}
