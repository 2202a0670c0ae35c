// A probe is one line of TypeScript that compiles only if the code has some part of the described type.

import type { CompilerError } from '../../compiler/tsc-output.js'
import { isIdentifierName } from '../../model/identifiers.js'
import { accessOf, definesType, isOnInstance, keyOf } from '../../model/schema-queries.js'
import { functionTypeOf, passedArguments } from '../../model/signature.js'
import { union } from '../../model/type-expression/lowering.js'
import { ANY, type FunctionType, named, type TypeNode } from '../../model/type-expression/tree.js'
import { looksLikeTypeParameter } from '../../model/type-index.js'
import type { Signature } from '../../model/types.js'
import { locate } from '../../read/code/scope/scope.js'
import { isJavascript } from '../../read/code/syntax/parse.js'
import type { Comparison, Pair } from '../comparison.js'
import { holdsOptions, type ObjectArgument, reportIfSurplus, reportLacking, takenOptions } from '../options.js'
import { type Expectations, looseType } from './expectations.js'
import { hasTypedParameter, hasTypedResult, hasVagueResult, isTyped } from './written.js'

export interface Probe {
  readonly type: string
  readonly value: string
  readonly onMismatch: (error: CompilerError) => void
  /** Called if the compiler finds no such value. It is absent for JavaScript, where the compiler may miss one. */
  readonly onAbsence?: () => void
}

/** The types that probes use, besides the module as `code` and its types as `types`. */
export const PRELUDE = `type Keys<T> = T extends object ? ('hasOwnProperty' extends keyof T ? string : keyof T) : never
type SomeKeys<T> = [Keys<T>] extends [never] ? string : Keys<T>
type Taken<F, At extends number> = F extends (...args: infer A) => unknown ? SomeKeys<A[At]> : F extends abstract new (...args: infer A) => unknown ? SomeKeys<A[At]> : string
type Has<All, Key> = Key extends All ? true : false
type Surplus<All, Known> = string extends All ? never : Exclude<All, Known | symbol | number>
declare function known<F>(value: F): F extends (...args: any[]) => infer R ? (unknown extends Awaited<R> ? any : F) : unknown extends F ? any : F`

const UNKNOWN = named('unknown')
const ANY_ARGUMENTS = [{ name: 'args', type: { kind: 'array', of: ANY } as const, optional: false, rest: true }]

/** The probes of a pair's type. What the code states is held to the described type, and what is inferred to a wider one. */
export function typeProbes(comparison: Comparison, pair: Pair, exact: Expectations, loose: Expectations): Probe[] {
  const { name, item, owner, code } = pair
  const { signature } = item
  const isParameter = (each: string): boolean =>
    !!signature?.typeParameters.some((parameter) => parameter.name === each) ||
    (looksLikeTypeParameter(each) && !comparison.index.resolve(each, owner))
  const report = (message: string, hint?: string): void =>
    comparison.findings.error({ message, described: item.location, code: code.location, hint })
  const probe = (expectations: Expectations, tree: TypeNode): Probe => ({
    type: expectations.add('optional' in item && item.optional ? union(tree, named('undefined')) : tree, owner),
    value: expectations === loose ? `known(${accessTo(pair)})` : accessTo(pair),
    onMismatch: (error) => report(`The type of "${name}" in the code does not satisfy the schema's`, reasonOf(error)),
    onAbsence: isJavascript(code.site.scope.source) ? undefined : () => report(`The code lacks "${name}"`),
  })
  if (!signature) {
    if (!item.type || (item === owner && definesType(owner))) return []
    return [isTyped(code) ? probe(exact, item.type.tree) : probe(loose, looseType(item.type.tree, isParameter))]
  }
  const type = withTypedParameters(pair, signature)
  if (item.kind === 'constructor') {
    // In JavaScript, a plain function may be a constructor, which TypeScript 7 does not know.
    const isClass = code.node?.type === 'ClassMethod' || !isJavascript(code.site.scope.source)
    return isClass ? [probe(exact, { ...type, isNew: true, isAbstract: true, returns: UNKNOWN })] : []
  }
  // One function behind several overloads has the union of their results.
  const isShared = pair.isOverload && !code.isOverloaded && code.comments.length < 2
  if (hasTypedResult(code) && !isShared) return [probe(exact, type)]
  const probes = [probe(exact, { ...type, returns: UNKNOWN })]
  if (isShared || !type.returns || hasVagueResult(code)) return probes
  const returns = looseType(type.returns, isParameter)
  return [...probes, probe(loose, { ...type, typeParameters: [], params: ANY_ARGUMENTS, returns })]
}

