import type { SourceFile } from '../../diagnostics/source-file.js'
import { XML_FILE } from '../../disk/file-kinds.js'
import { Job } from '../../job/job.js'
import { orUndefined } from '../../js-utils/or-undefined.js'
import type { TypesSchema } from '../../model/types.js'
import { schemaKind } from '../../read/schema-root.js'
import { ownPartKey, readTypes } from '../../read/types/read-types.js'
import type { Documents } from './document.js'
import { EditorWorkspace } from './editor-workspace.js'
import type { ProjectMemory } from './project.js'
import { SchemaFile, type SchemaReading } from './schema-file.js'

/** A project at one moment, with its unsaved text. Each request has its own, and reads only what it needs. */
export class Snapshot {
  readonly workspace: EditorWorkspace
  readonly #readings = new Map<string, SchemaReading>()
  #files?: readonly string[]
  #schemaPaths?: readonly string[]

  constructor(
    readonly project: ProjectMemory,
    readonly documents: Documents,
    /** Whether speed matters more than the diagnostics of the schemas. */
    private readonly isHasty = false,
  ) {
    this.workspace = new EditorWorkspace(project.disk, documents)
  }

  /** The paths of the project's files, with the open ones that are yet to be saved. */
  get files(): readonly string[] {
    const open = [...this.documents.keys()].map((file) => this.workspace.relative(file))
    const isNew = (file: string): boolean => !this.project.disk.kind(this.workspace.resolve(file))
    this.#files ??= [...this.project.savedFiles, ...open.filter((file) => !file.startsWith('../') && isNew(file))]
    return this.#files
  }

  /** A file's text with `\n` for its line ends, if it can be read. */
  source(file: string): SourceFile | undefined {
    return orUndefined(() => this.workspace.load(file))?.normalised
  }

  /** A new job, for which the project's types schemas have been read already. */
  job(): Job {
    this.#readSchemas()
    return new Job(this.workspace)
  }

  /** The project's types schemas, with those that they embed. */
  schemas(): TypesSchema[] {
    return this.#readSchemas().flatMap((file) => this.schema(file) ?? [])
  }

  /** A schema or a module. What is wrong with it is not reported. */
  schema(file: string): TypesSchema | undefined {
    return readTypes(this.job(), file, undefined, 'optional')
  }

  /** Reads a types schema's own text, and has every job of this snapshot use the result. */
  reading(source: SourceFile): SchemaReading {
    const { project, workspace, isHasty } = this
    const known = this.#readings.get(source.path)
    if (known) return known
    const file = project.schemaFiles.get(source.path) ?? new SchemaFile()
    project.schemaFiles.set(source.path, file)
    const generation = `${project.disk.generation} ${[...this.documents.keys()]}`
    const reading = file.read({ workspace, source, generation, isHasty })
    this.#readings.set(source.path, reading)
    new Job(workspace).once(ownPartKey(source.path), () => reading.own)
    return reading
  }

  #readSchemas(): readonly string[] {
    if (this.#schemaPaths) return this.#schemaPaths
    const job = new Job(this.workspace)
    const sources = this.files.flatMap((file) => (XML_FILE.test(file) && this.source(file)) || [])
    const schemas = sources.filter(({ path }) => schemaKind(job, path) === 'types')
    for (const source of schemas) this.reading(source)
    this.#schemaPaths = schemas.map(({ path }) => path)
    for (const file of this.project.schemaFiles.keys()) {
      if (!this.#readings.has(file) && !this.documents.has(this.workspace.resolve(file)))
        this.project.schemaFiles.delete(file)
    }
    return this.#schemaPaths
  }
}
