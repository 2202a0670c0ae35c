import fs from 'node:fs'
import { InputError } from '../../diagnostics/diagnostic.js'
import { LIMITS } from '../../diagnostics/limits.js'
import { splitArguments } from '../../fork/run/split-arguments.js'
import type { Job } from '../../job/job.js'
import type { Call } from '../call.js'
import { defineMarker } from '../marker.js'
import { codeBlock } from '../marker-helpers/code-block.js'
import { namePattern } from '../marker-helpers/name-pattern.js'

interface Selection {
  readonly folders: string[]
  readonly ignored: ((name: string) => boolean)[]
  showsHidden: boolean
  depth: number
}

/** `%TREE folder -a -L depth -I pattern%`: a folder as the `tree` program draws it. */
export default defineMarker({
  render(call) {
    const selection = selectionOf(call)
    const lines: string[] = []
    for (const folder of selection.folders.length ? selection.folders : ['.']) {
      lines.push(folder)
      for (const line of branches(call.job, call.resolve(folder), selection)) {
        if (lines.push(line) <= LIMITS.treeEntries) continue
        const message = `The tree has more than the limit of ${LIMITS.treeEntries} entries.`
        throw new InputError(message, call.location, 'Leave some out with -L or -I.')
      }
    }
    return codeBlock(call, lines.join('\n'), call.isModern ? 'text' : 'm')
  },
})

function selectionOf({ argument, job, location }: Call): Selection {
  const selection: Selection = { folders: [], ignored: [], showsHidden: false, depth: Infinity }
  const words = splitArguments(argument).values()
  for (const word of words) {
    const letters = /^-\w+$/.test(word) ? [...word.slice(1).replace(/\d+$/, '')] : []
    if (!word.startsWith('-')) selection.folders.push(word)
    if (letters.includes('a')) selection.showsHidden = true
    for (const letter of letters) {
      if (letter === 'L') selection.depth = depthOf(word.match(/\d+$/)?.[0] ?? words.next().value)
      if (letter === 'I') selection.ignored.push(patternOf(words.next().value))
    }
    if (word.startsWith('-') && word !== '--noreport' && !/^-[aLI]+\d*$/.test(word)) {
      job.warn(`The option ${word} is left out.`, location, '%TREE% knows -a, -L and -I.')
    }
  }
  return selection
}

function depthOf(word = ''): number {
  if (!/^[1-9]\d*$/.test(word)) throw new InputError('-L needs a depth of 1 or more.')
  return Number(word)
}

function patternOf(word = ''): (name: string) => boolean {
  if (!word) throw new InputError('-I needs a pattern, such as "*.log|node_modules".')
  return namePattern(word)
}

function* branches(job: Job, folder: string, selection: Selection, depth = 1, trunk = ''): Generator<string> {
  const names = job
    .list(folder)
    .filter((name) => (selection.showsHidden || !name.startsWith('.')) && !selection.ignored.some((test) => test(name)))
  for (const [index, name] of names.entries()) {
    const isLast = index === names.length - 1
    const entry = `${folder}/${name}`
    const stats = fs.lstatSync(job.workspace.resolve(entry), { throwIfNoEntry: false })
    const target = stats?.isSymbolicLink() ? ` -> ${fs.readlinkSync(job.workspace.resolve(entry))}` : ''
    yield `${trunk}${isLast ? '└' : '├'}── ${(name + target).replace(/\p{Cc}/gu, '?')}`
    if (stats?.isDirectory() && depth < selection.depth) {
      yield* branches(job, entry, selection, depth + 1, trunk + (isLast ? '    ' : '│   '))
    }
  }
}
