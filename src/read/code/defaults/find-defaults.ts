// Finds the defaults that a function's code plainly gives its parameters and their options.
import type * as ast from '@babel/types'
import { boundNames } from '../../../babel/bound-names.js'
import { nodesIn } from '../../../babel/children.js'
import { groupBy } from '../../../js-utils/group-by.js'
import type { OptionDefault, ReadingSite } from '../reading.js'
import { locate } from '../scope/scope.js'
import {
  annotationOf,
  type FunctionNode,
  isCallOf,
  isClass,
  isFunction,
  keyName,
  type MaybeNode,
  parametersOf,
  referencedName,
  sourceTextOf,
  spelledName,
  uncast,
} from '../syntax/nodes.js'
import { definitionOf, type Expression, literalOf, literalText } from './literals.js'

/** `data.a || ''` guards against a gap in some data. It gives a default only if the object is meant as options. */
export const MEANS_OPTIONS = /opt|conf|setting|pref|flags/i
const LONGEST_CODE = 80

export class FunctionDefaults {
  readonly #here: Omit<Expression, 'node'>
  /** The nodes of the body that are not under a condition or in another function. */
  readonly #nodes: ast.Node[] = []
  /** For each `rest` of a `{ a, ...rest }`, the options that it lacks. */
  readonly #leftOut = new Map<string, (string | undefined)[]>()

  constructor(
    private readonly site: ReadingSite,
    node: FunctionNode,
  ) {
    const branches = new Set<MaybeNode>()
    const enters = (inner: ast.Node): boolean =>
      !branches.has(inner) && !isFunction(inner) && !isClass(inner) && inner.type !== 'SwitchCase'
    for (const inner of 'body' in node ? nodesIn(node.body, enters) : []) {
      if (inner.type === 'IfStatement' || inner.type === 'ConditionalExpression')
        branches.add(inner.consequent).add(inner.alternate)
      if (!branches.has(inner)) this.#nodes.push(inner)
    }
    const names = [...parametersOf(node), ...this.#nodes.filter(({ type }) => type.endsWith('Declaration'))].flatMap(
      boundNames,
    )
    this.#here = { scope: site.scope, locals: new Map([...names, 'this'].map((name) => [name, undefined])) }
  }

  /** The default that follows a parameter's `=`. */
  ofParameter(key: string, value: ast.Node): OptionDefault {
    return this.#defaultAt(key, { ...this.#here, node: value })
  }

