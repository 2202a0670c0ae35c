import type { Location } from '../../diagnostics/diagnostic.js'
import type { Job } from '../../job/job.js'
import { type BuiltIn, globalValue, languageType } from '../../model/built-ins.js'
import { definesType } from '../../model/schema-queries.js'
import { toTypescript, toTypescriptName } from '../../model/type-expression/to-typescript.js'
import type { NameNode } from '../../model/type-expression/traverse.js'
import { ANY, named, type TypeNode, type TypeParameter, typeOf } from '../../model/type-expression/tree.js'
import { isDefinition, type TypeIndex } from '../../model/type-index.js'
import type { Reexport, TypeDefinition, TypeImport } from '../../model/types.js'
import { isBuiltin } from '../../runtime/on-demand.js'
import { isCircular } from '../repairs/circular.js'
import { type Position, withValidSyntax } from '../repairs/syntax.js'
import { arityOf, fitted, parametersOfType } from '../repairs/type-parameters.js'
import { Exports } from './exports.js'
import { Imports } from './imports.js'
import { Names } from './names.js'

/** The context of a type expression: the definition that holds it, and the names that it may use. */
export interface Place extends Pick<Position, 'self' | 'hasThis' | 'isConstant'> {
  readonly owner: TypeDefinition
  readonly location: Location
  /** The type parameters in scope. */
  readonly parameters: readonly TypeParameter[]
}

/** Turns the schemas' names into those of one declaration file, and notes what the file must bring in for them. */
export class ModuleScope {
  readonly names: Names
  readonly exports: Exports
  readonly #imports: Imports
  readonly #standIns = new Map<string, string>()

  constructor(
    private readonly job: Job,
    readonly index: TypeIndex,
    definitions: readonly TypeDefinition[],
  ) {
    this.names = new Names(index, definitions)
    this.exports = new Exports(this.names)
    this.#imports = new Imports(this.names)
  }

  /** Rewrites a type expression in TypeScript, with the names that this file gives to its types. */
  translate(tree: TypeNode, place: Place): TypeNode {
    const valid = withValidSyntax(tree, {
      self: place.self,
      hasThis: place.hasThis,
      isConstant: place.isConstant,
      onLoss: (part, reason) => this.#warnOfAny(part, reason, place.location),
    })
    return toTypescript(
      valid,
      (node, isValue) => (isValue ? this.#value(node.name, place) : this.#type(node, place)),
      place.parameters.map(({ name }) => name),
    )
  }

  /** Whether a definition's type leads back to it, and so must be any, of which this warns. */
  refusesCircle(definition: TypeDefinition): boolean {
    if (!isCircular(this.index, definition)) return false
    this.#warnOfAny(definition.name, 'it is defined as itself', (definition.type ?? definition).location)
    return true
  }

  /** The imports that go before the declarations. Call it last, as translating types is what adds them. */
  header(): string[] {
    return this.#imports.statements()
  }

  /** The statements that go after the declarations: stand-ins for unknown types, and the exports. */
  footer(reexports: readonly Reexport[]): string[] {
    if (reexports.some(({ from }) => isBuiltin(from))) this.#imports.reference('module')
    if (this.exports.isWhole) {
      for (const { from, location } of reexports.filter(({ name }) => !name))
        this.job.warn(
          `What "${from}" exports is left out: a module with export="module" must name each export.`,
          location,
        )
    }
    const standIns = [...this.#standIns].map(
      ([name, local]) => `/** \`${name}\` is not in the schemas. */\ntype ${local} = any`,
    )
    return [...standIns, ...this.exports.statements(reexports, standIns.length > 0)]
  }

  #type(node: NameNode, place: Place): TypeNode {
    const { name, args } = node
    if (name === 'this') return node
    const found = this.index.resolve(name, place.owner)
    if (!found) return this.#enumValue(name, place) ?? this.#standIn(name, place)
    if (found.kind === 'built-in') {
      const spelled = toTypescriptName(node)
      if (spelled.kind !== 'name') return spelled
      return this.#builtIn(spelled.name, found, fitted(spelled.args, (languageType(spelled.name) ?? found).arity))
    }
    if (found.kind === 'import') return this.#imported(found, args)
    const { path } = this.names.of(found)
    return definesType(found)
      ? named(path, fitted(args, arityOf(parametersOfType(this.index, found))))
      : typeOf(named(path))
  }

  #value(name: string, place: Place): TypeNode {
    const found = this.index.resolve(name, place.owner)
    const declared = this.#declaredValue(name, isDefinition(found) ? found : undefined, place)
    if (declared) return typeOf(named(declared))
    if (found?.kind === 'import') return typeOf(this.#imported(found, []))
    if (isDefinition(found)) {
      const params = [{ name: 'args', type: { kind: 'array', of: ANY } as const, optional: false, rest: true }]
      const returns = this.#type({ kind: 'name', name, args: [] }, place)
      return { kind: 'function', style: 'arrow', isNew: true, typeParameters: [], params, returns }
    }
    const builtIn = globalValue(name) ?? found
    return builtIn ? typeOf(this.#builtIn(name, builtIn, [])) : this.#standIn(name, place)
  }

  /** The file's name for a value that it declares, or for a property of one, as in `typeof defaults.limit`. */
  #declaredValue(name: string, found: TypeDefinition | undefined, place: Place): string | undefined {
    const { names } = this
    const binding = found ? names.of(found) : names.ofNamespace(name, place.owner)
    if (binding?.definitions.some((each) => names.isValue(each))) return binding.path
    const dot = name.lastIndexOf('.')
    const outer = !found && dot > 0 ? this.index.resolve(name.slice(0, dot), place.owner) : undefined
    const hasProperties = outer?.kind === 'const' || outer?.kind === 'enum' || outer?.kind === 'constructor'
    return hasProperties ? names.of(outer).path + name.slice(dot) : undefined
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
      this.#warnOfAny(name, 'it is not in the given schemas', location, 'Give its schema too, or add an <import>.')
    }
    return named(local)
  }

  #warnOfAny(type: string, reason: string, location: Location, hint?: string): void {
    this.job.warn(`The type "${type}" is declared as any: ${reason}.`, location, hint)
  }

  /** An enum's value such as `Tone.Light`, as a type. */
  #enumValue(name: string, { owner }: Place): TypeNode | undefined {
    const found = this.index.enumValue(name, owner)
    return found && named(`${this.names.of(found.of).path}.${found.value.name}`)
  }
}
