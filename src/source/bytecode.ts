// V8 takes bytecode for any source of the same length, so ours is kept with a copy of all that it was made from.
import fs from 'node:fs'

const bytecodeFile = (script: string): string => `${script}.bytecode`

const stampFor = (source: Buffer): Buffer =>
  Buffer.from(`\n${process.version} ${process.platform} ${process.arch} ${source.length}\n`)

export function saveBytecode(script: string, bytecode: Buffer): void {
  const source = fs.readFileSync(script)
  // The bytecode comes first, as V8 copies any that does not start on a word's boundary.
  fs.writeFileSync(bytecodeFile(script), Buffer.concat([bytecode, source, stampFor(source)]))
}

/** What the build compiled a script to, if that was from this very source and by this release of Node.js. */
export function bytecodeOf(script: string, source: Buffer): Buffer | undefined {
  try {
    const saved = fs.readFileSync(bytecodeFile(script))
    const stamp = stampFor(source)
    const end = saved.length - stamp.length - source.length
    const isCurrent =
      end > 0 && stamp.equals(saved.subarray(-stamp.length)) && source.equals(saved.subarray(end, -stamp.length))
    return isCurrent ? saved.subarray(0, end) : undefined
  } catch {
    return undefined
  }
}
