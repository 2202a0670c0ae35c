import type { CommandLine } from '../command-line.js'
import { countMentions } from './counts.js'
import { splitLists } from './delimiters.js'
import { addImplications } from './implications.js'

/** Turns what was typed into one text for each value. */
export function settleTexts(line: CommandLine): void {
  addImplications(line)
  countMentions(line)
  splitLists(line)
}
