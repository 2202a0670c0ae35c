// Finds the value in the code for each definition and member that is described, and reports the names that differ.

import { isClass, isOnClass } from '../emit/declarations/classes.js'
import { groupBy } from '../js-utils/group-by.js'
import { definesType, isOnInstance, keyOf, lastName } from '../model/schema-queries.js'
import type { TypeDefinition } from '../model/types.js'
import { WHOLE_MODULE } from '../read/code/scope/scope.js'
import { isClass as isClassNode, isFunction } from '../read/code/syntax/nodes.js'
import { isJavascript } from '../read/code/syntax/parse.js'
import { isInternal } from '../read/jsdoc/documentation.js'
import { didYouMean } from '../text/suggest.js'
import { borrowedType } from './borrowed-types.js'
import { type CodeMembers, constructorOf, instanceMembersOf, membersOf } from './code/members.js'
import { type CodeValue, unknownValue } from './code/value.js'
import { type Comparison, mentionedBy, type Pair } from './comparison.js'
import { shapeOf } from './shapes.js'

/** A value of the code, with the keys that lead to it from the module. */
type Reached = Pick<Pair, 'code' | 'path'>
/** The definitions that share a name, as a function's overloads and its namespace do. */
type Namesakes = readonly [TypeDefinition, ...TypeDefinition[]]

export function pairsOf(comparison: Comparison): Pair[] {
  const pairer = new Pairer(comparison)
  pairer.pairModule()
  return pairer.pairs
}

class Pairer {
  readonly pairs: Pair[] = []
  readonly #contents: ReadonlyMap<string | undefined, readonly TypeDefinition[]>
  readonly #exports: CodeMembers
  /** The exports that something describes. */
  readonly #described = new Set<string>()

  constructor(private readonly comparison: Comparison) {
    this.#contents = groupBy(comparison.definitions, ({ parent }) => parent)
    this.#exports = membersOf(comparison.module)
  }

