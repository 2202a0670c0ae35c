import { spawnSync } from 'node:child_process'
import fs from 'node:fs'
import { fileURLToPath } from 'node:url'
import { Folder } from './folder.js'

const PEAK_MEMORY = fileURLToPath(new URL('peak-memory.cjs', import.meta.url))

/**
 * Runs the tasks in turn, round after round, so that a slow spell of the machine falls on all of them.
 * Returns the median milliseconds and the peak megabytes of each. The first round measures memory, and is not timed.
 */
export function measure(tasks, rounds) {
  const peaks = tasks.map(peakMemory)
  const times = Array.from({ length: rounds }, () => tasks.map((task) => run(task)))
  return tasks.map((_, index) => ({ ms: median(times.map((round) => round[index])), mb: peaks[index] }))
}

/** Runs a task as a whole process with an empty home folder, checks its output, and returns the time that it took. */
export function run({ folder, command, prepare, check }, { nodeFlags = [], variables } = {}) {
  prepare?.()
  const home = new Folder()
  // Not a pipe, because a tool that exits at once would lose what the pipe had no room for.
  const stdout = fs.openSync(home.at('stdout'), 'w')
  const env = { PATH: process.env.PATH, HOME: home.path, ...variables }
  const options = { cwd: folder.path, env, stdio: ['ignore', stdout, 'pipe'] }
  const start = performance.now()
  const { status, stderr } = spawnSync(process.execPath, [...nodeFlags, ...command], options)
  const ms = performance.now() - start
  fs.closeSync(stdout)
  if (status !== 0) throw new Error(`${command[0]} failed:\n${stderr}`)
  const missing = check?.(home.read('stdout'))
  if (missing) throw new Error(`The output of ${command[0]} lacks "${missing}".\n${stderr}`)
  return ms
}

function peakMemory(task) {
  const notes = new Folder()
  run(task, { nodeFlags: ['--require', PEAK_MEMORY], variables: { PEAK_MEMORY_FILE: notes.at('kibibytes') } })
  return (Number(notes.read('kibibytes')) * 1024) / 1e6
}

function median(values) {
  return values.toSorted((a, b) => a - b)[values.length >> 1]
}
