import test from 'ava'
import { runProcess } from '#src/fork/run/run-process.js'
import { project } from '../support/project.js'

test('a program that ended while the build was busy has not timed out', async (t) => {
  const p = project(t)
  const launch = { command: 'echo done > flag', cwd: p.dir, env: p.env, answers: [], timeoutSeconds: 0.05 }
  // Timers come next after an immediate, before the event loop looks for exits.
  await new Promise(setImmediate)
  const running = runProcess(launch)
  const block = (ms) => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, ms)
  while (!p.exists('flag')) block(10)
  block(500)
  t.like(await running, { status: 0, stoppedBy: undefined })
})
