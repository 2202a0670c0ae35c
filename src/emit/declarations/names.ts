import { groupBy } from '../../js-utils/group-by.js'
import { languageType, platformType } from '../../model/built-ins.js'
import { bindingName, isIdentifierName } from '../../model/identifiers.js'
import { definesType } from '../../model/schema-queries.js'
import type { TypeIndex } from '../../model/type-index.js'
import type { TypeDefinition } from '../../model/types.js'
import { pascalCase, UniqueNames } from '../../model/unique-names.js'
import { NOT_FOR_TYPES } from '../repairs/reserved-names.js'
import { isClass } from './classes.js'
import { heritageOf } from './heritage.js'

const KEY_ENDINGS = new Map(Object.entries({ method: '()', const: '=', namespace: '.' }))

/** A key that groups the definitions of one declaration. A function and a type of one name get different keys. */
export function declarationKey({ kind, fullName }: TypeDefinition): string {
  return fullName + (KEY_ENDINGS.get(kind) ?? '')
}

/** The key of the namespace that holds a definition, or `''` at the top of the file. */
export function containerKey({ namespace, parent }: TypeDefinition): string {
  return parent ? `${namespace ? `${namespace}.` : ''}${parent}.` : ''
}

/** One name in the file or in a namespace, with the definitions that TypeScript merges under it. */
export interface Binding {
  readonly local: string
  /** The name as the top of the file reaches it. */
  readonly path: string
  /** The name that it is exported as. It differs from the local one if it is a reserved word, or would hide another. */
  readonly exported: string
  readonly definitions: TypeDefinition[]
}

/** The names of a declaration file. */
export class Names {
  readonly #top = new UniqueNames()
  readonly #nested = new Set<string>()
  readonly #bindings = new Map<string, Binding>()
  readonly #containers = new Map<string, { unique: UniqueNames; bindings: Binding[] }>()
  readonly #contents: ReadonlyMap<string, readonly TypeDefinition[]>

  /** A namespace comes before what it holds among the `definitions`. */
  constructor(
    private readonly index: TypeIndex,
    definitions: readonly TypeDefinition[],
  ) {
    // Of the definitions that repeat a name, only a function's overloads are declared.
    const declared = [...groupBy(definitions, declarationKey).values()].flatMap((group) =>
      group[0].kind === 'method' ? group : group[0],
    )
    this.#contents = groupBy(declared, containerKey)
    const namesakes = new Map<string, Binding[]>()
    for (const definition of [...this.contentsOf(), ...declared.filter(({ parent }) => parent)]) {
      const others = namesakes.get(definition.fullName) ?? []
      const binding =
        this.#bindings.get(declarationKey(definition)) ??
        others.find((other) => other.definitions.every((each) => this.#canMerge(each, definition))) ??
        this.#declare(definition)
      binding.definitions.push(definition)
      this.#bindings.set(declarationKey(definition), binding)
      if (!others.includes(binding)) namesakes.set(definition.fullName, [...others, binding])
    }
  }

  of(definition: TypeDefinition): Binding {
    const binding = this.#bindings.get(declarationKey(definition))
    if (!binding) throw new Error(`${definition.fullName} has no name in the declarations.`)
    return binding
  }

  /** The namespace that a name means, with the prefix of `owner` or without. */
  ofNamespace(name: string, owner: TypeDefinition): Binding | undefined {
    return this.#bindings.get(`${name}.`) ?? this.#bindings.get(`${owner.namespace}.${name}.`)
  }

  /** The bindings at the top of the file, or in the namespace with a key. */
  within(key = ''): readonly Binding[] {
    return this.#containers.get(key)?.bindings ?? []
  }

  /** The definitions at the top of the file, or in the namespace with a key. */
  contentsOf(key = ''): readonly TypeDefinition[] {
    return this.#contents.get(key) ?? []
  }

  /** Whether a name is declared anywhere in the file, and so may hide a global. */
  has(name: string): boolean {
    return this.#top.has(name) || this.#nested.has(name)
  }

  /** Whether a definition declares something that exists at run time. */
  isValue(definition: TypeDefinition): boolean {
    const { kind } = definition
    if (kind === 'namespace') return this.contentsOf(declarationKey(definition)).some((each) => this.isValue(each))
    return !definesType(definition) || kind === 'enum' || isClass(definition)
  }

  /** Whether a definition is declared with `const`, which no namespace can add values to. */
  isVariable(definition: TypeDefinition): boolean {
    return definition.kind === 'const' || (isClass(definition) && !heritageOf(this.index, definition).canExtend)
  }

  /** Claims a name for an imported or unknown type. It never hides a global type, which the file may already use. */
  claimForeign(fullName: string): string {
    const last = fullName.slice(fullName.lastIndexOf('.') + 1)
    if (!languageType(last) && !platformType(last) && !this.#nested.has(last)) return claim(this.#top, fullName)
    return claim(this.#top, last === fullName ? `_${last}` : pascalCase(fullName))
  }

  #canMerge(a: TypeDefinition, b: TypeDefinition): boolean {
    if (!this.isValue(a) || !this.isValue(b)) return true
    return (a.kind === 'namespace' && !this.isVariable(b)) || (b.kind === 'namespace' && !this.isVariable(a))
  }

  #declare(definition: TypeDefinition): Binding {
    const { fullName } = definition
    const key = containerKey(definition)
    const container = this.#containers.get(key) ?? { unique: key ? new UniqueNames() : this.#top, bindings: [] }
    const free = claim(container.unique, fullName)
    // In a namespace, a name must not hide one at the top of the file, where the path of every reference begins.
    const local = key && this.#top.has(free) ? claim(container.unique, `${free}_`) : free
    const wanted = fullName.slice(fullName.lastIndexOf('.') + 1)
    const exported = free === `_${wanted}` && isIdentifierName(wanted) ? wanted : free
    const outer = this.#bindings.get(key)
    const binding = { local, path: outer ? `${outer.path}.${exported}` : local, exported, definitions: [] }
    if (key) this.#nested.add(local)
    container.bindings.push(binding)
    this.#containers.set(key, container)
    return binding
  }
}

/** A free name for `_space.Name`: `Name`, or else `SpaceName`. */
function claim(unique: UniqueNames, fullName: string): string {
  const parts = fullName.split('.')
  const last = parts.pop() ?? ''
  return unique.claim(NOT_FOR_TYPES.has(last) ? `_${last}` : bindingName(last), parts.join('.'))
}
