import type { CommandArgument, Subcommand } from '../../../model/arguments.js'
import { wording } from '../../change.js'
import { type ArgumentRule, type Verdict, when } from '../rule.js'

type Documented = Partial<Omit<CommandArgument, 'default'> & Pick<Subcommand, 'example'>>

/** New help text is a patch. A deprecation is a minor change, by item 7 of https://semver.org. */
export function help(old: Documented, now: Documented): Verdict[] {
  if (old.deprecated === undefined && now.deprecated !== undefined) return [['minor', 'is now deprecated']]
  if (old.deprecated !== undefined && now.deprecated === undefined) return [['patch', 'is no longer deprecated']]
  if (!old.hidden !== !now.hidden)
    return [['patch', now.hidden ? 'is now hidden from the help' : 'is now shown in the help']]
  const [was, is] = [old, now].map((each) =>
    wording(each.description, each.example, each.deprecated, each.placeholder, each.group, each.complete),
  )
  return when(was !== is, 'patch', 'has new documentation')
}

/** Users cannot tell whether the parser or the program answers `--help`, but any other flag changes its meaning. */
export const action: ArgumentRule = (old, now) => {
  const [was, is] = [old, now].map(
    (flag) => flag.action ?? (/^(?:help|version)$/.test(flag.name) ? flag.name : undefined),
  )
  return when(
    old.action !== now.action && was !== is,
    'major',
    is ? `now prints the ${is}` : `no longer prints the ${was}`,
  )
}
