// What each marker is for and what it takes. The markers' own checks, the editor and the manual all come from here.

import { type AttributeSpec, attribute } from '../read/xml/dialect.js'

/** What a marker's body names or, in its `%` or fence form, its argument. */
export type Subject = 'types' | 'arguments' | 'script' | 'file' | 'folder' | 'macro' | 'table macro'

export interface MarkerDescription {
  /** The ways to write it, as the manual shows them. */
  readonly usage: readonly string[]
  /** One sentence of Markdown, on its result. */
  readonly help: string
  /** Where the manual explains it, from `docs/`. */
  readonly manual: string
  /** A value of the kind `type` or `types` is the name of a definition, and never a whole type expression. */
  readonly attributes: readonly AttributeSpec[]
  readonly subject?: Subject
}

function choice(name: string, choices: readonly string[], help: string): AttributeSpec {
  return { name, value: 'choice', choices, help }
}

const LEVELS = ['1', '2', '3', '4', '5', '6']
const LEVEL = choice('level', LEVELS, 'The level of the headings.')
const NO_ARG_TYPES = attribute('noArgTypesInToc', 'flag', 'Lists methods in the contents without the types.')
const LANG = attribute('lang', 'text', 'The language of the code block.')
const STDERR = attribute('stderr', 'flag', 'Shows stderr in place of stdout.')
const UNTRIMMED = 'Keeps the blank lines around the output.'
const RUN = [
  attribute('env', 'text', "More environment variables, such as `A=1 B='x y'`."),
  attribute('exit', 'number', 'The exit status that the program must have.'),
  attribute('timeout', 'number', 'How many seconds the program may take, in place of 60.'),
]

