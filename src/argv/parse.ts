import type { Command, CommandLine } from './command-line.js'
import { readEnvironment } from './environment.js'
import { checkRequired } from './required.js'
import { flagsIn, looksLikeFlag, type Mention } from './spelling.js'
import { rejectFlag, rejectWord } from './strict.js'
import { enterCommand } from './subcommands.js'
import { store } from './values.js'

export function parse(command: Command, argv: readonly string[]): CommandLine {
  const line: CommandLine = {
    command,
    flags: Object.entries(command.flags),
    values: Object.create(null),
    rest: [],
    path: [],
  }
  const end = argv.includes('--') ? argv.indexOf('--') : argv.length
  const words = argv.slice(0, end).reverse()
  while (words.length) readWord(line, words.pop() as string, words)
  for (const word of argv.slice(end + 1)) if (!fillPositional(line, word)) line.rest.push(word)
  readEnvironment(line)
  for (const [name, value] of Object.entries(line.command.defaults || {})) {
    const isMissing = !(name in line.values) && line.flags.some(([known]) => known === name)
    if (isMissing) line.values[name] = Array.isArray(value) ? [...value] : value
  }
  checkRequired(line)
  return line
}

/** `words` holds those still to be read, with the next one last. */
function readWord(line: CommandLine, word: string, words: string[]): void {
  const mentions = flagsIn(line.flags, word)
  if (mentions.length) {
    for (const mention of mentions) readFlag(line, mention, words)
  } else if (looksLikeFlag(word)) {
    rejectFlag(line, word)
    line.rest.push(word)
    if (!word.includes('=')) line.rest.push(...takeNext(line, words, looksLikeFlag))
  } else {
    if (enterCommand(line, word)) return
    if (fillPositional(line, word)) return
    rejectWord(line, word)
    line.rest.push(word)
  }
}

function readFlag(line: CommandLine, [named, attached]: Mention, words: string[]): void {
  const needsValue = named.some(([, flag]) => !flag.boolean)
  const [text] =
    needsValue && attached === undefined ? takeNext(line, words, (next) => next.startsWith('--')) : [attached]
  for (const [name, flag] of named) {
    if (flag.boolean && (needsValue || text === undefined)) store(line, [name, flag], 'true')
    else if (text === undefined) throw new Error(`--${name} needs a value.`)
    else store(line, [name, flag], text)
  }
}

/** Takes the next word, unless it is a known flag or `isFlag` says that it is an unknown one. */
function takeNext({ flags }: CommandLine, words: string[], isFlag: (word: string) => boolean): string[] {
  const [next = '--'] = words.slice(-1)
  return isFlag(next) || flagsIn(flags, next).length ? [] : words.splice(-1)
}

function fillPositional(line: CommandLine, word: string): boolean {
  const free = line.flags.find(([name, flag]) => flag.command && (flag.multiple || !(name in line.values)))
  if (free) store(line, free, word)
  return !!free
}
