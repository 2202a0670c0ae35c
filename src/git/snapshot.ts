import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { InputError } from '../diagnostics/diagnostic.js'
import { LIMITS } from '../diagnostics/limits.js'
import { causeOf } from '../disk/file-errors.js'
import { foldersUpFrom } from '../disk/paths.js'
import { TemporaryFolder } from '../disk/temporary-folder.js'
import type { WorkTree } from './work-tree.js'

interface Blob {
  readonly file: string
  readonly id: string
  readonly size: number
  readonly isLink: boolean
}

const NOT_TEXT = /\.(?:png|jpe?g|gif|webp|avif|ico|mp[34]|mov|webm|pdf|woff2?|ttf|otf|zip|t?gz|jar|wasm|node|exe)$/i
/** A path that would leave the folder, or lie among the installed packages that are linked into it. */
const NOT_OURS = /(?:^|\/)(?:\.\.?|\.git|node_modules)(?:\/|$)|\\/i
/** How many bytes of files are fetched from git at a time. */
const BATCH_BYTES = 32 * 2 ** 20

/**
 * A temporary folder with the text files of a commit. It is filled from git's objects, so that the work tree and the
 * index stay as they are, and no hook or filter runs.
 */
export class GitSnapshot {
  readonly root: string
  readonly #temporary = new TemporaryFolder(os.tmpdir(), 'typtych-diff-')
  /** The id of each file that is in the folder. */
  readonly #written = new Map<string, string>()

  /** The root lies as deep as is needed to have a link above it to each `node_modules` that is above the repository. */
  constructor(private readonly repository: WorkTree) {
    const above = foldersUpFrom(repository.root).slice(1).reverse()
    let root = this.#temporary.path
    for (const installed of above.map((folder) => path.join(folder, 'node_modules')).filter(fs.existsSync)) {
      fs.symlinkSync(installed, path.join(root, 'node_modules'), 'junction')
      root = path.join(root, 'in')
      fs.mkdirSync(root)
    }
    this.root = root
  }

  /** Makes the folder hold a commit, by changing only what differs from the last one. */
  moveTo(commit: string): void {
    const blobs = this.#blobsOf(commit)
    const wanted = new Map(blobs.map(({ file, id }) => [file, id]))
    for (const [file, id] of this.#written) {
      if (wanted.get(file) === id) continue
      fs.rmSync(path.join(this.root, file), { force: true })
      this.#written.delete(file)
    }
    let bytes = 0
    const batches: Blob[][] = []
    for (const blob of blobs.filter(({ file }) => !this.#written.has(file))) {
      bytes += blob.size
      const index = Math.floor(bytes / BATCH_BYTES)
      batches[index] ??= []
      batches[index].push(blob)
    }
    for (const batch of batches.filter(Boolean)) this.#write(batch)
  }

  /** Lends the snapshot the packages that are installed for a folder, given from the root of the repository. */
  linkPackages(folder: string): void {
    const [installed, link] = [this.repository.root, this.root].map((root) =>
      path.join(root, folder, 'node_modules'),
    ) as [string, string]
    if (fs.existsSync(installed) && fs.existsSync(path.dirname(link)) && !fs.existsSync(link))
      fs.symlinkSync(installed, link, 'junction')
    if (folder !== '.') this.linkPackages(path.dirname(folder))
  }

  /** Copies in a file of the work tree, if the commit has none of that name. Says whether it did. */
  borrow(file: string): boolean {
    if (NOT_OURS.test(file) || fs.existsSync(path.join(this.root, file))) return false
    this.#put(file, 'borrowed', (target) => fs.copyFileSync(path.join(this.repository.root, file), target))
    return true
  }

  remove(): void {
    this.#temporary.remove()
  }

  #blobsOf(commit: string): Blob[] {
    const entries = this.repository.run(['ls-tree', '-r', '-z', '--long', '--full-tree', commit]).split('\0')
    return entries.flatMap((entry) => {
      const [, mode, id = '', size, file = ''] = /^(\d+) blob (\w+) +(\d+)\t(.*)$/s.exec(entry) ?? []
      const isWanted = file && Number(size) <= LIMITS.fileBytes && !NOT_TEXT.test(file) && !NOT_OURS.test(file)
      return isWanted ? { file, id, size: Number(size), isLink: mode === '120000' } : []
    })
  }

  #write(blobs: readonly Blob[]): void {
    const output = this.repository.runForBytes(['cat-file', '--batch'], {
      input: blobs.map(({ id }) => `${id}\n`).join(''),
    })
    let offset = 0
    for (const { file, id, size, isLink } of blobs) {
      // Each object comes as a line that describes it, its bytes and a line break.
      const start = output.indexOf('\n', offset) + 1
      const content = output.subarray(start, start + size)
      offset = start + size + 1
      this.#put(file, id, (target) =>
        isLink ? this.#link(content.toString(), target) : fs.writeFileSync(target, content),
      )
    }
  }

  /** A link that leads out of the repository is left out, and so is any where the system allows none. */
  #link(destination: string, link: string): void {
    if (!path.resolve(path.dirname(link), destination).startsWith(this.root + path.sep)) return
    try {
      fs.symlinkSync(destination, link)
    } catch {
      // If the file is needed, its reader reports it as missing.
    }
  }

  #put(file: string, id: string, write: (target: string) => void): void {
    const target = path.join(this.root, file)
    try {
      fs.mkdirSync(path.dirname(target), { recursive: true })
      // Nothing is written through a link, which may lead to the user's own files.
      if (!fs.realpathSync.native(path.dirname(target)).startsWith(this.root)) return
      if (fs.lstatSync(target, { throwIfNoEntry: false })) fs.rmSync(target, { recursive: true })
      write(target)
    } catch (error) {
      throw new InputError(`Cannot copy ${file} to a temporary folder: ${causeOf(error)}.`)
    }
    this.#written.set(file, id)
  }
}
