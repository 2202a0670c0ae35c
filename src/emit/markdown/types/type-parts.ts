import { printType, printTypeParameters } from '../../../model/type-expression/print.js'
import { Tokens } from '../../../model/type-expression/tokens.js'
import {
  ALL,
  elementOf,
  type FunctionType,
  type Parameter,
  type TypeNode,
} from '../../../model/type-expression/tree.js'
import type { Target } from '../escape.js'
import { shownName, type TypeScope } from './scope.js'

/** A type is shown as a run of unescaped text, in which the documented names are links. */
export type Part = string | { readonly text: string; readonly target: Target }

/** A type as tables show it: unions in parentheses, and a space after each comma. */
export function typeParts(node: TypeNode, scope: TypeScope): Part[] {
  const inner = (child: TypeNode): Part[] => typeParts(child, scope)
  switch (node.kind) {
    case 'name':
      return namedParts('', node, scope)
    case 'nullable':
    case 'nonNull': {
      const mark = node.kind === 'nullable' ? '?' : '!'
      return node.of.kind === 'name' ? namedParts(mark, node.of, scope) : [mark, ...inner(node.of)]
    }
    case 'union':
      return ['(', ...joined(node.types.map(inner), ' | '), ')']
    case 'group':
      return node.of.kind === 'union' ? inner(node.of) : ['(', ...inner(node.of), ')']
    case 'array':
      return node.of.kind === 'function' ? ['(', ...inner(node.of), ')[]'] : [...inner(node.of), '[]']
    case 'object': {
      if (!node.fields.length || node.fields.some(({ form, readonly }) => form !== 'property' || readonly)) break
      const fields = node.fields.map(({ name, optional = '', type }) =>
        type ? [`${name}${optional}: `, ...inner(type)] : [name + optional],
      )
      return ['{ ', ...joined(fields, ', '), ' }']
    }
    case 'function':
      if (node.style === 'closure') return closureFunctionParts(node, scope)
      if (!node.text) return arrowParts(node, scope)
  }
  return spelledParts(node, scope)
}

/** A type in its author's spelling, less the namespace. Methods' anchors are made from it, space for space. */
export function spelledType(node: TypeNode, namespace: string | undefined): string {
  return plainText(spelledParts(node, { namespace, find: () => undefined }))
}

export function plainText(parts: readonly Part[]): string {
  return parts.map((part) => (typeof part === 'string' ? part : part.text)).join('')
}

function spelledParts(node: TypeNode, scope: TypeScope): Part[] {
  const source = printType(node)
  if (node.kind === 'unparsed') return [source]
  const tokens = new Tokens(source)
  const parts: Part[] = []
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

function namedParts(mark: string, { name, args }: TypeNode & { kind: 'name' }, scope: TypeScope): Part[] {
  const head = nameWithLink(mark, name, scope)
  const inner = args.map((arg) => typeParts(arg, scope))
  return inner.length ? [head, '<', ...joined(inner, ', '), '>'] : [head]
}

function nameWithLink(mark: string, name: string, scope: TypeScope): Part {
  const text = mark + shownName(name, scope.namespace)
  const target = scope.find(name)
  return target ? { text, target } : text
}

function closureFunctionParts({ isNew, params, returns }: FunctionType, scope: TypeScope): Part[] {
  const parameter = ({ name, type = ALL, optional, rest }: Parameter): Part[] => {
    if (rest) return ['...', ...typeParts(elementOf(type), scope)]
    return [name === 'this' ? 'this: ' : '', ...typeParts(type, scope), optional ? '=' : '']
  }
  const result = returns ? typeParts(returns, scope) : undefined
  const all = [...(isNew && result ? [['new: ', ...result]] : []), ...params.map(parameter)]
  return ['function(', ...joined(all, ', '), ')', ...(result && !isNew ? [': ', ...result] : [])]
}

function arrowParts({ isNew, typeParameters, params, returns }: FunctionType, scope: TypeScope): Part[] {
  const shift = Number(params[0]?.name === 'this')
  const all = params.map(({ name, type = ALL, optional, rest }, index) => {
    const label = rest ? `...${name ?? 'args'}` : `${name ?? `arg${index - shift}`}${optional ? '?' : ''}`
    return [`${label}: `, ...typeParts(type, scope)]
  })
  const head = `${isNew ? 'new ' : ''}${printTypeParameters(typeParameters)}(`
  return [head, ...joined(all, ', '), ') => ', ...(returns ? typeParts(returns, scope) : ['?'])]
}

function joined(items: readonly (readonly Part[])[], separator: string): Part[] {
  const parts: Part[] = []
  for (const item of items) {
    if (parts.length) parts.push(separator)
    for (const part of item) parts.push(part)
  }
  return parts
}
