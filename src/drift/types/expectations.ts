import { emitDeclarations } from '../../emit/declarations/index.js'
import { Job } from '../../job/job.js'
import { makeDefinition, makeProperty } from '../../model/build.js'
import { mapFreeNames } from '../../model/type-expression/traverse.js'
import { ANY, named, type TypeNode, typeOf } from '../../model/type-expression/tree.js'
import { isDefinition } from '../../model/type-index.js'
import type { TypeDefinition, TypeImport } from '../../model/types.js'
import { declarationsOfKind } from '../../read/code/scope/scope.js'
import { isClass } from '../../read/code/syntax/nodes.js'
import type { Comparison, Pair } from '../comparison.js'
import { loosened, loosenedDefinition } from './loosen.js'

/** A declaration file with all that is described, and with the types that the code's values are expected to have. */
export class Expectations {
  readonly #expected: TypeDefinition[] = []

  /** `name` is what the file is imported as. A loose one has the types that inferred ones are held to. */
  constructor(
    private readonly comparison: Comparison,
    private readonly name: 'exact' | 'loose',
  ) {}

  /**
   * Adds a type, and returns code that names it. It is the type of a property, since TypeScript compares the parameters
   * of a method both ways round, and would show an alias by its name.
   */
  add(tree: TypeNode, owner: TypeDefinition): string {
    const { location } = owner
    const name = `Expected$${this.#expected.length}`
    const type = { tree: this.#outside(tree, owner), location }
    this.#expected.push(
      makeDefinition({ kind: 'record', name, members: [makeProperty({ name: 'value', type, location })], location }),
    )
    return `${this.name}.${name}['value']`
  }

  /** The text of the file. `specifier` leads from it to the code. */
  text(job: Job, pairs: readonly Pair[], imports: readonly TypeImport[], specifier: string): string {
    const { index, location } = this.comparison
    const own = new Map(
      pairs.flatMap((pair) => (pair.item === pair.owner ? [[pair.owner, ownType(pair, specifier)]] : [])),
    )
    const types = index.types.map((definition): TypeDefinition => {
      const tree = own.get(definition)
      const type =
        tree && ({ kind: 'type', type: { tree, location }, members: [], extends: [], abstract: false } as const)
      const shown = !type && this.name === 'loose' ? loosenedDefinition(definition) : definition
      return { ...shown, ...type, export: undefined }
    })
    const schema = {
      kind: 'types',
      file: location.file,
      types: [...this.#expected, ...types],
      imports,
      embeds: [],
      location,
    } as const
    // What cannot be declared is any here, and is reported by the outputs that it concerns.
    return emitDeclarations(new Job(job.workspace), [schema])
  }

  /** A type that means the same outside its definition: with full names, and with any for its class's parameters. */
  #outside(tree: TypeNode, owner: TypeDefinition): TypeNode {
    return mapFreeNames(tree, ({ name, args }, isValue) => {
      if (isValue) return undefined
      if (owner.typeParameters.some((parameter) => parameter.name === name)) return ANY
      const found = name === 'this' ? owner : this.comparison.index.resolve(name, owner)
      return isDefinition(found) ? named(found.fullName, args) : undefined
    })
  }
}

/** The type that inferred JavaScript must have to pass for a described one, which is any if that has a type parameter. */
export function looseType(tree: TypeNode, isParameter: (name: string) => boolean): TypeNode {
  return loosened(mapFreeNames(tree, ({ name }) => (isParameter(name) ? ANY : undefined)))
}

/**
 * The code's own type for a class or an enum. A described one could never pass for it, as it lacks the private members,
 * and its members are compared one by one.
 */
function ownType({ owner, code, path }: Pair, module: string): TypeNode | undefined {
  const value = (...keys: string[]): TypeNode =>
    typeOf({ kind: 'import', module, name: keys.join('.') || undefined, args: [] })
  if (owner.kind === 'const' || owner.kind === 'method') return undefined
  if (isClass(code.node)) return value(...path, 'prototype')
  const isEnum = code.target?.kind === 'entity' && declarationsOfKind(code.target, 'TSEnumDeclaration').length > 0
  return isEnum ? { kind: 'import', module, name: path.join('.'), args: [] } : undefined
}
