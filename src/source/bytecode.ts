// V8 takes bytecode for any source of the same length, so ours is kept behind a copy of all that it was made from.
import fs from 'node:fs'

const ENGINE = Buffer.from(`${process.version} ${process.platform} ${process.arch}\n`)

const bytecodeFile = (script: string): string => `${script}.bytecode`

export function saveBytecode(script: string, bytecode: Buffer): void {
  fs.writeFileSync(bytecodeFile(script), Buffer.concat([ENGINE, fs.readFileSync(script), bytecode]))
}

/** What the build compiled a script to, if that was from this very source and by this release of Node.js. */
export function bytecodeOf(script: string, source: Buffer): Buffer | undefined {
  try {
    const saved = fs.readFileSync(bytecodeFile(script))
    const start = ENGINE.length + source.length
    const isCurrent =
      ENGINE.equals(saved.subarray(0, ENGINE.length)) && source.equals(saved.subarray(ENGINE.length, start))
    return isCurrent ? saved.subarray(start) : undefined
  } catch {
    return undefined
  }
}
