// What definitions are called in comments, where they have no imports and declare no values.
import { typeOfEnumValue } from '../../model/build.js'
import { languageType } from '../../model/built-ins.js'
import { bindingName, isIdentifierName } from '../../model/identifiers.js'
import { quoted } from '../../model/type-expression/literals.js'
import { CLOSURE_NAMES } from '../../model/type-expression/to-typescript.js'
import type { NameNode } from '../../model/type-expression/traverse.js'
import { ALL, type Field, named, type TypeNode } from '../../model/type-expression/tree.js'
import { isDefinition, type TypeIndex } from '../../model/type-index.js'
import type { TypeDefinition } from '../../model/types.js'
import { NOT_FOR_TYPES } from '../repairs/reserved-names.js'
import { arityOf, fitted, parametersOfType } from '../repairs/type-parameters.js'
import type { Dialect } from './spelling.js'

/** What a block of comments knows, and how it names it. */
export interface CommentScope {
  readonly index: TypeIndex
  readonly dialect: Dialect
  /** Whether typedefs have `short` names or `full` ones, or are `externs`, which also declare values. */
  readonly naming: 'short' | 'full' | 'externs'
}

/** The name that a block declares a definition under. */
export function commentName(definition: TypeDefinition, { naming }: Pick<CommentScope, 'naming'>): string {
  const { namespace, name } = definition
  const isDotted = namespace || name.includes('.')
  const valid = (part: string): string => {
    if (naming !== 'externs' && NOT_FOR_TYPES.has(part)) return `_${part}`
    return isIdentifierName(part) && (isDotted || naming !== 'externs') ? part : bindingName(part)
  }
  const own = name.includes('.') ? name.split('.').map(valid).join('.') : valid(name)
  return naming !== 'short' && namespace ? `${namespace}.${own}` : own
}

/** What a name in one of `owner`'s types must become for a compiler to read it, if it cannot stay. */
export function renamedForComment(
  node: NameNode,
  isValue: boolean,
  owner: TypeDefinition,
  scope: CommentScope,
): TypeNode | undefined {
  const { index, dialect, naming } = scope
  const { name, args } = node
  const found = index.resolve(name, owner)
  if (!found) {
    const part = index.enumValue(name, owner)
    return part && (naming === 'externs' ? named(commentName(part.of, scope)) : typeOfEnumValue(part.value))
  }
  if (isValue) return isDefinition(found) ? typeOfValue(node, found, scope) : undefined
  if (found.kind === 'import') {
    const isHidden = naming === 'short' && found.name === owner.name
    return isHidden ? { kind: 'import', module: found.from, name: found.name, args } : undefined
  }
  if (found.kind === 'built-in') {
    // The short alias of `_mine.Map` hides the language's `Map`, and is what the bare name means elsewhere.
    const mayBeHidden = dialect === 'typescript' && !!owner.namespace && !NOT_FOR_TYPES.has(name)
    const own = mayBeHidden && index.resolve(`${owner.namespace}.${name}`)
    const isHidden = !!own && isDefinition(own)
    if (!isHidden || args.length || name === owner.name) return builtIn(node, isHidden, dialect)
    return defined(node, own, scope)
  }
  if (found.kind === 'const' && naming === 'externs')
    return { kind: 'operator', operator: 'typeof', of: named(commentName(found, scope)) }
  return defined(node, found, scope)
}

function defined({ name, args }: NameNode, found: TypeDefinition, scope: CommentScope): TypeNode | undefined {
  const declared = commentName(found, scope)
  const isAsWritten = !found.parent && (`.${declared}`.endsWith(`.${found.name}`) || NOT_FOR_TYPES.has(name))
  // A parameter that is not declared has a default, so a bare name does not need the search for those.
  const arity = arityOf(args.length || found.typeParameters.length ? parametersOfType(scope.index, found) : [])
  const given = scope.dialect === 'typescript' ? fitted(args, arity, ALL) : args.slice(0, arity[1])
  return isAsWritten && given.length === args.length ? undefined : named(isAsWritten ? name : declared, given)
}

/** A type of the language, with no more type arguments than it takes. Strict TypeScript demands no fewer. */
function builtIn({ name: written, args }: NameNode, isHidden: boolean, dialect: Dialect): TypeNode | undefined {
  const name = (dialect === 'typescript' && CLOSURE_NAMES.get(written)) || written
  // Comments have their own `Object<K, V>`.
  const arity = name === 'Object' ? ([0, 2] as const) : languageType(name)?.arity
  const given = dialect === 'typescript' ? fitted(args, arity, ALL) : args.slice(0, arity?.[1])
  if (name === written && given.length === args.length && !isHidden) return undefined
  return named(isHidden ? `globalThis.${name}` : name, given)
}

/** What `typeof` a definition comes to. A bare name of a function or a class stays, as the script may declare it. */
function typeOfValue({ name }: NameNode, found: TypeDefinition, scope: CommentScope): TypeNode | undefined {
  const declared = named(commentName(found, scope))
  if (scope.naming === 'externs')
    return found.parent ? { kind: 'operator', operator: 'typeof', of: declared } : undefined
  if (found.kind === 'const') return declared
  if (found.values) {
    const fields = found.values.map(
      (value): Field => ({ form: 'property', name: quoted(value.name), type: typeOfEnumValue(value) }),
    )
    return { kind: 'object', fields }
  }
  if (scope.dialect === 'closure' || (!name.includes('.') && !found.parent)) return undefined
  if (found.kind === 'method') return declared
  const params = [{ name: 'args', type: { kind: 'array', of: ALL } as const, optional: false, rest: true }]
  const args = fitted([], arityOf(parametersOfType(scope.index, found)), ALL)
  const returns = named(commentName(found, scope), args)
  return { kind: 'function', style: 'arrow', isNew: true, typeParameters: [], params, returns }
}
