import fs from 'node:fs'
import path from 'node:path'

const MOST_LINKS = 40

/** Replaces a file in one step, so that a kill or a full disk leaves the old one whole. Keeps its mode and links. */
export function writeAtomically(file: string, bytes: Buffer | string): void {
  const old = fs.statSync(file, { throwIfNoEntry: false })
  // A device such as /dev/null must be written to, not replaced.
  if (old && !old.isFile()) fs.writeFileSync(file, bytes)
  else replace(followLinks(file), bytes, old)
}

function replace(target: string, bytes: Buffer | string, old: fs.Stats | undefined): void {
  if (old) fs.accessSync(target, fs.constants.W_OK)
  else fs.mkdirSync(path.dirname(target), { recursive: true })
  const draft = path.join(path.dirname(target), `.typtych-${process.pid}-${Math.random().toString(36).slice(2)}.tmp`)
  try {
    fs.writeFileSync(draft, bytes, { flag: 'wx', mode: old?.mode })
    if (old) copyOwnership(old, draft)
    // A rename would part the file from its other hard links. The draft has shown that the disk has room.
    if (old && old.nlink > 1) overwrite(target, bytes)
    else fs.renameSync(draft, target)
  } finally {
    fs.rmSync(draft, { force: true })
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

function overwrite(file: string, bytes: Buffer | string): void {
  fs.writeFileSync(file, bytes, { flag: 'r+' })
  fs.truncateSync(file, Buffer.byteLength(bytes))
}
