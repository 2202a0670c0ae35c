import { spawn } from 'node:child_process'
import { once } from 'node:events'
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { fileURLToPath } from 'node:url'

const WATCHER = fileURLToPath(new URL('keep-used-bytecode.cjs', import.meta.url))

/** For each run of a command, the bundles whose bytecode it decides. Most runs of documentary find a full cache. */
const COMMANDS = [
  { name: 'typal', args: ['src/index.js', 'usual/typedefs.js'], runs: [['typal']] },
  { name: 'argufy', args: ['types/arguments.xml', '-o', 'args.js'], runs: [['argufy']] },
  {
    name: 'documentary',
    args: ['usual/pages', '-o', 'page.md'],
    runs: [['markdown', 'compiler', 'babel'], ['documentary']],
  },
  { name: 'typtych', args: ['build'], runs: [['typtych']] },
]

/**
 * Runs the commands on a copy of example/ and of usual-project/, which has only what most projects use, and cuts each
 * bundle's bytecode down to the functions that ran, which is quicker to load. V8 compiles the rest when they are
 * called. How a rehearsal ends is for the tests to judge, not the build.
 */
export async function rehearseBundles() {
  await Promise.all(COMMANDS.map((command) => inCopyOfExample((cwd) => rehearseCommand(cwd, command))))
  await inCopyOfExample(rehearsePreload)
}

async function rehearseCommand(cwd, { name, args, runs }) {
  for (const bundles of runs) await run(cwd, bundles, [path.resolve(`dist/${name}.cjs`), ...args])
}

async function rehearsePreload(cwd) {
  // Not at the top, as the build has only now made this file.
  const { BRIEFING } = await import('#src/fork/record/protocol.js')
  const preload = path.resolve('dist/bundles/preload.cjs')
  const [journal, gate, folder] = ['journal', 'gate', 'cache'].map((name) => path.join(cwd, name))
  fs.writeFileSync(journal, '')
  const briefing = { preload, journal, gate, cache: { folder, edition: '' }, plain: false }
  await run(cwd, ['preload'], ['--require', preload, 'usual/example.js'], { [BRIEFING]: JSON.stringify(briefing) })
}

function run(cwd, bundles, args, variables) {
  const env = { ...process.env, ...variables, REHEARSED_BUNDLES: bundles.join() }
  return once(spawn(process.execPath, ['--require', WATCHER, ...args], { cwd, env, stdio: 'ignore' }), 'exit')
}

async function inCopyOfExample(work) {
  const cwd = fs.mkdtempSync(path.join(os.tmpdir(), 'typtych-'))
  try {
    fs.cpSync('example', cwd, { recursive: true, filter: (file) => path.basename(file) !== 'cache' })
    fs.cpSync('scripts/usual-project', path.join(cwd, 'usual'), { recursive: true })
    await work(cwd)
  } finally {
    fs.rmSync(cwd, { recursive: true, force: true })
  }
}
