import type { DocumentaryOptions } from '../../types/documentary.js'
import { UsageError } from '../diagnostics/diagnostic.js'
import { STDOUT } from '../job/output.js'
import { expandPatterns } from '../job/patterns.js'
import { sourcesOf } from '../pages/plan.js'
import type { Step } from '../project/plan.js'
import { checkPushable, pushDocumentation } from '../push/push-documentation.js'
import { say } from './report.js'
import { type RunFlags, runCommand } from './run-command.js'

/** `documentary --push`: watches, and pushes each good build. It stops at once if no push could ever succeed. */
export async function watchAndPush(
  message: string,
  flags: RunFlags,
  readOptions: () => DocumentaryOptions,
  build: Step['run'],
): Promise<void> {
  let sources: string[] = []
  await runCommand('documentary', {}, async (job) => {
    const options = readOptions()
    const target = options.inPlace ? sourcesOf(options)[0] : (options.wiki ?? options.output)
    if (!message.trim()) throw new UsageError('--push needs a commit message.')
    if (flags.check) throw new UsageError('--push cannot go with --check.')
    if (!target || target === STDOUT)
      throw new UsageError('--push needs a file to write: add -o, -m, -W or --in-place.')
    checkPushable(job.workspace.resolve(target))
    sources = await expandPatterns(job, sourcesOf(options))
  })
  if (process.exitCode) return
  await runCommand('documentary', { ...flags, watch: true }, build, {
    afterSuccess(result) {
      for (const branch of pushDocumentation(result, { message, sources })) say(`Pushed to ${branch}`)
    },
  })
}
