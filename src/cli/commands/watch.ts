import path from 'node:path'
import { UsageError } from '../../diagnostics/diagnostic.js'
import { emptyTally } from '../../doctest/tally.js'
import type { BuildResult } from '../../job/changes.js'
import type { Plan } from '../../project/plan.js'
import type { Preview } from '../../project/preview/server.js'
import { readProject, stagesOf } from '../../project/project-plan.js'
import { say } from '../report.js'
import { runPlanCommand } from '../run-command.js'
import { type ProjectFlags, runnerFor } from '../workspaces.js'
import { summarise } from './build.js'

interface WatchFlags extends ProjectFlags {
  readonly serve?: boolean
  readonly port?: number
}

export async function watch({ serve, port, ...flags }: WatchFlags): Promise<void> {
  let preview: Preview | undefined
  /** The folder of each package's first wiki, from the root. The preview shows one: the root's, if it has one. */
  const wikis = new Map<string, string | undefined>()
  const tally = emptyTally()
  const plan: Plan = async (job, member) => {
    if (port !== undefined && !serve) throw new UsageError('--port goes with --serve.')
    const project = await readProject(job, undefined, member)
    const folder = project?.entries.documentary.find((entry) => entry.wiki)?.wiki
    if (project)
      wikis.set(job.workspace.cwd, folder && path.posix.join(member?.folder ?? '.', job.workspace.relative(folder)))
    return stagesOf(job, project, member, tally)
  }
  const afterRun = async (result: BuildResult): Promise<void> => {
    summarise(result, {}, tally)
    if (!serve) return
    preview ??= await (await import('../../project/preview/server.js')).startPreview(result.cwd, port)
    preview.update(result, wikis.get(result.cwd) ?? [...wikis.values()].find(Boolean))
    say(`Preview: ${preview.url}`)
  }
  await runPlanCommand('typtych', { ...flags, watch: true }, plan, { runner: await runnerFor(flags), afterRun })
  preview?.close()
}
