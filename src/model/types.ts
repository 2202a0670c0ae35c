import type { Location } from '../diagnostics/diagnostic.js'
import type { TypeNode, TypeParameter } from './type-expression/tree.js'

/** One `types.xml`, or what a module exports. */
export interface TypesSchema {
  readonly kind: 'types'
  readonly file: string
  readonly namespace?: string
  /** The description of the module as a whole. */
  readonly description?: string
  /** The module that exports what the schema describes, and where the schema names it. */
  readonly source?: { readonly file: string; readonly location: Location }
  /**
   * The definitions in the order written, each followed by its aliases, and a `<namespace>` by what it holds. Embedded
   * ones are not among them.
   */
  readonly types: readonly TypeDefinition[]
  readonly imports: readonly TypeImport[]
  readonly reexports?: readonly Reexport[]
  readonly embeds: readonly Embed[]
  readonly location: Location
}

/** A type as an attribute gives it. `tree.text` is the author's spelling. */
export interface TypeReference {
  readonly tree: TypeNode
  readonly location: Location
}

/** What the usual doc tags say of a definition, a member or an enum's value. */
export interface DocTags {
  /** Why it is deprecated, in Markdown, or `true` if no reason is given. */
  readonly deprecated?: string | true
  /** The version that added it. */
  readonly since?: string
  /** The heading that a reference lists it under. */
  readonly group?: string
  /** Whether pages leave it out. */
  readonly internal?: boolean
}

/** Limits on a value that its type cannot state. `integer`, `min` and `max` are for numbers, the rest for strings. */
export interface Constraints {
  readonly integer?: boolean
  readonly min?: number
  readonly max?: number
  /** The lengths count a string's code points, or else a list's items. */
  readonly minLength?: number
  readonly maxLength?: number
  /** A regular expression, without slashes, that must match somewhere in the string. */
  readonly pattern?: string
  /** The name of a format of JSON Schema, such as `uri`. */
  readonly format?: string
}

export interface TypeDefinition extends DocTags {
  /**
   * The name of the element, or of the flag that a `<type>` has, such as `interface`. A `method`, a `const` and a
   * `namespace` are not types, so each may share its name with one.
   */
  readonly kind: 'type' | 'record' | 'interface' | 'constructor' | 'method' | 'const' | 'enum' | 'namespace'
  /** The name. In a `<namespace>` it is the whole path, such as `util.Options`. */
  readonly name: string
  /** The `name` of the `<namespace>` that holds the definition. */
  readonly parent?: string
  /**
   * How the module exports it, if not by its name alone: as the `default` export, as `both` that and by name, as the
   * whole `module` (`export =`, `module.exports =`), or not at all (`none`), as with a type that only others mention.
   */
  readonly export?: 'default' | 'both' | 'module' | 'none'
  /** The prefix that the schema gives all of its names. */
  readonly namespace?: string
  /** The name with its namespace, as other types refer to it. */
  readonly fullName: string
  /** The description, in Markdown. */
  readonly description: string
  /** If this definition is an alias, the name of the original. */
  readonly aliasOf?: string
  readonly typeParameters: readonly TypeParameter[]
  /** What the name stands for: the `type` attribute, a method's function type, or the union of an enum's values. */
  readonly type?: TypeReference
  /** The type that takes the place of `type` in the Closure modes. */
  readonly closure?: TypeReference
  readonly constraints?: Constraints
  readonly extends: readonly TypeReference[]
  readonly implements?: readonly TypeReference[]
  readonly abstract?: boolean
  /** Whether callers cannot construct the class, as when its constructor is private. */
  readonly noConstructor?: boolean
  /** A constant's value, as typed, if it is known. */
  readonly value?: string
  /** Whether a `const` is a variable, which the module may change. */
  readonly mutable?: boolean
  /** An enum's values. */
  readonly values?: readonly EnumValue[]
  /** Whether an enum is a `const enum`, which has no object at run time. */
  readonly inline?: boolean
  /** A method's arguments and result. */
  readonly signature?: Signature
  /** The members in printing order: the constructor, statics, properties, functions. */
  readonly members: readonly Member[]
  readonly examples: readonly Example[]
  readonly link?: string
  readonly noToc: boolean
  readonly noExpand: boolean
  readonly spread: boolean
  readonly location: Location
}

