import fs from 'node:fs'
import path from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { watch } from 'chokidar'
import { foldersUpFrom } from '../../disk/paths.js'
import { realPath } from '../../disk/real-path.js'
import type { Ledger } from './ledger.js'

/** How long to wait after an event, so that the steps of one save, or the files of a "save all", cause one run. */
const SETTLE_MS = 40
/** How often to look where the system gives no events, as when it has run out of watches. */
const POLL_MS = 500

/** Resolves once an input differs from the ledger, or `signal` is aborted. `root` is the project's folder. */
export async function untilChanged(ledger: Ledger, root: string, signal?: AbortSignal): Promise<void> {
  while (!signal?.aborted) {
    // Each round starts afresh, since an event may be the coming or going of a folder that holds an input.
    if (!ledger.changed().length) await nextEvent(ledger, root, signal)
    await sleep(SETTLE_MS)
    if (ledger.changed().length) return
  }
}

async function nextEvent(ledger: Ledger, root: string, signal?: AbortSignal): Promise<void> {
  const inputs = new Set(ledger.files.flatMap((file) => [file, realPath(file) ?? file]))
  const onTheWay = new Set([...inputs].flatMap(foldersUpFrom))
  // Folders are watched, not files: an atomic save puts a new file in the place of the watched one.
  const folders = (): string[] => foldersToWatch(inputs, root)
  const watched = folders()
  const watcher = watch(watched, {
    depth: 0,
    ignoreInitial: true,
    atomic: false,
    ignored: (file) => !onTheWay.has(path.resolve(file)) && !inputs.has(path.dirname(path.resolve(file))),
  })
  let wake = (): void => {}
  await new Promise<void>((resolve) => {
    wake = resolve
    signal?.addEventListener('abort', wake)
    watcher.on('all', wake)
    watcher.on('error', () => setTimeout(wake, POLL_MS))
    watcher.on('ready', () => {
      if (ledger.changed().length || folders().join() !== watched.join()) wake()
    })
  })
  signal?.removeEventListener('abort', wake)
  await watcher.close()
}

/** The inputs that are folders, the nearest existing folder above each input, and those from there up to the root. */
function foldersToWatch(inputs: ReadonlySet<string>, root: string): string[] {
  const folders = new Set([root])
  for (const input of inputs) {
    const above = foldersUpFrom(input)
    const nearest = above.findIndex((file) => folders.has(file) || isFolder(file))
    for (const folder of above.slice(nearest, Math.max(nearest + 1, above.indexOf(root)))) folders.add(folder)
  }
  return [...folders]
}

function isFolder(file: string): boolean {
  return fs.existsSync(file) && !!fs.statSync(file, { throwIfNoEntry: false })?.isDirectory()
}
