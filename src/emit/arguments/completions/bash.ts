import type { Job } from '../../../job/job.js'
import type { Program } from '../../../model/program.js'
import { defineLayout } from '../../layout.js'
import template from './bash.hbs'
import { POSIX_HELPERS } from './posix.js'
import { type CompletionView, completionView } from './view.js'

const layout = defineLayout<CompletionView>('bash', template, POSIX_HELPERS)

export function bashCompletions(job: Job, program: Program): string {
  return layout(job, completionView(job, program))
}
