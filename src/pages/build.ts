import type { DocumentaryOptions } from '../../types/documentary.js'
import type { Job } from '../job/job.js'
import { dialectOf } from './outline/outline.js'

/** A file that is being made. */
export interface Page {
  /** The output's path from the working folder, or `-`. */
  readonly path: string
  /** In a wiki, the name that other pages link to it by. */
  readonly name?: string
  /** False for a wiki page that is out of focus: its calls are prepared, and not rendered. */
  readonly written: boolean
  /** An error here withholds this page and no other. */
  readonly job: Job
}

/** One run over a README, the pages of a wiki, or files with regions. */
export interface Build {
  readonly job: Job
  readonly options: DocumentaryOptions
  readonly pages: readonly Page[]
  /** Returns state that calls have in common. `create` runs once per build, and also serves as the state's key. */
  shared<State>(create: (build: Build) => State): State
}

/** The options of one page. MDX always has the modern style, since it cannot read the classic style's HTML. */
export function optionsFor({ options }: Build, page: Page): DocumentaryOptions {
  return dialectOf(page.path) === 'mdx' ? { ...options, style: 'modern' } : options
}
