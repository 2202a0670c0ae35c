import type { Node } from '@babel/types'
import { TYPE_KEYWORDS } from '../../model/built-ins.js'
import { quoted } from '../../model/type-expression/literals.js'
import { parseType } from '../../model/type-expression/parse.js'
import { TypeSyntaxError } from '../../model/type-expression/tokens.js'
import { mapChildren, mapFreeNames } from '../../model/type-expression/traverse.js'
import { ANY, named, type TypeNode, typeOf } from '../../model/type-expression/tree.js'
import type { TypeReference } from '../../model/types.js'
import { locate, type ReadingSite, warn } from './migration.js'
import type { EntityPart, External, NameTarget } from './modules.js'
import { sourceTextOf } from './parse.js'
import type { Entity } from './scope.js'
import {
  annotationOf,
  declarationsOf,
  enumMembersOf,
  functionsOf,
  hasStatic,
  isType,
  typeOfVariable,
  variableOf,
} from './values.js'

/** One name in a type. */
interface Use {
  readonly site: ReadingSite
  /** The type node that the name is in. */
  readonly node: Node
  readonly name: string
  readonly args: readonly TypeNode[]
}

const STRING_OR_COMMENT = /'(?:[^'\\\n]|\\.)*'|"(?:[^"\\\n]|\\.)*"|`(?:[^`\\]|\\.)*`|(\/\*.*?\*\/|\/\/[^\n]*)/gs
const MOST_INLINED = 4

/** A type with its names as the schema has them. `text` is what to read, if not the node's own. */
export function typeAt(site: ReadingSite, node: Node, text = sourceTextOf(site.scope.source, node)): TypeReference {
  return { tree: translated(site, node, withoutComments(site, node, text)), location: locate(site, node) }
}

function withoutComments(site: ReadingSite, node: Node, text: string): string {
  return text.replace(STRING_OR_COMMENT, (match, comment?: string) => {
    if (comment?.startsWith('/**')) warn(site, node, 'The comments inside this type are left out.')
    return comment ? '\n' : match
  })
}

function translated(site: ReadingSite, node: Node, text: string): TypeNode {
  try {
    const renamed = mapFreeNames(
      parseType(text),
      ({ name, args }, isValue) => (isValue ? valueNamed : typeNamed)({ site, node, name, args }),
      site.bound,
    )
    return withHiddenNames(site, node, renamed)
  } catch (error) {
    if (!(error instanceof TypeSyntaxError)) throw error
    warn(site, node, `This type becomes any, since a schema cannot spell it: ${error.message}.`)
    return ANY
  }
}

