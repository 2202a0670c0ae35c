import { TEMPLATE_GAP } from './literals.js'
import {
  ALL,
  elementOf,
  type Field,
  type FunctionType,
  type Gap,
  type Parameter,
  type TypeNode,
  type TypeParameter,
} from './tree.js'

/** How tightly a node binds. One that binds less tightly than its place needs gets parentheses. */
enum Binding {
  Loose,
  Union,
  Intersection,
  Prefix,
  Tight,
}

/** A tree as text, in the author's spelling where a node has one and otherwise in the style that it holds. */
export function printType(node: TypeNode): string {
  if (node.text) return node.text.includes('\n') ? onOneLine(node, node.text) : node.text
  switch (node.kind) {
    case 'all':
      return '*'
    case 'unknown':
      return '?'
    case 'name':
      return node.name + printArguments(node.args)
    case 'import':
      return `import('${node.module}')${node.name ? `.${node.name}` : ''}${printArguments(node.args)}`
    case 'literal':
      return node.gaps ? printTemplate(node.value, node.gaps) : node.value
    case 'nullable':
      return `?${printMarked(node.of)}`
    case 'nonNull':
      return `!${printMarked(node.of)}`
    case 'optional':
      return `${printMarked(node.of)}=`
    case 'rest':
      return `...${printMarked(node.of)}`
    case 'array':
      return `${printAt(node.of, Binding.Tight)}[]`
    case 'indexed':
      return `${printAt(node.of, Binding.Tight)}[${printType(node.index)}]`
    case 'group':
      return `(${printType(node.of)})`
    case 'operator':
      return `${node.operator} ${printAt(node.of, Binding.Prefix)}`
    case 'union':
      return node.types.map((type, index) => printAlternative(type, index === node.types.length - 1)).join('|')
    case 'intersection':
      return node.types.map((type) => printAt(type, Binding.Prefix)).join(' & ')
    case 'tuple':
      return `[${node.items.map(printTupleItem).join(', ')}]`
    case 'object':
      return node.fields.length ? `{ ${node.fields.map(printField).join(', ')} }` : '{}'
    case 'predicate':
      return `${node.asserts ? 'asserts ' : ''}${node.subject}${node.of ? ` is ${printType(node.of)}` : ''}`
    case 'infer':
      return `infer ${node.name}${node.constraint ? ` extends ${printAt(node.constraint, Binding.Union)}` : ''}`
    case 'conditional': {
      const [check, against] = [node.check, node.against].map((type) => printAt(type, Binding.Union))
      return `${check} extends ${against} ? ${printType(node.whenTrue)} : ${printType(node.whenFalse)}`
    }
    case 'function':
      return node.style === 'closure' ? printClosureFunction(node) : printSignature(node, ' => ')
    case 'unparsed':
      return node.text
  }
}

/** `<T, K extends string>`, or nothing. */
export function printTypeParameters(parameters: readonly TypeParameter[]): string {
  const print = ({ name, isConst, constraint, default: fallback }: TypeParameter): string =>
    `${isConst ? 'const ' : ''}${name}${constraint ? ` extends ${printType(constraint)}` : ''}${fallback ? ` = ${printType(fallback)}` : ''}`
  return parameters.length ? `<${parameters.map(print).join(', ')}>` : ''
}

/** A function in TypeScript's spelling: an arrow type, or with `: ` before the result, a method's signature. */
export function printSignature(node: FunctionType, beforeResult: ' => ' | ': '): string {
  const params = node.params.map((param, index) => printNamed({ ...param, name: param.name ?? `arg${index}` }))
  const returns = node.returns ?? (beforeResult === ' => ' ? ALL : undefined)
  const head = `${node.isAbstract ? 'abstract ' : ''}${node.isNew ? 'new ' : ''}${printTypeParameters(node.typeParameters)}(${params.join(', ')})`
  return returns ? head + beforeResult + printType(returns) : head
}

// Puts a type's text on one line. A line break may be all that parts an object's fields, so such a type is printed
// anew.
function onOneLine(node: TypeNode, text: string): string {
  if (node.kind === 'unparsed' || node.kind === 'literal')
    return text
      .split('\n')
      .map((line) => line.trim())
      .join(' ')
  return printType({ ...node, text: undefined })
}

function bindingOf(node: TypeNode): Binding {
  switch (node.kind) {
    case 'function':
    case 'conditional':
    case 'infer':
    case 'unparsed':
      return Binding.Loose
    case 'union':
      return Binding.Union
    case 'intersection':
      return Binding.Intersection
    case 'nullable':
    case 'nonNull':
      return node.of.kind === 'function' ? Binding.Loose : Binding.Prefix
    case 'operator':
    case 'unknown':
      return Binding.Prefix
    default:
      return Binding.Tight
  }
}

function printAt(node: TypeNode, needed: Binding): string {
  return bindingOf(node) < needed ? `(${printType(node)})` : printType(node)
}

/**
 * Prints a member of a union. A `function(): A` gets parentheses only if the next member could be read as its result.
 */
function printAlternative(node: TypeNode, isLast: boolean): string {
  const isClosed = node.kind === 'function' && node.style === 'closure' && (isLast || node.isNew || !node.returns)
  return isClosed ? printType(node) : printAt(node, Binding.Intersection)
}

/** Prints the operand of `?`, `!`, `=` or `...`. In Closure's spelling, a function needs no parentheses there. */
function printMarked(node: TypeNode): string {
  return node.kind === 'function' && node.style === 'closure' ? printType(node) : printAt(node, Binding.Prefix)
}

function printTemplate(value: string, gaps: readonly Gap[]): string {
  const [head] = value.split(TEMPLATE_GAP, 1)
  return head + gaps.map(({ type, after }) => `\${${printType(type)}}${after}`).join('')
}

function printArguments(args: readonly TypeNode[]): string {
  return args.length ? `<${args.map(printType).join(', ')}>` : ''
}

function printClosureFunction({ isNew, params, returns }: FunctionType): string {
  const inner = (node: TypeNode): string => (node.kind === 'union' ? `(${printType(node)})` : printType(node))
  const printed = params.map(({ name, type = ALL, optional, rest }) => {
    if (name === 'this') return `this: ${inner(type)}`
    return rest ? `...${inner(elementOf(type))}` : `${inner(type)}${optional ? '=' : ''}`
  })
  if (isNew) return `function(${[`new: ${inner(returns ?? ALL)}`, ...printed].join(', ')})`
  return `function(${printed.join(', ')})${returns ? `: ${inner(returns)}` : ''}`
}

function printNamed({ name, type, optional, rest }: Parameter): string {
  return `${rest ? '...' : ''}${name}${optional ? '?' : ''}${type ? `: ${printType(type)}` : ''}`
}

function printTupleItem(item: Parameter): string {
  if (item.name || !item.type) return printNamed(item)
  return item.optional ? `${printAt(item.type, Binding.Tight)}?` : `${item.rest ? '...' : ''}${printType(item.type)}`
}

function printField({ form, name, key, renamed, type, optional = '', readonly }: Field): string {
  if ((form === 'method' || form === 'call') && type?.kind === 'function')
    return name + optional + printSignature(type, ': ')
  const as = renamed ? ` as ${printType(renamed)}` : ''
  const head = key ? `[${name}${form === 'mapped' ? ' in' : ':'} ${printType(key)}${as}]` : name
  return `${readonly ? `${readonly} ` : ''}${head}${optional}${type ? `: ${printType(type)}` : ''}`
}
