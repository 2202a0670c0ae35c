import { type ParseError, type ParserPlugin, parse } from '@babel/parser'
import type { Comment, Node, Statement } from '@babel/types'
import { boundNames } from '../babel/bound-names.js'
import { isAwait, rangeOf, targetOf } from '../babel/nodes.js'
import { describeParseError } from '../babel/parse-error.js'
import { namesScopedTo, type Visit, variableAt, walk } from '../babel/visits.js'
import { InputError } from '../diagnostics/diagnostic.js'
import { LIMITS } from '../diagnostics/limits.js'
import type { SourceFile } from '../diagnostics/source-file.js'
import type { Range } from '../text/splice.js'

const TOO_DEEP = 'It nests too deeply'
const TYPE_POSITIONS = new Set(['TSTypeReference', 'TSExpressionWithTypeArguments'])

/** A parsed JavaScript or TypeScript file, and what it does with its names. */
export class Script {
  readonly statements: readonly Statement[]
  readonly comments: readonly Comment[]
  /** What the parser read but an ES module may not hold, such as `with` or a top-level `return`. */
  readonly errors: readonly ParseError[]
  readonly visits: readonly Visit[]
  /** The statement that declares each top-level variable. */
  readonly declarations = new Map<string, Statement>()
  /** The top-level and global names that occur outside imports, as values and as types. */
  readonly values = new Set<string>()
  readonly types = new Set<string>()
  /** The variables of functions and blocks. */
  readonly innerNames = new Set<string>()
  readonly #reassigned = new Set<string>()
  readonly #scopes = new Map<Node, ReadonlySet<string>>()

  constructor(readonly source: SourceFile) {
    const { program, comments, errors } = parseFile(source)
    this.statements = program.body
    this.comments = comments ?? []
    this.errors = errors ?? []
    this.visits = [...walk(program.body)]
    for (const statement of program.body) {
      for (const name of boundNames(statement)) {
        if (this.declarations.has(name) && statement.type === 'VariableDeclaration') this.#reassigned.add(name)
        this.declarations.set(name, statement)
      }
    }
    for (const visit of this.visits) this.#note(visit)
  }

  /** Whether it has an `import` or an `export`. */
  get isModule(): boolean {
    return this.statements.some(({ type }) => /^(Import|Export)/.test(type))
  }

  /** The first `await` that runs as the file loads, among the nodes that `counts` accepts. */
  topLevelAwait(counts: (node: Node) => boolean = () => true): Node | undefined {
    return this.visits.find(({ node, deferred }) => !deferred && isAwait(node) && counts(node))?.node
  }

  get topLevelThis(): Node[] {
    return this.visits.flatMap(({ node, hasOwnThis }) => (node.type === 'ThisExpression' && !hasOwnThis ? node : []))
  }

  /** Whether a top-level variable is assigned after its declaration. */
  changes(name: string): boolean {
    return this.#reassigned.has(name)
  }

  textOf(node: Node | Range): string {
    const { start, end } = rangeOf(node)
    return this.source.text.slice(start, end)
  }

  /** Whether a node is the variable `name` that Node.js provides, and not one of the file's own. */
  isProvided(visit: Visit, name: string): boolean {
    return variableAt(visit) === name && !this.declarations.has(name) && !this.isShadowed(visit, name)
  }

  /** Whether a function or a block around a node has its own `name`. */
  isShadowed(visit: Visit, name: string): boolean {
    for (let outer = visit.parent; outer; outer = outer.parent) {
      const names = this.#scopes.get(outer.node) ?? new Set(namesScopedTo(outer.node))
      this.#scopes.set(outer.node, names)
      if (names.has(name)) return true
    }
    return false
  }

  #note(visit: Visit): void {
    if (visit.depth > LIMITS.codeNesting) throw cannotParse(this.source, rangeOf(visit.node).start, TOO_DEEP)
    for (const name of boundNames(targetOf(visit.node))) if (!this.isShadowed(visit, name)) this.#reassigned.add(name)
    const name = variableAt(visit)
    if (!name || visit.statement.type === 'ImportDeclaration') return
    let holder = visit.parent
    while (holder?.node.type === 'TSQualifiedName') holder = holder.parent
    if (TYPE_POSITIONS.has(holder?.node.type ?? '')) this.types.add(name)
    else if (this.isShadowed(visit, name)) this.innerNames.add(name)
    else this.values.add(name)
  }
}

function parseFile(source: SourceFile): ReturnType<typeof parse> {
  // In a .ts file `<T>x` is a cast, so JSX cannot be on for it.
  const plugins: ParserPlugin[] = ['decorators', 'decoratorAutoAccessors']
  if (/\.[cm]?tsx?$/i.test(source.path)) plugins.push('typescript')
  if (!/\.[cm]?ts$/i.test(source.path)) plugins.push('jsx')
  try {
    return parse(source.text, {
      sourceType: 'module',
      plugins,
      errorRecovery: true,
      attachComment: false,
      createParenthesizedExpressions: true,
    })
  } catch (error) {
    const [offset, cause] = error instanceof RangeError ? [0, TOO_DEEP] : describeParseError(error as ParseError)
    throw cannotParse(source, offset, cause)
  }
}

function cannotParse(source: SourceFile, offset: number, cause: string): InputError {
  return new InputError(`Cannot parse ${source.path}. ${cause}.`, source.locate(offset))
}
