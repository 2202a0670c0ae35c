import type { ArgufyTarget } from '../../../types/argufy.js'
import type { Job } from '../../job/job.js'
import type { Program } from '../../model/program.js'
import type { Settings } from './settings.js'

type Emitter = (job: Job, program: Program, settings: Settings) => string

/** What argufy can make of a program. Each is loaded when it is asked for. */
export const TARGETS: Readonly<Record<ArgufyTarget, (settings: Settings) => Promise<Emitter>>> = {
  standalone: async () => (await import('./standalone.js')).standaloneParser,
  yargs: async () => (await import('./yargs.js')).yargsParser,
  markdown: async ({ style }) =>
    style === 'modern'
      ? (await import('./modern-markdown.js')).modernPage
      : (await import('./classic-markdown.js')).classicPage,
  man: async () => (await import('./man.js')).manPage,
  bash: async () => (await import('./completions/bash.js')).bashCompletions,
  zsh: async () => (await import('./completions/zsh.js')).zshCompletions,
  fish: async () => (await import('./completions/fish.js')).fishCompletions,
}
