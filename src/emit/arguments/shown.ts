import { groupBy } from '../../js-utils/group-by.js'
import type { CommandArgument, Subcommand } from '../../model/arguments.js'
import { type Program, type Scope, scopesOf } from '../../model/program.js'

const isShown = ({ hidden }: CommandArgument | Subcommand): boolean => !hidden

/** A scope less its hidden arguments and subcommands. */
export function shownScope({ path, command, arguments: args }: Scope): Scope {
  const shown = { arguments: command.arguments.filter(isShown), commands: command.commands.filter(isShown) }
  return { path, command: { ...command, ...shown }, arguments: args.filter(isShown) }
}

/** The scopes that pages and completions show: those that are not hidden, nor within one that is. */
export function shownScopes(program: Program): [Scope, ...Scope[]] {
  const [top, ...others] = scopesOf(program)
  const hidden = others.filter(({ command }) => command.hidden)
  const isWithin = ({ path }: Scope, outer: Scope): boolean => outer.path.every((name, index) => path[index] === name)
  const shown = others.filter((scope) => !hidden.some((outer) => isWithin(scope, outer)))
  return [shownScope(top), ...shown.map(shownScope)]
}

/** Arguments by their heading. Those with none come first, under the empty string, and no group is empty. */
export function byGroup(args: readonly CommandArgument[]): [heading: string, members: CommandArgument[]][] {
  const groups = [...groupBy(args, ({ group }) => group?.replace(/\s+/g, ' ').replace(/:$/, '') ?? '')]
  return groups.toSorted(([a], [b]) => Number(!!a) - Number(!!b))
}
