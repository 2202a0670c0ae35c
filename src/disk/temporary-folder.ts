import fs from 'node:fs'
import path from 'node:path'

const REMOVAL = { recursive: true, force: true, maxRetries: 3 }

/** The program that removes a folder when its standard input closes, as it does when we end in any way. */
const SWEEPER = `process.stdin.resume().on('close', () =>
  require('node:fs').rmSync(process.env.TYPTYCH_SWEEP, ${JSON.stringify(REMOVAL)}))`

/**
 * A folder that goes even if this process is interrupted. A second process sees to that, because a signal handler
 * would have to wait for synchronous work to end, and Ctrl-C would do nothing until then.
 */
export class TemporaryFolder {
  readonly path: string
  readonly #dismissSweeper: () => void

  constructor(parent: string, prefix: string) {
    this.path = fs.mkdtempSync(path.join(fs.realpathSync.native(parent), prefix))
    this.#dismissSweeper = startSweeper(this.path)
  }

  remove(): void {
    fs.rmSync(this.path, REMOVAL)
    this.#dismissSweeper()
  }
}

/** Returns the function that stops the sweeper. */
function startSweeper(folder: string): () => void {
  const { spawn } = process.getBuiltinModule('node:child_process')
  const sweeper = spawn(process.execPath, process.versions.deno ? ['eval', SWEEPER] : ['-e', SWEEPER], {
    cwd: path.parse(folder).root,
    env: { ...process.env, NODE_OPTIONS: '', NODE_EXTRA_CA_CERTS: '', NODE_V8_COVERAGE: '', TYPTYCH_SWEEP: folder },
    // Ctrl-C goes to a whole process group, so the sweeper needs one of its own.
    detached: true,
    stdio: ['pipe', 'ignore', 'ignore'],
    windowsHide: true,
  })
  // A run that is not interrupted has no need of the sweeper, so one that cannot start is no error.
  sweeper.on('error', () => {}).unref()
  return () => {
    if (sweeper.pid) sweeper.kill()
    sweeper.stdin?.destroy()
  }
}
