import type { Location } from '../diagnostics/diagnostic.js'
import type { TypeNode, TypeParameter } from './type-expression/tree.js'

/** One `types.xml`. */
export interface TypesSchema {
  readonly kind: 'types'
  readonly file: string
  readonly namespace?: string
  /** Types and methods in the order written, each followed by its aliases. Embedded ones are not among them. */
  readonly types: readonly TypeDefinition[]
  readonly imports: readonly TypeImport[]
  readonly embeds: readonly Embed[]
  readonly location: Location
}

/** A type as an attribute gives it. `tree.text` is the author's spelling. */
export interface TypeReference {
  readonly tree: TypeNode
  readonly location: Location
}

export interface TypeDefinition {
  /** The name of the element, or of the flag that a `<type>` has, such as `interface`. */
  readonly kind: 'type' | 'record' | 'interface' | 'constructor' | 'method'
  readonly name: string
  readonly namespace?: string
  /** The name with its namespace, as other types refer to it. */
  readonly fullName: string
  /** The description, in Markdown. */
  readonly description: string
  /** The name of the definition that this one repeats. */
  readonly aliasOf?: string
  readonly typeParameters: readonly TypeParameter[]
  /** What the name stands for: the `type` attribute, or a method's function type. */
  readonly type?: TypeReference
  /** The type that takes the place of `type` in the Closure modes. */
  readonly closure?: TypeReference
  readonly extends: readonly TypeReference[]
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

export interface Member {
  readonly kind: 'prop' | 'fn' | 'constructor'
  readonly name: string
  readonly description: string
  readonly aliasOf?: string
  /** The member's type. For a function, it is made from the signature. */
  readonly type: TypeReference
  readonly closure?: TypeReference
  /** The arguments and result, which only functions and constructors have. */
  readonly signature?: Signature
  readonly optional: boolean
  readonly static: boolean
  readonly readonly: boolean
  /** The value when none is given, as typed. It makes the member optional. */
  readonly default?: string
  /** The value at the start, as typed. It leaves the member required. */
  readonly initial?: string
  /** Keeps a function type whole, where it would be spelled out as parameters. */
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
  readonly async: boolean
}

export interface SignatureArgument {
  /** The argument's name, without the dots of a rest argument. */
  readonly name: string
  readonly description: string
  /** The argument's type. For a rest argument, it is the type of each value. */
  readonly type: TypeReference
  readonly optional: boolean
  readonly rest: boolean
  readonly location: Location
}

export interface Example {
  readonly file: string
  /** The part of the file to show, with `example-override` applied. */
  readonly text: string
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
  /** The modes that the element asks for; `undefined` leaves one to the marker. */
  readonly namespace?: boolean
  readonly closure?: boolean
  readonly externs?: boolean
  readonly noSuppress?: boolean
  readonly location: Location
}
