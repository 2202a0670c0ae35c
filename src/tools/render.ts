import type { RenderOptions } from '../../types/config.js'
import { InputError } from '../diagnostics/diagnostic.js'
import type { SourceFile } from '../diagnostics/source-file.js'
import { renderModel } from '../emit/render-model.js'
import { formatted } from '../format/formatted.js'
import type { Job } from '../job/job.js'
import { STDOUT } from '../job/output.js'
import { expandPatterns } from '../job/patterns.js'
import { readModel } from './read-model.js'

/** Renders a user's template over the model of some schemas. */
export async function renderJob(job: Job, options: RenderOptions): Promise<void> {
  const { template, schemas, output = STDOUT } = options
  const source = await job.attemptAsync(() => readTemplate(job, template))
  const model = await readModel(job, schemas)
  if (!source || job.failed) return
  job.emit({ path: output, text: await formatted(job, options, output, renderModel(source, model)) })
}

async function readTemplate(job: Job, template: string): Promise<SourceFile> {
  const [file = template, other] = await expandPatterns(job, [template])
  if (other) throw new InputError(`There must be one template, but "${template}" matches both ${file} and ${other}.`)
  return job.read(file)
}