  /** The defaults of the properties of a parameter, given its identifier or its pattern. */
  ofOptions(parameter: ast.Node): OptionDefault[] {
    const names = new Set(parameter.type === 'Identifier' ? [parameter.name] : this.#restOf(parameter))
    const isOptions = (node: MaybeNode): boolean => {
      const bare = uncast(node)
      return bare?.type === 'LogicalExpression' && bare.operator !== '&&'
        ? isOptions(bare.left)
        : names.has(referencedName(bare) ?? '')
    }
    const annotation = annotationOf(parameter)
    const isMeant = MEANS_OPTIONS.test(
      `${[...names]} ${annotation?.type === 'TSTypeReference' ? sourceTextOf(this.site.scope.source, annotation) : ''}`,
    )
    const [stated, guarded] = [this.#inPattern(parameter), [] as OptionDefault[]]
    for (const node of names.size ? this.#nodes : []) {
      const [target, value] =
        node.type === 'VariableDeclarator'
          ? [node.id, node.init]
          : node.type === 'AssignmentExpression'
            ? [node.left, node.right]
            : []
      if (target && (isOptions(value) || mergedIn(uncast(value)).some(isOptions))) {
        stated.push(...this.#inMerge(uncast(value), isOptions), ...this.#inPattern(target))
        for (const name of [referencedName(target) ?? [], this.#restOf(target, value)].flat()) names.add(name)
      }
      stated.push(...this.#inMerge(node, isOptions))
      if (isMeant) guarded.push(...this.#inGuard(node, isOptions))
    }
    const agreed = [...groupBy(guarded, ({ key }) => key).values()].flatMap(([first, ...others]) =>
      others.every(({ text }) => text === first.text) ? first : [],
    )
    // The first default to be applied is the one that counts.
    return [...groupBy([...stated, ...agreed], ({ key }) => key).values()].map(([first]) => first)
  }

  /** The name that a pattern gives the remaining options, if it gives them one. */
  #restOf(pattern: ast.Node, source?: MaybeNode): string[] {
    const items = pattern.type === 'ObjectPattern' ? pattern.properties : []
    const rest = items.at(-1)
    const name = rest?.type === 'RestElement' && referencedName(rest.argument)
    if (!name) return []
    const taken = items.flatMap((item) => (item.type === 'ObjectProperty' ? [keyName(item)] : []))
    this.#leftOut.set(name, [...taken, ...this.#leftOutOf(source)])
    return [name]
  }

  #leftOutOf(options: MaybeNode): (string | undefined)[] {
    return this.#leftOut.get(referencedName(uncast(options)) ?? '') ?? []
  }

  /** `{ a = 1 }` */
  #inPattern(pattern: ast.Node): OptionDefault[] {
    return (pattern.type === 'ObjectPattern' ? pattern.properties : []).flatMap((item) => {
      const value = item.type === 'ObjectProperty' && item.value.type === 'AssignmentPattern' && item.value.right
      return value ? this.#shown(keyName(item), { ...this.#here, node: value }) : []
    })
  }

  /** `{ a: 1, ...options }` and `Object.assign({}, defaults, options)` */
  #inMerge(node: MaybeNode, isOptions: (node: MaybeNode) => boolean): OptionDefault[] {
    const parts = mergedIn(node)
    const before = parts.slice(0, Math.max(0, parts.findIndex(isOptions)))
    const leftOut = this.#leftOutOf(parts.find(isOptions))
    return before.toReversed().flatMap((part) => {
      const object = definitionOf(this.site, { ...this.#here, node: part })
      return (object.node?.type === 'ObjectExpression' ? object.node.properties : [part]).flatMap((item) =>
        item.type === 'ObjectProperty' && !leftOut.includes(keyName(item))
          ? this.#shown(keyName(item), { ...object, node: item.value })
          : [],
      )
    })
  }

  /** `options.a ?? 1`, `options.a ||= 1` and `options.a === undefined ? 1 : options.a` */
  #inGuard(node: ast.Node, isOptions: (node: MaybeNode) => boolean): OptionDefault[] {
    const [access, value] = guardIn(node)
    if (!access || !('object' in access) || !isOptions(access.object)) return []
    return this.#shown(keyName(access), { ...this.#here, node: value }).filter(({ literal }) => literal)
  }

  /** A default, unless it is code that would tell a reader nothing, as a private name does. */
  #shown(key: string | undefined, expression: Expression): OptionDefault[] {
    const { node, scope, locals } = expression
    const found = key !== undefined && node && this.#defaultAt(key, expression)
    if (!found || found.literal) return found ? [found] : []
    const name = referencedName(node.type === 'CallExpression' && !node.arguments.length ? node.callee : node)
    const [root = ''] = name?.split('.') ?? []
    const target = this.site.reading.modules.lookUp(scope, root)
    const isPublic = target?.kind !== 'entity' || this.site.reading.knownName(target) === root
    return root && root !== 'undefined' && !locals?.has(root) && isPublic ? [found] : []
  }

  #defaultAt(key: string, expression: Expression): OptionDefault {
    const { scope } = expression
    const node = expression.node as ast.Node
    const literal = literalOf(this.site, expression)
    const code = sourceTextOf(scope.source, uncast(node) ?? node).replace(/\s+/g, ' ')
    const text = literal ? literalText(literal) : code.length > LONGEST_CODE ? `${code.slice(0, LONGEST_CODE)}…` : code
    return { key, text, literal, location: locate(scope, node) }
  }
}

/** The properties and objects that an expression merges, in order. */
function mergedIn(node: MaybeNode): ast.Node[] {
  if (isCallOf(node, 'Object.assign')) return node.arguments
  return node?.type === 'ObjectExpression'
    ? node.properties.map((item) => (item.type === 'SpreadElement' ? item.argument : item))
    : []
}

/** What an expression tests for being absent, and what it then gives. */
function guardIn(node: ast.Node): [tested?: MaybeNode, fallback?: ast.Node] {
  if (node.type === 'LogicalExpression' || node.type === 'AssignmentExpression')
    return /^(?:\?\?|\|\|)=?$/.test(node.operator) ? [uncast(node.left), node.right] : []
  if (node.type !== 'ConditionalExpression' || node.test.type !== 'BinaryExpression') return []
  const { left, operator, right } = node.test
  const tested = left.type === 'UnaryExpression' && left.operator === 'typeof' ? left.argument : left
  const isAbsence = right.type === 'NullLiteral' ? operator.length === 2 : spelledName(right) === 'undefined'
  if (!isAbsence || !/^[=!]==?$/.test(operator)) return []
  const [fallback, given] = operator.startsWith('=')
    ? [node.consequent, node.alternate]
    : [node.alternate, node.consequent]
  return referencedName(given) === referencedName(tested) ? [tested, fallback] : []
}
