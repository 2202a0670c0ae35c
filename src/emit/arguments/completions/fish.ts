import type { Job } from '../../../job/job.js'
import type { Program } from '../../../model/program.js'
import { defineLayout } from '../../layout.js'
import template from './fish.hbs'
import { fishWord } from './quoting.js'
import { type CompletionView, completionView } from './view.js'

const layout = defineLayout<CompletionView>('fish', template, {
  word: fishWord,
  // fish expands the argument of `complete -a` once more, when it completes.
  candidates: (texts: string | readonly string[]) => fishWord([texts].flat().map(fishWord).join(' ')),
  option: (word: string) => {
    if (word.startsWith('--')) return `-l ${fishWord(word.slice(2))}`
    return `${[...word].length === 2 ? '-s' : '-o'} ${fishWord(word.slice(1))}`
  },
})

export function fishCompletions(job: Job, program: Program): string {
  return layout(job, completionView(job, program))
}
