import path from 'node:path'
import { slug } from 'github-slugger'
import { formatLocation, type Location } from '../../diagnostics/diagnostic.js'
import { withLinks } from '../../emit/markdown/description-links.js'
import type { LinkTarget } from '../../emit/markdown/escape.js'
import { nodeImportDocs, nodeTypeDocs } from '../../emit/markdown/types/node-docs.js'
import { shownName, type TypeScope, typeAnchor } from '../../emit/markdown/types/scope.js'
import { memoize } from '../../js-utils/memoize.js'
import { allImports, allTypes, definesType } from '../../model/schema-queries.js'
import type { TypeDefinition, TypeImport, TypesSchema } from '../../model/types.js'
import type { Build, Page } from '../build.js'
import type { Call } from '../call.js'
import { anchorsOf } from '../contents.js'

/** What links need to know of a type. */
export type PlacedType = Pick<TypeDefinition, 'kind' | 'fullName' | 'description' | 'link' | 'location'>

/** A request for the link of a name, with what tells apart the types that share it. */
export interface LinkQuestion {
  readonly name: string
  /** The place of the one definition that is meant. It is empty if the name means none that a page could show. */
  readonly definedAt?: string
  /** Whether a type in a namespace, which pages may show under the same name, is ruled out. */
  readonly isExact?: boolean
}

/** A link that a call asked for, and what it got. */
export interface AskedLink extends LinkQuestion {
  readonly target?: LinkTarget
}

/** Where a page of this build documents a type. */
export interface Placement {
  readonly type: PlacedType
  readonly page: Page
  readonly anchor: string
}

/** A link to the anchor of a type of `--types`, and the first marker on the page that made one. */
interface Lookup {
  readonly href: string
  readonly call: Call
}

/** The imports of the schema in a file, and of the schemas that it embeds. */
export interface SchemaImports {
  readonly file: string
  readonly imports: readonly TypeImport[]
}

const importsOf = memoize(
  (schema: TypesSchema): SchemaImports => ({ file: schema.file, imports: allImports([schema]) }),
)

export function placedType({ kind, fullName, description, link, location }: TypeDefinition): PlacedType {
  return { kind, fullName, description, link, location }
}

export function typeDirectoryOf(build: Build): TypeDirectory {
  return build.shared(createTypeDirectory)
}

const reader = (): typeof import('../../read/types/read-types.js') => require('../../read/types/read-types.js')

