// The elements and attributes of a types schema. The reader and the tables of docs/schema.md both come from here.

import { memoize } from '../../js-utils/memoize.js'
import { attribute, type Dialect, type ElementSpec } from '../xml/dialect.js'
import type { SchemaElement } from '../xml/element.js'

export const DEFINITION_ELEMENTS = [
  'type',
  'method',
  'constructor',
  'interface',
  'record',
  'const',
  'enum',
  'namespace',
]
export const MEMBER_ELEMENTS = ['prop', 'fn', 'function', 'static']
export const EXPORT_STYLES = ['default', 'both', 'module', 'none'] as const

const NAME = { ...attribute('name', 'name', 'The name.'), required: true }
const FROM = { ...attribute('from', 'text', 'The module, as `import` would name it.'), required: true }
const DESC = attribute('desc', 'markdown', 'The description.')
const LINK = attribute('link', 'text', 'The address that documentation links the name to.')
const CLOSURE = attribute('closure', 'type', 'The type to give Closure Compiler in place of the ordinary one.')
const TYPE = attribute('type', 'type', 'The type. Without one, any value is allowed.')
const TEMPLATE = attribute('template', 'type parameters', "The type parameters, such as `T, K extends string = 'id'`.")
const OPT = attribute('opt', 'flag', 'Makes it optional. A `=` after the type means the same.')
const DEFAULT = attribute('default', 'text', 'The value that is used when none is given. A default implies `opt`.')
const ABSTRACT = attribute('abstract', 'flag', 'Marks an abstract class, or a member that a subclass must implement.')

const VALUE_TYPE = [
  TYPE,
  ...['string', 'number', 'boolean'].map((name) => attribute(name, 'flag', `Stands for \`type="${name}"\`.`)),
]
const CONSTRAINTS = [
  attribute('integer', 'flag', 'Allows only whole numbers. It implies `number` if there is no type.'),
  attribute('min', 'number', 'The least number that is allowed.'),
  attribute('max', 'number', 'The greatest number that is allowed.'),
  attribute('minLength', 'number', 'The least length of a string or a list.'),
  attribute('maxLength', 'number', 'The greatest length of a string or a list.'),
  attribute('pattern', 'text', 'A regular expression, without slashes, that a string must match.'),
  attribute('format', 'text', 'The JSON Schema format of a string, such as `uri` or `date-time`.'),
]
export const CONSTRAINT_ATTRIBUTES = CONSTRAINTS.map(({ name }) => name)

const DOC_TAGS = [
  attribute('deprecated', 'flag or markdown', 'Marks it as deprecated, and may say why.'),
  attribute('since', 'text', 'The version that added it.'),
  attribute('group', 'text', 'The heading that an API reference lists it under.'),
  attribute('internal', 'flag', 'Keeps it out of all documentation.'),
]
const ALIASES = ['alias', 'aliases'].map((name) =>
  attribute(name, 'names', 'Other names for it. The outputs repeat it under each name.'),
)
const EXAMPLES = [
  attribute('example', 'paths', 'The files to show as examples.'),
  attribute(
    'example-override',
    'text',
    'Text to replace in the `example` files, such as `../src => my-package, a => b`.',
  ),
]
const SIGNATURE = [
  attribute('return', 'type', 'The type of the result.'),
  attribute('void', 'flag', 'Stands for `return="void"`.'),
  attribute('async', 'flag', 'Wraps the type of the result in a `Promise`.'),
  attribute('args', 'types', 'The types of the arguments, in place of `<arg>` elements.'),
  TEMPLATE,
]

