import type { RenderOptions } from '../../types/config.js'
import { renderModel } from '../emit/render-model.js'
import type { Job } from '../job/job.js'
import { STDOUT } from '../job/output.js'
import { readModel } from './read-model.js'

/** Renders a user's template over the model of some schemas. */
export function renderJob(job: Job, { template, schemas, output = STDOUT }: RenderOptions): void {
  const source = job.attempt(() => job.read(template))
  const model = readModel(job, schemas)
  if (source && !job.failed) job.emit({ path: output, text: renderModel(source, model) })
}
