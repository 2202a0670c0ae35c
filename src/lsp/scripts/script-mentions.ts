import path from 'node:path'
import type { SourceFile } from '../../diagnostics/source-file.js'
import { isAtOrBelow } from '../../disk/paths.js'
import { findComments, type ScriptComment } from '../../inject/comments.js'
import { findMarkers } from '../../inject/markers.js'
import { generatedRanges } from '../../inject/old-block.js'
import { matchesOf } from '../../job/patterns.js'
import { isDefinition, TypeIndex } from '../../model/type-index.js'
import type { TypesSchema } from '../../model/types.js'
import { readTypesAt } from '../../read/types/read-types.js'
import { resolverFor } from '../../resolve/job-resolver.js'
import { type Range, splice } from '../../text/splice.js'
import { escapeRegExp } from '../../text/text.js'
import type { Mention } from '../language.js'
import { mentionsInLinks } from '../names/link-mentions.js'
import { mentionsInNames, mentionsInType, type Site } from '../names/mentions.js'
import { type Scope, scopeOfIndex, scopeOfProject, withFallback } from '../names/scopes.js'
import { holds } from '../syntax/loose-tag.js'
import { settingsOf } from '../view/settings.js'
import type { Snapshot } from '../view/snapshot.js'
import { type CommentType, typesInComment } from './comment-types.js'

const IMPORT_TYPE = /import\(\s*['"](\.[^'"]*)['"]\s*\)\.([\p{ID_Continue}$.]+)/dgu
/** The name after a typedef's type. Closure mode puts a `$` before the names of its helpers. */
const TYPEDEF_NAME = /\}[ \t]*\$?([\p{ID_Continue}$.]+)/uy
const EXTERN_NAME = /^(?:var )?([\p{ID_Start}_$][\p{ID_Continue}$.]*)/dgmu

interface Marked {
  readonly schema: TypesSchema
  /** The rest of the marker's line, from its path on. */
  readonly settings: Range
  /** What the last build generated under it. */
  readonly generated: readonly Range[]
}

function markedSchemas(snapshot: Snapshot, source: SourceFile, comments: readonly ScriptComment[]): Marked[] {
  return findMarkers(snapshot.job(), source, comments).flatMap(({ schemaFile, location, end }) => {
    const schema = snapshot.schema(schemaFile)
    if (!schema) return []
    const settings = { start: source.offsetOf(location) + schemaFile.length, end }
    const isClosure = source.text.includes('@suppress {nonStandardJsDocs}')
    return { schema, settings, generated: generatedRanges(source.text, end, schema, isClosure) }
  })
}

/** The schemas that the project's runs of typal give a script with `--types`. */
async function givenSchemas(snapshot: Snapshot, file: string): Promise<TypesSchema[]> {
  const job = snapshot.job()
  const expand = async (typed: readonly string[]): Promise<string[]> =>
    (await Promise.all(typed.map((each) => matchesOf(job, each)))).flat().map((each) => job.workspace.relative(each))
  const schemas: TypesSchema[] = []
  for (const { sources, types } of (await settingsOf(snapshot)).typal) {
    const isRead = types && (await expand(sources)).some((start) => isAtOrBelow(file, start))
    if (isRead) schemas.push(...readTypesAt(job, await expand(types), 'optional'))
  }
  return schemas
}

/**
 * The mentions of a word in a script's doc comments and markers. The generated blocks are among them, because a build
 * keeps an extern whose name is no longer in the schema.
 */
