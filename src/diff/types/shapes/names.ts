import { toTypescriptName } from '../../../model/type-expression/to-typescript.js'
import type { NameNode } from '../../../model/type-expression/traverse.js'
import { isDefinition, type TypeIndex } from '../../../model/type-index.js'
import type { EnumValue, TypeDefinition } from '../../../model/types.js'
import { applied } from './computed.js'
import { type NameScope, shapeOf, textOf } from './from-tree.js'
import { arrayOf, BOOLEAN, KEYWORDS, literal, outside } from './make.js'
import { importedName } from './outside-names.js'
import type { Literal, Reference, Shape } from './shape.js'

/** What a module declares. */
interface Declared {
  readonly index: TypeIndex
  typeNamed(definition: TypeDefinition): Reference | undefined
  valueNamed(definition: TypeDefinition): Reference | undefined
}

const BY_KEYWORD = new Map<string, Shape>([...Object.entries(KEYWORDS), ['boolean', BOOLEAN]])

/** What names mean inside a definition. */
export function scopeOf(declared: Declared, owner: TypeDefinition): NameScope {
  return {
    bound: new Map(),
    type: (node, scope) => BY_KEYWORD.get(node.name) ?? typeNamed(declared, owner, node, scope),
    value: (name) => valueNamed(declared, owner, name),
  }
}

/** A member of an enum, which no plain value can stand for. */
export function enumLiteral(of: TypeDefinition, value: EnumValue): Literal {
  return { kind: 'literal', text: `${of.name}.${value.name}`, key: value.value?.toString(), wider: plainValue(value) }
}

export function plainValue({ value }: EnumValue): Shape {
  return value === undefined ? KEYWORDS.number : literal(value)
}

function typeNamed(declared: Declared, owner: TypeDefinition, node: NameNode, scope: NameScope): Shape {
  const text = textOf(node, scope)
  const argsOf = ({ args }: NameNode): Shape[] => args.map((arg) => shapeOf(arg, scope))
  const found = declared.index.resolve(node.name, owner)
  if (found?.kind === 'import') {
    const local = found.name === 'default' ? found.namespace : found.name
    const imported = outside(
      importedName(found.from, found.name),
      argsOf(node),
      text.replace(node.name, () => local),
    )
    return { ...imported, likelyName: importedName(found.from, local) }
  }
  // In a schema, the name of a method stands for its type.
  const reference = isDefinition(found) && (declared.typeNamed(found) ?? declared.valueNamed(found))
  if (reference) return node.args.length ? { ...reference, text, args: argsOf(node) } : reference
  const member = declared.index.enumValue(node.name, owner)
  if (member) return enumLiteral(member.of, member.value)
  const builtIn = toTypescriptName({ ...node, name: node.name.replace(/^globalThis\./, '') })
  if (builtIn.kind !== 'name') return { ...shapeOf(builtIn, scope), text }
  const args = argsOf(builtIn)
  if (/^(?:Readonly)?Array$/.test(builtIn.name)) return arrayOf(args[0] ?? KEYWORDS.any, text, builtIn.name !== 'Array')
  return applied(builtIn.name, args, text) ?? outside(importedHead(declared.index, owner, builtIn.name), args, text)
}

function valueNamed(declared: Declared, owner: TypeDefinition, name: string): Shape {
  const text = `typeof ${name}`
  const found = declared.index.resolve(name, owner)
  const reference = isDefinition(found) && declared.valueNamed(found)
  if (reference) return reference
  const dot = name.lastIndexOf('.')
  const holder = found || dot < 0 ? undefined : valueNamed(declared, owner, name.slice(0, dot))
  const member = holder && holder.kind !== 'outside' && applied('[]', [holder, literal(name.slice(dot + 1))], text)
  return member || outside(`typeof ${importedHead(declared.index, owner, name)}`, [], text)
}

/** A dotted name, with the part of it that is an import replaced by what that imports. */
function importedHead(index: TypeIndex, owner: TypeDefinition, name: string): string {
  const parts = name.split('.')
  for (let count = parts.length; count > 0; count--) {
    const found = index.resolve(parts.slice(0, count).join('.'), owner)
    if (found?.kind === 'import') return [importedName(found.from, found.name), ...parts.slice(count)].join('.')
  }
  return name
}
