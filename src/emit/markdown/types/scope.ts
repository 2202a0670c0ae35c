import { slug } from 'github-slugger'
import type { LinkTarget } from '../escape.js'

/** What a page knows about the names in its types. */
export interface TypeScope {
  /** The namespace that names are shown without. */
  readonly namespace?: string
  /** Where the type of a name is documented. */
  find(name: string): LinkTarget | undefined
}

/** The scope inside a generic type or function, whose type parameters hide the types of their names. */
export function withParameters(scope: TypeScope, parameters: readonly { readonly name: string }[]): TypeScope {
  if (!parameters.length) return scope
  const own = new Set(parameters.map(({ name }) => name))
  return { ...scope, find: (name) => (own.has(name) ? undefined : scope.find(name)) }
}

export function shownName(name: string, namespace: string | undefined): string {
  return namespace && name.startsWith(`${namespace}.`) ? name.slice(namespace.length + 1) : name
}

/** The anchor of a type's section. Users' pages link to it, so its form must never change. */
export function typeAnchor(fullName: string, namespace: string | undefined): string {
  return `type-${slug(shownName(fullName, namespace))}`
}
