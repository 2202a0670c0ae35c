import fs from 'node:fs'
import path from 'node:path'
import { utf8Chunks } from './utf8-chunks.js'

const MOST_LINKS = 40
const DRAFT_NAME = /^\.typtych-(\d+)-\w*\.tmp$/

const sweptFolders = new Set<string>()

/** Replaces a file in one step, so that a kill or a full disk leaves the old one whole. Keeps its mode and links. */
export function writeAtomically(file: string, bytes: Buffer | string): void {
  const entry = fs.lstatSync(file, { throwIfNoEntry: false })
  const isLink = entry?.isSymbolicLink()
  const old = isLink ? fs.statSync(file, { throwIfNoEntry: false }) : entry
  // A device such as /dev/null must be written to, not replaced.
  if (old && !old.isFile()) fs.writeFileSync(file, bytes)
  else replace(isLink ? followLinks(file) : file, bytes, old)
}

function replace(target: string, bytes: Buffer | string, old: fs.Stats | undefined): void {
  const folder = path.dirname(target)
  if (old) fs.accessSync(target, fs.constants.W_OK)
  else fs.mkdirSync(folder, { recursive: true })
  removeAbandonedDrafts(folder)
  const draft = draftIn(folder)
  try {
    create(draft, bytes, old?.mode)
    if (old) copyOwnership(old, draft)
    if (old && old.nlink > 1) replaceKeepingLinks(target, draft, bytes)
    else fs.renameSync(draft, target)
  } catch (error) {
    fs.rmSync(draft, { force: true })
    throw error
  }
}

function create(file: string, bytes: Buffer | string, mode: number | undefined): void {
  const descriptor = fs.openSync(file, 'wx', mode)
  try {
    for (const chunk of typeof bytes === 'string' ? utf8Chunks(bytes) : [bytes]) fs.writeFileSync(descriptor, chunk)
  } finally {
    fs.closeSync(descriptor)
  }
}

function draftIn(folder: string): string {
  return path.join(folder, `.typtych-${process.pid}-${Math.random().toString(36).slice(2)}.tmp`)
}

/**
 * Replaces a file that has other hard links, which a rename would leave with the old content. The draft takes the
 * file's name while the linked file is overwritten under a temporary one, and the linked file is then renamed back.
 */
function replaceKeepingLinks(target: string, draft: string, bytes: Buffer | string): void {
  const old = fs.readFileSync(target)
  const aside = draftIn(path.dirname(target))
  const putBack = (content: Buffer | string): void => {
    fs.writeFileSync(aside, content, { flag: 'r+' })
    fs.truncateSync(aside, Buffer.byteLength(content))
    fs.renameSync(aside, target)
  }
  fs.linkSync(target, aside)
  try {
    fs.renameSync(draft, target)
    try {
      putBack(bytes)
    } catch (error) {
      // If the disk fills up, the old bytes go back into the room that they had. If even that fails, the draft stays.
      putBack(old)
      throw error
    }
  } finally {
    fs.rmSync(aside, { force: true })
  }
}

function followLinks(file: string): string {
  let target = file
  for (let hops = 0; hops < MOST_LINKS && fs.lstatSync(target, { throwIfNoEntry: false })?.isSymbolicLink(); hops++) {
    target = path.resolve(fs.realpathSync(path.dirname(target)), fs.readlinkSync(target))
  }
  return target
}

function copyOwnership({ mode, uid, gid }: fs.Stats, file: string): void {
  if (process.getuid?.() === 0) fs.chownSync(file, uid, gid)
  fs.chmodSync(file, mode)
}

/** Clears up after runs that were killed in mid-write. */
function removeAbandonedDrafts(folder: string): void {
  if (sweptFolders.has(folder)) return
  sweptFolders.add(folder)
  try {
    for (const name of fs.readdirSync(folder)) {
      const writer = DRAFT_NAME.exec(name)?.[1]
      if (writer && !isRunning(Number(writer))) fs.rmSync(path.join(folder, name))
    }
  } catch {
    // A draft that cannot be removed does no harm, so it must not fail the write.
  }
}

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0)
  } catch (error) {
    return (error as NodeJS.ErrnoException).code !== 'ESRCH'
  }
}
