// Where a type may break, as a document for Prettier's printer. A test holds the result against Prettier itself.

import { builders } from 'prettier/doc'
import { isIdentifierName } from '../../../model/identifiers.js'
import { printType } from '../../../model/type-expression/print.js'
import {
  type ConditionalType,
  type Field,
  type FunctionType,
  isNamed,
  type Parameter,
  type TypeNode,
  type TypeParameter,
} from '../../../model/type-expression/tree.js'
import { withoutQuotes } from '../../../text/text.js'
import { doubleQuoted } from './literals.js'

export type Doc = builders.Doc

const { align, group, ifBreak, indent, indentIfBreak, join, line, lineSuffixBoundary, softline } = builders

/** The kinds of type that need parentheses in each place. */
const IN_UNION = ['function', 'conditional', 'union', 'intersection']
const BEFORE_BRACKET = [...IN_UNION, 'operator', 'infer']

/** The layout of a type that `shownType` has made. */
export function typeLayout(node: TypeNode): Doc {
  switch (node.kind) {
    case 'name':
      return [node.name, argumentsLayout(node.args)]
    case 'import':
      return [`import(${JSON.stringify(node.module)})`, node.name ? `.${node.name}` : '', argumentsLayout(node.args)]
    case 'literal':
      return node.gaps ? printType({ ...node, text: undefined }) : doubleQuoted(node.value)
    case 'array':
      return [operand(node.of, BEFORE_BRACKET), '[]']
    case 'indexed':
      return [operand(node.of, BEFORE_BRACKET), '[', typeLayout(node.index), ']']
    case 'operator':
      return [
        node.operator,
        ' ',
        operand(node.of, node.of.kind === 'operator' && node.of.operator !== 'typeof' ? BEFORE_BRACKET : IN_UNION),
      ]
    case 'union':
      return isHugged(node) ? alternatives(node) : group(indent([softline, alternatives(node)]))
    case 'intersection':
      return intersectionLayout(node.types)
    case 'tuple':
      return tupleLayout(node.items)
    case 'object':
      return group(objectLayout(node.fields))
    case 'predicate':
      return [node.asserts ? 'asserts ' : '', node.subject, node.of ? [' is ', typeLayout(node.of)] : '']
    case 'infer':
      return ['infer ', typeParameterLayout(node)]
    case 'conditional':
      return group(conditionalLayout(node))
    case 'function':
      return group([node.isAbstract ? 'abstract ' : '', node.isNew ? 'new ' : '', signatureLayout(node, ' => ')])
    default:
      return printType(node)
  }
}

/** A type in a place that has its own indent, such as a list of type arguments. */
export function unindentedLayout(node: TypeNode): Doc {
  return node.kind === 'union' ? alternatives(node) : typeLayout(node)
}

/** Something that stays on the line if its start fits there, and otherwise moves to the next one. */
export function afterOperator(doc: Doc): Doc {
  const id = Symbol('operator')
  return [group(indent(line), { id }), lineSuffixBoundary, indentIfBreak(doc, { groupId: id })]
}

export function annotationLayout(type: TypeNode | undefined): Doc {
  return type ? [': ', typeLayout(type)] : ''
}

export function typeParametersLayout(parameters: readonly TypeParameter[]): Doc {
  return parameters.length ? group(listLayout('<', parameters.map(typeParameterLayout), '>', true)) : ''
}

/** `<T>(a: A): R`. The type parameters and the parameters break apart from each other. */
export function signatureLayout(node: FunctionType, beforeResult: ': ' | ' => '): Doc {
  const result = node.returns ? [beforeResult, typeLayout(node.returns)] : ''
  const parameters = parametersLayout(node.params)
  const head = [typeParametersLayout(node.typeParameters), breaksInResult(node) ? group(parameters) : parameters]
  return beforeResult === ' => ' ? [head, result] : [head[0] ?? '', group([head[1] ?? '', result])]
}

export function fieldLayout({ form, name, key, renamed, type, optional = '', readonly }: Field): Doc {
  if ((form === 'method' || form === 'call') && type?.kind === 'function')
    return group([type.isNew ? 'new ' : '', doubleQuoted(name), optional, signatureLayout(type, ': ')])
  const as = renamed ? [' as ', typeLayout(renamed)] : ''
  const head = key
    ? group(listLayout('[', [[name, form === 'mapped' ? ' in ' : ': ', typeLayout(key), as]], ']', false))
    : doubleQuoted(name)
  return group([readonly ? `${readonly} ` : '', head, optional, annotationLayout(type)])
}

/** The fields with no quotes round their keys, unless one of the keys needs them. */
export function withPlainKeys(fields: readonly Field[]): readonly Field[] {
  const bare = ({ name }: Field): string => withoutQuotes(name)
  const needsQuotes = (field: Field): boolean => bare(field) !== field.name && !isIdentifierName(bare(field))
  return fields.some(needsQuotes) ? fields : fields.map((field) => ({ ...field, name: bare(field) }))
}

function operand(node: TypeNode, enclosed: readonly string[]): Doc {
  if (!enclosed.includes(node.kind) && !(node.kind === 'infer' && node.constraint)) return typeLayout(node)
  const isBreakable = node.kind === 'union' && !isHugged(node)
  return ['(', isBreakable ? group([indent([softline, alternatives(node)]), softline]) : typeLayout(node), ')']
}

