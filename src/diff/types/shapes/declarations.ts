import { isClass, isOnClass } from '../../../emit/declarations/classes.js'
import { parametersOfType } from '../../../emit/repairs/type-parameters.js'
import { groupBy } from '../../../js-utils/group-by.js'
import { memoize } from '../../../js-utils/memoize.js'
import { definesType, isOnInstance, lastName } from '../../../model/schema-queries.js'
import { isBareObject, type TypeNode, type TypeParameter, unwrap } from '../../../model/type-expression/tree.js'
import type { TypeIndex } from '../../../model/type-index.js'
import type { TypeDefinition } from '../../../model/types.js'
import { itemOf } from './computed.js'
import { docsOf } from './docs.js'
import { genericOf, type NameScope, overloaded, shapeOf } from './from-tree.js'
import { KEYWORDS, outside, structure, union } from './make.js'
import { fieldsOf, lowered, signatureShape } from './members.js'
import { enumLiteral, plainValue, scopeOf } from './names.js'
import type { Call, Declaration, Field, Generic, Reference, Shape } from './shape.js'

/** The named types and values of one module, or of a project's schemas. Each is made when it is first needed. */
export class Declarations {
  readonly #byName: ReadonlyMap<string, TypeDefinition[]>
  readonly #byParent: ReadonlyMap<string | undefined, TypeDefinition[]>

  /** `version` is the package's own. A constant that holds it counts as any string, since it differs in each release. */
  constructor(
    readonly index: TypeIndex,
    private readonly version?: string,
  ) {
    this.#byName = groupBy(index.types, ({ fullName }) => fullName)
    this.#byParent = groupBy(index.types, ({ parent }) => parent)
  }

  /** The type that has a definition's name, if there is one. */
  typeNamed(definition: TypeDefinition): Reference | undefined {
    const type = this.#namesakesOf(definition).find(definesType)
    return type && this.#type(type)
  }

  /** The value that has a definition's name, if there is one. */
  valueNamed(definition: TypeDefinition): Reference | undefined {
    const value = this.#namesakesOf(definition).find((each) => this.#isValue(each))
    return value && this.#value(value)
  }

  /** What a `<namespace>` holds, or with none, what is at the top. */
  childrenOf(parent?: TypeDefinition): TypeDefinition[] {
    const children = this.#byParent.get(parent?.name) ?? []
    return children.filter((child) => child.export !== 'none' && (!parent || child.namespace === parent.namespace))
  }

