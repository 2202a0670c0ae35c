import { groupBy } from '../../js-utils/group-by.js'
import { isIdentifierName } from '../../model/identifiers.js'
import { quoted } from '../../model/type-expression/literals.js'
import { printType } from '../../model/type-expression/print.js'
import { ALL, ANY } from '../../model/type-expression/tree.js'
import type { EnumValue, TypeDefinition } from '../../model/types.js'
import { commentText } from '../comment.js'
import { docTags } from '../doc-tags.js'
import { UNCARRIED } from '../repairs/syntax.js'
import { withoutUndeclared } from '../repairs/type-parameters.js'
import { commentOf, commentWith } from './comments.js'
import { block, INDENT } from './members.js'
import type { ModuleScope } from './module-scope.js'

export function declareConstant(scope: ModuleScope, constant: TypeDefinition): string {
  const { tree = ALL, location = constant.location } = constant.type ?? {}
  const closed = withoutUndeclared(scope.index, constant, tree)
  const place = { owner: constant, location, parameters: [], self: ANY, isConstant: !constant.mutable }
  const type = printType(scope.translate(scope.refusesCircle(constant) ? UNCARRIED : closed, place))
  const head = `${scope.exports.keywords(constant, true)}${constant.mutable ? 'let' : 'const'}`
  return `${commentOf(scope.index, constant)}${head} ${scope.names.of(constant).local}: ${type}`
}

export function declareEnum(scope: ModuleScope, definition: TypeDefinition): string {
  // TypeScript refuses a value whose name is a number (TS2452).
  const values = (definition.values ?? []).filter(({ name }) => `${Number(name)}` !== name)
  const lines = [...groupBy(values, ({ name }) => name).values()].map(([first]) => valueLine(first))
  // A `const enum` has no computed value, and merges with no namespace.
  const isAlone = scope.names.of(definition).definitions.length === 1
  const isInline = definition.inline && isAlone && values.every(({ value }) => value !== undefined)
  const head = `${scope.exports.keywords(definition, true)}${isInline ? 'const ' : ''}enum`
  return `${commentOf(scope.index, definition)}${head} ${scope.names.of(definition).local} ${block(lines)}`
}

function valueLine(item: EnumValue): string {
  const { name, value, description } = item
  const given = value === undefined ? '' : ` = ${typeof value === 'string' ? quoted(value) : value}`
  const comment = commentWith([commentText(description), ...docTags(item)], INDENT)
  return `${comment}${INDENT}${isIdentifierName(name) ? name : quoted(name)}${given},`
}