/** The markers, in the order of the manual's table. */
export const DESCRIPTIONS = {
  toc: {
    usage: ['%TOC%'],
    help: 'The table of contents.',
    manual: 'documentary.md#contents',
    attributes: [choice('depth', LEVELS, 'The deepest level of heading to list.')],
  },
  titleLink: {
    usage: ['[Title](t)'],
    help: 'An anchor on a phrase, which the contents can list.',
    manual: 'documentary.md#contents',
    attributes: [],
  },
  example: {
    usage: ['%EXAMPLE: path%', '<example>'],
    help: 'A file in a code block, which can be converted to CommonJS or to an ES module.',
    manual: 'files.md#examples',
    subject: 'script',
    attributes: [
      choice('as', ['cjs', 'esm'], 'The module syntax to show the file in.'),
      attribute('from', 'text', 'An import to show under another name.'),
      attribute('to', 'text', 'The name to show for that import.'),
      LANG,
    ],
  },
  fork: {
    usage: ['%FORK path%', '%FORKERR path%', '<fork>'],
    help: 'What a Node.js script prints.',
    manual: 'examples.md#markers',
    subject: 'script',
    attributes: [
      LANG,
      STDERR,
      attribute('nocache', 'flag', 'Runs the program in every build.'),
      attribute('plain', 'flag', 'Runs it as Node.js would, with nothing compiled.'),
      attribute('relative', 'flag', 'Makes paths in the output relative to the working folder.'),
      attribute('noprint', 'flag', 'Runs it and shows nothing.'),
      ...RUN,
    ],
  },
  shell: {
    usage: ['<shell>'],
    help: 'A shell command, and what it prints.',
    manual: 'examples.md#other-programs',
    attributes: [
      attribute('command', 'text', 'The command, whose arguments are then the lines of the body.'),
      { ...LANG, name: 'language' },
      { ...STDERR, name: 'err' },
      attribute('noTrim', 'flag', UNTRIMMED),
      attribute('noconsole', 'flag', 'Hides the prompt and the line.'),
      ...RUN,
    ],
  },
  java: {
    usage: ['<java>'],
    help: 'What a Java program prints.',
    manual: 'examples.md#other-programs',
    attributes: [
      attribute('jar', 'path', 'The archive to run.'),
      LANG,
      STDERR,
      attribute('nocache', 'flag', 'Changes nothing, since Java is never cached.'),
      attribute('console', 'text', 'Shows the command at a prompt with this name.'),
      attribute('notrim', 'flag', UNTRIMMED),
      ...RUN,
    ],
  },
  api: {
    usage: ['<api>'],
    help: 'The API reference of a module, a schema or the whole package.',
    manual: 'reference.md',
    subject: 'types',
    attributes: [
      attribute('name', 'types', 'The exports to show.'),
      attribute('group', 'names', 'The groups to show.'),
      LEVEL,
    ],
  },
  typedef: {
    usage: ['<typedef>', '%TYPEDEF path%'],
    help: 'A table for each type of a schema, and a heading for each method.',
    manual: 'type-tables.md#tables',
    subject: 'types',
    attributes: [
      attribute('name', 'types', 'The types to show.'),
      attribute('narrow', 'flag', 'Puts each description under its type.'),
      LEVEL,
      attribute('method', 'flag', 'Changes nothing, and is accepted for older pages.'),
      attribute('details', 'types', 'The types whose tables are folded, or with no value all of them.'),
      attribute('flatten', 'flag', 'Changes nothing, since imported types always link to their own documentation.'),
      attribute('print-imports', 'flag', 'Adds a line for each `<import>` that no shown type mentions.'),
      NO_ARG_TYPES,
      attribute('slimFunctions', 'flag', 'Leaves the arguments out of a narrow table.'),
    ],
  },
  method: {
    usage: ['<method>'],
    help: "A method's heading, description and arguments, from a schema.",
    manual: 'type-tables.md#methods',
    subject: 'types',
    attributes: [
      { ...attribute('name', 'type', 'The function, or the member as `Type.member`.'), required: true },
      LEVEL,
      attribute('just-heading', 'flag', 'Leaves out all but the heading.'),
      NO_ARG_TYPES,
    ],
  },
  methodFence: {
    usage: ['```### name'],
    help: "A method's heading, from JSON.",
    manual: 'type-tables.md#methods',
    attributes: [],
  },
  link: {
    usage: ['<link type>'],
    help: 'A link to a type.',
    manual: 'type-tables.md#links',
    attributes: [
      { ...attribute('type', 'type', 'The type to link to.'), required: true },
      attribute('external', 'flag', "Links to the type's outside documentation, even if this build shows the type."),
    ],
  },
  typeLink: {
    usage: ['<type-link>'],
    help: 'No output. It says which page documents a schema.',
    manual: 'type-tables.md#links',
    subject: 'types',
    attributes: [{ ...attribute('link', 'text', 'The address of that page.'), required: true }],
  },
  includeTypedefs: {
    usage: ['<include-typedefs>'],
    help: "No output. It says where another package's types are documented.",
    manual: 'type-tables.md#links-between-packages',
    subject: 'file',
    attributes: [],
  },
  type: {
    usage: ['%TYPE'],
    help: 'A table of properties that you list by hand.',
    manual: 'type-tables.md#a-table-by-hand',
    attributes: [],
  },
  argufy: {
    usage: ['<argufy>'],
    help: "A table of a program's arguments.",
    manual: 'documentary.md#arguments',
    subject: 'arguments',
    attributes: [attribute('command', 'name', 'The subcommand to show.')],
  },
  macro: {
    usage: ['%MACRO'],
    help: 'No output. It defines a macro, which is text to reuse.',
    manual: 'documentary.md#macros',
    attributes: [],
  },
  useMacro: {
    usage: ['%USE-MACRO'],
    help: 'The text of a macro, with your values filled in.',
    manual: 'documentary.md#macros',
    subject: 'macro',
    attributes: [],
  },
  table: {
    usage: ['```table'],
    help: 'A table from JSON.',
    manual: 'documentary.md#tables',
    subject: 'table macro',
    attributes: [],
  },
  tableMacro: {
    usage: ['%TABLE-MACRO'],
    help: "No output. It defines a format for a table's rows.",
    manual: 'documentary.md#tables',
    attributes: [],
  },
  tree: {
    usage: ['%TREE folder%'],
    help: 'A folder as a tree.',
    manual: 'files.md#trees',
    subject: 'folder',
    attributes: [],
  },
  sectionBreak: {
    usage: ['%~%', '<section-break>'],
    help: 'A divider that links to the contents.',
    manual: 'files.md#section-breaks',
    attributes: [
      attribute('number', 'number', 'The image to show.'),
      attribute('href', 'text', 'The link, in place of `#table-of-contents`.'),
      attribute('to', 'path', 'The folder of the images.'),
      attribute('alt', 'text', 'The alternative text of the image.'),
    ],
  },
  gif: {
    usage: ['%GIF'],
    help: 'An image that is folded until the reader opens it.',
    manual: 'files.md#folded-images',
    subject: 'file',
    attributes: [],
  },
  npm: {
    usage: ['%NPM: name%'],
    help: "A badge with a package's version.",
    manual: 'files.md#badges',
    attributes: [],
  },
  md2html: {
    usage: ['<md2html>'],
    help: 'Its Markdown, converted to HTML.',
    manual: 'files.md#markdown-as-html',
    attributes: [],
  },
} as const satisfies Record<string, MarkerDescription>
