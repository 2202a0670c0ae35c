// Finds the options that a function takes in an object, so that they can be explained where they are passed.
import { LIMITS } from '../../diagnostics/limits.js'
import { keyOf } from '../../model/schema-queries.js'
import { literalValue } from '../../model/type-expression/literals.js'
import { mapFreeNames } from '../../model/type-expression/traverse.js'
import { isNamed, type TypeNode, unwrapNullable } from '../../model/type-expression/tree.js'
import type { Member, SignatureArgument, TypeDefinition } from '../../model/types.js'
import { isHidden, methodsOf, publicMembers } from './entries.js'
import type { Names } from './names.js'

/** A property of an options object. */
export interface Option {
  readonly member: Member
  /** The type that declares it. An option that is described in place has none. */
  readonly owner?: TypeDefinition
  /** Its type, with the type arguments that the function gives. */
  readonly type: TypeNode
  readonly optional: boolean
}

const OPTIONS_NAME = /(?:opts|options?|config|configuration|settings|params|props|init)$/i

/** The options in an argument. An object counts as options if it is named so, or if all its properties are optional. */
export function optionsOf({ name, type, members, rest }: SignatureArgument, names: Names): Option[] {
  if (members?.length) return members.flatMap((member) => (member.internal ? [] : optionOf(member)))
  const found = rest ? [] : propertiesOf(type.tree, names, new Set())
  const options = found.filter(
    ({ member }, index) => found.findIndex((other) => keyOf(other.member) === keyOf(member)) === index,
  )
  const typeName = names.index.definitionOf(unwrapNullable(type.tree), names.owner)?.name ?? ''
  const isOptions = OPTIONS_NAME.test(name) || OPTIONS_NAME.test(typeName) || options.every(({ optional }) => optional)
  return isOptions ? options : []
}

function optionOf(member: Member, owner?: TypeDefinition): Option {
  return { member, owner, type: member.type.tree, optional: member.optional }
}

/** The properties of a type, its own before those that it inherits. `path` holds what is being followed, against cycles. */
function propertiesOf(tree: TypeNode, names: Names, path: ReadonlySet<unknown>): Option[] {
  const node = unwrapNullable(tree)
  if (node.kind === 'intersection') return node.types.flatMap((part) => propertiesOf(part, names, path))
  if (node.kind === 'union') {
    // In `string | Options`, the object is clear. Among several objects, no one list would be true.
    const [only = [], other] = node.types.map((part) => propertiesOf(part, names, path)).filter(({ length }) => length)
    return other ? [] : only
  }
  if (node.kind !== 'name' || path.size > LIMITS.nesting) return []
  const parameter = names.typeParameters.find(({ name }) => name === node.name)
  const definition = parameter ? undefined : names.index.definitionOf(node, names.owner)
  if (path.has(parameter ?? definition)) return []
  if (parameter)
    return parameter.constraint ? propertiesOf(parameter.constraint, names, new Set(path).add(parameter)) : []
  if (definition) return declaredProperties(definition, node.args, names, new Set(path).add(definition))
  const [inner, keys] = node.args
  return inner && UTILITIES.has(node.name) ? throughUtility(node.name, propertiesOf(inner, names, path), keys) : []
}

function declaredProperties(
  definition: TypeDefinition,
  args: readonly TypeNode[],
  names: Names,
  path: ReadonlySet<unknown>,
): Option[] {
  const { kind, noExpand, type, typeParameters } = definition
  if ((kind !== 'type' && kind !== 'record') || noExpand || isHidden(names.index, definition)) return []
  const given = new Map(typeParameters.map(({ name, default: fallback }, index) => [name, args[index] ?? fallback]))
  const headed = new Set(methodsOf(definition).flat())
  const own = publicMembers(definition).filter(
    (member) =>
      member.kind !== 'constructor' && !member.static && !member.aliasOf && (member.optional || !headed.has(member)),
  )
  const parts = [...(type ? [type.tree] : []), ...names.index.basesOf(definition)]
  return [
    ...own.map((member) => optionOf(member, definition)),
    ...parts.flatMap((part) => propertiesOf(part, names.of(definition), path)),
  ].map((option) => ({
    ...option,
    type: mapFreeNames(option.type, ({ name }, isValue) => (isValue ? undefined : given.get(name))),
  }))
}

const UTILITIES: ReadonlySet<string> = new Set(['Partial', 'Required', 'Readonly', 'NonNullable', 'Pick', 'Omit'])

function throughUtility(utility: string, options: Option[], keys: TypeNode | undefined): Option[] {
  if (utility === 'Partial' || utility === 'Required')
    return options.map((option) => ({ ...option, optional: utility === 'Partial' }))
  if (!keys || isNamed(keys, 'never')) return utility === 'Pick' ? [] : options
  const listed = (keys.kind === 'union' ? keys.types : [keys]).map((key) =>
    key.kind === 'literal' ? literalValue(key.value) : undefined,
  )
  // If the keys are computed, it is not known which options are left.
  if (listed.includes(undefined)) return []
  return options.filter(({ member }) => listed.includes(keyOf(member)) === (utility === 'Pick'))
}
