// Declarations as Prettier's defaults print them. Their types come from `shownType`.
import { builders, printer } from 'prettier/doc'
import type { Field, FunctionType, TypeNode, TypeParameter } from '../../../model/type-expression/tree.js'
import { doubleQuoted } from './literals.js'
import {
  afterOperator,
  annotationLayout,
  type Doc,
  fieldLayout,
  isHugged,
  signatureLayout,
  typeLayout,
  typeParametersLayout,
  unindentedLayout,
  withPlainKeys,
} from './type-layout.js'

const { group, hardline, ifBreak, indent, join, line } = builders

const WIDTH = 80

/** The start of a declaration: its keywords and name, such as `class Shelf`, and its type parameters. */
export interface Head {
  readonly words: string
  readonly typeParameters: readonly TypeParameter[]
}

export interface ClassParts {
  readonly extends: readonly TypeNode[]
  readonly implements: readonly TypeNode[]
  readonly constructors: readonly FunctionType[]
  readonly fields: readonly Field[]
}

/** A type on one line. */
export function typeText(node: TypeNode): string {
  return textOfNames(node) ?? printed(typeLayout(node), Infinity)
}

/** A type that is made of names alone. Most types are, and they need no printer. */
function textOfNames(node: TypeNode): string | undefined {
  const joined = (types: readonly TypeNode[], glue: string): string | undefined => {
    const texts = types.map(textOfNames)
    return texts.includes(undefined) ? undefined : texts.join(glue)
  }
  if (node.kind === 'union') return joined(node.types, ' | ')
  if (node.kind !== 'name') return undefined
  const args = joined(node.args, ', ')
  return args === undefined ? undefined : node.name + (args && `<${args}>`)
}

/** A function or a method. `words` is all that precedes its brackets, such as `function read` or `static of`. */
export function functionCode(words: string, signature: FunctionType): string {
  return printed([words, signatureLayout(signature, ': '), ';'])
}

/** A constant or a property. `words` is all that precedes its colon. */
export function valueCode(words: string, type: TypeNode | undefined): string {
  return printed(group([words, annotationLayout(type), ';']))
}

export function aliasCode({ words, typeParameters }: Head, type: TypeNode): string {
  const left = group([words, typeParametersLayout(typeParameters)])
  const hasLongHead = typeParameters.length > 1 && typeParameters.some((item) => item.constraint ?? item.default)
  const startsBelow = type.kind === 'union' ? !isHugged(type) : type.kind === 'conditional' && hasGenericCondition(type)
  const right = startsBelow
    ? group(indent([line, unindentedLayout(type)]))
    : hasLongHead
      ? [' ', group(typeLayout(type))]
      : afterOperator(typeLayout(type))
  return printed([group([left, ' =', right]), ';'])
}

export function interfaceCode(head: Head, bases: readonly TypeNode[], fields: readonly Field[]): string {
  const name = [head.words, typeParametersLayout(head.typeParameters)]
  const clauses = clause('extends', bases)
  const start = isBreakable(bases) ? group([name, indent([line, clauses])]) : [name, clauses.map((item) => [' ', item])]
  return printed([start, ' ', body(withPlainKeys(fields).map((field) => [fieldLayout(field), ';']))])
}

export function classCode(head: Head, parts: ClassParts): string {
  const name = [head.words, typeParametersLayout(head.typeParameters)]
  const clauses = (['extends', 'implements'] as const).flatMap((word) =>
    clause(word, parts[word], parts.extends.length > 0),
  )
  const constructors = parts.constructors.map((signature) => ['constructor', signatureLayout(signature, ': ')])
  const lines = [...constructors, ...parts.fields.map(fieldLayout)].map((member) => [member, ';'])
  if (!isBreakable([...parts.extends, ...parts.implements]))
    return printed([name, clauses.map((item) => [' ', item]), ' ', body(lines)])
  const id = Symbol('heritage')
  const start = group([name, indent(clauses.map((item) => [line, item]))], { id })
  return printed([start, lines.length ? ifBreak(hardline, ' ', { groupId: id }) : ' ', body(lines)])
}

export function enumCode(words: string, values: readonly { name: string; value?: string }[]): string {
  const lines = values.map(({ name, value }) => `${doubleQuoted(name)}${value ? ` = ${doubleQuoted(value)}` : ''},`)
  return printed([words, ' ', body(lines)])
}

/** `extends A, B` as a list of one, or an empty list if there are no types. */
function clause(word: string, types: readonly TypeNode[], isAfterBase = false): Doc[] {
  const list = join([',', line], types.map(typeLayout))
  return types.length
    ? [[word, types.length > 1 || (word === 'implements' && isAfterBase) ? group(indent([line, list])) : [' ', list]]]
    : []
}

/** Whether the bases may go on lines of their own. A lone base stays beside the name, unless it has a dot. */
function isBreakable(bases: readonly TypeNode[]): boolean {
  return bases.length > 1 || bases.some((base) => base.kind === 'name' && base.name.includes('.') && !base.args.length)
}

function hasGenericCondition({ check, against }: Extract<TypeNode, { kind: 'conditional' }>): boolean {
  return [check, against].some((part) =>
    part.kind === 'name' ? part.args.length : part.kind === 'function' && part.typeParameters.length,
  )
}

function body(lines: Doc[]): Doc {
  return lines.length ? ['{', indent([hardline, join(hardline, lines)]), hardline, '}'] : '{}'
}

function printed(doc: Doc, printWidth = WIDTH): string {
  return printer.printDocToString(doc, { printWidth, tabWidth: 2 }).formatted
}
