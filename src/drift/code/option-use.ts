import type * as ast from '@babel/types'
import { namesScopedTo, type Visit, variableAt, walk } from '../../babel/visits.js'
import type { Location } from '../../diagnostics/diagnostic.js'
import { FunctionDefaults } from '../../read/code/defaults/find-defaults.js'
import type { OptionDefault } from '../../read/code/reading.js'
import { locate } from '../../read/code/scope/scope.js'
import { type FunctionNode, isCallOf, keyName, parametersOf, referencedName } from '../../read/code/syntax/nodes.js'
import { type CodeValue, implementationOf, unknownValue, valueOfNode } from './value.js'

/** What a function does with an object that it is given. */
export interface OptionUse {
  /** The properties that the function itself reads. */
  readonly read: Map<string, Location>
  /** Those that are read by the package's functions to which it passes the object. */
  readonly readLater: Set<string>
  /** The defaults, in the order in which they are applied. */
  readonly defaults: OptionDefault[]
  /** Whether the object goes where it cannot be followed, so that more of it may be read. */
  escapes: boolean
}

const MOST_CALLS_DEEP = 3
const TRANSPARENT = /^(?:TS(?:As|NonNull|Satisfies)Expression|TSTypeAssertion)$/

/** The parameters that a call fills, which leaves out `this`. */
export function passedParameters(node: ast.Node): ast.Node[] {
  return parametersOf(node as FunctionNode).filter((param) => referencedName(param) !== 'this')
}

/** Whether a function can get at the argument in a position without a parameter of its own for it. */
export function gathersArguments(node: ast.Function, position: number): boolean {
  const isInRest = passedParameters(node).some(({ type }, at) => type === 'RestElement' && at <= position)
  return isInRest || [...walk([node.body])].some((visit) => variableAt(visit) === 'arguments')
}

export function optionUseOf(value: CodeValue, position: number, depth = 0): OptionUse {
  const use: OptionUse = { read: new Map(), readLater: new Set(), defaults: [], escapes: false }
  const node = implementationOf(value)
  if (!node || depth > MOST_CALLS_DEEP || gathersArguments(node, position)) return { ...use, escapes: true }
  const param = passedParameters(node)[position]
  if (!param) return use
  // A parameter such as `readonly options` is kept for the class's other functions.
  use.escapes = node.params.some((each) => each.type === 'TSParameterProperty' && each.parameter === param)
  const target = param.type === 'AssignmentPattern' ? param.left : param
  use.defaults.push(...new FunctionDefaults(value.site, node as FunctionNode).ofOptions(target))
  new Follower(value, node, use, depth).bind(target)
  return use
}

/** Follows an object through the variables of one function. */
class Follower {
  readonly #names = new Set<string>()
  readonly #visits: readonly Visit[]

  constructor(
    private readonly value: CodeValue,
    node: ast.Function,
    private readonly use: OptionUse,
    private readonly depth: number,
  ) {
    const defaults = node.params.flatMap((param) => (param.type === 'AssignmentPattern' ? param.right : []))
    this.#visits = [...walk([...defaults, node.body])]
  }

  /** Notes that the object is given to a variable or a pattern. */
  bind(target: ast.Node): void {
    if (target.type === 'ObjectPattern') {
      for (const item of target.properties) {
        if (item.type === 'RestElement') this.bind(item.argument)
        else this.#read(keyName(item), item)
      }
    } else if (target.type !== 'Identifier') this.use.escapes = true
    else if (!this.#names.has(target.name)) {
      const { name } = target
      this.#names.add(name)
      for (const visit of this.#visits) if (variableAt(visit) === name && !isShadowed(visit, name)) this.#follow(visit)
    }
  }

  #follow({ node, key, parent }: Visit): void {
    const outer = parent?.node
    if (!parent || !outer) this.use.escapes = true
    else if (isTest(outer, key) || key === 'id' || outer.type === 'RestElement') return
    else if ('object' in outer && key === 'object') this.#read(keyName(outer), outer)
    else if (outer.type === 'VariableDeclarator') this.bind(outer.id)
    else if (outer.type === 'AssignmentExpression' && key === 'left') return
    else if (outer.type === 'AssignmentExpression') this.#assign(outer.left)
    else if (outer.type === 'LogicalExpression' || TRANSPARENT.test(outer.type)) this.#follow(parent)
    else if (outer.type === 'SpreadElement' && isLastIn(parent.parent?.node, outer))
      this.#follow(parent.parent ?? parent)
    else if (isCallOf(outer, 'Object.assign') && isIntoLiteral(outer, node)) this.#follow(parent)
    else if (outer.type === 'CallExpression' && key === 'arguments') this.#pass(outer, node, parent)
    else this.use.escapes = true
  }

  /** A variable that is only assigned may belong to the module, and keep the object for other functions. */
  #assign(target: ast.Node): void {
    if (target.type === 'ObjectPattern' || this.#names.has(referencedName(target) ?? '')) this.bind(target)
    else this.use.escapes = true
  }

  #pass(call: ast.CallExpression, argument: ast.Node, visit: Visit): void {
    const position = call.arguments.indexOf(argument as ast.Expression)
    const name = referencedName(call.callee)?.split('.')[0] ?? ''
    const isPlain = !isShadowed(visit, name, true) && call.arguments.every(({ type }) => type !== 'SpreadElement')
    const unknown = unknownValue(this.value)
    const callee = isPlain && !this.#isParameter(name) ? valueOfNode(unknown, call.callee) : unknown
    // What a function does when it calls itself has been seen already.
    if (callee.node === this.value.node) return
    const later = optionUseOf(callee, position, this.depth + 1)
    for (const key of [...later.read.keys(), ...later.readLater]) this.use.readLater.add(key)
    this.use.defaults.push(...later.defaults)
    this.use.escapes ||= later.escapes
  }

  #isParameter(name: string): boolean {
    return !!this.value.node && namesScopedTo(this.value.node).includes(name)
  }

  #read(key: string | undefined, node: ast.Node): void {
    if (key === undefined || key in Object.prototype) this.use.escapes = true
    else if (!this.use.read.has(key)) this.use.read.set(key, locate(this.value.site.scope, node))
  }
}

/** Whether an inner function or block has its own variable of a name. With `orBody`, so does the function's body. */
function isShadowed(visit: Visit, name: string, orBody = false): boolean {
  for (let outer = visit.parent; outer; outer = outer.parent) {
    const declares = orBody || 'params' in outer.node
    if (declares && namesScopedTo(outer.node).includes(name)) return true
  }
  return false
}

/** Whether a node only asks if the object is there. */
function isTest(outer: ast.Node, key: string | undefined): boolean {
  if (outer.type === 'BinaryExpression') return /^[=!]==?$/.test(outer.operator)
  return (
    key === 'test' ||
    outer.type === 'UnaryExpression' ||
    (outer.type === 'LogicalExpression' && outer.operator === '&&' && key === 'left')
  )
}

/** Whether a part comes last in an object literal, so that all before it are defaults. */
function isLastIn(object: ast.Node | undefined, part: ast.Node): boolean {
  return object?.type === 'ObjectExpression' && object.properties.at(-1) === part
}

function isIntoLiteral({ arguments: parts }: ast.CallExpression, part: ast.Node): boolean {
  return parts[0]?.type === 'ObjectExpression' && parts.at(-1) === part
}
