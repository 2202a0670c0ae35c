import type { Helpers } from '../../layout.js'
import { posixWord } from './quoting.js'
import type { Values } from './values.js'
import type { FlagView } from './view.js'

const words = (texts: readonly string[]): string => texts.map(posixWord).join(' ')

/** The helpers that the templates of bash and zsh share. */
export const POSIX_HELPERS: Helpers = { word: posixWord, words, values: assignments }

/** Sets the shell's variables that say what to offer for an argument. */
function assignments({
  choices,
  files,
  folders,
  patterns,
  delimiter,
  optional,
  variadic,
}: Values & Partial<FlagView>): string {
  return [
    files && 'files=1',
    (!files || choices.length > 0) && `choices=(${words(choices)})`,
    folders && `folders=1 patterns=(${words(patterns)})`,
    delimiter && `delimiter=${posixWord(delimiter)}`,
    optional && 'optional=1',
    variadic && 'variadic=1',
  ]
    .filter(Boolean)
    .join(' ')
}
