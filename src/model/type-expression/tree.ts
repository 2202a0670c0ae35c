/** A type in either dialect, Closure's or TypeScript's, as plain data. */
export type TypeNode = Spelled &
  (
    | { readonly kind: 'all' } // *
    | { readonly kind: 'unknown' } // a lone ?
    | { readonly kind: 'name'; readonly name: string; readonly args: readonly TypeNode[] }
    | { readonly kind: 'import'; readonly module: string; readonly name?: string; readonly args: readonly TypeNode[] }
    | { readonly kind: 'literal'; readonly value: string; readonly gaps?: readonly Gap[] } // 'a', 1, true, `a${B}`, as typed
    | { readonly kind: 'nullable' | 'nonNull' | 'optional' | 'rest'; readonly of: TypeNode } // ?T, !T, T=, ...T
    | { readonly kind: 'array' | 'group'; readonly of: TypeNode } // T[], (T)
    | { readonly kind: 'operator'; readonly operator: Operator; readonly of: TypeNode }
    | { readonly kind: 'union' | 'intersection'; readonly types: readonly TypeNode[] }
    | { readonly kind: 'indexed'; readonly of: TypeNode; readonly index: TypeNode }
    | { readonly kind: 'tuple'; readonly items: readonly Parameter[] }
    | { readonly kind: 'object'; readonly fields: readonly Field[] }
    | { readonly kind: 'predicate'; readonly asserts: boolean; readonly subject: string; readonly of?: TypeNode }
    | { readonly kind: 'infer'; readonly name: string; readonly constraint?: TypeNode }
    | ConditionalType
    | FunctionType
    | { readonly kind: 'unparsed'; readonly text: string }
  )

interface Spelled {
  /** The author's spelling, which the printer keeps. A node that was built or changed has none. */
  readonly text?: string
}

export type Operator = 'typeof' | 'keyof' | 'readonly' | 'unique'

export interface ConditionalType {
  readonly kind: 'conditional'
  readonly check: TypeNode
  readonly against: TypeNode
  readonly whenTrue: TypeNode
  readonly whenFalse: TypeNode
}

export interface FunctionType {
  readonly kind: 'function'
  /** How the function is spelled: as Closure's `function(A): B`, or as the arrow `(a: A) => B`. */
  readonly style: 'closure' | 'arrow'
  /** Whether the function is a constructor. Its `returns` is then the type that it makes. */
  readonly isNew: boolean
  /** Whether the constructor is abstract, as in `abstract new () => T`. */
  readonly isAbstract?: boolean
  readonly typeParameters: readonly TypeParameter[]
  readonly params: readonly Parameter[]
  readonly returns?: TypeNode
}

/** A `${…}` in a template, with the text up to the next one. */
export interface Gap {
  readonly type: TypeNode
  readonly after: string
}

/** A function's parameter or a tuple's item. */
export interface Parameter {
  /** The parameter's name. A parameter named `this` gives the type of `this`, and takes no argument. */
  readonly name?: string
  /** The parameter's type. For a rest parameter it is the array's type, even where Closure writes `...T`. */
  readonly type?: TypeNode
  readonly optional: boolean
  readonly rest: boolean
}

export interface TypeParameter {
  readonly name: string
  /** Whether the type parameter is declared as `const T`. */
  readonly isConst?: boolean
  readonly constraint?: TypeNode
  readonly default?: TypeNode
}

/** A member of an object type. */
export interface Field {
  /** The forms are, in order, `a: T`; `a(): T`; `(): T` or `new (): T`; `[a: K]: T`; and `[a in K]: T`. */
  readonly form: 'property' | 'method' | 'call' | 'index' | 'mapped'
  /** The field's name as typed, with any quotes or brackets. */
  readonly name: string
  /** `K` in an index or a mapped field. */
  readonly key?: TypeNode
  /** What follows `as` in a mapped field. */
  readonly renamed?: TypeNode
  /** The field's type, which is a function type for a method or a call. */
  readonly type?: TypeNode
  /**
   * `optional` and `readonly` hold their signs as typed, since a mapped field may remove them with `-?` and
   * `-readonly`.
   */
  readonly optional?: string
  readonly readonly?: string
}

export const ALL: TypeNode = { kind: 'all', text: '*' }

export const NO_TYPES: readonly TypeNode[] = []

export function named(name: string, args = NO_TYPES): TypeNode {
  return { kind: 'name', name, args }
}

export const ANY = named('any')

export function typeOf(of: TypeNode): TypeNode {
  return { kind: 'operator', operator: 'typeof', of }
}

export function isNamed(node: TypeNode | undefined, ...names: string[]): boolean {
  return node?.kind === 'name' && names.includes(node.name)
}

/** The type inside any parentheses and `!` marks. */
export function unwrap(node: TypeNode): TypeNode {
  return node.kind === 'group' || node.kind === 'nonNull' ? unwrap(node.of) : node
}

/** The type inside any parentheses, `!` marks and `?` marks. */
export function unwrapNullable(node: TypeNode): TypeNode {
  const marked = unwrap(node)
  return marked.kind === 'nullable' ? unwrap(marked.of) : marked
}

/** The type of each value that a rest parameter takes. */
export function elementOf(rest: TypeNode | undefined): TypeNode {
  const node = rest && unwrap(rest)
  if (node?.kind === 'array') return node.of
  if (node?.kind === 'operator' && node.operator === 'readonly') return elementOf(node.of)
  if (node?.kind === 'name' && isNamed(node, 'Array', 'ReadonlyArray')) return node.args[0] ?? ALL
  return node?.kind === 'name' && /^(string|number|boolean)$/.test(node.name) ? node : ALL
}

/** Whether a type is `Object` or `object` with no type arguments, and so says nothing of the object's members. */
export function isBareObject(node: TypeNode): boolean {
  return node.kind === 'name' && isNamed(node, 'Object', 'object') && !node.args.length
}