function listLayout(open: string, items: Doc[], close: string, takesLastComma: boolean): Doc {
  return [open, indent([softline, join([',', line], items)]), takesLastComma ? ifBreak(',') : '', softline, close]
}

/** Whether a type stays against the brackets around it, as an object, a lone name and `Name | null` do. */
export function isHugged(node: TypeNode): boolean {
  if (node.kind !== 'union') return node.kind === 'object' || (node.kind === 'name' && !node.args.length)
  const [other, ...rest] = node.types.filter((type) => !isNamed(type, 'null', 'void'))
  const isKeyword = isNamed(
    other,
    ...'any bigint boolean never number object string symbol this undefined unknown'.split(' '),
  )
  return !rest.length && (other?.kind === 'object' || (other?.kind === 'name' && !isKeyword))
}

function argumentsLayout(args: readonly TypeNode[]): Doc {
  const [first, second] = args
  if (!first) return ''
  if (!second && isHugged(first)) return ['<', typeLayout(first), '>']
  return group(listLayout('<', args.map(unindentedLayout), '>', false))
}

function typeParameterLayout({ name, isConst, constraint, default: fallback }: TypeParameter): Doc {
  return group([
    isConst ? 'const ' : '',
    name,
    constraint ? [' extends', afterOperator(operand(constraint, ['conditional']))] : '',
    fallback ? [' =', afterOperator(typeLayout(fallback))] : '',
  ])
}

function parameterLayout({ name, type, optional, rest }: Parameter): Doc {
  const dots = rest ? '...' : ''
  if (name || !type) return [dots, name ?? '', optional ? '?' : '', annotationLayout(type)]
  return optional ? [operand(type, BEFORE_BRACKET), '?'] : rest ? [dots, operand(type, IN_UNION)] : typeLayout(type)
}

function parametersLayout(params: readonly Parameter[]): Doc {
  const [first, second] = params
  if (!first) return '()'
  if (second || first.rest || first.type?.kind !== 'object')
    return listLayout('(', params.map(parameterLayout), ')', !params.at(-1)?.rest)
  if (first.type.fields[0]?.form === 'mapped') return ['(', parameterLayout(first), ')']
  return ['(', parameterLayout({ ...first, type: undefined }), ': ', objectLayout(first.type.fields), ')']
}

/** Whether a long signature keeps its one parameter on the first line, and breaks the object that it returns. */
function breaksInResult({ typeParameters, params, returns }: FunctionType): boolean {
  const [first, second] = typeParameters
  return params.length === 1 && returns?.kind === 'object' && !second && !first?.constraint && !first?.default
}

function alternatives(node: Extract<TypeNode, { types: unknown }>): Doc {
  const types = node.types.map((type) => operand(type, IN_UNION))
  if (isHugged(node)) return join(' | ', types)
  return group([
    ifBreak('| '),
    join(
      [line, '| '],
      types.map((type) => align(2, type)),
    ),
  ])
}

/** An intersection breaks between two names. An object stays on the line, and breaks within its braces. */
function intersectionLayout(types: readonly TypeNode[]): Doc {
  let isIndented = false
  return group(
    types.map((type, index) => {
      const doc = operand(type, IN_UNION)
      const objects = [types[index - 1], type].filter((part) => part?.kind === 'object').length
      if (!index) return doc
      if (!objects) return indent([' &', line, doc])
      isIndented ||= objects === 1 && index > 1
      return [' & ', isIndented ? indent(doc) : doc]
    }),
  )
}

function tupleLayout(items: readonly Parameter[]): Doc {
  if (!items.length) return '[]'
  const docs = items.map((item) => {
    const { name, type, optional, rest } = item
    if (name || optional || rest || type?.kind !== 'union' || isHugged(type)) return group(parameterLayout(item))
    const inner = alternatives(type)
    return items.length > 1 ? group([indent([ifBreak(['(', softline]), inner]), softline, ifBreak(')')]) : inner
  })
  return group(listLayout('[', docs, ']', !items.at(-1)?.rest))
}

function objectLayout(fields: readonly Field[]): Doc {
  if (!fields.length) return '{}'
  return ['{', indent([line, join([';', line], withPlainKeys(fields).map(fieldLayout)), ifBreak(';')]), line, '}']
}

/** A chain of conditions has a line for each branch, at one indent. */
function conditionalLayout(node: ConditionalType): Doc {
  return [conditionLayout(node), indent(branchesLayout(node))]
}

function conditionLayout({ check, against }: ConditionalType): Doc {
  const nested = (node: TypeNode): Doc | undefined =>
    node.kind === 'conditional' ? ['(', group([indent([softline, typeLayout(node)]), softline]), ')'] : undefined
  return [nested(check) ?? operand(check, ['function']), ' extends ', nested(against) ?? typeLayout(against)]
}

function branchesLayout({ whenTrue, whenFalse }: ConditionalType): Doc {
  const yes =
    whenTrue.kind === 'conditional'
      ? [ifBreak('', '('), align(2, [conditionLayout(whenTrue), branchesLayout(whenTrue)]), ifBreak('', ')')]
      : align(2, unindentedLayout(whenTrue))
  const no =
    whenFalse.kind === 'conditional'
      ? [align(2, conditionLayout(whenFalse)), branchesLayout(whenFalse)]
      : unindentedLayout(whenFalse)
  return [line, '? ', yes, line, ': ', align(2, no)]
}
