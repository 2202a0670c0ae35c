// The protocol counts lines and UTF-16 units from 0. A line end is never counted, so CRLF needs no care.
import { pathToFileURL } from 'node:url'
import type * as Protocol from 'vscode-languageserver/node'
import type { SourceFile } from '../../diagnostics/source-file.js'
import type { Range } from '../../text/splice.js'
import type { Document } from '../view/document.js'
import type { Snapshot } from '../view/snapshot.js'

/** Converts between the offsets of a file and the editor's positions in it. */
export class Positions {
  readonly uri: string
  readonly document: Document | undefined

  constructor(
    snapshot: Snapshot,
    private readonly source: SourceFile,
  ) {
    const file = snapshot.workspace.resolve(source.path)
    this.document = snapshot.documents.get(file)
    this.uri = this.document?.uri ?? pathToFileURL(file).href
  }

  offsetOf({ line, character }: Protocol.Position): number {
    return this.source.offsetOf({ line: line + 1, column: Math.max(0, character - this.#margin(line)) + 1 })
  }

  rangeOf({ start, end }: Range): Protocol.Range {
    return { start: this.#positionOf(start), end: this.#positionOf(end) }
  }

  #positionOf(offset: number): Protocol.Position {
    const { line, column } = this.source.locate(offset)
    return { line: line - 1, character: column - 1 + this.#margin(line - 1) }
  }

  #margin(line: number): number {
    return Number(line === 0 && !!this.document?.hasBom)
  }
}