export interface EnumValue extends DocTags {
  readonly name: string
  readonly description: string
  /** The value itself. It is absent if the code computes it, and is then some number. */
  readonly value?: string | number
  readonly location: Location
}

export interface Member extends DocTags {
  readonly kind: 'prop' | 'fn' | 'constructor'
  readonly name: string
  readonly description: string
  readonly aliasOf?: string
  /** The member's type. For a function, it is made from the signature. */
  readonly type: TypeReference
  readonly closure?: TypeReference
  readonly constraints?: Constraints
  /** The arguments and result, which only functions and constructors have. */
  readonly signature?: Signature
  readonly optional: boolean
  readonly static: boolean
  readonly readonly: boolean
  readonly abstract?: boolean
  /** Whether a property is a getter, which has a setter too unless it is `readonly`. */
  readonly accessor?: boolean
  /** The type that an accessor is set with, if that is not `type`. */
  readonly setType?: TypeReference
  /** The value when none is given, as typed. It makes the member optional. */
  readonly default?: string
  /** The value at the start, as typed. It leaves the member required. */
  readonly initial?: string
  /** Whether to print a function type as it is written, instead of listing its parameters one by one. */
  readonly noParams: boolean
  readonly templateNoReturn: boolean
  readonly examples: readonly Example[]
  readonly location: Location
}

export interface Signature {
  readonly typeParameters: readonly TypeParameter[]
  /** The arguments. An argument named `this` gives the type of `this`. */
  readonly args: readonly SignatureArgument[]
  /** The result as written: an async function returns a promise of it. */
  readonly returns?: TypeReference
  /** What the result is, in Markdown. */
  readonly returnsDescription?: string
  readonly throws?: readonly Thrown[]
  readonly async: boolean
}

/** An error that a function may throw, or reject with. */
export interface Thrown {
  readonly type?: TypeReference
  /** When it is thrown, in Markdown. */
  readonly description: string
  readonly location: Location
}

export interface SignatureArgument {
  /** The argument's name, without the dots of a rest argument. */
  readonly name: string
  readonly description: string
  /** The argument's type. For a rest argument, it is the type of each value. */
  readonly type: TypeReference
  readonly constraints?: Constraints
  /** The properties of an object that is described in place, as `@param options.limit` does. */
  readonly members?: readonly Member[]
  /** The value when none is given, as typed. It makes the argument optional. */
  readonly default?: string
  readonly optional: boolean
  readonly rest: boolean
  /** Whether a rest argument is typed as a whole, as by a tuple. Its `type` is then `Whole[number]`. */
  readonly tuple?: boolean
  readonly location: Location
}

export interface Example {
  /** The file that the text is from. For an example that is written in place, it is the schema or the module. */
  readonly file: string
  /** The part of the file to show, with `example-override` applied. */
  readonly text: string
  /** Whether the text is Markdown with fences of its own, and not bare code. */
  readonly markdown?: boolean
  /** Where the text begins, if it is written in place, as in `<example>` or `@example`. */
  readonly location?: Location
}

/** What a module exports from another package, which is named and not described. */
export interface Reexport extends DocTags {
  /** The name that it is exported as. `export * from` has none. */
  readonly name?: string
  readonly from: string
  /** Its name in that package, which may be `default`, or `*` for all that the package exports. */
  readonly original: string
  readonly typeOnly: boolean
  readonly description: string
  readonly link?: string
  readonly location: Location
}

export interface TypeImport {
  readonly name: string
  readonly from: string
  readonly namespace: string
  readonly fullName: string
  readonly description: string
  readonly link?: string
  readonly location: Location
}

export interface Embed {
  readonly schema: TypesSchema
  /** The path as written. */
  readonly path: string
  /** The full names to leave out. */
  readonly ignore: readonly string[]
  /** Like `closure`, `externs` and `noSuppress`, this sets a mode of typal. If it is absent, the marker decides. */
  readonly namespace?: boolean
  readonly closure?: boolean
  readonly externs?: boolean
  readonly noSuppress?: boolean
  readonly location: Location
}
