import type { Config } from '../../types/config.js'
import type { Job } from '../job/job.js'

export type Tool = Exclude<keyof Config, 'strict' | 'test' | 'style' | 'format'>
export type OptionsOf<T extends Tool> = NonNullable<Config[T]>[number]

/** The runs of each tool that a build is made of. */
export type ToolEntries = { [T in Tool]: OptionsOf<T>[] }

const JOBS: { [T in Tool]: () => Promise<(job: Job, options: OptionsOf<T>) => Promise<void> | void> } = {
  argufy: async () => (await import('../tools/argufy.js')).argufyJob,
  render: async () => (await import('../tools/render.js')).renderJob,
  typal: async () => (await import('../tools/typal.js')).typalJob,
  documentary: async () => (await import('../tools/documentary.js')).documentaryJob,
}

/** Pages come last, since their examples import the code that the other tools write. */
export const STAGES: readonly (readonly Tool[])[] = [['argufy', 'render', 'typal'], ['documentary']]

/** Loads a tool and runs it. */
export async function runTool<T extends Tool>(job: Job, tool: T, options: OptionsOf<T>): Promise<void> {
  await (await JOBS[tool]())(job, options)
}
