import { InputError, type Location } from '../diagnostics/diagnostic.js'
import type { Job } from '../job/job.js'
import { didYouMean } from '../text/suggest.js'
import type { SchemaElement } from './xml/element.js'
import { parseXml } from './xml/parse-xml.js'

export type SchemaKind = 'types' | 'arguments'

/** The root element of a schema of the given kind. Throws an `InputError` if the file is anything else. */
export function schemaRoot(job: Job, file: string, kind: SchemaKind, at?: Location): SchemaElement {
  const root = parseXml(job, job.read(file, at))
  if (root.name === kind) return root
  throw new InputError(`Expected <${kind}> but found <${root.name}>.`, root.location, didYouMean(root.name, [kind]))
}

/** Which kind of schema a file is, going by its first tag, or `undefined` for other XML. */
export function schemaKind(job: Job, file: string): SchemaKind | undefined {
  const text = job.readAsSaved(file)?.text ?? ''
  for (const [, name] of text.matchAll(/<!--[\s\S]*?(?:-->|$)|<([\w:.-]+)/g)) {
    if (name) return name === 'types' || name === 'arguments' ? name : undefined
  }
  return undefined
}
