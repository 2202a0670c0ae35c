import type { Location } from '../diagnostics/diagnostic.js'
import type { SourceFile } from '../diagnostics/source-file.js'
import type { Job } from '../job/job.js'
import { didYouMean } from '../text/suggest.js'
import { commaList } from '../text/text.js'
import { indentBefore, lineEndAt, type ScriptComment } from './comments.js'

export const KEYWORDS = ['closure', 'externs', 'namespace', 'noSuppress', 'skipNsDecl', 'noEmbed', 'no-embed'] as const
export type Keyword = (typeof KEYWORDS)[number]

/** A `typal` comment in a script, under which a schema's types are generated. */
export interface ScriptMarker {
  readonly schemaFile: string
  readonly keywords: ReadonlySet<Keyword>
  readonly ignore: readonly string[]
  /** The end of its line, where its block begins. */
  readonly end: number
  readonly location: Location
}

/** Matches a marker and its near misses. The schema's path may have spaces if it ends in `.xml`. */
const MARKER = /^(\/\*\*?|\/\/)\s*(typal|documentary)\s+(?:["'“‘]?(\S.*?\.xml)["'”’]?|(\S+))(?=\s|$)(.*)$/i
/** A quick test, so that most files need no search for their comments. */
export const MAY_BE_MARKED = /[/*][ \t]*(?:typal|documentary)\s/i
const LONGEST_MARKER = 5000

/** The markers among a script's comments. One that is nearly a marker gets a warning. */
export function findMarkers(job: Job, source: SourceFile, comments: readonly ScriptComment[]): ScriptMarker[] {
  return comments.flatMap((comment) => (comment.text.length < LONGEST_MARKER && markerIn(job, source, comment)) || [])
}

function markerIn(job: Job, source: SourceFile, { start, end, text }: ScriptComment): ScriptMarker | undefined {
  const [, opener, word = '', xmlFile, otherFile = '', rest = ''] =
    MARKER.exec(text.replace(/\*\/$/, '').trimEnd()) ?? []
  if (!opener) return undefined
  const settings = rest
    .replace(/([:,])\s+/g, '$1')
    .split(/\s+/)
    .filter(Boolean)
  const isSetting = (setting: string): boolean => isKeyword(setting) || setting.startsWith('ignore:')
  // A sentence that merely begins with the tool's name is no marker.
  const isMeant = xmlFile
    ? !/\s/.test(xmlFile) || job.kind(xmlFile)
    : settings.every(isSetting) && /[./]\w/.test(otherFile)
  if (!isMeant) return undefined
  const schemaFile = xmlFile ?? otherFile
  const location = source.locate(start + text.indexOf(schemaFile, text.indexOf(word) + word.length))
  if (opener !== '/*' || word !== word.toLowerCase() || indentBefore(source.text, start) !== '') {
    const hint = `A marker is "/* typal ${schemaFile} */", in lower case and at the start of a line.`
    if (xmlFile && settings.every(isSetting))
      job.warn('This comment is not a marker, so nothing is generated under it.', source.locate(start), hint)
    return undefined
  }
  const lineEnd = lineEndAt(source.text, end)
  if (!/^\s*(\/\/.*)?$/.test(source.text.slice(end, lineEnd))) {
    job.error('A marker must be alone on its line.', source.locate(end))
    return undefined
  }
  for (const setting of settings.filter((item) => !isSetting(item))) {
    job.warn(
      `Unknown keyword "${setting}" in the marker.`,
      source.locate(start + text.lastIndexOf(setting.split(/(?<=[:,])/, 1).join(''))),
      didYouMean(setting, KEYWORDS),
    )
  }
  const ignore = settings.flatMap((setting) =>
    setting.startsWith('ignore:') ? commaList(setting.slice('ignore:'.length)) : [],
  )
  return { schemaFile, keywords: new Set(settings.filter(isKeyword)), ignore, end: lineEnd, location }
}

function isKeyword(word: string): word is Keyword {
  return KEYWORDS.includes(word as Keyword)
}
