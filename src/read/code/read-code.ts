import { InputError } from '../../diagnostics/diagnostic.js'
import { CODE_FILE } from '../../disk/file-kinds.js'
import type { Job } from '../../job/job.js'
import { makeDefinition } from '../../model/build.js'
import { type TypeNode, typeOf } from '../../model/type-expression/tree.js'
import type { TypeDefinition, TypeImport, TypesSchema } from '../../model/types.js'
import { isRelative } from '../../resolve/paths.js'
import { hasTag } from '../jsdoc/comment.js'
import { documentationOf } from '../jsdoc/documentation.js'
import { readJsdoc } from '../jsdoc/read-jsdoc.js'
import { withOptionDefaults } from './defaults/shared-options.js'
import { definitionsOf } from './definitions.js'
import { Exports, type ExportTree } from './exports.js'
import { withInheritedConstructors } from './inherited-constructors.js'
import { Reading } from './reading.js'
import type { BoundFile } from './scope/bind-file.js'
import { isOnlyNamespace } from './scope/scope.js'
import { commentsAbove, FILE_TAGS } from './syntax/comments.js'
import { isJavascript } from './syntax/parse.js'

export type CodeModel = Pick<TypesSchema, 'description' | 'types' | 'imports' | 'reexports'>

export interface CodeOptions {
  /**
   * With `false`, only what the scripts themselves show is read, with no compiler and no warning of types. The members
   * of each argument are then the options that its function gives a default.
   */
  readonly infer?: boolean
  /** The files, among those given, of which only the JSDoc typedefs are wanted. */
  readonly typedefsOnly?: ReadonlySet<string>
}

/**
 * What some modules export, with all that it refers to in those files and in the ones that they import. The code is
 * never run. A JavaScript file that exports no value is read for its JSDoc typedefs alone.
 */
export function readCode(
  job: Job,
  files: readonly string[],
  { infer = true, typedefsOnly }: CodeOptions = {},
): CodeModel {
  const reading = new Reading(job, files, infer)
  const exports = new Exports(reading)
  const typedefs: (TypeDefinition | TypeImport)[] = []
  const modules = files.flatMap((file) => {
    const bound = typedefsOnly?.has(file) ? null : job.attempt(() => moduleAt(reading, file))
    if (bound === null) typedefs.push(...(job.attempt(() => readJsdoc(job, file)) ?? []))
    return bound ?? []
  })
  const types = job.attempt(() => {
    for (const { scope } of modules) exports.addFile(scope, files.length === 1)
    exports.listNamespaces()
    for (const bound of modules) keepJsdocImports(reading, bound)
    const read = exports.trees.flatMap((tree) => definitionsIn(reading, tree))
    for (let next = reading.nextMentioned(); next; next = reading.nextMentioned()) {
      const { target } = next
      read.push(
        ...definitionsIn(reading, exports.addMentioned(next, target.kind === 'scope' || isOnlyNamespace(target))),
      )
    }
    return withInheritedConstructors(withOptionDefaults(reading, read))
  })
  const imports = [...typedefs.filter((item) => 'from' in item), ...reading.imports.values()]
  const description = files.length === 1 && modules[0] && descriptionOf(modules[0])
  return {
    ...(description && { description }),
    types: [...typedefs.filter((item) => 'kind' in item), ...(types ?? [])],
    imports: [...new Map(imports.map((item) => [`${item.from} ${item.fullName}`, item])).values()],
    ...(exports.reexports.length > 0 && { reexports: exports.reexports }),
  }
}

/** A file as a module, or `null` if only its typedefs are to be read. */
function moduleAt({ job, modules }: Reading, file: string): BoundFile | null {
  const source = job.read(file)
  if (!CODE_FILE.test(file)) return null
  if (!isJavascript(source)) return modules.load(file)
  if (!/\bexports?\b/.test(source.text)) return null
  try {
    const bound = modules.load(file)
    const { exports, stars } = bound.scope
    if (stars.length || [...exports.values()].some(({ typeOnly }) => !typeOnly)) return bound
    if (/\bmodule\.exports\s*=\s*(?!\{\s*\})\S/.test(source.text))
      job.warn(
        'What this file exports cannot be told without running it.',
        source.locate(source.text.indexOf('module.exports')),
        'Describe it in a declaration file or a schema, and name that.',
      )
  } catch (error) {
    // The typedefs of a script in another dialect, such as Flow, can still be read.
    if (!(error instanceof InputError && /@typedef|@callback/.test(source.text))) throw error
    job.warn(`${error.message} Only its typedefs are read.`, error.location)
  }
  return null
}

/** The types that a module imports in JSDoc from packages stay imports of the schema, under the author's names. */
function keepJsdocImports(reading: Reading, { scope }: BoundFile): void {
  if (!isJavascript(scope.source)) return
  const imports = readJsdoc(reading.silentJob, scope.source.path)
    .filter((item) => 'from' in item)
    .filter(({ from, name }) => !isRelative(from) && reading.modules.inModule(scope, from, name)?.kind === 'external')
  for (const item of imports) reading.imports.set(item.fullName, item)
  reading.keptNames.set(
    scope,
    new Set(
      imports.flatMap(({ name, fullName }) => [name, fullName]).filter((name) => scope.imports.get(name)?.typeOnly),
    ),
  )
}

function definitionsIn(reading: Reading, { listing, held, externals }: ExportTree): TypeDefinition[] {
  const { name: parent, isInternal } = listing
  const borrowed = externals.map(({ name, target, item }) => {
    const tree: TypeNode = { kind: 'import', module: target.from, name: target.name || undefined, args: [] }
    const { location } = item.link
    const type = { tree: target.typeOnly ? tree : typeOf(tree), location }
    return makeDefinition({
      kind: target.typeOnly ? 'type' : 'const',
      name: `${parent}.${name}`,
      parent,
      type,
      location,
      ...(isInternal && { internal: true }),
    })
  })
  const own = definitionsOf(reading, listing, held.length + externals.length > 0)
  return [...own, ...held.flatMap((tree) => definitionsIn(reading, tree)), ...borrowed]
}

/** What the comment with `@packageDocumentation`, `@module` or the like says of a file. */
function descriptionOf({ scope, program }: BoundFile): string | undefined {
  const comment = commentsAbove(scope.source, [...program.directives, ...program.body].slice(0, 2)).find((each) =>
    hasTag(each, ...FILE_TAGS),
  )
  const overview = comment?.tags.filter(({ name }) => /file|overview/.test(name)).map(({ text }) => text) ?? []
  const tags = comment?.tags.filter(({ name }) => /^(?:remarks|description|desc|summary)$/.test(name)) ?? []
  return (
    comment &&
    documentationOf({ description: [comment.description, ...overview].filter(Boolean).join('\n\n'), tags }).description
  )
}
