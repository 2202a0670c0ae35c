import type { PlanRunner } from '../project/plan.js'
import type { RunFlags } from './run-command.js'

/** The flags of a command that works on a whole project. */
export interface ProjectFlags extends RunFlags {
  readonly workspaces?: boolean
}

/** With `--workspaces`, the runner that takes a command's plan through each package of the monorepo. */
export async function runnerFor({ workspaces }: ProjectFlags): Promise<PlanRunner | undefined> {
  if (!workspaces) return undefined
  return (await import('../project/monorepo/each-package.js')).monorepoRunner({ changesFolder: true })
}
