// How the names in a definition's types are shown, and where they lead.
import { XML_FILE } from '../../disk/file-kinds.js'
import { keyOf } from '../../model/schema-queries.js'
import { childrenOf } from '../../model/type-expression/children.js'
import { CLOSURE_NAMES } from '../../model/type-expression/to-typescript.js'
import { mapFreeNames } from '../../model/type-expression/traverse.js'
import {
  type FunctionType,
  named,
  type TypeNode,
  type TypeParameter,
  typeOf,
  unwrap,
} from '../../model/type-expression/tree.js'
import { isDefinition, type TypeIndex } from '../../model/type-index.js'
import type { Member, TypeDefinition, TypeImport } from '../../model/types.js'
import { isHidden } from './entries.js'
import { builtInDocs, FAMILIAR, importDocs } from './external-docs.js'
import { code, linked } from './markdown/inline.js'
import { prose } from './markdown/prose.js'
import { identityOf } from './plan.js'
import { typeText } from './typescript/code.js'
import { shownSignature, shownType } from './typescript/shown-type.js'

/** Where the pages document a name that `owner` uses. A reference asks this for all that it does not show itself. */
export type FindOnPages = (name: string, owner?: TypeDefinition) => string | undefined

export interface Links {
  /** The heading of each definition and method in this reference, by its `identityOf`. */
  readonly own: ReadonlyMap<string, string>
  readonly onPages: FindOnPages
}

/** A name in a type that has a page or a heading. */
export interface LinkedName {
  readonly name: string
  readonly href: string
}

/** The names that one definition, or one of its members, can use. */
export class Names {
  readonly #bound: readonly string[]

  constructor(
    readonly index: TypeIndex,
    private readonly links: Links,
    readonly owner?: TypeDefinition,
    readonly typeParameters: readonly TypeParameter[] = owner?.typeParameters ?? [],
  ) {
    this.#bound = typeParameters.map(({ name }) => name)
  }

  of(owner: TypeDefinition): Names {
    return new Names(this.index, this.links, owner)
  }

  /** These names, and the type parameters of a signature. */
  within(typeParameters: readonly TypeParameter[]): Names {
    return new Names(this.index, this.links, this.owner, [...typeParameters, ...this.typeParameters])
  }

