import path from 'node:path'
import type { Job } from '../../job/job.js'

const WORD_OR_SEPARATOR = /(?:"[^"]*"|'[^']*'|[^\s"';&|])+|[;&|]+/g
/** What may stand before a program's name. */
const PREFIX = /^(?:\w+=.*|npx|yarn|pnpm|exec|cross-env|typtych)$/

/** The commands of a package script, as words. Those that only a shell could work out are left out. */
export function commandsIn(line: string): string[][] {
  const commands: string[][] = [[]]
  for (const token of line.match(WORD_OR_SEPARATOR) ?? []) {
    const words = commands.at(-1) ?? []
    if (/^[;&|]/.test(token)) commands.push([])
    else if (words.length || !PREFIX.test(token)) words.push(token)
  }
  const moved = commands.findIndex(([program]) => program === 'cd')
  return commands.slice(0, moved < 0 ? undefined : moved).filter((words) => !/[$`<>]/.test(words.join()))
}

/** A word without its quotes, or the files that a `*` in its last part stands for. */
export function expandWord(job: Job, word: string): string[] {
  const { dir, base } = path.posix.parse(word)
  const [before = '', after, ...more] = base.split('*')
  if (after === undefined || more.length || job.kind(dir) !== 'folder')
    return [word.replace(/"([^"]*)"|'([^']*)'/g, '$1$2')]
  const names = job.list(dir).filter((name) => !name.startsWith('.') && name.startsWith(before) && name.endsWith(after))
  return names.map((name) => path.posix.join(dir, name))
}
