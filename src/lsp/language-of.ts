import type { SourceFile } from '../diagnostics/source-file.js'
import { SCRIPT_NAMES, XML_FILE } from '../disk/file-kinds.js'
import { Job } from '../job/job.js'
import { schemaKind } from '../read/schema-root.js'
import { nearest } from '../text/suggest.js'
import type { Language } from './language.js'
import { optionsOfPage } from './pages/page-build.js'
import { PageLanguage } from './pages/page-language.js'
import { ArgumentsLanguage } from './schemas/arguments-language.js'
import { newSchema } from './schemas/new-schema.js'
import { TypesLanguage } from './schemas/types-language.js'
import { ScriptLanguage } from './scripts/script-language.js'
import type { Snapshot } from './view/snapshot.js'

/** The files that may be ours, going by their names. */
export const CANDIDATE = new RegExp(`\\.(?:xml|mdx?|markdown|html?)$|${SCRIPT_NAMES.source}`, 'i')
const USUAL_SCHEMA = /(?:^|\/)(?:types|arguments)\.xml$|^types\//i

/** How to treat a file, or `undefined` if it is not ours. */
export async function languageOf(snapshot: Snapshot, source: SourceFile): Promise<Language | undefined> {
  if (XML_FILE.test(source.path)) return schemaLanguage(snapshot, source)
  if (SCRIPT_NAMES.test(source.path)) return new ScriptLanguage(snapshot, source)
  const options = await optionsOfPage(snapshot, source)
  return options && new PageLanguage(snapshot, source, options)
}

function schemaLanguage(snapshot: Snapshot, source: SourceFile): Language | undefined {
  let kind: string | undefined = schemaKind(new Job(snapshot.workspace), source.path)
  if (!kind && USUAL_SCHEMA.test(source.path)) {
    const [, root] = /<([\w:.-]+)[^<>]*>/.exec(source.text.replace(/<!--[\s\S]*?-->/g, '')) ?? []
    if (!root) return newSchema(source)
    kind = nearest(root, ['types', 'arguments'])
  }
  if (kind === 'types') return new TypesLanguage(snapshot, source)
  return kind ? new ArgumentsLanguage(snapshot, source) : undefined
}
