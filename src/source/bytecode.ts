// V8 takes bytecode for any source of the same length, so ours is kept behind a copy of all that it was made from.
import fs from 'node:fs'

const bytecodeFile = (script: string): string => `${script}.bytecode`

const stampFor = (source: Buffer): Buffer =>
  Buffer.from(`${process.version} ${process.platform} ${process.arch} ${source.length}\n`)

export function saveBytecode(script: string, bytecode: Buffer): void {
  const source = fs.readFileSync(script)
  fs.writeFileSync(bytecodeFile(script), Buffer.concat([stampFor(source), source, bytecode]))
}

/** What the build compiled a script to, if that was from this very source and by this release of Node.js. */
export function bytecodeOf(script: string, source: Buffer): Buffer | undefined {
  try {
    const saved = fs.readFileSync(bytecodeFile(script))
    const stamp = stampFor(source)
    const start = stamp.length + source.length
    const isCurrent =
      stamp.equals(saved.subarray(0, stamp.length)) && source.equals(saved.subarray(stamp.length, start))
    return isCurrent ? saved.subarray(start) : undefined
  } catch {
    return undefined
  }
}
