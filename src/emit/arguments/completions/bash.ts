import type { Job } from '../../../job/job.js'
import type { Program } from '../../../model/program.js'
import { defineLayout } from '../../layout.js'
import template from './bash.hbs'
import { posixWord } from './quoting.js'
import { type CompletionView, completionView } from './view.js'

const layout = defineLayout<CompletionView>('bash', template, {
  word: posixWord,
  words: (texts: readonly string[]) => texts.map(posixWord).join(' '),
})

export function bashCompletions(job: Job, program: Program): string {
  return layout(job, completionView(job, program))
}
