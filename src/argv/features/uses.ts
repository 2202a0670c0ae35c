import type { CommandLine, NamedFlag } from '../command-line.js'

/** The arguments that were given, or implied. A default is not a use, and neither is turning a flag off. */
export function usedFlags({ flags, texts }: CommandLine): NamedFlag[] {
  return flags.filter(([name, flag]) =>
    (texts.get(name) || [])
      .slice(-1)
      .some((text) => !(flag.boolean || flag.count) || !/^(false|no|off|0)$/i.test(text)),
  )
}

/** Whether the user wants the help or the version, for which the rest of the line need not be complete. */
export function asksForHelp(line: CommandLine): boolean {
  return usedFlags(line).some(([name, flag]) => flag.action || (flag.boolean && /^(help|version)$/.test(name)))
}
