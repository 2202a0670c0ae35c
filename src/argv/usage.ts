import type { Flag } from './command-line.js'
import { displayWidth } from './display-width.js'

/** The arguments of a program, by name. A string stands for a flag that takes text and has that short name. */
export type ArgsConfig = Readonly<Record<string, Flag | string>>

export interface UsageOptions {
  /** Descriptions by label, as `reduceUsage` returns them. */
  readonly usage?: Readonly<Record<string, string | undefined>>
  /** What the program does. */
  readonly description?: string
  /** How to call the program, in one line. */
  readonly line?: string
  /** A command line to show at the end. */
  readonly example?: string
}

/** Turns a config into a label and a description for each argument, to pass to `usually`. */
export function reduceUsage(config: ArgsConfig = {}): Record<string, string> {
  return Object.fromEntries(
    Object.entries(config)
      .filter(([, flag]) => typeof flag === 'string' || !flag.hidden)
      .map(([name, flag]) => (typeof flag === 'string' ? [`-${flag}`, ''] : usageRow(name, flag))),
  )
}

/** Lays out a program's help text, with the descriptions of its arguments in one column. */
export function usually({ usage = {}, description, line, example }: UsageOptions = {}): string {
  const opening = [description, line && `  ${line}`].filter(Boolean).join('\n\n')
  const ending = example ? `\n  Example:\n\n    ${example}\n` : ''
  return `${opening && `${opening}\n`}\n${columns(Object.entries(usage))}\n${ending}`
}

export function usageRow(name: string, flag: Flag): [label: string, description: string] {
  const notes = [
    flag.description,
    flag.required && 'Required.',
    flag.choices && `Choices: ${flag.choices.join(', ')}.`,
    flag.env && `Environment: ${flag.env}.`,
    flag.default !== undefined && flag.default !== false && flag.default !== '' && `Default: ${flag.default}.`,
  ]
  const spellings = [
    `${flag.command ? '' : '--'}${name}`,
    flag.short && `-${flag.short}`,
    ...(flag.aliases ?? []).map((alias) => `--${alias}`),
    flag.negatable && `--no-${name}`,
  ]
  return [spellings.filter(Boolean).join(', '), notes.filter(Boolean).join('\n')]
}

/** Rows of a label and a description, with all lines of the descriptions starting in one column. */
export function columns(rows: readonly (readonly [string, string | undefined])[]): string {
  const width = rows.reduce((widest, [label]) => Math.max(widest, displayWidth(label)), 0)
  const cell = (label: string): string => `\t${label}${' '.repeat(width - displayWidth(label))}\t`
  return rows.map(([label, text]) => cell(label) + (text ?? '').replaceAll('\n', `\n${cell('')}`)).join('\n')
}
