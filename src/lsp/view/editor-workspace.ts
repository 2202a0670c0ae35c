import path from 'node:path'
import type { Location } from '../../diagnostics/diagnostic.js'
import type { SourceFile } from '../../diagnostics/source-file.js'
import { Workspace } from '../../job/workspace.js'
import { orUndefined } from '../../js-utils/or-undefined.js'
import type { DiskView } from './disk-view.js'
import type { Documents } from './document.js'

/** An inert workspace in which the open files have their unsaved text, and the others come from the view of the disk. */
export class EditorWorkspace extends Workspace {
  constructor(
    private readonly disk: DiskView,
    private readonly documents: Documents,
  ) {
    super({ cwd: disk.root, isInert: true })
    for (const [file, document] of documents) this.overlay(file, document.sourceIn(this.cwd).text)
  }

  override load(file: string, at?: Location): SourceFile | undefined {
    const absolute = this.resolve(file)
    return this.documents.get(absolute)?.sourceIn(this.cwd) ?? this.disk.load(absolute, at)
  }

  override kind(file: string): 'file' | 'folder' | undefined {
    return this.disk.kind(this.resolve(file)) ?? super.kind(file)
  }

  override list(folder: string): string[] {
    const absolute = this.resolve(folder)
    const saved = orUndefined(() => this.disk.entries(absolute))
    const hasOpenFiles = [...this.documents.keys()].some((file) => file.startsWith(absolute + path.sep))
    return saved && !hasOpenFiles ? saved.map(({ name }) => name).sort() : super.list(folder)
  }
}
