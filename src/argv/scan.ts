import type { Command, CommandLine, NamedFlag } from './command-line.js'
import { replaceAlias } from './features/aliases.js'
import { replaceCommandAlias } from './features/command-aliases.js'
import { enterDefaultFor, enterDefaults } from './features/default-command.js'
import { readEnvironment } from './features/environment.js'
import { fillLaterPositionals } from './features/later-positionals.js'
import { readNegation } from './features/negation.js'
import { impliedValue } from './features/optional-values.js'
import { rejectFlag, rejectWord } from './features/strict.js'
import { enterCommand } from './features/subcommands.js'
import { readMoreValues } from './features/variadic.js'
import { flagsIn, looksLikeFlag, type Mention } from './spelling.js'

/** Finds which argument each word belongs to. */
export function scan(command: Command, argv: readonly string[]): CommandLine {
  const flags = Object.entries(command.flags)
  const line: CommandLine = { strict: !!command.strict, command, flags, path: [], texts: new Map(), rest: [] }
  const end = argv.includes('--') ? argv.indexOf('--') : argv.length
  const words = argv.slice(0, end).reverse()
  while (words.length) readWord(line, words.pop() as string, words)
  enterDefaults(line)
  for (const word of argv.slice(end + 1)) if (!fillPositional(line, word)) line.rest.push(word)
  fillLaterPositionals(line)
  readEnvironment(line)
  return line
}

/** `words` holds those still to be read, with the next one last. */
function readWord(line: CommandLine, word: string, words: string[]): void {
  word = replaceAlias(line.flags, word)
  word = replaceCommandAlias(line, word)
  if (readNegation(line, word)) return
  const mentions = flagsIn(line.flags, word)
  if (!mentions.length && enterDefaultFor(line, word, words)) return
  if (mentions.length) {
    for (const mention of mentions) readFlag(line, mention, words)
  } else if (looksLikeFlag(word)) {
    rejectFlag(line, word)
    line.rest.push(word)
    if (!word.includes('=') && nextIsValue(line.flags, words, looksLikeFlag)) line.rest.push(words.pop() as string)
  } else {
    if (enterCommand(line, word)) return
    if (fillPositional(line, word)) return
    rejectWord(line, word)
    line.rest.push(word)
  }
}

function readFlag(line: CommandLine, [named, attached]: Mention, words: string[]): void {
  attached ??= impliedValue(line.flags, named, words)
  const needsValue = named.some(([, flag]) => !flag.boolean)
  const takesNext = needsValue && attached === undefined && nextIsValue(line.flags, words, (next) => /^--/.test(next))
  const text = takesNext ? words.pop() : attached
  for (const [name, flag] of named) {
    if (flag.boolean && (needsValue || text === undefined)) give(line, name, 'true')
    else if (text === undefined) throw new Error(`--${name} needs a value.`)
    else give(line, name, text)
  }
  if (takesNext) readMoreValues(line, named, words)
}

function nextIsValue(flags: NamedFlag[], words: string[], isUnknownFlag: (word: string) => boolean): boolean {
  return words.slice(-1).some((next) => !isUnknownFlag(next) && !flagsIn(flags, next).length)
}

function fillPositional(line: CommandLine, word: string): boolean {
  const free = line.flags.find(([name, flag]) => flag.command && (flag.multiple || !line.texts.has(name)))
  if (free) give(line, free[0], word)
  return !!free
}

function give({ texts }: CommandLine, name: string, text: string): void {
  const given = texts.get(name) || []
  given.push(text)
  texts.set(name, given)
}
