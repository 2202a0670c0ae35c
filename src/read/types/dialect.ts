// The elements and attributes of a types schema. The reader and the tables of docs/schema.md both come from here.
import { memoize } from '../../js-utils/memoize.js'
import type { AttributeSpec, Dialect, ElementSpec, ValueKind } from '../xml/dialect.js'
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

function attribute(name: string, value: ValueKind, help: string): AttributeSpec {
  return { name, value, help }
}

const NAME = { ...attribute('name', 'name', 'The name.'), required: true }
const FROM = { ...attribute('from', 'text', 'The module, as `import` would name it.'), required: true }
const DESC = attribute('desc', 'markdown', 'The description.')
const LINK = attribute('link', 'text', 'The address that pages link the name to.')
const CLOSURE = attribute('closure', 'type', 'The type that takes the place of the written one in the Closure modes.')
const TYPE = attribute('type', 'type', 'The type, which is any if nothing gives one.')
const TEMPLATE = attribute('template', 'type parameters', "The type parameters, such as `T, K extends string = 'id'`.")
const OPT = attribute('opt', 'flag', 'Makes it optional, as a `=` after the type does.')
const DEFAULT = attribute('default', 'text', 'The value when none is given, which makes it optional.')
const ABSTRACT = attribute('abstract', 'flag', 'Marks a class, or a member of one, that a subclass must complete.')

const VALUE_TYPE = [
  TYPE,
  ...['string', 'number', 'boolean'].map((name) => attribute(name, 'flag', `Stands for \`type="${name}"\`.`)),
]
const CONSTRAINTS = [
  attribute('integer', 'flag', 'Takes only numbers with no fraction, and implies `number` if there is no type.'),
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
  attribute('group', 'text', 'The heading that a reference lists it under.'),
  attribute('internal', 'flag', 'Keeps it out of every page.'),
]
const ALIASES = ['alias', 'aliases'].map((name) => attribute(name, 'names', 'Other names, each of which gets a copy.'))
const EXAMPLES = [
  attribute('example', 'paths', 'The files to show as examples.'),
  attribute('example-override', 'text', 'Replacements in those files, such as `../src => my-package, a => b`.'),
]
const SIGNATURE = [
  attribute('return', 'type', 'The type of the result.'),
  attribute('void', 'flag', 'Stands for `return="void"`.'),
  attribute('async', 'flag', 'Makes the result a promise of the written one.'),
  attribute('args', 'types', 'The types of the arguments, in place of `<arg>` elements.'),
  TEMPLATE,
]

const DEFINITION = [
  NAME,
  DESC,
  attribute('noToc', 'flag', 'Keeps it out of the table of contents.'),
  LINK,
  { ...attribute('export', 'choice', 'How the module exports it, if not by its name alone.'), choices: EXPORT_STYLES },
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
    attribute('noExpand', 'flag', 'Keeps a `@param` of this type on one line.'),
    attribute('spread', 'flag', 'Writes a `@param` of this type as one object type.'),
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
  attribute('initial', 'text', 'The value at the start, which leaves it required.'),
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
      attribute('source', 'path', 'The module that exports what the schema describes, for `typtych check` to compare.'),
      DESC,
    ],
    children: [...DEFINITION_ELEMENTS, 'import', 'export', 'embed'],
  },
  { name: 'type', help: 'A type, which externs declare as one typedef.', ...SHAPE },
  { name: 'record', help: 'The shape of an object, which externs declare with a prototype.', ...SHAPE },
  { name: 'interface', help: 'An interface, whose own `<arg>` elements describe a constructor.', ...SHAPE },
  { name: 'constructor', help: 'A class, whose own `<arg>` elements describe its constructor.', ...SHAPE },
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
      attribute('value', 'text', 'A number or a string, which is by default the number after the last, from 0.'),
      attribute('computed', 'flag', 'Marks a number that is not known until the code runs.'),
      ...DOC_TAGS,
    ],
    children: [],
    prose: true,
  },
  {
    name: 'namespace',
    help: 'A group of names, or the members of the function or class that has its name.',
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
      attribute('setType', 'type', 'The type that its setter takes, if that is another.'),
    ],
    children: ['example'],
    prose: true,
  },
  { name: 'fn', help: 'A function member, or one overload of it.', ...FUNCTION },
  { name: 'function', help: 'The same as `<fn>`.', ...FUNCTION },
  { name: 'static', help: 'The same as `<fn static>`.', ...FUNCTION },
  {
    name: 'arg',
    help: 'An argument, whose `<prop>` elements describe an object in place.',
    attributes: [
      attribute('name', 'name', 'The name, which may be `this`, or begin with `...` for a rest argument.'),
      attribute('tuple', 'flag', 'Gives a rest argument the type of all its values together, and not that of each.'),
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
      attribute('ns', 'name', 'The prefix that types know it by, which is by default the name of the module.'),
      LINK,
      DESC,
    ],
    children: [],
    prose: true,
  },
  {
    name: 'export',
    help: 'What the module exports from another package.',
    attributes: [
      FROM,
      attribute('name', 'name', 'The name that it is exported as, without which all of the package is exported.'),
      attribute(
        'original',
        'name',
        'Its name in that package, if that is another, or `default`, or `*` for the whole.',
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
        attribute(name, 'flag', 'Turns the mode of this name on or off for the embedded types.'),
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
