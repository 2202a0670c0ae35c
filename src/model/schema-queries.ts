import { withoutQuotes } from '../text/text.js'
import { isIdentifierName } from './identifiers.js'
import { isBareObject, type TypeNode, unwrap } from './type-expression/tree.js'
import type { Member, Reexport, TypeDefinition, TypeImport, TypesSchema } from './types.js'

/** A member's name without the quotes that an author may have put round it. */
export function keyOf({ name }: Member): string {
  const isQuoted = name[0] === '"' || name[0] === "'"
  return isQuoted ? withoutQuotes(name) : name
}

/** Whether a key is a well-known symbol, as `[Symbol.iterator]` is, and so takes no quotes. */
export function isSymbolKey(key: string): boolean {
  return /^\[Symbol\.\w+\]$/.test(key)
}

/** What follows an object to reach a key: `.size`, `[Symbol.iterator]`, or else the quoted key in brackets. */
export function accessOf(key: string, quote: (key: string) => string): string {
  if (isIdentifierName(key)) return `.${key}`
  return isSymbolKey(key) ? key : `[${quote(key)}]`
}

/** Whether a definition is a type, and not only a function, a constant or a namespace. */
export function definesType({ kind }: Pick<TypeDefinition, 'kind'>): boolean {
  return kind !== 'method' && kind !== 'const' && kind !== 'namespace'
}

/** A definition's name within its `<namespace>`: `Options` for `util.Options`. */
export function lastName({ name, parent }: TypeDefinition): string {
  return parent ? name.slice(parent.length + 1) : name
}

/** A definition's `type` attribute. A bare `Object` on a type with members adds nothing, and is ignored. */
export function aliasedType({ type, members }: TypeDefinition): TypeNode | undefined {
  return type && members.length && isBareObject(unwrap(type.tree)) ? undefined : type?.tree
}

export function isOnInstance(member: Member): boolean {
  return !member.static && member.kind !== 'constructor'
}

/** The namespace of an `<import>` that has no `ns`, which is made from the name of its module. */
export function impliedNamespace(from: string): string {
  return from.replace(/^node:/, '')
}

/** Whether an `ignore` list names a type or an import. A name counts only with its namespace. */
export function isIgnored(item: TypeDefinition | TypeImport | Reexport, ignore: readonly string[]): boolean {
  return 'fullName' in item && ignore.includes(item.fullName)
}

/** The types of some schemas and of those that they embed, each once, less what the embeds ignore. */
export function allTypes(schemas: readonly TypesSchema[]): TypeDefinition[] {
  return collect(schemas, (schema) => schema.types)
}

/** The imports of some schemas and of those that they embed, each once, less what the embeds ignore. */
export function allImports(schemas: readonly TypesSchema[]): TypeImport[] {
  return collect(schemas, (schema) => schema.imports)
}

/** What some schemas, and those that they embed, export from other packages. */
export function allReexports(schemas: readonly TypesSchema[]): Reexport[] {
  return collect(schemas, (schema) => schema.reexports ?? [])
}

function collect<T extends TypeDefinition | TypeImport | Reexport>(
  schemas: readonly TypesSchema[],
  own: (schema: TypesSchema) => readonly T[],
): T[] {
  const found = new Map<TypesSchema, T[]>()
  const within = (schema: TypesSchema): T[] => {
    const items = found.get(schema) ?? [
      ...new Set([
        ...own(schema),
        ...schema.embeds.flatMap((embed) => within(embed.schema).filter((item) => !isIgnored(item, embed.ignore))),
      ]),
    ]
    found.set(schema, items)
    return items
  }
  return [...new Set(schemas.flatMap(within))]
}
