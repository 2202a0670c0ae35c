import type { Command, CommandLine } from '../command-line.js'

/** The commands that the line went through, with the plain types of its arguments, so that yargs judges nothing anew. */
export function commandAsRead({ path, flags }: CommandLine): Command {
  const plain = flags.map(([name, flag]) => {
    const { boolean, number, multiple } = flag
    return [name, { boolean, number, multiple, default: flag.default }]
  })
  const last: Command = { flags: Object.fromEntries(plain) }
  return path.reduceRight((inner: Command, name) => ({ flags: {}, commands: { [name]: inner } }), last)
}
