import type { Location } from '../../diagnostics/diagnostic.js'
import type { Job } from '../../job/job.js'
import { type BuiltIn, globalValue, languageType } from '../../model/built-ins.js'
import { toTypescript, toTypescriptName } from '../../model/type-expression/to-typescript.js'
import type { NameNode } from '../../model/type-expression/traverse.js'
import { ANY, named, type TypeNode, type TypeParameter, typeOf } from '../../model/type-expression/tree.js'
import { isDefinition, type TypeIndex } from '../../model/type-index.js'
import type { TypeDefinition, TypeImport } from '../../model/types.js'
import { isClass } from './classes.js'
import { Imports } from './imports.js'
import { Names } from './names.js'
import { parametersOfType } from './type-parameters.js'

/** The context of a type expression: the definition that holds it, and the names that it may use. */
export interface Place {
  readonly owner: TypeDefinition
  readonly location: Location
  /** The type parameters in scope. */
  readonly parameters: readonly TypeParameter[]
  /** What to write for `this`, which only the members of a class or an interface may use. */
  readonly self?: TypeNode
}

/** Turns the schemas' names into those of one declaration file, and notes what the file must bring in for them. */
export class ModuleScope {
  readonly names: Names
  readonly #imports: Imports
  readonly #standIns = new Map<string, string>()
  readonly #parameters = new Map<TypeDefinition, TypeParameter[]>()

  constructor(
    private readonly job: Job,
    readonly index: TypeIndex,
  ) {
    this.names = new Names(index.types)
    this.#imports = new Imports(this.names)
  }

  /** Rewrites a type expression in TypeScript, with the names that this file gives to its types. */
  translate(tree: TypeNode, place: Place): TypeNode {
    return toTypescript(
      tree,
      (node, isValue) => (isValue ? this.#value(node.name, place) : this.#type(node, place)),
      place.parameters.map(({ name }) => name),
    )
  }

  parametersOf(definition: TypeDefinition): TypeParameter[] {
    const parameters = this.#parameters.get(definition) ?? parametersOfType(this.index, definition)
    this.#parameters.set(definition, parameters)
    return parameters
  }

  /** `export `, unless the name is a reserved word, which only the footer can export. */
  exportKeyword(definition: TypeDefinition): string {
    return this.names.renamedExports.has(this.names.of(definition)) ? '' : 'export '
  }

  /** The imports that go before the declarations. Call it last, as translating types is what adds them. */
  header(): string[] {
    return this.#imports.statements()
  }

  /**
   * The statements that go after the declarations: stand-ins for unknown types, and an export list.
   * The list is needed because a declaration file without one exports everything, even what has no `export`.
   */
  footer(): string[] {
    const standIns = [...this.#standIns].map(
      ([name, local]) => `/** \`${name}\` is not in the schemas. */\ntype ${local} = any`,
    )
    const renamed = [...this.names.renamedExports].map(([local, name]) => `${local} as ${name}`)
    if (renamed.length) return [...standIns, `export { ${renamed.join(', ')} }`]
    return standIns.length || !this.index.types.length ? [...standIns, 'export {}'] : []
  }

  #type(node: NameNode, place: Place): TypeNode {
    const { name, args } = node
    if (name === 'this') return place.self ?? node
    const found = this.index.resolve(name, place.owner)
    if (!found) return this.#standIn(name, place)
    if (found.kind === 'built-in') {
      const spelled = toTypescriptName(node)
      if (spelled.kind !== 'name') return spelled
      return this.#builtIn(spelled.name, found, fitted(spelled.args, (languageType(spelled.name) ?? found).arity))
    }
    if (found.kind === 'import') return this.#imported(found, args)
    const local = this.names.of(found)
    if (found.kind === 'method') return typeOf(named(local))
    const parameters = this.parametersOf(found)
    const required = parameters.findLastIndex((parameter) => !parameter.default) + 1
    return named(local, fitted(args, [required, parameters.length]))
  }

  #value(name: string, place: Place): TypeNode {
    const found = this.index.resolve(name, place.owner)
    if (found?.kind === 'import') return typeOf(this.#imported(found, []))
    if (isDefinition(found)) {
      if (found.kind === 'method' || isClass(found)) return typeOf(named(this.names.of(found)))
      const params = [{ name: 'args', type: { kind: 'array', of: ANY } as const, optional: false, rest: true }]
      const returns = this.#type({ kind: 'name', name, args: [] }, place)
      return { kind: 'function', style: 'arrow', isNew: true, typeParameters: [], params, returns }
    }
    const builtIn = globalValue(name) ?? found
    return builtIn ? typeOf(this.#builtIn(name, builtIn, [])) : this.#standIn(name, place)
  }

  #builtIn(name: string, { origin }: BuiltIn, args: readonly TypeNode[]): TypeNode {
    const [head = '', ...rest] = name.split('.')
    this.#imports.reference(origin)
    if (origin === 'module') return { kind: 'import', module: `node:${head}`, name: rest.join('.'), args }
    return named(this.names.has(head) ? `globalThis.${name}` : name, args)
  }

  #imported(item: TypeImport, args: readonly TypeNode[]): TypeNode {
    const local = this.#imports.localOf(item)
    return local ? named(local, args) : { kind: 'import', module: item.from, name: item.name, args }
  }

  #standIn(name: string, { location }: Place): TypeNode {
    let local = this.#standIns.get(name)
    if (!local) {
      local = this.names.claimForeign(name)
      this.#standIns.set(name, local)
      this.job.warn(
        `The type "${name}" is declared as any: it is not in the given schemas.`,
        location,
        'Give its schema too, or add an <import>.',
      )
    }
    return named(local)
  }
}

/** Pads or cuts type arguments to the count that TypeScript demands. Closure accepts too few and too many. */
function fitted(args: readonly TypeNode[], arity: readonly [number, number] | undefined): readonly TypeNode[] {
  if (!arity) return args
  const [least, most] = arity
  return args.length < least ? [...args, ...Array<TypeNode>(least - args.length).fill(ANY)] : args.slice(0, most)
}
