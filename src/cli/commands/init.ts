import { initJob } from '../../project/init/init.js'
import { say } from '../report.js'
import { type RunFlags, runCommand } from '../run-command.js'
import { build } from './build.js'

export async function init(flags: RunFlags): Promise<void> {
  let isSafeToBuild = false
  await runCommand(
    'typtych',
    flags,
    async (job) => {
      isSafeToBuild = await initJob(job)
    },
    {
      afterSuccess: (_, { changes }) => {
        if (!changes.length) say('This package is set up already.')
      },
    },
  )
  if (process.exitCode) return
  if (isSafeToBuild) await build(flags)
  say(
    `Next: ${isSafeToBuild ? '"npx typtych watch --serve" previews' : '"npx typtych check" shows, and "npx typtych build" makes,'} the outputs.`,
  )
}
