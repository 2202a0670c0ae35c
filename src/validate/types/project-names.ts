import path from 'node:path'
import type { SourceFile } from '../../diagnostics/source-file.js'
import { SCHEMA_OR_CODE, XML_FILE } from '../../disk/file-kinds.js'
import { Job } from '../../job/job.js'
import { filesAt } from '../../job/walk.js'
import { memoize } from '../../js-utils/memoize.js'
import { allImports, allTypes } from '../../model/schema-queries.js'
import type { TypesSchema } from '../../model/types.js'
import { schemaKind } from '../../read/schema-root.js'
import { readTypes } from '../../read/types/read-types.js'

/** What a project declares, in its schemas and its code. */
export interface ProjectNames {
  /** The declared names, each both with its namespace and without. */
  readonly names: ReadonlySet<string>
  /** The namespaces in which the project's own schemas define types. */
  readonly namespaces: ReadonlySet<string>
}

const USUAL_FOLDERS = ['types', 'src']

const MARKER = /^\/\* (?:typal|documentary) (\S+).*(?:\n[ \t]*\S.*)*/gm
/** The placeholder that `--dts` writes for an unknown type, which must not count as a declaration of it. */
const STAND_IN = /^type \S+ = any$/gm
const DECLARATION = /(?:@callback|@template|\b(?:class|enum|function|import|interface|type))[ \t]+([\w$.]+)/g
const TYPEDEF_LINE = /@typedef\b.*/g
const AFTER_BRACE = /\}[ \t]*([\w$.]+)/g
const IMPORT_LIST = /\b(?:import(?: type)?|const|let|var) ?\{([^{}]*)\}/g

/** The names declared in `types/`, `src/`, the working folder itself and the top folder that a file is in. */
export function projectNames(job: Job, { file }: { readonly file: string }): ProjectNames {
  const top = file.startsWith('../') ? path.posix.dirname(file) : file.slice(0, Math.max(0, file.indexOf('/')))
  const folders = top && !USUAL_FOLDERS.includes(top) ? [...USUAL_FOLDERS, top] : USUAL_FOLDERS
  return job.once(`names in ${folders}`, (watcher) => {
    // What is wrong with these files is no concern of the job that asks, so they are read by one that is thrown away.
    const reader = new Job(job.workspace)
    const names = namesIn(reader, filesIn(reader, folders))
    for (const input of reader.result().inputs) watcher.dependOn(input)
    return names
  })
}

// An editor asks at each keystroke, and keeps the source of each file that has not changed.
const markedSchemasOf = memoize(({ text }: SourceFile) => [...text.matchAll(MARKER)].map(([, file = '']) => file))
const namesOf = memoize(({ text }: SourceFile) => namesInCode(text))

function filesIn(reader: Job, folders: readonly string[]): string[] {
  const atTop = (reader.attempt(() => reader.list('.')) ?? []).filter((name) => SCHEMA_OR_CODE.test(name))
  const below = folders
    .filter((folder) => reader.kind(folder) === 'folder')
    .flatMap((folder) => reader.attempt(() => filesAt(reader, folder, SCHEMA_OR_CODE)) ?? [])
  return [...atTop, ...below]
}

function namesIn(reader: Job, files: readonly string[]): ProjectNames {
  const code = files
    .filter((file) => !XML_FILE.test(file))
    .flatMap((file) => reader.attempt(() => reader.readAsSaved(file))?.normalised ?? [])
  const marked = code.flatMap(markedSchemasOf)
  const schemasAt = (paths: readonly string[]): TypesSchema[] =>
    paths.flatMap(
      (file) => (reader.attempt(() => schemaKind(reader, file)) === 'types' && readTypes(reader, file)) || [],
    )
  const own = schemasAt(files.filter((file) => XML_FILE.test(file)))
  const schemas = [...own, ...schemasAt(marked)]
  const inSchemas = [...allTypes(schemas), ...allImports(schemas)].flatMap(({ name, fullName }) => [fullName, name])
  return {
    names: new Set([...inSchemas, ...code.flatMap(namesOf)]),
    namespaces: new Set(own.flatMap(({ namespace }) => namespace ?? [])),
  }
}

/**
 * The names that a file may declare. Too many are better than too few, which would raise false warnings. The generated
 * block under a marker is skipped, since it may name a type that is now gone.
 */
function namesInCode(source: string): string[] {
  const text = source.replace(MARKER, '').replace(STAND_IN, '')
  const captured = (within: string, pattern: RegExp): string[] =>
    [...within.matchAll(pattern)].map(([, name = '']) => name)
  return [
    ...captured(text, DECLARATION),
    ...(text.match(TYPEDEF_LINE) ?? []).flatMap((line) => captured(line, AFTER_BRACE)),
    ...captured(text, IMPORT_LIST).flatMap((list) => list.match(/[\w$]+/g) ?? []),
  ]
}
