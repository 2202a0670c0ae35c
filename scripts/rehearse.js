import { spawn } from 'node:child_process'
import { once } from 'node:events'
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'

const WATCHER = new URL('keep-used-bytecode.js', import.meta.url).href

const REHEARSALS = {
  typal: ['src/index.js', '-o', 'typed.js'],
  argufy: ['types/arguments.xml', '-o', 'args.js'],
  documentary: ['-o', 'page.md'],
  typtych: ['build'],
}

/**
 * Runs each command on a copy of example/, and cuts its bytecode down to the functions that ran, which is quicker to
 * load. V8 compiles the rest when they are called. How a rehearsal ends is for the tests to judge, not the build.
 */
export function rehearseCommands() {
  return Promise.all(Object.entries(REHEARSALS).map(([command, args]) => rehearse(command, args)))
}

async function rehearse(command, args) {
  const cwd = fs.mkdtempSync(path.join(os.tmpdir(), 'typtych-'))
  try {
    fs.cpSync('example', cwd, { recursive: true, filter: (file) => path.basename(file) !== 'cache' })
    const script = path.resolve(`dist/${command}.cjs`)
    await once(spawn(process.execPath, ['--import', WATCHER, script, ...args], { cwd, stdio: 'ignore' }), 'exit')
  } finally {
    fs.rmSync(cwd, { recursive: true, force: true })
  }
}
