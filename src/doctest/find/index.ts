import { CODE_FILE, XML_FILE } from '../../disk/file-kinds.js'
import type { Job } from '../../job/job.js'
import type { Fence } from '../fence.js'
import { fencesInComments } from './in-comments.js'
import { fencesInSchema } from './in-schema.js'

/** The fences of a script or a schema. Any other file is read as Markdown. */
export async function fencesIn(job: Job, file: string): Promise<Fence[]> {
  const source = job.read(file)
  if (CODE_FILE.test(file)) return fencesInComments(source)
  if (XML_FILE.test(file)) return fencesInSchema(source)
  return (await import('./in-markdown.js')).fencesInMarkdown(source)
}
