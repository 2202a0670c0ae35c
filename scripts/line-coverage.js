import fs from 'node:fs'
import path from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'
import { eachMapping, TraceMap } from '@jridgewell/trace-mapping'

const BUILT_FOLDERS = ['build', 'dist']

/**
 * Joins V8's reports on the built scripts into the lines of src/ that ran. One line is in several bundles, each of
 * which leaves out what it does not need, so a line counts only where a source map has code for it.
 */
export class LineCoverage {
  #root
  /** For each built script, a 1 at the offset of each character that ran. */
  #ran = new Map()

  constructor(root) {
    this.#root = root
  }

  /** Adds the `result` of one process's report. */
  add(scripts) {
    const folders = BUILT_FOLDERS.map((folder) => `${pathToFileURL(path.join(this.#root, folder))}/`)
    for (const { url, functions } of scripts) {
      if (!folders.some((folder) => url.startsWith(folder))) continue
      const ranges = functions.flatMap((entry) => entry.ranges)
      const length = ranges.reduce((most, { endOffset }) => Math.max(most, endOffset), 0)
      const ran = new Uint8Array(length)
      // V8 lists a range before those inside it, whose counts replace its own.
      for (const { startOffset, endOffset, count } of ranges) ran.fill(count ? 1 : 0, startOffset, endOffset)
      const before = this.#ran.get(fileURLToPath(url)) ?? []
      for (let offset = 0; offset < before.length; offset++) ran[offset] |= before[offset]
      this.#ran.set(fileURLToPath(url), ran)
    }
  }

  /** For each file of src/, how many of its lines have code, and the numbers of those that never ran. */
  files() {
    const sources = new Map()
    for (const script of this.#mappedScripts()) {
      for (const { file, line, hasRun } of this.#piecesOf(script)) {
        const lines = sources.get(file) ?? sources.set(file, new Map()).get(file)
        lines.set(line, lines.get(line) || hasRun)
      }
    }
    return [...sources].map(([file, lines]) => ({
      file,
      lines: lines.size,
      missed: [...lines.keys()].filter((line) => !lines.get(line)).sort((a, b) => a - b),
    }))
  }

  #mappedScripts() {
    return BUILT_FOLDERS.map((folder) => path.join(this.#root, folder))
      .flatMap((folder) => fs.readdirSync(folder, { recursive: true }).map((file) => path.join(folder, file)))
      .filter((file) => file.endsWith('.map'))
      .map((file) => file.slice(0, -'.map'.length))
  }

  #piecesOf(script) {
    const text = fs.readFileSync(script, 'utf8')
    const lineStarts = [0, ...[...text.matchAll(/\n/g)].map(({ index }) => index + 1)]
    const map = new TraceMap(fs.readFileSync(`${script}.map`, 'utf8'), pathToFileURL(script).href)
    const root = `${pathToFileURL(this.#root)}/`
    const pieces = []
    eachMapping(map, ({ source, originalLine, generatedLine, generatedColumn }) => {
      if (!source?.startsWith(`${root}src/`) || !source.endsWith('.ts')) return
      const offset = lineStarts[generatedLine - 1] + generatedColumn
      pieces.push({ file: source.slice(root.length), line: originalLine, hasRun: !!this.#ran.get(script)?.[offset] })
    })
    return pieces
  }
}
