import { isOnInstance } from '../../model/schema-queries.js'
import { printSignature, printType, printTypeParameters } from '../../model/type-expression/print.js'
import { ANY, named, type TypeNode } from '../../model/type-expression/tree.js'
import type { Member, TypeDefinition } from '../../model/types.js'
import { surelyImplemented } from '../repairs/implemented.js'
import { parametersOfType } from '../repairs/type-parameters.js'
import { isClass, isOnClass } from './classes.js'
import { commentOf, memberComment } from './comments.js'
import { functionAt } from './functions.js'
import { heritageOf } from './heritage.js'
import { block, declareMembers, INDENT } from './members.js'
import type { ModuleScope, Place } from './module-scope.js'

const ANY_ARGUMENTS = '(...args: any[])'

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
  const { parts: written, canExtend } = heritageOf(scope.index, definition)
  const parts = scope.refusesCircle(definition) ? [ANY] : written
  // A plain `<type>` stays an alias, like its typedef: TypeScript accepts an alias as a dictionary, but no interface.
  const isAlias = !canExtend || (definition.kind === 'type' && !parts.length && !isClass(definition))
  const name = scope.names.of(definition).local
  const parameters = parametersOfType(scope.index, definition)
  const self = named(
    definition.fullName,
    parameters.map((parameter) => named(parameter.name)),
  )
  const { location } = definition.type ?? definition.extends[0] ?? definition
  const place: Place = { owner: definition, location, parameters, self, hasThis: !isAlias }
  const translate = (tree: TypeNode | undefined): TypeNode | undefined =>
    tree && scope.translate(tree, { ...place, hasThis: false })
  const declared = parameters.map((item) => ({
    ...item,
    // Only a class or a function may have a `const` type parameter.
    isConst: item.isConst && isClass(definition) && !isAlias,
    constraint: translate(item.constraint),
    default: translate(item.default),
  }))
  const head = name + printTypeParameters(declared)
  const draft = { scope, definition, place, head, parts: parts.flatMap((part) => translate(part) ?? []) }
  const statements = !isAlias
    ? [isClass(definition) ? asClass(draft) : asInterface(draft)]
    : [
        asAlias(draft),
        ...(isClass(definition)
          ? [asConstant(draft, scope.translate(self, place), printTypeParameters(declared))]
          : []),
      ]
  return statements.map((statement) => commentOf(scope.index, definition) + statement).join('\n')
}

function asInterface(draft: Draft): string {
  return `${keywords(draft, false)}interface ${draft.head}${extendsClause(draft)} ${block(instanceLines(draft))}`
}

function asClass(draft: Draft): string {
  const { scope, definition, place } = draft
  const { abstract } = definition
  // A subclass may extend a class whose constructor is protected, and not one whose constructor is private.
  const constructors = definition.noConstructor
    ? [`${INDENT}protected constructor${ANY_ARGUMENTS}`]
    : constructorLines(draft, (args) => `constructor${args}`)
  const instance = instanceLines(draft, (member) => (abstract && member.abstract ? 'abstract ' : ''))
  const implemented = surelyImplemented(scope.index, definition).map((tree) => printType(scope.translate(tree, place)))
  const clauses = extendsClause(draft) + (implemented.length ? ` implements ${implemented.join(', ')}` : '')
  const body = block([...constructors, ...staticLines(draft, 'static '), ...instance])
  return `${keywords(draft, true)}${abstract ? 'abstract ' : ''}class ${draft.head}${clauses} ${body}`
}

/** The type's own members go first, so that its overloads are tried before those that it inherits. */
function asAlias(draft: Draft): string {
  const lines = instanceLines(draft)
  const [only, ...others] = draft.parts
  const head = `${keywords(draft, false)}type ${draft.head}`
  if (only && !others.length && !lines.length) return `${head} = ${printType(only)}`
  if (!only) return `${head} = ${block(lines)}`
  const parts = printType({ kind: 'intersection', types: draft.parts })
  return `${head} = ${lines.length ? `${block(lines)} & ` : ''}${parts}`
}

/** The value of a class whose instances are described by an alias. */
function asConstant(draft: Draft, self: TypeNode, typeParameters: string): string {
  const { scope, definition } = draft
  const head = `${keywords(draft, true)}const ${scope.names.of(definition).local}`
  const statics = staticLines(draft, '')
  const instance = printType(self)
  if (definition.abstract || definition.noConstructor) {
    // An object type has no way to say that it cannot be constructed, and `abstract new` has.
    const [first] = constructorsOf(draft)
    const maker = `abstract new ${typeParameters}${first ? argumentsOf(draft, first) : ANY_ARGUMENTS} => ${instance}`
    return `${head}: ${statics.length ? `(${maker}) & ${block(statics)}` : maker}`
  }
  const construct = (args: string): string => `new ${typeParameters}${args}: ${instance}`
  const described = constructorLines(draft, construct)
  return `${head}: ${block([...(described.length ? described : [INDENT + construct(ANY_ARGUMENTS)]), ...statics])}`
}

function extendsClause({ parts }: Draft): string {
  return parts.length ? ` extends ${parts.map(printType).join(', ')}` : ''
}

function instanceLines({ scope, definition, place }: Draft, prefix?: (member: Member) => string): string[] {
  return declareMembers(scope, definition.members.filter(isOnInstance), place, prefix)
}

function staticLines({ scope, definition, place }: Draft, prefix: string): string[] {
  const statics = definition.members.filter((member) => member.static && member.kind !== 'constructor')
  return declareMembers(scope, statics, { ...place, parameters: [], self: ANY, hasThis: false }, () => prefix)
}

function keywords({ scope, definition }: Draft, isValue: boolean): string {
  return scope.exports.keywords(definition, isValue)
}

/** Each constructor under its comment. `declare` is given its parameters, in their parentheses. */
function constructorLines(draft: Draft, declare: (args: string) => string): string[] {
  return constructorsOf(draft).map(
    (member) =>
      memberComment(draft.scope.index, member, draft.definition, INDENT) + INDENT + declare(argumentsOf(draft, member)),
  )
}

function constructorsOf({ definition }: Draft): Member[] {
  return definition.members.filter((member) => member.kind === 'constructor' && isOnClass(member, definition))
}

/** A constructor's parameters in their parentheses. */
function argumentsOf({ scope, place }: Draft, member: Member): string {
  const type = functionAt(scope, member.type.tree, { ...place, location: member.location, self: ANY, hasThis: false })
  const params = type.params.filter(({ name }) => name !== 'this')
  return printSignature({ ...type, params, typeParameters: [], returns: undefined }, ': ')
}