/** Resolves the names that `mapFreeNames` does not visit: those in `import()` types and in computed keys. */
function withHiddenNames(site: ReadingSite, node: Node, tree: TypeNode): TypeNode {
  const { modules } = site.migration
  const isValue = tree.kind === 'operator' && tree.operator === 'typeof'
  const inner = isValue ? tree.of : tree
  if (inner.kind === 'import') {
    const args = inner.args.map((arg) => withHiddenNames(site, node, arg))
    const target = modules.inModule(site.scope, inner.module, inner.name ?? '')
    const use = { site, node, name: inner.name ?? inner.module, args }
    if (target?.kind !== 'external') return (isValue ? valueOfTarget : typeOfTarget)(use, target)
  }
  const mapped = mapChildren(tree, (child) => withHiddenNames(site, node, child))
  if (mapped.kind !== 'object') return mapped
  const fields = mapped.fields.filter(({ name }) => {
    const isComputed = /^\[(?!Symbol\.)/.test(name)
    if (isComputed) warn(site, node, `The member ${name} is left out: its name is computed.`)
    return !isComputed
  })
  return fields.length < mapped.fields.length ? { kind: 'object', fields } : mapped
}

function typeNamed(use: Use): TypeNode | undefined {
  const { site, name } = use
  if (TYPE_KEYWORDS.has(name)) return undefined
  const target = site.migration.modules.lookUp(site.scope, name, isType)
  if (target) return typeOfTarget(use, target)
  // TypeScript's `Object` becomes `{}`, because in a schema, as in Closure, `Object` means a dictionary.
  return name === 'Object' ? { kind: 'object', fields: [] } : renamed(use, site.migration.globalName(name))
}

function renamed({ name, args }: Use, to: string): TypeNode | undefined {
  return to === name ? undefined : named(to, args)
}

function typeOfTarget(use: Use, target: NameTarget | undefined): TypeNode {
  const { site, args } = use
  if (target?.kind === 'external') return imported(use, target)
  if (target?.kind === 'entity' && isType(target)) return named(site.migration.nameOf(target), args)
  const member = target?.kind === 'part' && enumMembersOf(target.of).find(({ name }) => name === target.name)
  return member ? parseType(member.type) : lost(use, `"${use.name}"`)
}

function valueNamed(use: Use): TypeNode | undefined {
  const target = use.site.migration.modules.lookUp(use.site.scope, use.name)
  return target && valueOfTarget(use, target)
}

function valueOfTarget(use: Use, target: NameTarget | undefined): TypeNode {
  const found =
    target?.kind === 'entity'
      ? valueOfEntity(use, target)
      : target?.kind === 'part'
        ? valueOfPart(use, target)
        : undefined
  return found ?? (target?.kind === 'external' ? typeOf(imported(use, target)) : lost(use, `"typeof ${use.name}"`))
}

/** The type that replaces `typeof entity`, since a schema has no variables or enums for a `typeof` to refer to. */
function valueOfEntity({ site, args }: Use, entity: Entity): TypeNode | undefined {
  if (functionsOf(entity).length || declarationsOf(entity, 'ClassDeclaration').length)
    return typeOf(named(site.migration.nameOf(entity), args))
  const members = enumMembersOf(entity)
  if (members.length) return parseType(`{ ${members.map(({ name, type }) => `${quoted(name)}: ${type}`).join(', ')} }`)
  const variable = variableOf(entity)
  const annotation = annotationOf(variable?.id)
  if (annotation?.type === 'TSTypeOperator' && annotation.operator === 'unique') return named('symbol')
  if (annotation) return inlined(site, entity, annotation)
  const text = typeOfVariable(entity)
  return text ? parseType(text) : undefined
}

function valueOfPart(use: Use, { of: entity, name }: EntityPart): TypeNode | undefined {
  const keys = name.split('.')
  const annotation = annotationOf(variableOf(entity)?.id)
  if (annotation?.type === 'TSTypeQuery')
    return inlined(use.site, entity, annotation, `${sourceTextOf(entity.scope.source, annotation)}.${name}`)
  const hasKeys = hasStatic(entity, keys[0]) || enumMembersOf(entity).length || variableOf(entity)
  const whole = hasKeys ? valueOfEntity(use, entity) : undefined
  return (
    whole && keys.reduce((of, key) => ({ kind: 'indexed', of, index: { kind: 'literal', value: quoted(key) } }), whole)
  )
}

/** A variable's type, unless reading it leads back to it. */
function inlined(
  { migration }: ReadingSite,
  { scope }: Entity,
  annotation: Node,
  text = sourceTextOf(scope.source, annotation),
): TypeNode | undefined {
  const { inlining } = migration
  if (inlining.has(text) || inlining.size >= MOST_INLINED) return undefined
  inlining.add(text)
  try {
    return typeAt({ migration, scope, bound: [] }, annotation, text).tree
  } finally {
    inlining.delete(text)
  }
}

function imported({ site, node, name, args }: Use, target: External): TypeNode {
  if (!target.name || target.name.includes('.')) return { kind: 'import', module: target.from, name: target.name, args }
  return named(site.migration.importedName(target, name, locate(site, node)), args)
}

function lost({ site, node }: Use, what: string): TypeNode {
  warn(site, node, `The type ${what} becomes any: it is not declared in a way that a schema can hold.`)
  return ANY
}