function createTypeDirectory({ job, options: { namespace, style, types } }: Build): TypeDirectory {
  const promised = types?.length ? reader().readTypesAt(job, types, 'optional') : []
  return new TypeDirectory(namespace, style === 'modern', promised)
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
  /** The schemas whose imports are known, by file. */
  readonly #schemas = new Set<string>()
  readonly #importsFound = new WeakMap<Call, SchemaImports[]>()
  readonly #linksAsked = new WeakMap<Call, Map<string, AskedLink>>()
  readonly #asked = new Map<Page, Map<string, Lookup>>()

  /** `promised` are the schemas of `--types`, whose anchors the author makes by hand. */
  constructor(
    readonly namespace: string | undefined,
    private readonly isModern: boolean,
    promised: readonly TypesSchema[],
  ) {
    for (const schema of promised) this.addImportsOf(schema)
    for (const { name, fullName, link, description } of allTypes(promised)) {
      const anchor = isModern ? slug(name) : typeAnchor(fullName, namespace)
      this.#promised.set(this.#key(fullName), target(link ?? `#${anchor}`, description))
    }
  }

  addPlacement(placement: Placement): void {
    this.placements.push(placement)
    const key = this.#key(placement.type.fullName)
    const others = this.#placed.get(key)
    if (others) others.push(placement)
    else this.#placed.set(key, [placement])
  }

  /** Makes the imports of a schema that a call has read known to every page. */
  addImportsOf(schema: TypesSchema, reader?: Call): void {
    const found = importsOf(schema)
    if (reader) this.#importsFound.get(reader)?.push(found)
    this.addImports(found)
  }

  /** A list that gets the imports of each schema that a call reads from now on. */
  importsFoundBy(call: Call): readonly SchemaImports[] {
    const found: SchemaImports[] = []
    this.#importsFound.set(call, found)
    return found
  }

  addImports({ file, imports }: SchemaImports): void {
    if (this.#schemas.has(file)) return
    this.#schemas.add(file)
    for (const item of imports) {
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

  /** The names that a page's own text may use. */
  scopeOf(call: Call): TypeScope {
    return { namespace: this.namespace, find: (name) => this.ask(call, { name }) }
  }

  /** Where a name leads from a call's page. */
  ask(call: Call, question: LinkQuestion): LinkTarget | undefined {
    const links = this.#linksAsked.get(call)
    const key = `${question.name} ${question.definedAt} ${question.isExact}`
    const link = links?.get(key) ?? { ...question, target: this.#find(call, question) }
    links?.set(key, link)
    return link.target
  }

  /** A map that gets each link that a call asks for from now on. */
  linksAskedBy(call: Call): ReadonlyMap<string, AskedLink> {
    const links = new Map<string, AskedLink>()
    this.#linksAsked.set(call, links)
    return links
  }

  /** Whether a link that an earlier run asked for has the same target now. */
  stillLeadsTo(call: Call, link: AskedLink): boolean {
    const now = this.#find(call, link)
    return now?.href === link.target?.href && now?.title === link.target?.title
  }

  /** Once the pages are rendered, warns of the links to types of `--types` whose anchors nobody made. */
  async warnOfMissingAnchors(): Promise<void> {
    for (const [page, asked] of this.#asked) {
      let anchors: Set<string> | undefined
      for (const [name, { href, call }] of asked) {
        if (page.job.failed) continue
        anchors ??= new Set(anchorsOf(await call.host.landmarks()))
        if (anchors.has(href.slice(1))) continue
        const own = this.isModern ? 'a heading of its name' : `[${this.#key(name)}](t-type)`
        const hint = `Document it with <typedef>, write ${own}, or give it a "link".`
        page.job.warn(`The link to ${name} is dead: the page has no anchor "${href}".`, call.location, hint)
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

  #find(call: Call, { name, definedAt, isExact }: LinkQuestion): LinkTarget | undefined {
    const placements = (this.#placed.get(this.#key(name)) ?? []).filter(({ type }) =>
      definedAt === undefined ? !isExact || type.fullName === name : formatLocation(type.location) === definedAt,
    )
    const types = placements.filter(({ type }) => definesType(type))
    const choices = types.length ? types : placements
    const placement = choices.find(({ page }) => page === call.page) ?? choices[0]
    if (placement) {
      const { type, page, anchor } = placement
      return target(type.link ?? `${pathBetween(call.page, page)}#${anchor}`, type.description)
    }
    const found = this.external(name)
    if (found?.href.startsWith('#') && this.#promised.has(this.#key(name))) this.#noteAsked(call, name, found.href)
    return found
  }

  #noteAsked(call: Call, name: string, href: string): void {
    const asked = this.#asked.get(call.page) ?? new Map<string, Lookup>()
    this.#asked.set(call.page, asked)
    const earlier = asked.get(name)
    // Calls render side by side, so the first to ask need not be the first on the page.
    if (!earlier || isBefore(call.location, earlier.call.location)) asked.set(name, { href, call })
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
  return { href, title: withLinks(description.split(/\n[ \t]*(?:\n|```)/, 1).join('')) }
}

function pathBetween(from: Page, to: Page): string {
  if (from === to) return ''
  const file = to.name ?? path.posix.relative(path.posix.dirname(from.path), to.path)
  // In a URL, `#` and `?` would end the path, `%` would start an escape, and `:` would make a scheme.
  return file.replace(/[#?%:]/g, encodeURIComponent)
}
