import path from 'node:path'
import type { Target } from '../../emit/markdown/escape.js'
import { nodeImportDocs, nodeTypeDocs } from '../../emit/markdown/types/node-docs.js'
import { shownName, type TypeScope, typeAnchor } from '../../emit/markdown/types/scope.js'
import { allImports, allTypes } from '../../model/schema-queries.js'
import type { TypeDefinition, TypeImport, TypesSchema } from '../../model/types.js'
import { readTypesAt } from '../../read/types/read-types.js'
import type { Build, Page } from '../marker.js'

/** Where a page of this build documents a type. */
export interface Placement {
  readonly type: Pick<TypeDefinition, 'fullName' | 'description' | 'link'>
  readonly page: Page
  readonly anchor: string
}

export function typeIndexOf(build: Build): TypeIndex {
  return build.shared(createTypeIndex)
}

function createTypeIndex({ job, options }: Build): TypeIndex {
  return new TypeIndex(options.namespace, readTypesAt(job, options.types ?? []))
}

/** Where each type is documented. Markers fill it while they are prepared, and ask it while they are rendered. */
export class TypeIndex {
  /** The types that this build documents, in reading order. */
  readonly placements: Placement[] = []
  // The keys of these are names as pages show them, so that `Config` and `_ns.Config` are one type.
  readonly #placed = new Map<string, Placement[]>()
  readonly #imports = new Map<string, TypeImport>()
  readonly #linked = new Map<string, Target>()
  readonly #included = new Map<string, Target>()
  readonly #promised = new Map<string, Target>()
  readonly #schemas = new Set<TypesSchema>()
  readonly #scopes = new Map<Page, TypeScope>()

  /** `promised` are the schemas of `--types`, whose anchors the author makes by hand. */
  constructor(
    readonly namespace: string | undefined,
    promised: readonly TypesSchema[],
  ) {
    for (const schema of promised) this.addImportsOf(schema)
    for (const { fullName, link, description } of allTypes(promised)) {
      this.#promised.set(this.#key(fullName), target(link ?? `#${typeAnchor(fullName, namespace)}`, description))
    }
  }

  addPlacement(placement: Placement): void {
    this.placements.push(placement)
    const key = this.#key(placement.type.fullName)
    const others = this.#placed.get(key)
    if (others) others.push(placement)
    else this.#placed.set(key, [placement])
  }

  addImportsOf(schema: TypesSchema): void {
    if (this.#schemas.has(schema)) return
    this.#schemas.add(schema)
    for (const item of allImports([schema])) {
      const key = this.#key(item.fullName)
      if (!this.#imports.get(key)?.link) this.#imports.set(key, item)
    }
  }

  /** Records a type that `<type-link>` says is documented elsewhere. */
  addLinked(name: string, href: string, description: string): void {
    this.#linked.set(this.#key(name), target(href, description))
  }

  /** Records an entry of a `typedefs.json`. */
  addIncluded(name: string, href: string, description: string): void {
    this.#included.set(this.#key(name), target(href, description))
  }

  scopeOf(page: Page): TypeScope {
    let scope = this.#scopes.get(page)
    if (!scope) {
      const found = new Map<string, Target | undefined>()
      const find = (name: string): Target | undefined => {
        if (!found.has(name)) found.set(name, this.#onPages(name, page) ?? this.external(name))
        return found.get(name)
      }
      scope = { namespace: this.namespace, find }
      this.#scopes.set(page, scope)
    }
    return scope
  }

  /** Where a type is documented, other than by this build's own tables. */
  external(name: string): Target | undefined {
    const key = this.#key(name)
    const imported = this.#imports.get(key)
    const known =
      this.#linked.get(key) ??
      this.#included.get(key) ??
      (imported && nodeImportDocs(imported.from, imported.name)) ??
      nodeTypeDocs(name) ??
      this.#promised.get(key)
    const href = imported?.link ?? known?.href
    return href ? target(href, imported?.description || known?.title) : undefined
  }

  /** Every name that may have a link, for suggestions. */
  names(): string[] {
    return [this.#placed, this.#imports, this.#linked, this.#included, this.#promised].flatMap((map) => [...map.keys()])
  }

  #onPages(name: string, from: Page): Target | undefined {
    const all = this.#placed.get(this.#key(name)) ?? []
    const placement = all.find(({ page }) => page === from) ?? all[0]
    if (!placement) return undefined
    const { type, page, anchor } = placement
    return target(type.link ?? `${pathBetween(from, page)}#${anchor}`, type.description)
  }

  #key(name: string): string {
    return shownName(name, this.namespace)
  }
}

/** A tooltip has room for the first paragraph. */
function target(href: string, description = ''): Target {
  return { href, title: description.split(/\n[ \t]*(?:\n|```)/, 1)[0] }
}

function pathBetween(from: Page, to: Page): string {
  if (from === to) return ''
  return to.name ?? path.posix.relative(path.posix.dirname(from.path), to.path)
}
