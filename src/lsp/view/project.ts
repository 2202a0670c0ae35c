import { DiskView } from './disk-view.js'
import { savedFiles } from './project-files.js'
import type { SchemaFile } from './schema-file.js'

/** What the server remembers of one package from one request to the next. */
export class ProjectMemory {
  readonly disk: DiskView
  readonly schemaFiles = new Map<string, SchemaFile>()
  #files?: { readonly generation: number; readonly paths: readonly string[] }

  constructor(
    readonly root: string,
    onChange: () => void,
  ) {
    this.disk = new DiskView(root, onChange)
  }

  get savedFiles(): readonly string[] {
    const { generation } = this.disk
    if (this.#files?.generation !== generation) this.#files = { generation, paths: savedFiles(this.disk) }
    return this.#files.paths
  }
}
