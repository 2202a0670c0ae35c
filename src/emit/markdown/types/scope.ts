import { slug } from 'github-slugger'
import type { LinkTarget } from '../escape.js'

/** What a page knows about the names in its types. */
export interface TypeScope {
  /** The namespace that names are shown without. */
  readonly namespace?: string
  /** Where the type of a name is documented. */
  find(name: string): LinkTarget | undefined
}

export function shownName(name: string, namespace: string | undefined): string {
  return namespace && name.startsWith(`${namespace}.`) ? name.slice(namespace.length + 1) : name
}

/** The anchor of a type's section. Users' pages link to it, so its form must never change. */
export function typeAnchor(fullName: string, namespace: string | undefined): string {
  return `type-${slug(shownName(fullName, namespace))}`
}
