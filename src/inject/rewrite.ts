import type { SourceFile } from '../diagnostics/source-file.js'
import type { CommentScope } from '../emit/jsdoc/names.js'
import type { Job } from '../job/job.js'
import { allImports, allTypes, definesType } from '../model/schema-queries.js'
import { TypeIndex } from '../model/type-index.js'
import type { TypeDefinition, TypesSchema } from '../model/types.js'
import { readTypes } from '../read/types/read-types.js'
import { withLineEnds } from '../text/encoding.js'
import { type Edit, type Range, rangesAfter, splice } from '../text/splice.js'
import { didYouMean } from '../text/suggest.js'
import { generateBlock, type ModeFlags, modeOf } from './block.js'
import { findComments, type ScriptComment } from './comments.js'
import { tagsOf } from './doc-tags.js'
import { findMarkers, type ScriptMarker } from './markers.js'
import { generatedRanges } from './old-block.js'
import { expandParams, type Param, paramsAmong } from './params.js'

export interface RewriteSettings extends ModeFlags {
  /** Whether `@param` names types with their namespace. */
  readonly useNamespace?: boolean
  /** Schemas whose types `@param` knows, besides those of the file's markers. */
  readonly schemas: readonly TypesSchema[]
}

export interface RewrittenScript {
  readonly text: string
  /** Where the new blocks are in the text. */
  readonly blocks: readonly Range[]
  /** The schemas of the file's markers. */
  readonly schemas: readonly TypesSchema[]
  /** The author's `@param` tags. */
  readonly params: readonly Param[]
}

/** A script with the block under each marker made anew and its `@param` tags expanded. */
export function rewriteScript(job: Job, source: SourceFile, settings: RewriteSettings): RewrittenScript {
  const { text, format } = source
  const comments = findComments(text)
  const marked = findMarkers(job, source, comments).flatMap((marker) => {
    const schema = readTypes(job, marker.schemaFile, marker.location)
    if (schema) checkIgnored(job, marker, schema)
    return schema ? { marker, schema } : []
  })

  const declared = new Set<string>()
  const blocks = marked.flatMap(({ marker, schema }): Edit[] => {
    const mode = modeOf(marker, settings)
    const old = generatedRanges(text, marker.end, schema, mode === 'closure').map((range) => ({ ...range, text: '' }))
    const lines = ['', ...generateBlock(marker, mode, schema, declared), ...(marker.end === text.length ? [''] : [])]
    return [{ start: marker.end, end: marker.end, text: withLineEnds(lines.join('\n'), format.lineEnd) }, ...old]
  })

  const schemas = marked.map(({ schema }) => schema)
  const authored = settings.externs
    ? []
    : outside(blocks, comments).filter((comment) => comment.text.includes('@param'))
  const paramGroups = authored.map((comment) => paramsAmong(source, tagsOf(text, comment)))
  const scope: CommentScope = {
    index: new TypeIndex(paramGroups.length ? [...settings.schemas, ...schemas] : []),
    dialect: settings.closure ? 'closure' : 'typescript',
    naming: settings.closure || settings.useNamespace ? 'full' : 'short',
  }
  const known = byParamName(scope)
  const expansions = paramGroups.flatMap((params) => expandParams(text, params, known, scope, format.lineEnd))
  const edits = [...blocks, ...expansions]
  const inserted = blocks.filter((edit) => edit.text)
  return { text: splice(text, edits), blocks: rangesAfter(edits, inserted), schemas, params: paramGroups.flat() }
}

/** The definitions that a `@param` may name. A type hides a function or a constant of its name. */
function byParamName({ index, naming }: CommentScope): Map<string, TypeDefinition> {
  const values = index.types.filter(({ kind }) => kind === 'method' || kind === 'const')
  const all = [...values, ...index.types.filter(definesType)]
  return new Map(all.map((type) => [naming === 'full' ? type.fullName : type.name, type]))
}

/** The comments that no edit replaces. Both lists are in the order of the file. */
function outside(edits: readonly Edit[], comments: readonly ScriptComment[]): ScriptComment[] {
  let index = 0
  return comments.filter(({ start }) => {
    while ((edits[index]?.end ?? Infinity) <= start) index++
    return start < (edits[index]?.start ?? Infinity)
  })
}

/** Warns of an ignored name that looks like a typo. A name that has simply left the schema does no harm. */
export function checkIgnored(job: Job, { ignore, location }: ScriptMarker, schema: TypesSchema): void {
  if (!ignore.length) return
  const items = [...allTypes([schema]), ...allImports([schema])]
  const fullNames = new Set(items.map(({ fullName }) => fullName))
  for (const name of ignore.filter((entry) => !fullNames.has(entry))) {
    const meant = items.find((item) => item.name === name)
    const hint = meant ? `Did you mean "${meant.fullName}"?` : didYouMean(name, fullNames)
    if (hint) job.warn(`Nothing in ${schema.file} is named "${name}", so nothing is ignored for it.`, location, hint)
  }
}
