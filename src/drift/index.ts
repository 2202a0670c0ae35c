// Holds descriptions against the code that they describe. The code is read, and never run.
import { findTypescript } from '../compiler/find-typescript.js'
import { InputError, type Location } from '../diagnostics/diagnostic.js'
import { CODE_FILE } from '../disk/file-kinds.js'
import { isInstalled } from '../disk/paths.js'
import type { Job } from '../job/job.js'
import { allImports, allReexports, allTypes } from '../model/schema-queries.js'
import { TypeIndex } from '../model/type-index.js'
import type { TypesSchema } from '../model/types.js'
import { Reading } from '../read/code/reading.js'
import { findScript } from '../resolve/find-script.js'
import type { CodeValue } from './code/value.js'
import type { Comparison } from './comparison.js'
import { Findings } from './findings.js'
import { compareFunctions } from './functions.js'
import { compareOptions, objectArguments } from './options.js'
import { pairsOf } from './pairs.js'
import { compareTypes, type Matched } from './types/compare-types.js'
import { compareValues } from './values.js'

/** Holds the schemas that name one `source` against it. `others` are those whose types they may mention. */
export function holdSchemas(job: Job, schemas: readonly TypesSchema[], others: readonly TypesSchema[]): void {
  const source = schemas[0]?.source
  if (!source) return
  const own = schemas.map((schema) => withoutForeignEmbeds(schema, source.file))
  const all = [...schemas, ...others]
  const comparison: Comparison = {
    definitions: allTypes(own),
    reexports: allReexports(own),
    index: new TypeIndex(all),
    isDeclarations: false,
    noun: 'schema',
    location: source.location,
    module: moduleAt(job, source.file, source.location),
    findings: new Findings(job),
  }
  const matched = compareSyntax(comparison)
  const typescript = findTypescript(job, source.location)
  if (typescript) compareTypes(job, typescript, comparison, { ...matched, imports: allImports(all) })
}

/** Holds hand-written declarations against their JavaScript by names and literals, since it has no types of its own. */
export function holdDeclarations(job: Job, written: TypesSchema, script: string): void {
  const unmeant = unmeantExports(job, written.file)
  const types = written.types.map((each) =>
    unmeant.has(each.name) && !each.export ? { ...each, export: 'none' as const } : each,
  )
  const declarations = { ...written, types }
  compareSyntax({
    definitions: declarations.types,
    reexports: declarations.reexports ?? [],
    index: new TypeIndex([declarations]),
    isDeclarations: true,
    noun: 'declarations',
    location: declarations.location,
    module: moduleAt(job, script, declarations.location),
    findings: new Findings(job),
  })
}

/**
 * The names that declarations export with no value behind them: those of `export type`, and those with no `export`,
 * which TypeScript exports all the same from a declaration file that has no export list.
 */
function unmeantExports(job: Job, file: string): Set<string | undefined> {
  const { modules } = new Reading(job, [file], false)
  const { scope, program } = modules.load(file)
  const hasExports = program.body.some(({ type }) => type.startsWith('Export'))
  const unmeant = [...modules.exportsOf(scope).values()].filter(({ name = '', link, scope: holder }) => {
    const declarations = link.commented || holder !== scope ? [] : (scope.entities.get(name)?.declarations ?? [])
    return link.typeOnly || (hasExports && declarations.some(({ statement }) => !statement.type.startsWith('Export')))
  })
  return new Set(unmeant.map(({ name }) => name))
}

function compareSyntax(comparison: Comparison): Omit<Matched, 'imports'> {
  const pairs = pairsOf(comparison)
  const taken = objectArguments(comparison, pairs)
  compareFunctions(comparison, pairs)
  compareOptions(comparison, taken)
  compareValues(comparison, pairs, taken)
  return { pairs, taken }
}

function moduleAt(job: Job, written: string, at: Location): CodeValue {
  const { path: file } = job.read(findScript(job, written) ?? written, at)
  if (!CODE_FILE.test(file)) throw new InputError(`The source ${file} is not JavaScript or TypeScript.`, at)
  const reading = new Reading(job, [file], false)
  const { scope } = reading.modules.load(file)
  const site = { reading, scope, bound: [], isInternal: true }
  return { site, location: scope.source.locate(0), target: scope, comments: [] }
}

/** A schema without the embeds that describe another package or another module. */
function withoutForeignEmbeds(schema: TypesSchema, source: string): TypesSchema {
  const embeds = schema.embeds
    .filter((embed) => !isInstalled(embed.schema.file) && (embed.schema.source?.file ?? source) === source)
    .map((embed) => ({ ...embed, schema: withoutForeignEmbeds(embed.schema, source) }))
  return { ...schema, embeds }
}
