import { UsageError } from '../../diagnostics/diagnostic.js'
import type { BuildResult } from '../../job/changes.js'
import type { Plan } from '../../project/plan.js'
import type { Preview } from '../../project/preview/server.js'
import { readProject, stagesOf } from '../../project/project-plan.js'
import { say } from '../report.js'
import { runPlanCommand } from '../run-command.js'
import { summarise } from './build.js'

interface WatchFlags {
  readonly strict?: boolean
  readonly serve?: boolean
  readonly port?: number
}

export async function watch({ strict, serve, port }: WatchFlags): Promise<void> {
  let preview: Preview | undefined
  let wiki: string | undefined
  const plan: Plan = async (job) => {
    if (port !== undefined && !serve) throw new UsageError('--port goes with --serve.')
    const project = await readProject(job)
    const folder = project?.entries.documentary.find((entry) => entry.wiki)?.wiki
    if (project) wiki = folder && job.workspace.relative(folder)
    return stagesOf(job, project)
  }
  const afterRun = async (result: BuildResult): Promise<void> => {
    summarise(result, {})
    if (!serve) return
    preview ??= await (await import('../../project/preview/server.js')).startPreview(result.cwd, port)
    preview.update(result, wiki)
    say(`Preview: ${preview.url}`)
  }
  await runPlanCommand('typtych', { strict, watch: true }, plan, { afterRun })
  preview?.close()
}
