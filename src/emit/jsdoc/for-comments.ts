// Rewrites definitions into what a comment can hold: each name once, no overloads, and types that compilers take.
import { groupBy } from '../../js-utils/group-by.js'
import { bindingName } from '../../model/identifiers.js'
import { definesType, keyOf } from '../../model/schema-queries.js'
import { functionTypeOf } from '../../model/signature.js'
import { mapFreeNames } from '../../model/type-expression/traverse.js'
import { ALL, named, type TypeNode, type TypeParameter } from '../../model/type-expression/tree.js'
import type { Member, Signature, SignatureArgument, TypeDefinition, TypeReference } from '../../model/types.js'
import { UniqueNames } from '../../model/unique-names.js'
import { isCircular } from '../repairs/circular.js'
import { UNCARRIED, validResult, withValidSyntax } from '../repairs/syntax.js'
import {
  parametersOfType,
  undeclaredParameters,
  validTypeParameters,
  withoutUndeclared,
} from '../repairs/type-parameters.js'
import { type CommentScope, commentName, renamedForComment } from './names.js'
import { needsNoRepair } from './needs-no-repair.js'

type Overloadable = TypeDefinition | Member

/** The definitions that a block of comments declares, with their overloads merged. */
export function forComments(types: readonly TypeDefinition[], scope: CommentScope): TypeDefinition[] {
  const repairer = new Repairer(scope)
  const repaired = types.map((type) => {
    const definition = repairer.definition(type)
    const members = merged(definition.members, memberKey)
    return members === definition.members ? definition : { ...definition, members }
  })
  // A function or a constant is only a typedef here, and so gives way to a type of its name.
  const typeNames = new Set(types.filter(definesType).map(({ fullName }) => fullName))
  const kept = repaired.filter(
    (type) => definesType(type) || type.kind === 'namespace' || !typeNames.has(type.fullName),
  )
  return [...merged(kept, ({ kind, fullName }) => (kind === 'namespace' ? `${fullName}.` : fullName))]
}

/** One definition with its types repaired and its overloads apart, for the comments of the code that implements it. */
export function repairedForComments(type: TypeDefinition, scope: CommentScope): TypeDefinition {
  return new Repairer(scope).definition(type)
}

function memberKey(member: Member): string {
  if (member.kind === 'constructor') return 'new '
  return member.static ? `static ${keyOf(member)}` : keyOf(member)
}

/**
 * Keeps the first item of each key. A function's overloads become one item whose type is their intersection. Closure
 * has no intersections, so it gets `Function`.
 */
function merged<T extends Overloadable>(items: readonly T[], keyFor: (item: T) => string): readonly T[] {
  if (items.length < 2 || new Set(items.map(keyFor)).size === items.length) return items
  return [...groupBy(items, keyFor).values()].map(([first, ...rest]) => {
    const others = rest.filter(({ signature }) => signature && first.signature)
    if (!others.length) return first
    const { location } = first
    const types = [first, ...others].flatMap(({ type }) => type?.tree ?? [])
    const closure = first.closure ?? { tree: { kind: 'nonNull', of: named('Function') }, location }
    const signature = first.kind === 'constructor' ? anyArguments(first) : undefined
    return { ...first, signature, closure, type: { tree: { kind: 'intersection', types }, location } }
  })
}

function anyArguments({ location }: Overloadable): Signature {
  const rest = { name: 'args', description: '', type: { tree: UNCARRIED, location }, optional: false, rest: true }
  return { typeParameters: [], args: [{ ...rest, location }], async: false }
}

/** The definition that a type is in, with the type parameters that are in scope there. */
interface Site {
  readonly owner: TypeDefinition
  readonly parameters: readonly TypeParameter[]
  readonly self: TypeNode
}

class Repairer {
  constructor(private readonly scope: CommentScope) {}

