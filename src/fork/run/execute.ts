import { isInstalled } from '../../disk/paths.js'
import type { Workspace } from '../../job/workspace.js'
import { DISK } from '../../resolve/disk.js'
import { Resolver } from '../../resolve/resolver.js'
import type { RunCache } from '../cache/run-cache.js'
import { ModuleGraph } from '../load/graph.js'
import type { Recording } from '../record/read-journal.js'
import { javaInputs } from './java-inputs.js'
import { runNode } from './run-node.js'
import { runProcess } from './run-process.js'
import type { Environment, Outcome, Runnable } from './runnable.js'

interface Execution {
  readonly outcome: Outcome
  /** What a shell line reads is not known. */
  readonly recording?: Recording
}

interface Circumstances {
  readonly workspace: Workspace
  readonly cache: RunCache
  readonly env: Environment
  readonly timeoutSeconds: number
}

/** Runs a program, whatever the cache holds. */
export async function execute(runnable: Runnable, circumstances: Circumstances): Promise<Execution> {
  const { workspace, cache, env, timeoutSeconds } = circumstances
  const launch = { cwd: workspace.cwd, env, timeoutSeconds, answers: runnable.answers }
  if (runnable.kind === 'shell') return { outcome: await runProcess({ ...launch, command: runnable.line }) }
  if (runnable.kind === 'java') {
    const recording = javaInputs(runnable.args, workspace.cwd)
    return { recording, outcome: await runProcess({ ...launch, command: 'java', args: runnable.args }) }
  }
  const file = workspace.resolve(runnable.file)
  const meanwhile = (): void => compileAhead(file, circumstances)
  return runNode(
    { ...launch, args: [file, ...runnable.args] },
    { cache: cache.address, plain: runnable.plain, meanwhile },
  )
}

/** Fills the cache with what an example imports, so that its process has no compiler to load. */
function compileAhead(entry: string, { workspace, cache }: Circumstances): void {
  const graph = new ModuleGraph(new Resolver(DISK), (source) => cache.modules.get(source))
  // Watch mode must hear of these before the run, or it would miss an edit that is made meanwhile.
  for (const file of graph.reachable(DISK.real(entry))) if (!isInstalled(file)) workspace.onInput?.(file)
}
