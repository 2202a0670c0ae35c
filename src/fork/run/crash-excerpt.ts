import path from 'node:path'
import { DISK } from '../../resolve/disk.js'
import { PROLOGUE_END } from '../compile/compiled.js'

/** The place of an uncaught error, its line of code, and the indent of the caret below that. */
const EXCERPT = /^(.+):(\d+)\n(.*)\n([ \t]*)(?=\^+$)/m

/** Node.js quotes the line that it ran. This puts the author's line in its place. */
export function withAuthorsExcerpt(stderr: string): string {
  return stderr.replace(EXCERPT, (excerpt, file: string, line: string, code: string, indent: string) => {
    const source = path.isAbsolute(file) ? DISK.text(file)?.split(/\r?\n/)[Number(line) - 1] : undefined
    if (source === undefined) return excerpt
    const shift = code.includes(PROLOGUE_END) ? code.indexOf(PROLOGUE_END) + PROLOGUE_END.length : 0
    return `${file}:${line}\n${source}\n${indent.slice(shift)}`
  })
}
