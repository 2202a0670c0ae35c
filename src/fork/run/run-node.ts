import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { orUndefined } from '../../js-utils/or-undefined.js'
import { ownFile } from '../../runtime/own-package.js'
import type { CacheAddress } from '../cache/compiled-modules.js'
import { briefingVariables } from '../record/protocol.js'
import { type Recording, readJournal } from '../record/read-journal.js'
import { withAuthorsExcerpt } from './crash-excerpt.js'
import { requireNode } from './find-node.js'
import { onShutdown } from './on-shutdown.js'
import { type Launch, runProcess } from './run-process.js'
import type { Outcome } from './runnable.js'
import { withoutForeignFrames, withoutRunDetails } from './stack-traces.js'

interface NodeOptions {
  readonly cache: CacheAddress
  readonly plain: boolean
  /** Work to do while Node.js starts. The example waits for its end. */
  readonly meanwhile: () => void
}

/** Runs Node.js with the loader and the recorder in it. */
export async function runNode(
  launch: Omit<Launch, 'command'>,
  { cache, plain, meanwhile }: NodeOptions,
): Promise<{ outcome: Outcome; recording: Recording }> {
  const preload = ownFile('dist/bundles/preload.cjs')
  const stem = path.join(os.tmpdir(), `typtych-${process.pid}-${Math.random().toString(36).slice(2)}`)
  const [journal, gate] = [`${stem}.journal`, `${stem}.gate`]
  const remove = (...files: string[]): void => {
    for (const file of files) orUndefined(() => fs.unlinkSync(file))
  }
  const withdraw = onShutdown(() => remove(journal, gate))
  const hasAnswers = launch.answers.length > 0
  const briefing = { preload, journal, gate, cache, plain, buildId: process.pid, hasAnswers }
  try {
    for (const file of [journal, gate]) fs.writeFileSync(file, '', { flag: 'wx', mode: 0o600 })
    const running = runProcess({
      ...launch,
      command: requireNode().path,
      env: { ...launch.env, ...briefingVariables(briefing, launch.env) },
      detached: () => readJournal(journal).detached,
    })
    // At once, or the build would have to share the cores with every example that waits for it.
    try {
      meanwhile()
    } finally {
      remove(gate)
    }
    const outcome = await running
    return { outcome: withoutLoader(outcome, path.dirname(preload) + path.sep), recording: readJournal(journal) }
  } finally {
    withdraw()
    remove(journal)
  }
}

function withoutLoader(outcome: Outcome, ownFolder: string): Outcome {
  const stdout = withoutForeignFrames(outcome.stdout, ownFolder)
  const stderr = withoutForeignFrames(withoutRunDetails(outcome.stderr), ownFolder)
  return { ...outcome, stdout, stderr: outcome.status ? withAuthorsExcerpt(stderr) : stderr }
}
