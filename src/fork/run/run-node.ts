import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { ownFile } from '../../source/own-package.js'
import type { CacheAddress } from '../cache/compiled-modules.js'
import { briefingVariables } from '../record/protocol.js'
import { type Recording, readJournal } from '../record/read-journal.js'
import { onShutdown } from './on-shutdown.js'
import type { Outcome } from './program.js'
import { type Launch, runProcess } from './run-process.js'
import { withoutLoaderFrames, withoutVersionLine } from './stack-traces.js'

/** Runs Node.js with the loader and the recorder in it. */
export async function runNode(
  launch: Omit<Launch, 'command'>,
  { cache, plain }: { cache: CacheAddress; plain: boolean },
): Promise<{ outcome: Outcome; recording: Recording }> {
  const preload = ownFile('dist/fork/preload.cjs')
  const journal = path.join(os.tmpdir(), `typtych-${process.pid}-${Math.random().toString(36).slice(2)}.journal`)
  fs.writeFileSync(journal, '', { flag: 'wx', mode: 0o600 })
  const removeJournal = (): void => fs.rmSync(journal, { force: true })
  const withdraw = onShutdown(removeJournal)
  const silentParent = launch.answers.length ? undefined : process.pid
  try {
    const outcome = await runProcess({
      ...launch,
      command: process.execPath,
      env: { ...launch.env, ...briefingVariables({ preload, journal, cache, plain, silentParent }, launch.env) },
      detached: () => readJournal(journal).detached,
    })
    const ownFolder = path.dirname(preload) + path.sep
    const stdout = withoutLoaderFrames(outcome.stdout, ownFolder)
    const stderr = withoutLoaderFrames(outcome.status ? withoutVersionLine(outcome.stderr) : outcome.stderr, ownFolder)
    return { outcome: { ...outcome, stdout, stderr }, recording: readJournal(journal) }
  } finally {
    withdraw()
    removeJournal()
  }
}
