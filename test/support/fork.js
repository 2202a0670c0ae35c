import { Runner } from '#src/fork/runner.js'
import { project } from './project.js'

/** A project whose examples can be run, each time as a new build would. */
export function examples(t, files) {
  const folder = project(t, { 'package.json': '{"name":"shelf","version":"1.0.0"}', ...files })
  const run = async (file = 'e.js', { args = [], env = {}, answers = [], plain = false, ...options } = {}) => {
    let ran = false
    let refusal
    const debug = (message) => {
      ran ||= message.startsWith('Running')
      refusal ??= message.split(' cannot be cached: ')[1]
    }
    const runnable = { kind: 'node', file, args, plain, env, answers }
    const { outcome, inputs } = await new Runner(folder.job().workspace, { debug }).run(runnable, options)
    return { ...outcome, inputs, ran, refusal }
  }
  /** The stdout of a run that must succeed. */
  const output = async (file, options) => {
    const { status, stdout, stderr } = await run(file, options)
    t.is(status, 0, stderr)
    return stdout.trimEnd()
  }
  return { ...folder, command: folder.run, run, output }
}

/** The files of an installed package. */
export function installed(name, manifest, files, at = 'node_modules') {
  const all = { 'package.json': JSON.stringify({ name, version: '1.0.0', ...manifest }), ...files }
  return Object.fromEntries(Object.entries(all).map(([file, text]) => [`${at}/${name}/${file}`, text]))
}

/** Resolves once a condition holds. */
export async function until(condition) {
  while (!condition()) await new Promise((resolve) => setTimeout(resolve, 20))
}
