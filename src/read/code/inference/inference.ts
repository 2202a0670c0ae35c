import { isBuiltin } from 'node:module'
import { compileDeclarations } from '../../../compiler/compile.js'
import { findTypescript, INSTALL_TYPESCRIPT } from '../../../compiler/find-typescript.js'
import type { CompilerResult } from '../../../compiler/run-tsc.js'
import type { Location } from '../../../diagnostics/diagnostic.js'
import { SourceFile } from '../../../diagnostics/source-file.js'
import type { Job } from '../../../job/job.js'
import { dependencyNames, readManifest } from '../../../job/manifest.js'
import { orUndefined } from '../../../js-utils/or-undefined.js'
import { mapFreeNames } from '../../../model/type-expression/traverse.js'
import type { TypeNode } from '../../../model/type-expression/tree.js'
import { entryPoints } from '../../../resolve/entry-points/index.js'
import { resolverFor } from '../../../resolve/job-resolver.js'
import { isDeclarations } from '../../../resolve/paths.js'
import { packageNameOf } from '../../../resolve/resolver.js'
import { bindFile } from '../scope/bind-file.js'
import type { Modules } from '../scope/modules.js'
import type { DeclarationScope } from '../scope/scope.js'
import { NOT_KNOWN } from '../syntax/value-types.js'
import { declaredTypeAt } from './declared-types.js'

const NODE_TYPES = '@types/node'

/** A value whose type the code leaves to inference. */
export interface Question {
  readonly scope: DeclarationScope
  /** The names that lead from the file to the value. */
  readonly path: readonly string[]
  /** What messages call the value. */
  readonly name: string
  readonly location: Location
}

/** Asks the project's TypeScript for the types that are not written out. It is started at the first question. */
export class Inference {
  readonly #results: CompilerResult[] = []
  readonly #declarations = new Map<string, DeclarationScope | undefined>()

  constructor(
    private readonly job: Job,
    private readonly entries: readonly string[],
    private readonly modules: Modules,
  ) {}

  /** The type of a value, with the names that its own file gives things, if the compiler can tell. */
  typeOf(question: Question): TypeNode | undefined {
    const { scope, path } = question
    const file = scope.source.path
    if (isDeclarations(file) || this.job.workspace.isInert) return undefined
    if (!this.#declarations.has(file)) this.#declarations.set(file, this.#declare(question))
    const declarations = this.#declarations.get(file)
    const tree = declarations && declaredTypeAt(declarations, path)
    // To the compiler, what comes from a package that is not installed is `any`, which is not its type.
    return (
      tree && mapFreeNames(tree, ({ name }) => (name === 'any' && this.#lacksPackage(scope) ? NOT_KNOWN : undefined))
    )
  }

  /** Whether a file, or one of the package's files that it leads to, imports what is not installed. */
  #lacksPackage(start: DeclarationScope): boolean {
    const needed = dependencyNames(orUndefined(() => readManifest(this.job)))
    const scopes = new Set([start])
    for (const scope of scopes) {
      const importer = this.job.workspace.resolve(scope.source.path)
      for (const { from } of [...scope.imports.values(), ...scope.exports.values(), ...scope.stars]) {
        if (from === undefined) continue
        const name = isBuiltin(from) ? NODE_TYPES : packageNameOf(from)
        const isNeeded = name === NODE_TYPES || needed.includes(name)
        if (isNeeded && !resolverFor(this.job).packageFolder(name, importer)) return true
        const own = orUndefined(() => this.modules.moduleAt(scope, from))
        if (own) scopes.add(own)
      }
    }
    return false
  }

  #declare({ scope, name, location }: Question): DeclarationScope | undefined {
    const file = scope.source.path
    // The entries lead the compiler to most files. It passes over some JavaScript, as that with declarations beside it.
    const undeclared = (): string[] =>
      this.modules.files.filter((each) => !isDeclarations(each) && this.#textOf(each) === undefined)
    for (const rootsOf of this.#results.length ? [undeclared] : [() => this.#roots(), undeclared]) {
      if (this.#textOf(file) !== undefined || this.#errorIn(file)) break
      const result = this.#compile(rootsOf(), name, location)
      if (!result) return undefined
      this.#results.push(result)
    }
    const text = this.#textOf(file)
    if (text !== undefined) return orUndefined(() => bindFile(new SourceFile(`${file}.d.ts`, text)).scope)
    const error = this.#errorIn(file)
    const message = `The types that ${file} does not write out are unknown, since TypeScript cannot declare them.`
    this.job.warn(message, error?.location ?? location, error?.message.split('\n')[0])
    return undefined
  }

  #textOf(file: string): string | undefined {
    return this.#results.map(({ declarations }) => declarations[file]).find((text) => text !== undefined)
  }

  #errorIn(file: string): CompilerResult['errors'][number] | undefined {
    return this.#results.flatMap(({ errors }) => errors).find(({ location }) => location?.file === file)
  }

  /** All of a package's entry points are compiled together, so that one run serves each of them. */
  #roots(): readonly string[] {
    const all = orUndefined(() => entryPoints(this.job).map(({ file }) => file)) ?? []
    return this.entries.every((file) => all.includes(file)) ? all : this.entries
  }

  #compile(files: readonly string[], name: string, location: Location): CompilerResult | undefined {
    const typescript = this.job.once('typescript for inference', (job) =>
      job.attempt(() => {
        const found = findTypescript(job, location)
        const message = `The type of "${name}", like any other that is not written out, is unknown without TypeScript.`
        if (!found) job.warn(message, location, INSTALL_TYPESCRIPT)
        return found
      }),
    )
    const key = `declarations of ${files.join(' ')}`
    return (
      typescript &&
      this.job.once(key, (job) => job.attempt(() => compileDeclarations(job, typescript, { files }), location))
    )
  }
}