const DEFINITION = [
  NAME,
  DESC,
  attribute('noToc', 'flag', 'Keeps it out of the table of contents.'),
  LINK,
  {
    ...attribute('export', 'choice', 'How the module exports it, if not as a plain named export.'),
    choices: EXPORT_STYLES,
  },
  ...EXAMPLES,
  ...DOC_TAGS,
]
const SHAPE = {
  attributes: [
    ...DEFINITION,
    CLOSURE,
    ...ALIASES,
    attribute('type', 'type', 'The type that the name stands for.'),
    attribute('extends', 'types', 'The types that it extends.'),
    attribute('implements', 'types', 'The types that a class implements.'),
    TEMPLATE,
    attribute('noExpand', 'flag', 'Stops typal from listing the members under a `@param` of this type.'),
    attribute('spread', 'flag', 'Makes typal write out the members in place of the name in a `@param`.'),
    ...['constructor', 'interface', 'record'].map((name) =>
      attribute(name, 'flag', `Makes it the same as \`<${name}>\`.`),
    ),
    ABSTRACT,
    attribute('noConstructor', 'flag', 'Marks a class that callers cannot construct.'),
    ...CONSTRAINTS,
  ],
  children: ['arg', ...MEMBER_ELEMENTS, 'throws', 'example'],
}
const MEMBER = [
  NAME,
  OPT,
  DEFAULT,
  attribute('initial', 'text', 'The value that it starts with. Unlike `default`, this does not imply `opt`.'),
  CLOSURE,
  attribute('static', 'flag', 'Puts it on the class, and not on its instances.'),
  attribute('readonly', 'flag', 'Forbids assigning to it.'),
  ABSTRACT,
  attribute('noParams', 'flag', 'In externs, gives a function a `@type` in place of `@param` tags.'),
  ...ALIASES,
  ...EXAMPLES,
  ...DOC_TAGS,
]
const IN_FUNCTION = ['arg', 'returns', 'throws', 'example']
const FUNCTION = {
  attributes: [
    ...MEMBER,
    ...SIGNATURE,
    attribute('template-no-return', 'flag', 'In a template, leaves out `@return`, so that editors infer it.'),
  ],
  children: IN_FUNCTION,
  prose: true,
}

