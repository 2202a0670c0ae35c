import type { SourceFile } from '../../diagnostics/source-file.js'
import { XML_FILE } from '../../disk/file-kinds.js'
import { findComments } from '../../inject/comments.js'
import { findMarkers, KEYWORDS, MAY_BE_MARKED, type ScriptMarker } from '../../inject/markers.js'
import { checkIgnored } from '../../inject/rewrite.js'
import { Job } from '../../job/job.js'
import { readTypes } from '../../read/types/read-types.js'
import type { CheckResult, Explanation, Language, Mention, Offer, OutlineItem } from '../language.js'
import { holds } from '../syntax/loose-tag.js'
import { offerPaths, offerValues } from '../syntax/offers.js'
import type { Snapshot } from '../view/snapshot.js'
import { mentionsInScript } from './script-mentions.js'

const OPENING = /^\/\* (?:typal|documentary) +(\S*)( [^*]*)?$/

/** A script. Only its typal markers, and the names of schemas' types in its comments, are ours. */
export class ScriptLanguage implements Language {
  constructor(
    private readonly snapshot: Snapshot,
    private readonly source: SourceFile,
  ) {}

  check(): CheckResult {
    if (!MAY_BE_MARKED.test(this.source.text)) return { diagnostics: [] }
    const job = this.snapshot.job()
    for (const marker of this.#markers(job)) {
      const schema = readTypes(job, marker.schemaFile, marker.location)
      if (schema) checkIgnored(job, marker, schema)
    }
    return job.result()
  }

  mentions(word: string): Promise<Mention[]> {
    return mentionsInScript(this.snapshot, this.source, word)
  }

  explain(offset: number): Explanation | undefined {
    const { source, snapshot } = this
    for (const { schemaFile, location, end } of this.#markers(new Job(snapshot.workspace))) {
      if (!holds({ start: source.offsetOf({ ...location, column: 1 }), end }, offset)) continue
      const schema = snapshot.schema(schemaFile)
      if (!schema) return undefined
      const start = source.offsetOf(location)
      return { start, end: start + schemaFile.length, help: schema.description, leadsTo: schema.location }
    }
    return undefined
  }

  complete(offset: number): Offer | undefined {
    const { text } = this.source
    const [, file, settings] = OPENING.exec(text.slice(text.lastIndexOf('\n', offset - 1) + 1, offset)) ?? []
    if (file === undefined) return undefined
    if (settings !== undefined) return offerValues(text, offset, [...KEYWORDS, 'ignore:'])
    const typed = { start: offset - file.length, end: offset }
    return offerPaths({ workspace: this.snapshot.workspace, text, typed, dotFolder: '.', files: XML_FILE })
  }

  outline(): OutlineItem[] {
    return []
  }

  #markers(job: Job): ScriptMarker[] {
    const { source } = this
    return MAY_BE_MARKED.test(source.text) ? findMarkers(job, source, findComments(source.text)) : []
  }
}
