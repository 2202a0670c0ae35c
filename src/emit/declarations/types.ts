import { isOnInstance } from '../../model/schema-queries.js'
import { printSignature, printType, printTypeParameters } from '../../model/type-expression/print.js'
import { ANY, named, type TypeNode } from '../../model/type-expression/tree.js'
import type { Member, TypeDefinition } from '../../model/types.js'
import { isClass, isOnClass } from './classes.js'
import { commentOf } from './comments.js'
import { functionAt } from './functions.js'
import { heritageOf } from './heritage.js'
import { block, declareMembers, INDENT } from './members.js'
import type { ModuleScope, Place } from './module-scope.js'

/** What the functions below share while they write one type's declaration. */
interface Draft {
  readonly scope: ModuleScope
  readonly definition: TypeDefinition
  readonly place: Place
  /** The type's name with its type parameters. */
  readonly head: string
  /** The types that it aliases or extends. */
  readonly parts: readonly TypeNode[]
}

/** Declares a type as a class or an interface where that is sure to compile, and otherwise as an alias. */
export function declareType(scope: ModuleScope, definition: TypeDefinition): string {
  const { parts, canExtend } = heritageOf(scope.index, definition)
  // A plain `<type>` stays an alias, like its typedef: TypeScript accepts an alias as a dictionary, but no interface.
  const isAlias = !canExtend || (definition.kind === 'type' && !parts.length && !isClass(definition))
  const name = scope.names.of(definition)
  const parameters = scope.parametersOf(definition)
  const self = named(
    name,
    parameters.map((parameter) => named(parameter.name)),
  )
  const { location } = definition.type ?? definition.extends[0] ?? definition
  const place: Place = { owner: definition, location, parameters, self: isAlias ? self : undefined }
  const translate = (tree: TypeNode | undefined): TypeNode | undefined =>
    tree && scope.translate(tree, { ...place, self })
  const declared = parameters.map((item) => ({
    ...item,
    constraint: translate(item.constraint),
    default: translate(item.default),
  }))
  const head = name + printTypeParameters(declared)
  const draft = { scope, definition, place, head, parts: parts.flatMap((part) => translate(part) ?? []) }
  const statements = !isAlias
    ? [isClass(definition) ? asClass(draft) : asInterface(draft)]
    : [asAlias(draft), ...(isClass(definition) ? [asConstant(draft, self, printTypeParameters(declared))] : [])]
  return statements.map((statement) => commentOf(definition) + scope.exportKeyword(definition) + statement).join('\n')
}

function asInterface(draft: Draft): string {
  return `interface ${draft.head}${extendsClause(draft)} ${block(instanceLines(draft))}`
}

function asClass(draft: Draft): string {
  const constructors = constructorsOf(draft).map(
    (member) => `${commentOf(member, INDENT)}${INDENT}constructor${argumentsOf(draft, member)}`,
  )
  const lines = [...constructors, ...staticLines(draft, 'static '), ...instanceLines(draft)]
  return `declare class ${draft.head}${extendsClause(draft)} ${block(lines)}`
}

/** The type's own members go first, so that its overloads are tried before those that it inherits. */
function asAlias(draft: Draft): string {
  const lines = instanceLines(draft)
  const [only, ...others] = draft.parts
  if (only && !others.length && !lines.length) return `type ${draft.head} = ${printType(only)}`
  if (!only) return `type ${draft.head} = ${block(lines)}`
  const parts = printType({ kind: 'intersection', types: draft.parts })
  return `type ${draft.head} = ${lines.length ? `${block(lines)} & ` : ''}${parts}`
}

/** The value of a class whose instances are described by an alias. */
function asConstant(draft: Draft, self: TypeNode, typeParameters: string): string {
  const construct = (args: string): string => `${INDENT}new ${typeParameters}${args}: ${printType(self)}`
  const described = constructorsOf(draft).map(
    (member) => commentOf(member, INDENT) + construct(argumentsOf(draft, member)),
  )
  const constructors = described.length ? described : [construct('(...args: any[])')]
  return `declare const ${draft.scope.names.of(draft.definition)}: ${block([...constructors, ...staticLines(draft, '')])}`
}

function extendsClause({ parts }: Draft): string {
  return parts.length ? ` extends ${parts.map(printType).join(', ')}` : ''
}

function instanceLines({ scope, definition, place }: Draft): string[] {
  return declareMembers(scope, definition.members.filter(isOnInstance), place)
}

function staticLines({ scope, definition, place }: Draft, prefix: string): string[] {
  const statics = definition.members.filter((member) => member.static && member.kind !== 'constructor')
  return declareMembers(scope, statics, { ...place, parameters: [], self: ANY }, prefix)
}

function constructorsOf({ definition }: Draft): Member[] {
  return definition.members.filter((member) => member.kind === 'constructor' && isOnClass(member, definition))
}

/** A constructor's parameters in their parentheses. */
function argumentsOf({ scope, place }: Draft, member: Member): string {
  const type = functionAt(scope, member.type.tree, { ...place, location: member.location, self: ANY })
  const params = type.params.filter(({ name }) => name !== 'this')
  return printSignature({ ...type, params, typeParameters: [], returns: undefined }, ': ')
}