export async function mentionsInScript(snapshot: Snapshot, source: SourceFile, word: string): Promise<Mention[]> {
  const { text } = source
  const comments = findComments(text)
  const marked = markedSchemas(snapshot, source, comments)
  const generated = marked.flatMap((each) => each.generated)
  const isGenerated = (offset: number): boolean => generated.some((range) => holds(range, offset))
  const schemas = [...marked.map(({ schema }) => schema), ...(await givenSchemas(snapshot, source.path))]
  const project = scopeOfProject(snapshot, source.path)
  // With its namespace, a name is unmistakable in any script.
  const qualified: Scope = (name) =>
    project(name).filter((found) => isDefinition(found) && !!found.namespace && found.fullName === name)
  const known = withFallback(scopeOfIndex(new TypeIndex(schemas)), qualified)
  const docs = comments.filter((comment) => comment.text.startsWith('/**') && comment.text.includes(word))
  const isOwnName = declaresItself(
    codeOf(text, comments),
    docs.filter(({ start }) => !isGenerated(start)),
    word,
  )
  const siteAt = (start: number, part: string, scope = known): Site => ({ snapshot, start, text: part, scope })

  const inComment = (comment: ScriptComment): Mention[] => {
    const scope: Scope = isGenerated(comment.start)
      ? withFallback(known, project)
      : (name) => (isOwnName && name.split('.')[0] === word ? [] : known(name))
    const bound = [...comment.text.matchAll(/@template\s+(?:\{.*\}\s*)?([\w$, ]+)/g)].flatMap(([, list = '']) =>
      list.split(/[, ]+/),
    )
    return [
      ...mentionsInLinks(siteAt(comment.start, comment.text, scope), word),
      ...typesInComment(comment).flatMap((type) => [
        ...mentionsInType({ ...siteAt(type.start, type.text, scope), bound }, word),
        ...inImports(type),
        ...(type.tag === 'typedef' ? inTypedefName(type) : []),
      ]),
    ]
  }
  const inImports = (type: CommentType): Mention[] =>
    [...type.text.matchAll(IMPORT_TYPE)].flatMap(({ 1: specifier = '', 2: name = '', indices }) => {
      const scope = scopeOfIndex(new TypeIndex(schemasBehind(snapshot, source.path, specifier)))
      return mentionsInNames(siteAt(type.start + (indices?.[2]?.[0] ?? 0), name, scope), word)
    })
  const inTypedefName = (type: CommentType): Mention[] => {
    TYPEDEF_NAME.lastIndex = type.start + type.text.length
    const [, name = ''] = TYPEDEF_NAME.exec(text) ?? []
    // A typedef by hand has a name of its own, unless it brings a schema's type in under its namespace.
    const scope = isGenerated(type.start) ? known : qualified
    return mentionsInNames(siteAt(TYPEDEF_NAME.lastIndex - name.length, name, scope), word)
  }
  const inExterns = ({ start, end }: Range): Mention[] =>
    [...text.slice(start, end).matchAll(EXTERN_NAME)].flatMap(({ 1: name = '', indices }) =>
      mentionsInNames(siteAt(start + (indices?.[1]?.[0] ?? 0), name), word),
    )
  const inIgnoreLists = ({ schema, settings: { start, end } }: Marked): Mention[] =>
    [...text.slice(start, end).matchAll(/(?<=\bignore:)\s*[^\s,]+(?:,\s*[^\s,]+)*/g)].flatMap(({ 0: list, index }) =>
      mentionsInNames(siteAt(start + index, list, scopeOfIndex(new TypeIndex([schema]))), word),
    )
  return [...marked.flatMap(inIgnoreLists), ...docs.flatMap(inComment), ...generated.flatMap(inExterns)]
}

function codeOf(text: string, comments: readonly ScriptComment[]): string {
  return splice(
    text,
    comments.map((comment) => ({ ...comment, text: ' ' })),
  )
}

/** Whether a script has a type of its own under a name, which then hides the schema's. */
function declaresItself(code: string, docs: readonly ScriptComment[], word: string): boolean {
  const name = `${escapeRegExp(word)}(?![\\w$.])`
  const inComment = new RegExp(`@(?:typedef\\s*\\{.*\\}|typedef|callback)\\s*${name}|@import\\s*\\{[^}]*\\b${name}`)
  const inCode = new RegExp(`\\b(?:class|interface|enum)\\s+${name}|\\bimport\\s+(?:type\\s+)?(?:\\{[^}]*\\b)?${name}`)
  return docs.some((comment) => inComment.test(comment.text)) || inCode.test(code)
}

/** The schemas whose types a script gets by importing another that has markers. */
function schemasBehind(snapshot: Snapshot, importer: string, specifier: string): TypesSchema[] {
  const { workspace } = snapshot
  const file = resolverFor(snapshot.job()).complete(workspace.resolve(path.posix.join(importer, '..', specifier)))
  const source = file ? snapshot.source(workspace.relative(file)) : undefined
  return source ? markedSchemas(snapshot, source, findComments(source.text)).map(({ schema }) => schema) : []
}