  #namesakesOf({ fullName }: TypeDefinition): TypeDefinition[] {
    return this.#byName.get(fullName) ?? []
  }

  #isValue(definition: TypeDefinition): boolean {
    if (definition.kind === 'namespace') return this.childrenOf(definition).some((child) => this.#isValue(child))
    return !definesType(definition) || definition.kind === 'enum' || isClass(definition)
  }

  readonly #type = memoize((definition: TypeDefinition): Reference => {
    const generic = this.#generic(definition, (scope) => this.#instanceShape(definition, scope))
    return referenceTo({
      ...generic,
      name: definition.name,
      isValue: false,
      isClass: isClass(definition),
      definition,
      index: this.index,
      docs: docsOf(definition),
    })
  })

  readonly #value = memoize((definition: TypeDefinition): Reference => {
    const merged = this.#namesakesOf(definition).filter((each) => this.#isValue(each))
    const generic = genericOf([], scopeOf(this, definition), (scope) =>
      overloaded(merged.map((each) => this.#valueShape(each, scope))),
    )
    return referenceTo({
      ...generic,
      name: definition.name,
      isValue: true,
      isClass: false,
      definition,
      index: this.index,
      docs: docsOf(...merged),
    })
  })

  #generic<T>(definition: TypeDefinition, make: (scope: NameScope, args: readonly Shape[]) => T): Generic<T> {
    const lower = (node?: TypeNode): TypeNode | undefined => node && lowered(node)
    const parameters = parametersOfType(this.index, definition).map(
      (each): TypeParameter => ({ ...each, constraint: lower(each.constraint), default: lower(each.default) }),
    )
    return genericOf(parameters, scopeOf(this, definition), (scope, args) => {
      const self: Shape = { kind: 'variable', text: 'this', bound: () => ({ ...this.#type(definition), args }) }
      return make({ ...scope, bound: new Map([...scope.bound, ['this', self]]) }, args)
    })
  }

  #instanceShape(definition: TypeDefinition, scope: NameScope): Shape {
    const { name, type, values, members } = definition
    if (values)
      return union(
        values.map((value) => enumLiteral(definition, value)),
        name,
      )
    const own = structure(name, { fields: fieldsOf(this.index, definition, members.filter(isOnInstance), scope) })
    const aliased = type && unwrap(type.tree)
    // A plain `Object` on a type with members adds nothing.
    const trees = [
      ...(!aliased || (isBareObject(aliased) && own.fields.size) ? [] : [aliased]),
      ...this.index.basesOf(definition),
    ]
    const parts = [
      ...(own.fields.size || !trees.length ? [own] : []),
      ...trees.map((tree) => shapeOf(lowered(tree), scope)),
    ]
    return parts.length > 1 ? { kind: 'intersection', text: name, parts, overrides: true } : union(parts)
  }

  #valueShape(definition: TypeDefinition, scope: NameScope): Shape {
    const { kind, name, type, signature, values = [], members } = definition
    const holding = (entries: [string, Pick<Field, 'type' | 'docs'>][]): Shape =>
      structure(name, {
        fields: new Map(entries.map(([key, field]) => [key, { ...field, optional: false, readonly: false }])),
      })
    if (kind === 'method' && signature) return signatureShape(this.index, definition, signature, scope)
    if (kind === 'enum')
      return holding(values.map((value) => [value.name, { type: plainValue(value), docs: docsOf(value) }]))
    if (kind === 'namespace') {
      const held = this.childrenOf(definition).flatMap((child) => this.valueNamed(child) ?? [])
      return holding(
        held.map((value) => [lastName(value.declaration.definition), { type: value, docs: value.declaration.docs }]),
      )
    }
    if (isClass(definition) && kind !== 'const') return this.#classShape(definition, scope)
    if (members.length) return this.#instanceShape(definition, scope)
    const shape = shapeOf(type && lowered(type.tree), scope)
    return shape.kind === 'literal' && this.version && shape.key === this.version ? KEYWORDS.string : shape
  }

  /** The class itself: its constructors and its statics, with those that it inherits. */
  #classShape(definition: TypeDefinition, scope: NameScope): Shape {
    const lineage = new Set([definition])
    for (const each of lineage) lineage.add(this.#baseClassOf(each) ?? each)
    const statics = [...lineage].reverse().flatMap((each) => {
      const members = each.members.filter((member) => member.static && member.kind !== 'constructor')
      return [...fieldsOf(this.index, each, members, each === definition ? scope : scopeOf(this, each))]
    })
    const count = definition.noConstructor ? 0 : this.#constructorSlots(definition, [], lineage.size).length
    const constructs = Array.from({ length: count }, (_, index) =>
      this.#generic(
        definition,
        (_scope, args): Call => ({
          slots: this.#constructorSlots(definition, args, lineage.size)[index] ?? [],
          result: { ...this.#type(definition), args },
        }),
      ),
    )
    return structure(`typeof ${definition.name}`, { fields: new Map(statics), constructs })
  }

  /** The parameters of each constructor of a class, which are its base's if it has none. */
  #constructorSlots(definition: TypeDefinition, args: readonly Shape[], generations: number): Call['slots'][] {
    const slotsIn = (scope: NameScope): Call['slots'][] => {
      const own = definition.members.flatMap(
        (member) => (member.kind === 'constructor' && isOnClass(member, definition) && member.signature) || [],
      )
      if (own.length)
        return own.flatMap((signature) =>
          signatureShape(this.index, definition, signature, scope).calls.map((call) => call.at([]).value.slots),
        )
      const [tree] = this.index.basesOf(definition)
      const base = tree && shapeOf(lowered(tree), scope)
      if (base?.kind === 'reference' && generations > 1)
        return this.#constructorSlots(base.declaration.definition, base.args, generations - 1)
      if (base?.kind !== 'outside') return [[]]
      const inherited = outside(
        'ConstructorParameters',
        [{ ...base, args: [] }],
        `ConstructorParameters<typeof ${base.text}>`,
      )
      return [[{ name: 'args', type: itemOf(inherited), optional: false, rest: true }]]
    }
    return this.#generic(definition, slotsIn).at(args).value
  }

  #baseClassOf(definition: TypeDefinition): TypeDefinition | undefined {
    const [tree] = this.index.basesOf(definition)
    const base = tree && this.index.definitionOf(tree, definition)
    return base && isClass(base) ? base : undefined
  }
}

function referenceTo(declaration: Declaration): Reference {
  return {
    kind: 'reference',
    text: `${declaration.isValue ? 'typeof ' : ''}${declaration.name}`,
    declaration,
    args: [],
  }
}
