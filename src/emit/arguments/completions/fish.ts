import type { Job } from '../../../job/job.js'
import type { Program } from '../../../model/program.js'
import { defineLayout } from '../../layout.js'
import template from './fish.hbs'
import { fishWord } from './quoting.js'
import type { Values } from './values.js'
import { type CompletionView, completionView } from './view.js'

// fish expands the arguments of `complete -a` and `-n` once more when it completes, so their words are quoted twice.
const layout = defineLayout<CompletionView>('fish', template, {
  word: fishWord,
  candidates: (texts: string | readonly string[]) => fishWord(words([texts].flat())),
  offers,
  condition: (id: string, scope: number, rivals: readonly string[]) =>
    fishWord(`__${id}_at ${scope}${rivals.length ? `; and __${id}_lacks ${words(rivals)}` : ''}`),
  after: (id: string, scope: number, flag: string) => fishWord(`__${id}_at ${scope} value ${fishWord(flag)}`),
  either: (a: boolean, b: boolean) => a || b,
  option: (word: string) => {
    if (word.startsWith('--')) return `-l ${fishWord(word.slice(2))}`
    return `${[...word].length === 2 ? '-s' : '-o'} ${fishWord(word.slice(1))}`
  },
})

export function fishCompletions(job: Job, program: Program): string {
  return layout(job, completionView(job, program))
}

/** The `-a` option that offers an argument's values, if it has any but the names of all files. */
function offers(id: string, { choices, delimiter, folders, patterns }: Values): string {
  const parts = [
    delimiter && choices.length ? `(__${id}_items ${words([delimiter, ...choices])})` : words(choices),
    folders && `(${[`__${id}_paths`, ...patterns.map(asRegExp).map(fishWord)].join(' ')})`,
  ].filter(Boolean)
  return parts.length ? ` -a ${fishWord(parts.join(' '))}` : ''
}

function asRegExp(pattern: string): string {
  return `(?:^|/)${pattern.replace(/[.+]/g, '[$&]').replaceAll('?', '[^/]').replaceAll('*', '[^/]*')}$`
}

function words(texts: readonly string[]): string {
  return texts.map(fishWord).join(' ')
}
