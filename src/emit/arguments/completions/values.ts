import { COMPLETIONS, type CommandArgument } from '../../../model/arguments.js'

/** What can be offered as the value of an argument. */
export interface Values {
  readonly choices: readonly string[]
  /** Whether the names of all files are worth offering. */
  readonly files: boolean
  /** Whether folders are, with only those files that match one of the `patterns`. */
  readonly folders: boolean
  readonly patterns: readonly string[]
  /** The text between the choices of a list. */
  readonly delimiter?: string
}

export function valuesOf({ type, choices, complete, delimiter }: CommandArgument): Values {
  const patterns = complete && !COMPLETIONS.includes(complete) ? patternsOf(complete) : []
  return {
    choices: complete === 'none' ? [] : choices,
    files: complete ? complete === 'file' : type === 'string' && !choices.length,
    folders: complete === 'dir' || patterns.length > 0,
    patterns,
    delimiter: choices.length ? delimiter : undefined,
  }
}

/** All that is offered for any of some arguments, where a word may belong to each of them. */
export function mergedValues(all: readonly Values[]): Values {
  const files = all.some((values) => values.files)
  return {
    choices: [...new Set(all.flatMap(({ choices }) => choices))],
    files,
    folders: !files && all.some(({ folders }) => folders),
    patterns: files ? [] : [...new Set(all.flatMap(({ patterns }) => patterns))],
    delimiter: all[0]?.delimiter,
  }
}

/** The patterns in a comma list, with their braces expanded: `*.{js,ts}` is two. */
function patternsOf(list: string): string[] {
  return (list.match(/(?:[^,\s{]|\{[^}]*\})+/g) ?? []).flatMap(expanded)
}

function expanded(pattern: string): string[] {
  const [, before = '', options, after = ''] = pattern.match(/^(.*?)\{(.*?)\}(.*)$/) ?? []
  return options === undefined ? [pattern] : options.split(',').flatMap((option) => expanded(before + option + after))
}
