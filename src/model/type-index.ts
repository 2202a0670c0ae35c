import { type BuiltIn, languageType, platformType, TYPE_KEYWORDS } from './built-ins.js'
import { allImports, allTypes, definesType } from './schema-queries.js'
import { named, type TypeNode, unwrap } from './type-expression/tree.js'
import type { EnumValue, TypeDefinition, TypeImport, TypesSchema } from './types.js'

/** What a name in a type refers to. */
export type Referent = TypeDefinition | ({ readonly kind: 'import' } & TypeImport) | BuiltIn

/**
 * Finds what names refer to among some schemas and those that they embed. If a name is defined twice, the first counts.
 */
export class TypeIndex {
  readonly types: readonly TypeDefinition[]
  readonly #imports: readonly (Referent & TypeImport)[]
  readonly #byFullName = new Map<string, Referent>()
  readonly #byName = new Map<string, Referent>()
  #all?: Set<TypeDefinition>

  constructor(schemas: readonly TypesSchema[]) {
    this.types = allTypes(schemas)
    this.#imports = allImports(schemas).map((item) => ({ kind: 'import' as const, ...item }))
    const values = this.types.filter((each) => each.kind === 'method' || each.kind === 'const')
    for (const item of [...this.types.filter(definesType), ...values, ...this.#imports]) {
      if (!this.#byFullName.has(item.fullName)) this.#byFullName.set(item.fullName, item)
      if (!this.#byName.has(item.name)) this.#byName.set(item.name, item)
    }
  }

  /** Whether the index holds a definition. It does not hold one that an embed ignores. */
  has(definition: TypeDefinition): boolean {
    this.#all ??= new Set(this.types)
    return this.#all.has(definition)
  }

  get fullNames(): Iterable<string> {
    return this.#byFullName.keys()
  }

  /**
   * What a name means where `owner` uses it. The namespace may be left out, as the plain mode does,
   * but `Error` is then the language's and not `_mine.Error`.
   */
  resolve(name: string, owner?: TypeDefinition): Referent | undefined {
    const exact = this.#byFullName.get(name)
    // A package may export a function named `string`, and the type of that name is still the language's.
    if (TYPE_KEYWORDS.has(name)) return isDefinition(exact) && definesType(exact) ? exact : languageType(name)
    return (
      (owner?.parent === undefined ? undefined : this.#sibling(name, owner.parent, owner)) ??
      exact ??
      languageType(name) ??
      this.#byFullName.get(`${owner?.namespace}.${name}`) ??
      this.#byName.get(name) ??
      platformType(name)
    )
  }

  /** What a name means in a `<namespace>` or in those around it, where it hides the same name outside. A value hides no type. */
  #sibling(name: string, parent: string, owner: TypeDefinition): Referent | undefined {
    const found = this.#byFullName.get([owner.namespace, parent, name].filter(Boolean).join('.'))
    const dot = parent.lastIndexOf('.')
    if (isDefinition(found) && (definesType(found) || !this.#isType(name))) return found
    return dot < 0 ? undefined : this.#sibling(name, parent.slice(0, dot), owner)
  }

  #isType(name: string): boolean {
    const found = this.resolve(name)
    return !!found && (!isDefinition(found) || definesType(found))
  }

  /** The enum and the value that a name such as `Tone.Light` means. */
  enumValue(name: string, owner?: TypeDefinition): { of: TypeDefinition; value: EnumValue } | undefined {
    const dot = name.lastIndexOf('.')
    const of = dot < 0 ? undefined : this.resolve(name.slice(0, dot), owner)
    if (of?.kind !== 'enum') return undefined
    const value = of.values?.find((each) => each.name === name.slice(dot + 1))
    return value && { of, value }
  }

  /** The definition that a type names, if it is a plain reference to one. */
  definitionOf(type: TypeNode, owner?: TypeDefinition): TypeDefinition | undefined {
    const node = unwrap(type)
    const found = node.kind === 'name' ? this.resolve(node.name, owner) : undefined
    return isDefinition(found) ? found : undefined
  }

  /** What a type extends. In `_mine.Event extends Event`, the base is the imported or the global one. */
  basesOf(definition: TypeDefinition): TypeNode[] {
    return definition.extends.map(({ tree }) => {
      const node = unwrap(tree)
      if (node.kind !== 'name' || !definition.namespace || node.name !== definition.name) return node
      const imported = this.#imports.find(({ name }) => name === node.name)?.fullName
      const name = imported ?? (platformType(node.name) && `globalThis.${node.name}`)
      return name ? named(name, node.args) : node
    })
  }
}

export function isDefinition(referent: Referent | undefined): referent is TypeDefinition {
  return !!referent && referent.kind !== 'built-in' && referent.kind !== 'import'
}

/** Whether a name that nothing defines is taken for a type parameter: `T`, `K2`, `TResult`. */
export function looksLikeTypeParameter(name: string): boolean {
  return /^(?:[A-Z]\d?|T[A-Z][a-z]\w*)$/.test(name)
}
