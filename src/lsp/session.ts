import path from 'node:path'
import { fileURLToPath } from 'node:url'
import type * as Protocol from 'vscode-languageserver/node'
import { orUndefined } from '../js-utils/or-undefined.js'
import { Answers } from './features/answers.js'
import { CANDIDATE, languageOf } from './language-of.js'
import { Document, type Documents } from './view/document.js'
import { ProjectMemory } from './view/project.js'
import { rootOf } from './view/project-files.js'
import { Snapshot } from './view/snapshot.js'

/** The request for completions that follows a keystroke has this long to arrive, and so to go first. */
const AFTER_EDIT_MS = 10
/** The other open files are checked once the typing pauses for this long, and all are after a change on disk. */
const AFTER_PAUSE_MS = 150

export interface Editor {
  readonly capabilities: Protocol.TextDocumentClientCapabilities
  /** The absolute paths of the folders that it has open. */
  readonly folders: readonly string[]
  publish(params: Protocol.PublishDiagnosticsParams): void
  log(error: unknown): void
}

export interface Manner {
  /** Whether to answer without reading a long, malformed schema whole, at the risk of missing some of its names. */
  readonly isHasty?: boolean
  /** Whether to look at the disk even if no watcher has told of a change, as before editing files. */
  readonly isThorough?: boolean
}

/** The absolute path of a `file:` address. Editors differ in the case of a Windows drive letter. */
export function pathOf(uri: string): string | undefined {
  return orUndefined(() => path.resolve(fileURLToPath(uri)).replace(/^[a-z]:/, (drive) => drive.toUpperCase()))
}

/** The open files of one editor and their projects. It does one piece of work at a time, in the order of asking. */
export class Session {
  /** Replaced at each change, so that a request is answered from the text that it was asked about. */
  #documents: Documents = new Map()
  readonly #roots = new Map<string, string>()
  readonly #projects = new Map<string, ProjectMemory>()
  /** The diagnostics that the editor has for each file, with the version that they are for. */
  readonly #published = new Map<string, { readonly version: number; readonly json: string }>()
  readonly #edited = new Set<string>()
  #queue: Promise<unknown> = Promise.resolve()
  #afterEdit?: NodeJS.Timeout
  #afterPause?: NodeJS.Timeout

  constructor(private readonly editor: Editor) {}

  /** Takes the text of a file that was opened or edited. */
  update(uri: string, version: number, text: string): void {
    const file = pathOf(uri)
    if (!file || !CANDIDATE.test(file)) return
    if (!this.#documents.has(file)) this.lookAtDisk()
    this.#documents = new Map(this.#documents).set(file, new Document(uri, file, version, text))
    this.#edited.add(file)
    this.#afterEdit ??= setTimeout(() => {
      const files = [...this.#edited]
      this.#edited.clear()
      this.#afterEdit = undefined
      this.#check(files)
    }, AFTER_EDIT_MS)
    this.#checkAllSoon()
  }

  close(uri: string): void {
    const file = pathOf(uri) ?? ''
    this.#documents = new Map([...this.#documents].filter(([each]) => each !== file))
    this.#roots.delete(file)
    if (this.#published.delete(file)) this.editor.publish({ uri, diagnostics: [] })
    this.lookAtDisk()
  }

  /** Compares all that is remembered with the disk, and then checks the open files. */
  lookAtDisk(): void {
    this.#enqueue(() => {
      this.#roots.clear()
      for (const { disk } of this.#projects.values()) disk.refresh({ thorough: true })
    })
    this.#checkAllSoon()
  }

  /** Answers a request about an open file, or gives `null` if that file is not ours. */
  answer<T>(uri: string, work: (answers: Answers) => Promise<T>, manner: Manner = {}): Promise<T | null> {
    const documents = this.#documents
    const document = documents.get(pathOf(uri) ?? '')
    return this.#enqueue(async () => {
      const answers = document && (await this.#answersFor(this.#snapshotFor(document, documents, manner), document))
      return answers ? work(answers) : null
    })
  }

  #enqueue<T>(work: () => Promise<T> | T): Promise<T> {
    const result = this.#queue.then(work)
    this.#queue = result.catch(() => {})
    return result
  }

  #checkAllSoon(): void {
    clearTimeout(this.#afterPause)
    this.#afterPause = setTimeout(() => this.#check([...this.#documents.keys()]), AFTER_PAUSE_MS).unref()
  }

  #check(files: readonly string[]): void {
    this.#enqueue(async () => {
      const documents = this.#documents
      const snapshots = new Map<ProjectMemory, Snapshot>()
      for (const document of files.flatMap((file) => documents.get(file) ?? [])) {
        try {
          const project = this.#projectOf(document)
          const snapshot = snapshots.get(project) ?? this.#snapshotFor(document, documents, {})
          snapshots.set(project, snapshot)
          this.#publish(document, await (await this.#answersFor(snapshot, document))?.diagnostics())
        } catch (error) {
          this.editor.log(error)
        }
      }
    })
  }

  /** A file that is not ours gets no message at all, unless it has just ceased to be. */
  #publish(document: Document, found: Protocol.Diagnostic[] | undefined): void {
    const { file, uri, version } = document
    const earlier = this.#published.get(file)
    const json = JSON.stringify(found ?? [])
    const isNews = earlier ? earlier.json !== json || (!!found && earlier.version !== version) : !!found
    if (!isNews || this.#documents.get(file) !== document) return
    this.#published.set(file, { version, json })
    this.editor.publish({ uri, version, diagnostics: found ?? [] })
  }

  #projectOf({ file }: Document): ProjectMemory {
    const root = this.#roots.get(file) ?? rootOf(file, this.editor.folders)
    const project = this.#projects.get(root) ?? new ProjectMemory(root, () => this.#checkAllSoon())
    this.#roots.set(file, root)
    this.#projects.set(root, project)
    return project
  }

  #snapshotFor(document: Document, documents: Documents, { isHasty, isThorough }: Manner): Snapshot {
    const project = this.#projectOf(document)
    project.disk.refresh({ thorough: isThorough })
    return new Snapshot(project, documents, isHasty)
  }

  async #answersFor(snapshot: Snapshot, document: Document): Promise<Answers | undefined> {
    const source = document.sourceIn(snapshot.project.root)
    const language = await languageOf(snapshot, source)
    return language && new Answers(snapshot, source, language, this.editor.capabilities)
  }
}
