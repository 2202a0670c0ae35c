import path from 'node:path'
import type { Location } from '../../diagnostics/diagnostic.js'
import type { LinkTarget } from '../../emit/markdown/escape.js'
import { nodeImportDocs, nodeTypeDocs } from '../../emit/markdown/types/node-docs.js'
import { shownName, type TypeScope, typeAnchor } from '../../emit/markdown/types/scope.js'
import { memoize } from '../../js-utils/memoize.js'
import { allImports, allTypes } from '../../model/schema-queries.js'
import type { TypeDefinition, TypeImport, TypesSchema } from '../../model/types.js'
import { readTypesAt } from '../../read/types/read-types.js'
import type { Build, Page } from '../build.js'
import type { Call } from '../call.js'
import { anchorsOf } from '../contents.js'

/** Where a page of this build documents a type. */
export interface Placement {
  readonly type: Pick<TypeDefinition, 'fullName' | 'description' | 'link'>
  readonly page: Page
  readonly anchor: string
}

/** The target that a type's name had on a page, and the first marker there that linked to it. */
interface Lookup {
  readonly target?: LinkTarget
  call: Call
}

export function typeDirectoryOf(build: Build): TypeDirectory {
  return build.shared(createTypeIndex)
}

function createTypeIndex({ job, options }: Build): TypeDirectory {
  return new TypeDirectory(options.namespace, readTypesAt(job, options.types ?? [], 'optional'))
}

/** Where each type is documented. Markers fill it while they are prepared, and ask it while they are rendered. */
export class TypeDirectory {
  /** The types that this build documents, in reading order. */
  readonly placements: Placement[] = []
  // The keys of these maps are names as pages show them, so that `Config` and `_ns.Config` are one type.
  readonly #placed = new Map<string, Placement[]>()
  readonly #imports = new Map<string, TypeImport>()
  readonly #linked = new Map<string, LinkTarget>()
  readonly #included = new Map<string, LinkTarget>()
  readonly #promised = new Map<string, LinkTarget>()
  readonly #schemas = new Set<TypesSchema>()
  readonly #asked = new Map<Page, Map<string, Lookup>>()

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

  readonly scopeOf = memoize((call: Call): TypeScope => {
    const asked = this.#asked.get(call.page) ?? new Map<string, Lookup>()
    this.#asked.set(call.page, asked)
    const find = (name: string): LinkTarget | undefined => {
      const lookup = asked.get(name) ?? { target: this.#onPages(name, call.page) ?? this.external(name), call }
      // Calls render side by side, so the first to ask need not be the first on the page.
      if (isBefore(call.location, lookup.call.location)) lookup.call = call
      asked.set(name, lookup)
      return lookup.target
    }
    return { namespace: this.namespace, find }
  })

  /** Once the pages are rendered, warns of the links to types of `--types` whose anchors nobody made. */
  async warnOfMissingAnchors(): Promise<void> {
    for (const [page, asked] of this.#asked) {
      let anchors: Set<string> | undefined
      for (const [name, { target, call }] of asked) {
        if (page.job.failed || !target?.href.startsWith('#') || !this.#promised.has(this.#key(name))) continue
        anchors ??= new Set(anchorsOf(await call.host.landmarks()))
        if (anchors.has(target.href.slice(1))) continue
        const hint = `Document it with <typedef>, write [${this.#key(name)}](t-type), or give it a "link".`
        page.job.warn(`The link to ${name} is dead: the page has no anchor "${target.href}".`, call.location, hint)
      }
    }
  }

  /** Where a type is documented, other than by this build's own tables. */
  external(name: string): LinkTarget | undefined {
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

  #onPages(name: string, from: Page): LinkTarget | undefined {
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

function isBefore(a: Location, b: Location): boolean {
  return a.file === b.file ? (a.line - b.line || a.column - b.column) < 0 : a.file < b.file
}

/** A link's target. Its title is the first paragraph of the description, since a tooltip has room for no more. */
function target(href: string, description = ''): LinkTarget {
  return { href, title: description.split(/\n[ \t]*(?:\n|```)/, 1)[0] }
}

function pathBetween(from: Page, to: Page): string {
  if (from === to) return ''
  const file = to.name ?? path.posix.relative(path.posix.dirname(from.path), to.path)
  // In a URL, `#` and `?` would end the path, `%` would start an escape, and `:` would make a scheme.
  return file.replace(/[#?%:]/g, encodeURIComponent)
}
