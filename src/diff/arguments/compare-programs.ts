import type { CommandArgument, Subcommand } from '../../model/arguments.js'
import { type Program, type Scope, scopesOf } from '../../model/program.js'
import { codeSpan } from '../../text/text.js'
import { type InterfaceChange, quote } from '../change.js'
import { compareArguments } from './compare-arguments.js'
import { labelOf, type Verdict, when, without } from './rule.js'
import { addedCommand, compareCommand, namesOf } from './rules/commands.js'
import { help } from './rules/help.js'

/** The changes in a package's command lines. */
export function comparePrograms(olds: readonly Program[], news: readonly Program[]): InterfaceChange[] {
  const unpaired = new Set(news)
  const areSeveral = olds.length > 1 || news.length > 1
  const kept = olds.flatMap((old) => {
    const now =
      [...unpaired].find(({ name }) => !areSeveral || (name && name === old.name)) ??
      [...unpaired].find(({ files }) => files.some((file) => old.files.includes(file)))
    if (!now) return changesAt(old, [], [['major', 'was removed']])
    unpaired.delete(now)
    return compareProgram(old, now, areSeveral)
  })
  return [...kept, ...[...unpaired].flatMap((now) => changesAt(now, [], [['minor', 'is new']]))]
}

function compareProgram(before: Program, after: Program, showsName: boolean): InterfaceChange[] {
  const scopes = new Map([...scopesOf(before), ...scopesOf(after)].map((scope) => [scope.command, scope]))
  const scopeOf = (command: Program | Subcommand): Scope => scopes.get(command) ?? { path: [], command, arguments: [] }
  // An inherited flag is compared in each command, but a change in it is reported only for the first.
  const told = new Map<CommandArgument, Set<string>>()
  const untold = (argument: CommandArgument, verdicts: readonly Verdict[]): Verdict[] => {
    const known = told.get(argument) ?? new Set()
    told.set(argument, known)
    return verdicts.filter(([, says]) => !known.has(says) && known.add(says))
  }
  const at = (words: readonly string[], verdicts: readonly Verdict[]): InterfaceChange[] =>
    changesAt(before, words, verdicts, showsName)
  const compareScopes = (old: Scope, now: Scope): InterfaceChange[] => {
    const [olds, news] = [old.command.commands, now.command.commands]
    // A program that gains subcommands may keep all that it did in the default one.
    const runs = olds.length ? undefined : news.find((command) => command.default)
    const ofArguments = compareArguments(old.arguments, (runs ? scopeOf(runs) : now).arguments).flatMap(
      ([argument, verdicts]) => at([...old.path, labelOf(argument)], untold(argument, verdicts)),
    )
    const heirs = olds.map(
      (was) => news.find((is) => namesOf(is).includes(was.name)) ?? news.find((is) => namesOf(was).includes(is.name)),
    )
    const ofCommands = olds.flatMap((was, index) => {
      const [is, words] = [heirs[index], [...old.path, was.name]]
      if (!is) return at(words, [['major', 'was removed']])
      return [
        ...at(words, [...compareCommand(was, is, old.command), ...help(was, is)]),
        ...compareScopes(scopeOf(was), scopeOf(is)),
      ]
    })
    const added = without(news, heirs).flatMap((is) =>
      is ? at([...old.path, is.name], addedCommand(is, old.command)) : [],
    )
    return [...ofArguments, ...ofCommands, ...added]
  }
  const ofProgram = [
    ...when(
      before.name && after.name && before.name !== after.name,
      'major',
      `is now called ${quote(after.name ?? '')}`,
    ),
    ...when(after.strict && !before.strict, 'major', 'now refuses flags and words that it does not know'),
    ...when(before.strict && !after.strict, 'minor', 'no longer refuses flags and words that it does not know'),
    ...help(before, after),
  ]
  return [...at([], ofProgram), ...compareScopes(scopeOf(before), scopeOf(after))]
}

/** `words` lead from the program to the place. A flag is clear without the program's name, unless there are several. */
function changesAt(
  { name, files }: Program,
  words: readonly string[],
  verdicts: readonly Verdict[],
  showsName = true,
): InterfaceChange[] {
  const path = [name ?? [], ...words].flat().join(' ') || (files[0] ?? '')
  const isCommand = !/^[-<]/.test(words.at(-1) ?? '')
  const subject =
    !name && !words.length
      ? 'The command line'
      : isCommand
        ? `The command ${codeSpan(path)}`
        : codeSpan(showsName ? path : words.join(' '))
  return verdicts.map(([level, says]) => ({ level, path, message: `${subject} ${says}.` }))
}
