import type { Job } from '../../../job/job.js'
import type { Program } from '../../../model/program.js'
import { defineLayout } from '../../layout.js'
import { POSIX_HELPERS } from './posix.js'
import { posixWord } from './quoting.js'
import { type CompletionView, completionView } from './view.js'
import template from './zsh.hbs'

const layout = defineLayout<CompletionView>('zsh', template, {
  ...POSIX_HELPERS,
  // `_describe` splits an entry at its first bare colon.
  described: (word: string, summary: string) =>
    posixWord(`${word.replace(/[:\\]/g, '\\$&')}${summary && `:${summary.replaceAll('\\', '\\\\')}`}`),
})

export function zshCompletions(job: Job, program: Program): string {
  return layout(job, completionView(job, program))
}
