import type { Location } from '../../../diagnostics/diagnostic.js'
import type { TypeIndex } from '../../../model/type-index.js'
import type { Constraints, TypeDefinition } from '../../../model/types.js'
import type { Role } from '../role.js'

/** What a type means, with its names resolved and its spelling gone. `text` is only for messages. */
export type Shape =
  Keyword | Literal | Union | Intersection | List | Structure | Reference | Outside | Variable | Computed

interface Kind<Name> {
  readonly kind: Name
  readonly text: string
}

/** A type such as `string` or `any`. There is one object for each, so they compare by identity. */
export type Keyword = Kind<'keyword'>

/** A single value. Equal values have the same `text`. */
export interface Literal extends Kind<'literal'> {
  /** The nearest wider type: `string` for `'a'`, and `'a'` for the enum member with that value. */
  readonly wider?: Shape
  /** The name of the member that the value selects as a key. */
  readonly key?: string
}

export interface Union extends Kind<'union'> {
  readonly parts: readonly Shape[]
}

export interface Intersection extends Kind<'intersection'> {
  readonly parts: readonly Shape[]
  /** Whether a member of an earlier part hides that of a later one, as with `extends`. */
  readonly overrides?: boolean
}

/** A tuple, or an array, which is a tuple of one rest slot. */
export interface List extends Kind<'list'> {
  readonly slots: readonly Slot[]
  readonly readonly: boolean
}

/** An object or a function. */
export interface Structure extends Kind<'structure'> {
  readonly fields: ReadonlyMap<string, Field>
  readonly calls: readonly Generic<Call>[]
  readonly constructs: readonly Generic<Call>[]
  /** The index signatures, by the text of their keys. */
  readonly indexes: ReadonlyMap<string, Field>
  /** What else it is, whose members are not known, such as a class of another package. */
  readonly bases: readonly Shape[]
}

export interface Reference extends Kind<'reference'> {
  readonly declaration: Declaration
  readonly args: readonly Shape[]
}

/** A type of the language, the platform or another package, which is known only by its name. */
export interface Outside extends Kind<'outside'> {
  readonly name: string
  /** For a default import, the name that it would have as a named one. Many packages export a class both ways. */
  readonly likelyName?: string
  readonly args: readonly Shape[]
}

/** A type parameter, or `this`. */
export interface Variable extends Kind<'variable'> {
  readonly bound?: () => Shape | undefined
}

/** A type that is worked out from others, such as `keyof T` or `Partial<T>`. */
export interface Computed extends Kind<'computed'> {
  readonly operator: string
  /** How many variables it declares, by `infer` or as the key of a mapped type. */
  readonly declares: number
  readonly operands: (variables: readonly Shape[]) => readonly Shape[]
  /** The variance of each operand. One that is not listed has both. */
  readonly variances: readonly Role[]
  /** The result, if the operands are known well enough. */
  readonly evaluate?: () => Shape | undefined
}

/** What the docs say of a definition, a member or a parameter. */
export interface Docs {
  readonly wording: string
  readonly deprecated: boolean
  readonly internal: boolean
  readonly default?: string
  /** A default that only the description states, as in "Defaults to `3`." */
  readonly defaultInProse?: string
  readonly constraints?: Constraints
}

export interface Field {
  readonly type: Shape
  readonly optional: boolean
  readonly readonly: boolean
  readonly abstract?: boolean
  /** Whether `Pick` has named it, so that its being here does not follow from its origin. */
  readonly isPicked?: boolean
  /** What a setter takes, if that is not `type`. */
  readonly setType?: Shape
  /** A field that is written inside a type expression has no docs and no origin. */
  readonly docs?: Docs
  readonly origin?: { readonly owner: string; readonly location: Location }
}

/** A parameter, or an item of a tuple. The type of a rest slot is that of each value. */
export interface Slot {
  readonly name?: string
  readonly type: Shape
  readonly optional: boolean
  readonly rest: boolean
  /** Whether it is a parameter in JavaScript that has no type, and so does not say if it may be left out. */
  readonly isUntyped?: boolean
  readonly docs?: Docs
  /** The docs of the options that a parameter destructures. */
  readonly optionDocs?: ReadonlyMap<string, Docs>
}

export interface Call {
  readonly self?: Shape
  readonly slots: readonly Slot[]
  readonly result: Shape
}

/** Something with type parameters, or with none. */
export interface Generic<T> {
  readonly parameters: readonly string[]
  /** Puts types in place of the parameters. One that is left out gets its default. */
  readonly at: (args: readonly Shape[]) => Instance<T>
}

export interface Instance<T> {
  readonly args: readonly Shape[]
  readonly constraints: readonly (Shape | undefined)[]
  readonly defaults: readonly (Shape | undefined)[]
  readonly value: T
}

/** A named type, or a named value such as a function. A class and an enum are one of each. */
export interface Declaration extends Generic<Shape> {
  readonly name: string
  readonly isValue: boolean
  /** Whether it is the type of a class's instances. */
  readonly isClass: boolean
  readonly definition: TypeDefinition
  /** The definitions of its module, by which it is told from a declaration of the other release. */
  readonly index: TypeIndex
  readonly docs: Docs
}
