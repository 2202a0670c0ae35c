// The elements and attributes of an arguments schema. The reader and the tables of docs/argufy.md both come from here.

import { attribute, type Dialect, type ElementSpec } from '../xml/dialect.js'
import type { SchemaElement } from '../xml/element.js'

export const ACTIONS = ['help', 'version'] as const

const DESC = attribute('desc', 'markdown', "The description, in place of the element's own text.")
const EXAMPLE = attribute('example', 'text', 'Command lines to show in the help and the manual, one on each line.')
const HIDDEN = attribute('hidden', 'flag', 'Keeps it out of the help, the pages and the completions.')
const DEPRECATED = attribute(
  'deprecated',
  'flag or markdown',
  'Prints a warning when it is used. A value gives the reason.',
)

const NAMES = [
  { ...attribute('name', 'name', 'The name, without dashes.'), required: true },
  attribute('short', 'text', 'A short name, without its dash, which is usually one letter.'),
  attribute('alias', 'names', 'Other long names.'),
  attribute('command', 'flag', 'Makes it a positional, whose value is typed with no flag before it.'),
]
const KINDS = [
  attribute('string', 'flag', 'Takes text. This is the default.'),
  attribute('number', 'flag', 'Takes a number.'),
  attribute('integer', 'flag', 'Takes a number with no fraction.'),
  attribute('boolean', 'flag', 'Takes no value, and gives `true`.'),
  attribute('count', 'flag', 'Takes no value, and gives how often the flag is typed, which may be 0.'),
  attribute('negatable', 'flag', 'Adds `--no-name`, which gives `false`.'),
  attribute('implied', 'text', 'The value of the flag when it is typed without one.'),
  attribute('multiple', 'flag', 'Gives a list. A flag may be repeated, and a positional takes several words.'),
  attribute('variadic', 'flag', 'Gives a list of the words up to the next flag.'),
  attribute('delimiter', 'text', 'Gives a list, by splitting the value at this text, wherever it came from.'),
  { ...attribute('action', 'choice', 'With `help` or `version`, prints that and exits.'), choices: ACTIONS },
]
const VALUES = [
  attribute('default', 'text', 'The value when neither the command line nor the variable gives one.'),
  attribute('env', 'text', 'The environment variable that gives the value when the command line does not.'),
  attribute('required', 'flag', 'Must have a value, unless the user asks for the help or the version.'),
  attribute('choices', 'text', 'The allowed values, with commas between.'),
  attribute('min', 'number', 'The least number that is allowed.'),
  attribute('max', 'number', 'The greatest number that is allowed.'),
]
const RELATIONS = [
  attribute('conflicts', 'names', 'The arguments that cannot be used with this one.'),
  attribute('requires', 'names', 'The arguments that must be used with this one.'),
  attribute('implies', 'names', 'The arguments that this one also sets, each as `name`, `no-name` or `name=value`.'),
]
const PRESENTATION = [
  attribute('placeholder', 'text', 'What the help calls the value, in place of the name.'),
  attribute('group', 'text', 'The heading that the help and the manual list it under.'),
  attribute(
    'complete',
    'text',
    'What a shell offers for the value: `file`, `dir`, `none` or a pattern such as `*.json`.',
  ),
  attribute('toc', 'flag', 'Lists it in the contents of a page that has the `<argufy>` table.'),
  HIDDEN,
  DEPRECATED,
]

const ELEMENTS: readonly ElementSpec[] = [
  {
    name: 'arguments',
    help: 'Describes the command line of a program.',
    attributes: [
      attribute('program', 'text', 'What users type to run the program.'),
      DESC,
      EXAMPLE,
      attribute('strict', 'flag', 'Refuses an unknown flag, an unknown command and any extra word.'),
      attribute('name', 'text', "Names this file's `argsConfig` export among joined files: `Db` gives `argsConfigDb`."),
    ],
    children: ['arg', 'command'],
    prose: true,
  },
  {
    name: 'command',
    help: 'Describes a subcommand, which also takes the flags of the commands around it.',
    attributes: [
      { ...attribute('name', 'name', 'The word that users type.'), required: true },
      attribute('alias', 'names', 'Other words for the same command.'),
      DESC,
      EXAMPLE,
      attribute('default', 'flag', 'Runs when the command line names no command.'),
      HIDDEN,
      DEPRECATED,
    ],
    children: ['arg', 'command'],
    prose: true,
  },
  {
    name: 'arg',
    help: 'Describes a flag or a positional.',
    attributes: [...NAMES, ...KINDS, ...VALUES, ...RELATIONS, ...PRESENTATION],
    children: [],
    prose: true,
  },
]

export const ARGUMENTS_DIALECT: Dialect = new Map(ELEMENTS.map((element) => [element.name, element]))

/** Warns of the attributes and children that an element of an arguments schema cannot have. */
export function expectArgumentsDialect(element: SchemaElement): void {
  const { attributes = [], children } = ARGUMENTS_DIALECT.get(element.name) ?? {}
  element.expect(
    attributes.map(({ name }) => name),
    children,
  )
}