  pairModule(): void {
    const { module, reexports, isDeclarations } = this.comparison
    const { found } = this.#exports
    const mainKey = [WHOLE_MODULE, 'default'].find((key) => found.has(key))
    const main = mainKey && { code: found.get(mainKey) as CodeValue, path: mainKey === 'default' ? [mainKey] : [] }
    const named = this.#withMembersOf(found.get(WHOLE_MODULE))
    const groups = this.#groupsIn(undefined)
    const isMain = (group: Namesakes): boolean => group.some((each) => each.export && each.export !== 'none')
    const missing = groups.filter((group) => !isMain(group) && !named.found.has(group[0].name))
    const standIn = main && !isDeclarations && !groups.some(isMain) ? this.#standInFor(main.code, missing) : undefined
    for (const group of groups) {
      if (isMain(group) || group === standIn) {
        // The default import of a CommonJS module is the module itself.
        const whole = main || (isCommonjs(module) ? { code: module, path: [] } : undefined)
        if (whole) this.#pairGroup(group, whole, mainKey === WHOLE_MODULE ? named : undefined)
        else if (this.#exports.isComplete) this.#lacks('a default export', group[0], module)
        this.#described.add('default').add(WHOLE_MODULE)
        if (!group.some((each) => each.export === 'both')) continue
      }
      this.#pairNamed(group, named, { code: module, path: [] })
    }
    for (const { name, typeOnly, location } of reexports) {
      if (name) this.#described.add(name)
      // A name that declarations pass on from another package may be only a type, which the code need not export.
      if (name && !typeOnly && !isDeclarations && named.isComplete && !named.found.has(name))
        this.#lacks(`the export "${name}"`, { location }, module)
    }
    this.#reportSurplus()
  }

  /** The named exports. Those of a CommonJS module include the properties of the function that it is. */
  #withMembersOf(whole: CodeValue | undefined): CodeMembers {
    if (!whole) return this.#exports
    const { found, isComplete } = membersOf(whole)
    return { found: new Map([...found, ...this.#exports.found]), isComplete: isComplete && this.#exports.isComplete }
  }

  /**
   * What a schema with no `export` attribute means by the default export: the definition of its name. If it has none,
   * or if the schema has a prefix as those for Closure Compiler do, it is the only one that is left for it.
   */
  #standInFor(code: CodeValue, missing: readonly Namesakes[]): Namesakes | undefined {
    const { node, target } = code
    const name = target?.kind === 'entity' && !/^(?:default|=)$/.test(target.name) ? target.name : undefined
    const namesake = missing.find(([first]) => first.name === (borrowedType(this.comparison.index, code)?.name ?? name))
    const left = missing.filter((group) =>
      group.some((each) => (isClassNode(node) ? isClass(each) || each.kind === 'interface' : this.#isRequired(each))),
    )
    return namesake ?? (left.length === 1 && (!name || left[0]?.[0].namespace) ? left[0] : undefined)
  }

  #groupsIn(parent: string | undefined): Namesakes[] {
    return [...groupBy(this.#contents.get(parent) ?? [], ({ name }) => name).values()]
  }

  #pairNamed(group: Namesakes, holder: CodeMembers, outer: Reached): void {
    const key = lastName(group[0])
    const code = holder.found.get(key)
    const required = group.find((each) => this.#isRequired(each))
    if (!outer.path.length) this.#described.add(key)
    if (code || (required && !holder.isComplete))
      this.#pairGroup(group, { code: code ?? unknownValue(outer.code), path: [...outer.path, key] })
    else if (required) {
      const isDefault = !required.parent && holder.found.has('default') && !this.#described.has('default')
      const hint =
        didYouMean(key, holder.found.keys()) ?? (isDefault ? 'If it is the default export, say so.' : undefined)
      this.#lacks(`the export "${required.name}"`, required, outer.code, hint)
    }
  }

  /** Whether the code must export a definition. Schemas for Closure Compiler also describe mere types as classes. */
  #isRequired(definition: TypeDefinition): boolean {
    const { kind, name, namespace, members } = definition
    const { isDeclarations } = this.comparison
    if (definition.export === 'none' || definition.inline) return false
    if (kind === 'namespace') return (this.#contents.get(name) ?? []).some((each) => this.#isRequired(each))
    if (kind === 'const' || kind === 'enum') return true
    const isMentioned = !isDeclarations && mentionedBy(this.comparison).has(definition)
    if (kind === 'method') return !isMentioned
    if (!isClass(definition)) return false
    return !namespace || (!isMentioned && members.some((member) => isOnClass(member, definition)))
  }

  #pairGroup(group: Namesakes, reached: Reached, given?: CodeMembers): void {
    const { code, path } = reached
    let members = given
    const own = (): CodeMembers => (members ??= membersOf(code))
    const overloads = group.filter(({ kind }) => kind === 'method').length
    for (const item of group.filter((each) => each.export !== 'none')) {
      const { kind, name } = item
      if (kind === 'namespace') for (const inner of this.#groupsIn(name)) this.#pairNamed(inner, own(), reached)
      else if (kind === 'enum') this.#pairEnum(item, own(), reached)
      else if (!definesType(item)) {
        this.pairs.push({ name, item, owner: item, code, path, isOverload: overloads > 1 })
        if (kind === 'const') this.#checkProperties(item, own(), reached)
      } else if (isClass(item) || isClassNode(code.node)) this.#pairClass(item, own(), reached)
    }
  }

  #pairEnum(definition: TypeDefinition, members: CodeMembers, { code, path }: Reached): void {
    this.pairs.push({ name: definition.name, item: definition, owner: definition, code, path })
    for (const value of members.isComplete ? (definition.values ?? []) : []) {
      if (!members.found.has(value.name)) this.#lacks(`the value "${definition.name}.${value.name}"`, value, code)
    }
  }

  #checkProperties(constant: TypeDefinition, members: CodeMembers, { code, path }: Reached): void {
    const shape = constant.type && shapeOf(this.comparison.index, constant.type, constant)
    if (!path.length) for (const key of shape?.members.keys() ?? []) this.#described.add(key)
    if (!shape?.isExact || !members.isComplete || !(isFunction(code.node) || code.node?.type === 'ObjectExpression'))
      return
    for (const [key, { member }] of shape.members) {
      const isOwn = members.found.has(key) || key in Function.prototype || key.startsWith('[')
      if (!isOwn && !member.optional) this.#lacks(`the member "${constant.name}.${key}"`, member, code)
    }
  }

  #pairClass(owner: TypeDefinition, statics: CodeMembers, { code, path }: Reached): void {
    this.pairs.push({ name: owner.name, item: owner, owner, code, path })
    const instance = instanceMembersOf(code)
    const described = owner.members.filter((member) => isOnInstance(member) || isOnClass(member, owner))
    for (const overloads of groupBy(described, (member) => `${member.static} ${keyOf(member)}`).values()) {
      const [first] = overloads
      const [key, holder] = [keyOf(first), first.static ? statics : instance]
      const isConstructor = first.kind === 'constructor'
      const name = isConstructor ? `new ${owner.name}` : `${owner.name}.${key}`
      const value = isConstructor ? constructorOf(code) : holder.found.get(key)
      if (first.static && !path.length) this.#described.add(key)
      if (!value && (first.optional || first.abstract || (first.kind === 'prop' && isSetElsewhere(code, key)))) continue
      if (!value && holder.isComplete) {
        this.#lacks(`the member "${name}"`, first, code, didYouMean(key, holder.found.keys()))
        continue
      }
      const place = {
        code: value ?? unknownValue(code),
        path: isConstructor ? path : [...path, ...(first.static ? [] : ['prototype']), key],
      }
      for (const item of overloads) this.pairs.push({ name, item, owner, ...place, isOverload: overloads.length > 1 })
    }
  }

  #reportSurplus(): void {
    const { findings, location, noun } = this.comparison
    const { found } = this.#exports
    const describedNodes = new Set([...this.#described].flatMap((name) => found.get(name)?.node ?? []))
    for (const [name, code] of found) {
      const isMain = name === 'default' || name === WHOLE_MODULE
      const isRepeat = isMain && !!code.node && describedNodes.has(code.node)
      const isHidden = name.startsWith('_') || code.comments.some(isInternal)
      // What TypeScript passes on from another package may be only a type.
      const mayBeType = !code.target && !isJavascript(code.site.scope.source)
      if (this.#described.has(name) || isRepeat || isHidden || mayBeType) continue
      const message = `${isMain ? 'The default export' : `The export "${name}"`} is not in the ${noun}`
      findings.surplus({ message, described: location, code: code.location })
    }
  }

  #lacks(what: string, { location }: Pick<TypeDefinition, 'location'>, code: CodeValue, hint?: string): void {
    this.comparison.findings.error({
      message: `The code lacks ${what}`,
      described: location,
      code: code.location,
      hint,
    })
  }
}

function isCommonjs({ site }: CodeValue): boolean {
  const { body } = site.reading.modules.load(site.scope.source.path).program
  return /\bexports\b/.test(site.scope.source.text) && !body.some(({ type }) => type.startsWith('Export'))
}

/** Whether a class's file sets a property on any object, since in JavaScript that may be what declares it. */
function isSetElsewhere({ site: { scope } }: CodeValue, key: string): boolean {
  return isJavascript(scope.source) && scope.source.text.includes(`.${key} = `)
}
