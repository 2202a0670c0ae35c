import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'

const root = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'typtych-bench-')))
process.on('exit', () => fs.rmSync(root, { recursive: true, force: true }))

/** A temporary folder, which is removed when the benchmark ends. */
export class Folder {
  path = fs.mkdtempSync(path.join(root, 'folder-'))

  constructor(files = {}) {
    this.write(files)
  }

  at(name) {
    return path.join(this.path, name)
  }

  write(files) {
    for (const [name, text] of Object.entries(files)) {
      fs.mkdirSync(path.dirname(this.at(name)), { recursive: true })
      fs.writeFileSync(this.at(name), text)
    }
  }

  /** Copies a folder in, less its history and any cache. */
  copy(source, name = '') {
    const filter = (file) => !/[\\/]\.(git|documentary[\\/]cache)$/.test(file)
    fs.cpSync(source, this.at(name), { recursive: true, verbatimSymlinks: true, filter })
    return this
  }

  /** The text of a file, or of all the files below a folder. */
  read(name) {
    if (fs.statSync(this.at(name)).isFile()) return fs.readFileSync(this.at(name), 'utf8')
    const entries = fs.readdirSync(this.at(name))
    return entries.map((entry) => this.read(path.join(name, entry))).join('\n')
  }

  remove(...names) {
    for (const name of names) fs.rmSync(this.at(name), { recursive: true, force: true })
  }
}