  /** A type in TypeScript's spelling, without the schema's own namespace. */
  type(tree: TypeNode): TypeNode {
    return shownType(this.#renamed(tree))
  }

  signature(tree: FunctionType): FunctionType {
    return shownSignature(this.#renamed(tree) as FunctionType)
  }

  prose(description: string, language?: string): string {
    return prose(description, (name) => this.#hrefOfTag(name), language)
  }

  /** The names in a type that lead somewhere, each once. */
  mentions(tree: TypeNode): LinkedName[] {
    const found = new Map<string, string | undefined>(importsIn(tree))
    const visit = ({ name }: { name: string }): undefined => {
      found.set(this.#shownName(name), this.#hrefOf(name))
    }
    mapFreeNames(tree, visit, this.#bound)
    return [...found].flatMap(([name, href]) => (href ? { name, href } : []))
  }

  /**
   * A type as code in a line of text. Markdown has no links inside code, so each member of a union is linked whole, if
   * just one name in it needs explaining.
   */
  markup(tree: TypeNode): string {
    const parts = alternativesOf(tree)
    const runs: { text: string; href?: string }[] = []
    for (const part of parts) {
      const shown = this.type(part)
      const text =
        parts.length > 1 && /^(function|conditional)$/.test(shown.kind) ? `(${typeText(shown)})` : typeText(shown)
      const [last, href] = [runs.at(-1), this.#mainLink(part)]
      if (last && last.href === href) last.text += ` | ${text}`
      else runs.push({ text, href })
    }
    return runs.map(({ text, href }) => linked(code(text), href)).join(' | ')
  }

  hrefOfDefinition(definition: TypeDefinition): string | undefined {
    if (isHidden(this.index, definition)) return undefined
    const { own, onPages } = this.links
    return own.get(identityOf(definition)) ?? definition.link ?? onPages(definition.fullName, definition)
  }

  hrefOfMethod(member: Member): string | undefined {
    return this.links.own.get(identityOf(member))
  }

  #mainLink(tree: TypeNode): string | undefined {
    if (/^(function|object|conditional)$/.test(shownType(tree).kind)) return undefined
    const mentions = this.mentions(tree)
    const [only, other] = mentions.filter(({ name }) => !FAMILIAR.has(name))
    return other ? undefined : (only ?? mentions[0])?.href
  }

  #renamed(tree: TypeNode): TypeNode {
    return mapFreeNames(
      tree,
      ({ name, args }, isValue) => {
        const shown = (!isValue && this.#typescriptName(name)) || this.#shownName(name)
        return shown === name ? undefined : isValue ? typeOf(named(shown, args)) : named(shown, args)
      },
      this.#bound,
    )
  }

  /** What TypeScript calls one of Closure's types, unless the name is the author's own. */
  #typescriptName(name: string): string | undefined {
    const other = CLOSURE_NAMES.get(name)
    return other && this.index.resolve(name, this.owner)?.kind === 'built-in' ? other : undefined
  }

  #shownName(name: string): string {
    if (!name.includes('.')) return name
    const found = this.index.resolve(name, this.owner)
    if (found?.kind === 'import') return this.#isWrittenBare(found) ? found.name : name
    const namespace = this.owner?.namespace
    return namespace && name.startsWith(`${namespace}.`) ? name.slice(namespace.length + 1) : name
  }

  /** Whether an import goes by its name alone, as it does in code, unless that name would then mean something else. */
  #isWrittenBare(item: TypeImport): boolean {
    return (
      !XML_FILE.test(item.location.file) &&
      item.name !== 'default' &&
      this.index.resolve(item.name, this.owner) === item
    )
  }

  #hrefOf(name: string): string | undefined {
    const found = this.index.resolve(name, this.owner) ?? this.index.enumValue(name, this.owner)?.of
    if (isDefinition(found)) return this.hrefOfDefinition(found)
    if (found?.kind === 'import')
      return found.link ?? this.links.onPages(name, this.owner) ?? importDocs(found.from, found.name)
    // A schema's `Request` may be that of another schema, which does not declare what it uses.
    const onPages = found?.origin === 'language' ? undefined : this.links.onPages(name, this.owner)
    return onPages ?? (found && builtInDocs(name, found))
  }

  /** The target of `{@link Shelf}`, `{@link Shelf#add}` or `{@link add}`. A property leads to its type's heading. */
  #hrefOfTag(target: string): string | undefined {
    const name = target
      .replace(/\(\)$/, '')
      .replace(/\.prototype\.|[#~]/, '.')
      .replace(/^(?:this)?\./, '')
    const found = this.index.resolve(name, this.owner)
    if (found && found.kind !== 'built-in') return this.#hrefOf(name)
    const dot = name.lastIndexOf('.')
    const holder = dot < 0 ? this.owner : this.index.definitionOf(named(name.slice(0, dot)), this.owner)
    const member = holder?.members.find((each) => keyOf(each) === name.slice(dot + 1) && !each.internal)
    return holder && member ? (this.hrefOfMethod(member) ?? this.hrefOfDefinition(holder)) : this.#hrefOf(name)
  }
}

/** The members of a union, or else the type itself. */
function alternativesOf(tree: TypeNode): TypeNode[] {
  const node = unwrap(tree)
  if (node.kind === 'nullable') return [...alternativesOf(node.of), named('null')]
  return node.kind === 'union' ? node.types.flatMap(alternativesOf) : [node]
}

/** Each `import('from').Name` in a type, with its page. */
function importsIn(node: TypeNode): [name: string, href: string | undefined][] {
  const inner = childrenOf(node).flatMap(importsIn)
  return node.kind === 'import'
    ? [[node.name ?? node.module, importDocs(node.module, node.name ?? '')], ...inner]
    : inner
}
