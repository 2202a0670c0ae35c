// Decides the name, and the namespace, under which each export of a module goes into the model.

import { LIMITS } from '../../diagnostics/limits.js'
import type { Reexport } from '../../model/types.js'
import { isRelative } from '../../resolve/paths.js'
import type { DocComment } from '../jsdoc/comment.js'
import { documentationOf, isInternal } from '../jsdoc/documentation.js'
import { isInternalTarget } from './definitions.js'
import type { Listing, Reading } from './reading.js'
import type { External, ScopeExport } from './scope/modules.js'
import { ownName } from './scope/own-name.js'
import { type DeclarationScope, WHOLE_MODULE } from './scope/scope.js'
import { commentOn } from './syntax/comments.js'

/** A listing, with what it holds if it is a namespace. */
export interface ExportTree {
  listing: Listing
  readonly held: ExportTree[]
  /** What a namespace holds from other packages. */
  readonly externals: { readonly name: string; readonly target: External; readonly item: ScopeExport }[]
}

interface Found {
  readonly item: ScopeExport
  readonly name: string
  readonly target: Listing['target']
}

export class Exports {
  readonly trees: ExportTree[] = []
  readonly reexports: Reexport[] = []
  /** The namespaces that are still to be listed, each with the others around it and with any exports that join it. */
  readonly #pending: { tree: ExportTree; around: readonly Listing['target'][]; joined: readonly ScopeExport[] }[] = []

  constructor(private readonly reading: Reading) {}

  /** Lists the exports of a file. Where several files make one schema, none of them is its default export. */
  addFile(scope: DeclarationScope, isAlone: boolean): void {
    const all = [...this.reading.modules.exportsOf(scope).values()]
    const whole = isAlone ? all.find(({ name }) => name === WHOLE_MODULE) : undefined
    const isJoined = whole && this.reading.modules.follow(whole.scope, whole.link)?.kind === 'entity'
    const joined = isJoined
      ? all.filter((item) => item !== whole && item.name !== 'default' && item.name !== undefined)
      : []
    const found = (isJoined ? [whole] : all).flatMap(
      (item) => this.#find(item, (target) => this.#reexport(item, target)) ?? [],
    )
    const isUnnamed = ({ name }: Found): boolean => name === 'default' || name === WHOLE_MODULE
    const trees = new Map(found.filter((each) => !isUnnamed(each)).map((each) => [each, this.#named(each)]))
    for (const each of found.filter(isUnnamed)) {
      const style = !isAlone ? undefined : each.name === 'default' ? 'default' : 'module'
      const twin = [...trees.values(), ...this.trees].find((tree) => tree?.listing.target === each.target)
      if (twin && style) twin.listing = { ...twin.listing, export: 'both' }
      if (!twin)
        trees.set(each, this.#list(each, { name: ownName(this.reading.job, each.target), export: style }, [], joined))
    }
    this.trees.push(...found.flatMap((each) => trees.get(each) ?? []))
  }

  /** Lists what a type mentions and no file exports. Its contents are listed only if it is a mere namespace. */
  addMentioned(listing: Listing, isOnlyNamespace: boolean): ExportTree {
    const tree = { listing, held: [], externals: [] }
    if (isOnlyNamespace) this.#pending.push({ tree, around: [listing.target], joined: [] })
    this.listNamespaces()
    return tree
  }

  /** Lists what namespaces hold. Call it after `addFile`, so that the files' own exports choose their names first. */
  listNamespaces(): void {
    for (let next = this.#pending.shift(); next; next = this.#pending.shift()) {
      const { tree, around, joined } = next
      const { target, name: parent, isInternal } = tree.listing
      const scope = target.kind === 'scope' ? target : target.namespace
      const items = [...(scope ? this.reading.modules.exportsOf(scope).values() : []), ...joined]
      const seen = new Set<string | undefined>([WHOLE_MODULE])
      for (const item of items) {
        if (seen.has(item.name)) continue
        seen.add(item.name)
        const found = this.#find(
          item,
          (external) => item.name && tree.externals.push({ name: item.name, target: external, item }),
        )
        const isRepeat =
          found && around.includes(found.target) && (found.target.kind === 'scope' || found.name === 'default')
        if (found && !isRepeat)
          tree.held.push(this.#list(found, { name: `${parent}.${found.name}`, parent, isInternal }, around))
      }
    }
  }

  /** A named export, unless another file has exported the same thing under that name. */
  #named(found: Found): ExportTree | undefined {
    const { name, target, item } = found
    if (this.reading.knownName(target) === name) return undefined
    const tree = this.#list(found, { name })
    if (tree.listing.name !== name)
      this.reading.job.warn(
        `The export "${name}" becomes "${tree.listing.name}": another has its name.`,
        item.link.location,
      )
    return tree
  }

  #list(
    { item, target }: Found,
    wanted: Omit<Listing, 'target'>,
    around: readonly Listing['target'][] = [],
    joined: readonly ScopeExport[] = [],
  ): ExportTree {
    const comment = commentOnExport(item, target)
    const isHidden = wanted.isInternal || isInternal(comment) || isInternalTarget(target)
    const listing = { ...wanted, target, name: this.reading.claim(target, wanted.name), comment, isInternal: isHidden }
    const tree = { listing, held: [], externals: [] }
    if (!around.includes(target) && around.length < LIMITS.nesting)
      this.#pending.push({ tree, around: [...around, target], joined })
    return tree
  }

  /** What an export leads to. One that leads to another package goes to `onExternal`. */
  #find(item: ScopeExport, onExternal: (target: External) => unknown): Found | undefined {
    const { job, modules } = this.reading
    const { name = '', scope, link } = item
    const target = modules.follow(scope, link)
    if (target?.kind === 'entity' || target?.kind === 'scope') return { item, name, target }
    const isMissing =
      target?.kind === 'external' && isRelative(target.from) && !/\.(?![cm]?[jt]sx?$)\w+$/.test(target.from)
    if (target?.kind === 'external' && !isMissing) onExternal(target)
    else {
      const cause = isMissing ? `there is no module "${target.from}"` : 'its declaration was not found'
      job.warn(`${name ? `The export "${name}"` : 'This export'} is left out: ${cause}.`, link.location)
    }
    return undefined
  }

  #reexport({ name, scope, link }: ScopeExport, target: External): void {
    const { examples, ...documentation } = documentationOf(commentOn(scope.source, link.commented ?? []), {
      takesConstraints: false,
    })
    const reexport = { name: name === WHOLE_MODULE ? 'default' : name, from: target.from, original: target.name || '*' }
    const isRepeat = this.reexports.some((other) => other.name === reexport.name && other.from === reexport.from)
    if (!isRepeat)
      this.reexports.push({ ...reexport, typeOnly: !!target.typeOnly, ...documentation, location: link.location })
  }
}

/** The comment on an export. In `exports.fill = fill`, a description on `fill` itself is preferred. */
function commentOnExport({ name, scope, link }: ScopeExport, target: Listing['target']): DocComment {
  const comment = commentOn(scope.source, link.entity === target ? [] : (link.commented ?? []))
  if (!link.entity || target.kind !== 'entity' || (name !== target.name && name !== WHOLE_MODULE)) return comment
  const isDescribed = target.declarations.some(
    ({ node, statement }) => commentOn(target.scope.source, [statement, node]).description,
  )
  return isDescribed ? { ...comment, description: '' } : comment
}
