import { childrenOf } from '../../../model/type-expression/children.js'
import { printType, printTypeParameters } from '../../../model/type-expression/print.js'
import { Tokens } from '../../../model/type-expression/tokens.js'
import { mapFreeNames } from '../../../model/type-expression/traverse.js'
import {
  ALL,
  elementOf,
  type Field,
  type FunctionType,
  type Parameter,
  type TypeNode,
} from '../../../model/type-expression/tree.js'
import type { LinkTarget } from '../escape.js'
import { shownName, type TypeScope, withParameters } from './scope.js'

/** A type is shown as a run of unescaped text, in which the documented names are links. */
export type TypePart = string | { readonly text: string; readonly target: LinkTarget }

/** A type as tables show it: unions in parentheses, and a space after each comma. */
export function typeParts(node: TypeNode, scope: TypeScope): TypePart[] {
  const writer = new PartWriter(scope)
  writer.type(node)
  return writer.parts
}

/**
 * A type in its author's spelling, without the namespace. Methods' anchors are made from it, so even its spaces matter.
 */
export function spelledType(node: TypeNode, namespace: string | undefined): string {
  return plainText(spelledParts(node, { namespace, find: () => undefined }))
}

export function plainText(parts: readonly TypePart[]): string {
  let text = ''
  for (const part of parts) text += typeof part === 'string' ? part : part.text
  return text
}

class PartWriter {
  readonly parts: TypePart[] = []

  constructor(private scope: TypeScope) {}

  type(node: TypeNode): void {
    const { kind } = node
    if (kind === 'name') this.#named('', node)
    else if (kind === 'nullable' || kind === 'nonNull') this.#marked(kind === 'nullable' ? '?' : '!', node.of)
    else if (kind === 'union') this.#list('(', node.types, ' | ', ')', (type) => this.type(type))
    else if (kind === 'group' && node.of.kind === 'union') this.type(node.of)
    else if (kind === 'group') this.#between('(', node.of, ')')
    else if (kind === 'array' && node.of.kind === 'function') this.#between('(', node.of, ')[]')
    else if (kind === 'array') this.#between('', node.of, '[]')
    else if (kind === 'object' && isPlainRecord(node.fields)) this.#record(node.fields)
    else if (kind === 'function' && node.style === 'closure') this.#closureFunction(node)
    else if (kind === 'function' && !node.text) this.#arrow(node)
    else for (const part of spelledParts(node, this.scope)) this.parts.push(part)
  }

  #marked(mark: string, node: TypeNode): void {
    if (node.kind === 'name') this.#named(mark, node)
    else this.#between(mark, node, '')
  }

  #named(mark: string, { name, args }: TypeNode & { kind: 'name' }): void {
    this.parts.push(nameWithLink(mark, name, this.scope))
    if (args.length) this.#list('<', args, ', ', '>', (arg) => this.type(arg))
  }

  #record(fields: readonly Field[]): void {
    this.#list('{ ', fields, ', ', ' }', ({ name, optional = '', type }) => {
      if (type) this.#between(`${name}${optional}: `, type, '')
      else this.parts.push(name + optional)
    })
  }

  #closureFunction({ isNew, params, returns }: FunctionType): void {
    const made = isNew && returns ? [{ name: 'new', type: returns, optional: false, rest: false }] : []
    this.#list('function(', [...made, ...params], ', ', ')', ({ name, type = ALL, optional, rest }: Parameter) => {
      if (rest) this.#between('...', elementOf(type), '')
      else this.#between(name === 'this' || name === 'new' ? `${name}: ` : '', type, optional ? '=' : '')
    })
    if (returns && !isNew) this.#between(': ', returns, '')
  }

  #arrow({ isNew, typeParameters, params, returns }: FunctionType): void {
    const outer = this.scope
    this.scope = withParameters(outer, typeParameters)
    const shift = Number(params[0]?.name === 'this')
    const head = `${isNew ? 'new ' : ''}${printTypeParameters(typeParameters)}(`
    this.#list(head, params, ', ', ') => ', ({ name, type = ALL, optional, rest }, index) => {
      const label = rest ? `...${name ?? 'args'}` : `${name ?? `arg${index - shift}`}${optional ? '?' : ''}`
      this.#between(`${label}: `, type, '')
    })
    if (returns) this.type(returns)
    else this.parts.push('?')
    this.scope = outer
  }

  #between(before: string, node: TypeNode, after: string): void {
    if (before) this.parts.push(before)
    this.type(node)
    if (after) this.parts.push(after)
  }

  #list<T>(
    open: string,
    items: readonly T[],
    gap: string,
    close: string,
    write: (item: T, index: number) => void,
  ): void {
    this.parts.push(open)
    items.forEach((item, index) => {
      if (index) this.parts.push(gap)
      write(item, index)
    })
    this.parts.push(close)
  }
}

function isPlainRecord(fields: readonly Field[]): boolean {
  return fields.length > 0 && fields.every(({ form, readonly }) => form === 'property' && !readonly)
}

function spelledParts(node: TypeNode, outer: TypeScope): TypePart[] {
  const source = printType(node)
  if (node.kind === 'unparsed') return [source]
  let used: ReadonlySet<string> | undefined
  const find = (name: string): LinkTarget | undefined => {
    const target = outer.find(name)
    if (target) used ??= namesUsedBy(node)
    return used?.has(name) ? target : undefined
  }
  const scope = { ...outer, find }
  const tokens = new Tokens(source)
  const parts: TypePart[] = []
  let from = 0
  while (tokens.peek().kind !== 'end') {
    const { kind, start } = tokens.next()
    if (kind !== 'word') continue
    while (tokens.at('.') && tokens.peek(1).kind === 'word') {
      tokens.next()
      tokens.next()
    }
    const name = tokens.textFrom(start)
    const isLabel = !name.includes('.') && (tokens.at(':') || (tokens.at('?') && tokens.at(':', 1)))
    if (isLabel) continue
    parts.push(source.slice(from, start), nameWithLink('', name, scope))
    from = start + name.length
  }
  return [...parts, source.slice(from)]
}

/** The names that a type takes from its project, as against those that it declares or imports from another package. */
function namesUsedBy(type: TypeNode): Set<string> {
  const names = new Set<string>()
  mapFreeNames(type, ({ name }) => void names.add(name))
  const addImports = (node: TypeNode): void => {
    if (node.kind === 'import' && node.name && node.module.startsWith('.')) names.add(node.name)
    childrenOf(node).forEach(addImports)
  }
  addImports(type)
  return names
}

function nameWithLink(mark: string, name: string, scope: TypeScope): TypePart {
  const text = mark + shownName(name, scope.namespace)
  const target = scope.find(name)
  return target ? { text, target } : text
}
