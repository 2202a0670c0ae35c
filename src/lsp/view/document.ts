import { SourceFile } from '../../diagnostics/source-file.js'
import { pathFrom } from '../../disk/paths.js'

const BOM = '\ufeff'

/** One version of a file that is open in the editor. */
export class Document {
  /** Some editors send the byte order mark, and then count it as a character of the first line. */
  readonly hasBom: boolean
  readonly #sources = new Map<string, SourceFile>()

  constructor(
    /** The editor's own spelling of the address, which it expects back. */
    readonly uri: string,
    /** The absolute path. */
    readonly file: string,
    readonly version: number,
    private readonly text: string,
  ) {
    this.hasBom = text.startsWith(BOM)
  }

  /** The text as the readers see it, under its path from a project's folder. */
  sourceIn(root: string): SourceFile {
    let source = this.#sources.get(root)
    if (!source) {
      const name = pathFrom(root, this.file)
      source = new SourceFile(name, this.hasBom ? this.text.slice(BOM.length) : this.text).normalised
      this.#sources.set(root, source)
    }
    return source
  }
}

/** The open files, by their absolute paths. */
export type Documents = ReadonlyMap<string, Document>