/** The probes of the options that the types of parameters name, for an object that the syntax could not follow. */
export function optionProbes(comparison: Comparison, taken: readonly ObjectArgument[]): Probe[] {
  const isStated = ({ pair, position }: ObjectArgument): boolean =>
    !pair.code.isOverloaded && hasTypedParameter(pair.code, position)
  const keysOf = ({ pair, position }: ObjectArgument): string => `Taken<typeof ${accessTo(pair)}, ${position}>`
  const isNameable = ({ pair }: ObjectArgument): boolean => pair.path.every(isIdentifierName)
  const lacking = takenOptions(comparison, taken)
    .filter(({ takers }) => takers.every((taker) => isStated(taker) && isNameable(taker)))
    .map((option) => ({
      type: `Has<${option.takers.map(keysOf).join(' | ')}, ${JSON.stringify(keyOf(option.member))}>`,
      value: 'true',
      onMismatch: () => reportLacking(comparison, option),
    }))
  const surplus = taken
    .filter((taker) => holdsOptions(taker) && isStated(taker) && isNameable(taker))
    .map((taker) => ({
      type: '0',
      value: `null! as Surplus<${keysOf(taker)}, ${[...taker.shape.members.keys()].map((key) => JSON.stringify(key)).join(' | ')}>`,
      onMismatch({ message }: CompilerError) {
        for (const [, key = ''] of message.split('\n', 1)[0]?.matchAll(/"([^"]+)"/g) ?? [])
          reportIfSurplus(comparison, taker, key, taker.pair.code.location)
      },
    }))
  return [...lacking, ...surplus]
}

/** The probes of the members of each described type that TypeScript code exports under the same name. */
export function memberProbes({ definitions, module, findings }: Comparison): Probe[] {
  const { reading, scope } = module.site
  return definitions.flatMap(({ kind, name, members }) => {
    const found =
      kind === 'type' || kind === 'record' || kind === 'interface'
        ? reading.modules.inModule(scope, `./${scope.source.path.split('/').at(-1)}`, name)
        : undefined
    const declared =
      found?.kind === 'entity' && found.declarations.find(({ node }) => /^TS(?:Interface|TypeAlias)/.test(node.type))
    if (!declared) return []
    const { typeParameters } = declared.node as { typeParameters?: { params: readonly unknown[] } }
    const args = typeParameters ? `<${typeParameters.params.map(() => 'any').join(', ')}>` : ''
    return members
      .filter((member) => isOnInstance(member) && !member.name.startsWith('['))
      .map((member) => ({
        type: `Has<SomeKeys<types.${name}${args}>, ${JSON.stringify(keyOf(member))}>`,
        value: 'true',
        onMismatch: () =>
          findings.error({
            message: `The code lacks the member "${name}.${keyOf(member)}"`,
            described: member.location,
            code: locate(found.scope, declared.node),
          }),
      }))
  })
}

function accessTo({ path }: Pair): string {
  return `code${path.map((key) => accessOf(key, JSON.stringify)).join('')}`
}

/** A signature with any for each parameter whose type the code does not state. */
function withTypedParameters({ code }: Pair, signature: Signature): FunctionType {
  const args = passedArguments(signature).map((arg, position) =>
    hasTypedParameter(code, position) ? arg : { ...arg, type: { ...arg.type, tree: ANY } },
  )
  const type = functionTypeOf({ ...signature, args })
  // JavaScript does not state which parameters are required, so the function may take more than are described.
  const hasOpenEnd = !isTyped(code) && !hasTypedParameter(code, args.length) && !args.some(({ rest }) => rest)
  return hasOpenEnd ? { ...type, params: [...type.params, ...ANY_ARGUMENTS] } : type
}

/** The compiler's reasons. Its first line only repeats both types, and the paths in it are those of a scratch folder. */
function reasonOf({ message }: CompilerError): string {
  const [first = '', ...reasons] = message.replace(/\bimport\("[^"]*"[^)]*\)\./g, '').split('\n')
  return reasons.length ? reasons.join('\n').trim() : first
}