const ELEMENTS: readonly ElementSpec[] = [
  {
    name: 'types',
    help: 'The root of the schema.',
    attributes: [
      ...['namespace', 'ns'].map((name) =>
        attribute(name, 'name', 'The prefix of each full name, as in `_gym.Locker`.'),
      ),
      attribute('source', 'path', 'The module that the schema describes. `typtych check` compares the two.'),
      DESC,
    ],
    children: [...DEFINITION_ELEMENTS, 'import', 'export', 'embed'],
  },
  { name: 'type', help: 'An object type, or a name for another type. It becomes a type alias.', ...SHAPE },
  { name: 'record', help: 'The shape of an object. It becomes an interface, or a `@record` in externs.', ...SHAPE },
  { name: 'interface', help: 'An interface. An `<arg>` directly in it describes a constructor.', ...SHAPE },
  { name: 'constructor', help: 'A class. An `<arg>` directly in it belongs to its constructor.', ...SHAPE },
  {
    name: 'method',
    help: 'A function, or one overload of it.',
    attributes: [...DEFINITION, CLOSURE, ...ALIASES, ...SIGNATURE],
    children: IN_FUNCTION,
    prose: true,
  },
  {
    name: 'const',
    help: 'An exported value.',
    attributes: [
      ...DEFINITION,
      CLOSURE,
      ...ALIASES,
      ...VALUE_TYPE,
      attribute('value', 'text', 'The value of the constant.'),
      attribute('mutable', 'flag', 'Makes it a variable, which the module may change.'),
    ],
    children: ['example'],
    prose: true,
  },
  {
    name: 'enum',
    help: 'An enum, which is both an object of named values and the type of those values.',
    attributes: [
      ...DEFINITION,
      attribute('inline', 'flag', 'Makes it a `const enum`, which has no object at run time.'),
    ],
    children: ['value', 'example'],
  },
  {
    name: 'value',
    help: 'One value of an enum.',
    attributes: [
      NAME,
      attribute(
        'value',
        'text',
        'A number or a string. Without it, values count up from 0 or from the previous number.',
      ),
      attribute('computed', 'flag', 'Marks a number that is not known until the code runs.'),
      ...DOC_TAGS,
    ],
    children: [],
    prose: true,
  },
  {
    name: 'namespace',
    help: 'A group of definitions, or further members of a function or class of the same name.',
    attributes: DEFINITION,
    children: [...DEFINITION_ELEMENTS, 'example'],
  },
  {
    name: 'prop',
    help: 'A property.',
    attributes: [
      ...MEMBER,
      ...VALUE_TYPE,
      ...CONSTRAINTS,
      attribute('accessor', 'flag', 'Makes it a getter, with a setter unless it is `readonly`.'),
      attribute('setType', 'type', 'The type that its setter takes, if that differs from `type`.'),
    ],
    children: ['example'],
    prose: true,
  },
  { name: 'fn', help: 'A function member, or one overload of it.', ...FUNCTION },
  { name: 'function', help: 'The same as `<fn>`.', ...FUNCTION },
  { name: 'static', help: 'The same as `<fn static>`.', ...FUNCTION },
  {
    name: 'arg',
    help: 'An argument. If it is an object, `<prop>` elements in it can describe its properties.',
    attributes: [
      attribute('name', 'name', 'The name, which may be `this`, or begin with `...` for a rest argument.'),
      attribute('tuple', 'flag', 'Says that the `type` of a rest argument describes the whole list, not each value.'),
      OPT,
      DEFAULT,
      ...VALUE_TYPE,
      ...CONSTRAINTS,
    ],
    children: ['prop'],
    prose: true,
  },
  {
    name: 'returns',
    help: 'What a function returns.',
    attributes: [attribute('type', 'type', "The type of the result, in place of the function's `return`.")],
    children: [],
    prose: true,
  },
  {
    name: 'throws',
    help: 'An error that a function may throw, and when.',
    attributes: [attribute('type', 'type', 'The type of the error.')],
    children: [],
    prose: true,
  },
  {
    name: 'example',
    help: 'An example, as code or as Markdown with fences.',
    attributes: [],
    children: [],
    prose: true,
  },
  {
    name: 'import',
    help: 'A type from another module, which this schema may then mention.',
    attributes: [
      FROM,
      NAME,
      attribute('ns', 'name', 'The prefix to write before the imported name. It defaults to the name of the module.'),
      LINK,
      DESC,
    ],
    children: [],
    prose: true,
  },
  {
    name: 'export',
    help: 'Something that the module re-exports from another package.',
    attributes: [
      FROM,
      attribute('name', 'name', 'The name that it is exported as. Leave it out to describe `export * from`.'),
      attribute(
        'original',
        'name',
        'Its name in the other package, if that differs. It may be `default`, or `*` for the whole module.',
      ),
      attribute('typeOnly', 'flag', 'Exports only the type.'),
      LINK,
      DESC,
      ...DOC_TAGS,
    ],
    children: [],
    prose: true,
  },
  {
    name: 'embed',
    help: 'Adds the types of another schema.',
    attributes: [
      ...['src', 'path'].map((name) => attribute(name, 'path', 'The schema to add.')),
      attribute('ignore', 'names', 'The full names to leave out.'),
      ...['namespace', 'closure', 'externs', 'no-suppress'].map((name) =>
        attribute(name, 'flag', 'Turns the typal setting of this name on or off for the embedded types.'),
      ),
    ],
    children: [],
  },
]

export const TYPES_DIALECT: Dialect = new Map(ELEMENTS.map((element) => [element.name, element]))

const attributeNames = memoize(({ attributes }: ElementSpec) => attributes.map(({ name }) => name))

/** Warns of the attributes and children that an element cannot have, but for some that its reader speaks of itself. */
export function expectDialect(element: SchemaElement, handled?: readonly string[]): void {
  const spec = TYPES_DIALECT.get(element.name)
  if (spec) element.expect(handled ? [...attributeNames(spec), ...handled] : attributeNames(spec), spec.children)
}