  definition(owner: TypeDefinition): TypeDefinition {
    if (needsNoRepair(owner, this.scope)) return owner
    const { index, dialect } = this.scope
    const parameters =
      dialect === 'typescript' ? parametersOfType(index, owner) : validTypeParameters(owner.typeParameters)
    const applied = parameters.map(({ name }) => named(name))
    const site = { owner, parameters, self: definesType(owner) ? named(commentName(owner, this.scope), applied) : ALL }
    const bases = dialect === 'typescript' ? index.basesOf(owner) : []
    const { kind, type } = owner
    const closed = kind === 'const' && type && { ...type, tree: withoutUndeclared(index, owner, type.tree) }
    const repaired = this.#typed(closed ? { ...owner, type: closed } : owner, site)
    return {
      ...repaired,
      ...(type && isCircular(index, owner) && { type: { ...type, tree: UNCARRIED } }),
      typeParameters: this.#parameters(parameters, site),
      extends: owner.extends.map((base, at) => {
        const meant = bases[at]
        const isHidden = meant?.kind === 'name' && meant.text === undefined
        return this.#reference(isHidden ? { ...base, tree: meant } : base, site)
      }),
      members: owner.members.map((member) => this.#typed(member, member.static ? { ...site, self: ALL } : site)),
    }
  }

  #typed<T extends Overloadable>(item: T, site: Site): T {
    const closure = item.closure && this.#reference(item.closure, site)
    const signature = item.signature && this.#signature(item.signature, site)
    const type = signature
      ? { tree: functionTypeOf(signature), location: item.type?.location ?? item.location }
      : item.type && this.#reference(item.type, site)
    return type === item.type && closure === item.closure ? item : { ...item, type, closure, signature }
  }

  #signature(signature: Signature, outer: Site): Signature {
    const { args, returns, throws } = signature
    const trees = [...args.map(({ type }) => type.tree), ...(returns ? [returns.tree] : [])]
    const declared = [...outer.parameters, ...signature.typeParameters]
    const undeclared =
      this.scope.dialect === 'typescript' ? undeclaredParameters(this.scope.index, outer.owner, trees, declared) : []
    const own = validTypeParameters([...signature.typeParameters, ...undeclared])
    const site = own.length ? { ...outer, parameters: [...outer.parameters, ...own] } : outer
    const result = returns?.tree.kind === 'predicate' && !signature.async && validResult(returns.tree, args, site)
    return {
      ...signature,
      typeParameters: this.#parameters(own, site),
      args: this.#arguments(args, site),
      returns: result ? { ...returns, tree: this.#renamed(result, site) } : returns && this.#reference(returns, site),
      throws: throws?.map((each) => ({ ...each, type: each.type && this.#reference(each.type, site) })),
    }
  }

  /** The arguments with distinct names. No compiler lets one follow a rest argument, so those are left to it. */
  #arguments(args: readonly SignatureArgument[], site: Site): SignatureArgument[] {
    const names = new UniqueNames()
    const firstRest = args.findIndex(({ rest }) => rest)
    const isCut = firstRest >= 0 && args.slice(firstRest + 1).some(({ name }) => name !== 'this')
    return args
      .filter(({ name }, at) => !isCut || at <= firstRest || name === 'this')
      .map((arg) => {
        const unique = names.claim(bindingName(arg.name))
        const types = args.slice(firstRest).map(({ type }) => type.tree)
        const type = isCut && arg.rest ? { ...arg.type, tree: { kind: 'union', types } as const } : arg.type
        return {
          ...arg,
          name: unique === bindingName(arg.name) ? arg.name : unique,
          type: this.#reference(type, site),
          members: arg.members?.map((member) => this.#typed(member, site)),
        }
      })
  }

  #parameters(parameters: readonly TypeParameter[], site: Site): readonly TypeParameter[] {
    return parameters.map((parameter) => ({
      ...parameter,
      constraint: parameter.constraint && this.#tree(parameter.constraint, site),
      default: parameter.default && this.#tree(parameter.default, site),
    }))
  }

  #reference(reference: TypeReference, site: Site): TypeReference {
    const tree = this.#tree(reference.tree, site)
    return tree === reference.tree ? reference : { ...reference, tree }
  }

  #tree(tree: TypeNode, site: Site): TypeNode {
    return this.#renamed(withValidSyntax(withoutMarks(tree), site), site)
  }

  #renamed(tree: TypeNode, { owner, parameters }: Site): TypeNode {
    return mapFreeNames(
      tree,
      (node, isValue) => renamedForComment(node, isValue, owner, this.scope),
      parameters.map(({ name }) => name),
    )
  }
}

/** A type without the `...` or `=` that only a parameter's may have. */
function withoutMarks(tree: TypeNode): TypeNode {
  if (tree.kind === 'rest') return { kind: 'array', of: tree.of }
  return tree.kind === 'optional' ? { kind: 'union', types: [tree.of, named('undefined')] } : tree
}
