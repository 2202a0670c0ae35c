import { isIdentifierName } from '../../model/identifiers.js'
import { quoted } from '../../model/type-expression/literals.js'
import type { Reexport, TypeDefinition } from '../../model/types.js'
import { commentText } from '../comment.js'
import { docTags } from '../doc-tags.js'
import { commentWith } from './comments.js'
import { type Binding, declarationKey, type Names } from './names.js'

/** Decides how each name leaves a declaration file. */
export class Exports {
  /** What the module is as a whole, under `export =`. All other exports are then members of it. */
  readonly #whole?: Binding

  constructor(private readonly names: Names) {
    this.#whole = names.within().find((binding) => hasStyle(binding, 'module'))
  }

  get isWhole(): boolean {
    return !!this.#whole
  }

  /** What goes before a declaration: `export` unless a later statement exports it, and `declare` if it needs that. */
  keywords(definition: TypeDefinition, isValue: boolean): string {
    const binding = this.names.of(definition)
    const isExported = definition.parent || (!this.#whole && isNamedExport(binding))
    const declare = isValue && !definition.parent ? 'declare ' : ''
    return isExported && binding.local === binding.exported ? `export ${declare}` : declare
  }

  /** The list that exports what a namespace declares under another name. */
  within(namespace: TypeDefinition): string[] {
    return listOf(this.names.within(declarationKey(namespace)).filter(isRenamed).map(specifierOf))
  }

  /**
   * The statements that end the file. A declaration file with no export list exports everything, even what has no
   * `export`, so one is added if the file has more in it than that.
   */
  statements(given: readonly Reexport[], hasHelpers: boolean): string[] {
    const all = this.names.within()
    const named = all.filter(isNamedExport)
    const reexports = distinctReexports(given, named)
    if (this.#whole) return this.#asMembers(this.#whole, named, reexports)
    const main = all.find((binding) => hasStyle(binding, 'default') || hasStyle(binding, 'both'))
    const statements = [
      ...reexports.filter(({ name }) => !main || name !== 'default').map(reexportStatement),
      ...listOf(named.filter(isRenamed).map(specifierOf)),
      ...(main ? [`export default ${main.local}`] : []),
    ]
    return statements.length || (all.length && named.length === all.length && !hasHelpers) ? statements : ['export {}']
  }

  #asMembers(whole: Binding, named: readonly Binding[], reexports: readonly Reexport[]): string[] {
    const { names } = this
    const others = named.filter((binding) => binding !== whole)
    const borrowed = reexports.flatMap(({ name, original, from }) => {
      const local = name && names.claimForeign(name)
      const clause = original === '*' ? `* as ${local}` : `{ ${original} as ${local} }`
      return local ? { statement: `import ${clause} from ${quoted(from)}`, local, exported: name } : []
    })
    // A variable cannot merge with a namespace of values, so those join its type instead.
    const isVariable = whole.definitions.some((each) => names.isVariable(each))
    const values = isVariable
      ? [...others.filter((each) => each.definitions.some((one) => names.isValue(one))), ...borrowed]
      : []
    const members = [...others, ...borrowed].filter((each) => !values.includes(each))
    const name = values.length ? names.claimForeign('exported') : whole.local
    const fields = values.map(({ local, exported }) => `${exported}: typeof ${local}`)
    return [
      ...borrowed.map(({ statement }) => statement),
      ...(values.length ? [`declare const ${name}: typeof ${whole.local} & { ${fields.join(', ')} }`] : []),
      ...listOf(members.map(specifierOf)).map((list) => `declare namespace ${name} {\n  ${list}\n}`),
      `export = ${name}`,
    ]
  }
}

function hasStyle({ definitions }: Binding, style: TypeDefinition['export']): boolean {
  return definitions.some((definition) => definition.export === style)
}

/** The `export` of one overload holds for all, and a namespace is exported as the function or class that it adds to. */
function isNamedExport({ definitions }: Binding): boolean {
  const unnamed = definitions.filter((each) => each.export && each.export !== 'both').map(declarationKey)
  const named = definitions.filter((each) => !unnamed.includes(declarationKey(each)))
  return unnamed.length ? named.some(({ kind }) => kind !== 'namespace') : true
}

function isRenamed({ local, exported }: Binding): boolean {
  return local !== exported
}

function specifierOf({ local, exported }: Pick<Binding, 'local' | 'exported'>): string {
  return local === exported ? local : `${local} as ${exported}`
}

function listOf(specifiers: readonly string[]): string[] {
  return specifiers.length ? [`export { ${specifiers.join(', ')} }`] : []
}

/** The re-exports whose names can be written, and are not taken. */
function distinctReexports(reexports: readonly Reexport[], named: readonly Binding[]): Reexport[] {
  const taken = new Set(named.map(({ exported }) => exported))
  return reexports.filter(({ name, original }) => {
    if (!name) return true
    return (
      isIdentifierName(name) && (original === '*' || isIdentifierName(original)) && !taken.has(name) && taken.add(name)
    )
  })
}

function reexportStatement(reexport: Reexport): string {
  const { name, original, from, typeOnly, description } = reexport
  const clause = !name
    ? '*'
    : original === '*'
      ? `* as ${name}`
      : `{ ${specifierOf({ local: original, exported: name })} }`
  const comment = commentWith([commentText(description), ...docTags(reexport)])
  return `${comment}export ${typeOnly ? 'type ' : ''}${clause} from ${quoted(from)}`
}
