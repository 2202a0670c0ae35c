import type { Job } from '../../job/job.js'
import { initJob } from '../../project/init/init.js'
import { say } from '../report.js'
import { type RunFlags, runCommand } from '../run-command.js'
import { build } from './build.js'

const HOW_TO_TEST = '"npx typtych test" runs the code in the README, and checks the results that it states.'

export async function init(flags: RunFlags): Promise<void> {
  let isSafeToBuild = false
  const start = async (job: Job): Promise<void> => {
    isSafeToBuild = await initJob(job)
  }
  await runCommand('typtych', flags, start, {
    afterSuccess({ changes }) {
      if (!changes.length) say('This package is set up already.')
    },
  })
  if (process.exitCode) return
  if (!isSafeToBuild)
    return say(`Next: "npx typtych check" shows what "npx typtych build" would change.\n${HOW_TO_TEST}`)
  say('\nThe first build:')
  await build(flags)
  say(`\nNext: "npx typtych watch --serve" previews the README.\n${HOW_TO_TEST}`)
}
