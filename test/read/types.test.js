import test from 'ava'
import { printType } from '#src/model/type-expression/print.js'
import { TYPES_DIALECT } from '#src/read/types/dialect.js'
import { readTypes } from '#src/read/types/read-types.js'
import { validateTypes } from '#src/validate/types/index.js'
import { messagesOf, project } from '../support/project.js'

function read(t, content, root = '') {
  const job = project(t, { 'types/t.xml': `<types${root}>${content}</types>`, 'types/near.js': '' }).job()
  const schema = readTypes(job, 'types/t.xml')
  validateTypes(job, [schema])
  return { ...schema, messages: messagesOf(job).map((message) => message.replace(/^types\/t\.xml:\d+:\d+ /, '')) }
}

test('an enum counts on from its last number, and quotes make a string', (t) => {
  const values = ['', 'value="5"', '', `value="'7'"`, 'value="true"', 'computed'].map(
    (given, at) => `<value name="V${at}" ${given}/>`,
  )
  const [tone] = read(t, `<enum name="Tone">${values.join('')}</enum>`).types
  t.is(printType(tone.type.tree), "0|5|6|'7'|'true'|number")
})

test('a namespace gives its path to what it holds, whose names hide those outside', (t) => {
  const inner = '<namespace name="b"><type name="Id" type="number"/><const name="id" type="Id" value="a"/></namespace>'
  const { types, messages } = read(
    t,
    `<type name="Id" type="string"/><namespace name="a">${inner}</namespace>`,
    ' ns="_n"',
  )
  t.deepEqual(
    types.map(({ fullName }) => fullName),
    ['_n.Id', '_n.a', '_n.a.b', '_n.a.b.Id', '_n.a.b.id'],
  )
  t.deepEqual(messages, ['warning: The value "a" does not fit the type Id.'])
})

test('a new element is one in a description only if it is closed there', (t) => {
  const text = 'Takes <returns>, <value a="b">, </const> and <example>.'
  const { types, messages } = read(
    t,
    `<method name="a">${text}</method><method name="b"><returns>It.</returns><example>\n  b()</example></method>`,
  )
  t.deepEqual([types[0].description, messages], [text, []])
  t.is(types[1].signature.returnsDescription, 'It.')
  t.like(types[1].examples[0], { text: 'b()', location: { line: 2, column: 3 } })
})

test('a source is from the working folder, or from the schema if a file is there', (t) => {
  const sourceOf = (typed) => read(t, '', ` source="${typed}"`).source.file
  t.deepEqual(['src/a.js', './src/a.js', './near.js'].map(sourceOf), ['src/a.js', 'src/a.js', 'types/near.js'])
})

test('every child that the dialect allows is read as one', (t) => {
  const tag = (name, content = '') => {
    const needed = TYPES_DIALECT.get(name).attributes.filter(({ required }) => required || name === 'arg')
    const attributes = needed
      .filter((each) => each.required || each.name === 'name')
      .map((each) => ` ${each.name}="${name}_"`)
    return `<${name}${attributes.join('')}>${content}</${name}>`
  }
  const paths = new Map([['types', (content) => content]])
  for (const [parent, wrap] of paths) {
    for (const child of TYPES_DIALECT.get(parent).children.filter((name) => name !== 'embed')) {
      const schema = read(t, wrap(tag(child)))
      t.deepEqual(schema.messages, [], `${parent} ${child}`)
      t.notRegex(JSON.stringify(schema), /<\//, `${parent} ${child}`)
      if (!paths.has(child)) paths.set(child, (content) => wrap(tag(child, content)))
    }
  }
  t.is(paths.size, TYPES_DIALECT.size - 1)
})

const inType = (member) => `<type name="A">${member}</type>`
for (const [content, message] of [
  [inType('<prop number name="a" min="x"/>'), 'error: The attribute "min" must be a number, not "x".'],
  [inType('<prop number name="a" min="2" max="1"/>'), 'error: The minimum of 2 is above the maximum of 1.'],
  [inType('<prop integer name="a" min="0.1" max="0.9"/>'), 'error: No integer lies between 0.1 and 0.9.'],
  [inType('<prop string name="a" maxLength="-1"/>'), 'error: A length is a whole number from 0, not -1.'],
  [
    inType('<prop string name="a" minLength="2" maxLength="1"/>'),
    'error: The least length of 2 is above the greatest of 1.',
  ],
  [inType('<prop string name="a" pattern="("/>'), 'error: The pattern ( is not a regular expression.'],
  [inType('<prop string name="a" min="1"/>'), 'error: The constraint "min" is for a number, and the type is string.'],
  [inType('<prop integer name="a" default="1.5"/>'), 'warning: The default "1.5" is not an integer.'],
  [inType('<prop number name="a" min="1" initial="0"/>'), 'warning: The initial value "0" is below the minimum of 1.'],
  [
    inType('<prop string name="a" minLength="2" default="😀"/>'),
    'warning: The default "😀" is shorter than the least length of 2.',
  ],
  [
    inType('<prop type="number[]" name="a" maxLength="1" default="[1,2]"/>'),
    'warning: The default "[1,2]" is longer than the greatest length of 1.',
  ],
  [
    inType('<prop string name="a" pattern="^\\d+$" default="a"/>'),
    'warning: The default "a" does not match the pattern ^\\d+$.',
  ],
  [
    '<type name="P" integer max="9"/><method name="a"><arg type="P" name="p" default="10"/></method>',
    'warning: The default "10" is above the maximum of 9.',
  ],
  [inType('<fn name="a" abstract/>'), 'error: "a" is abstract, and "A" is not.'],
  [inType('<prop name="a" readonly setType="1"/>'), 'error: "a" is readonly, and so has no "setType".'],
  [
    '<constructor name="A" noConstructor><arg name="a"/></constructor>',
    'error: "A" has both "noConstructor" and a constructor.',
  ],
  ['<const name="a" export="default"/><const name="b" export="module"/>', 'error: "b" is a second default export.'],
  [
    '<const name="a" export="defualt"/>',
    'error: The attribute "export" is default, both, module, none or absent, not "defualt". Did you mean "default"?',
  ],
  [
    '<namespace name="a"><const name="b" export="default"/></namespace>',
    'error: What a namespace holds cannot have export="default".',
  ],
  ['<method name="a" void><returns type="1"/></method>', 'error: The result has a type both here and in "void".'],
  ['<method name="a"><returns>A</returns><returns>B</returns></method>', 'error: A function has only one <returns>.'],
  ['<method name="a"><throws type="RangeEror"/></method>', 'warning: Unknown type "RangeEror".'],
  ['<enum name="A"><value name="a" value="x"/><value name="b"/></enum>', 'error: The value "b" needs a "value"'],
  ['<enum name="A"><value name="a"/><value name="a"/></enum>', 'warning: The enum "A" has two values named "a".'],
  ['<const name="a"/><method name="a"/>', 'warning: The name "a" is defined twice.'],
]) {
  test(message, (t) => {
    t.deepEqual(
      read(t, content).messages.map((said) => said.slice(0, message.length)),
      [message],
    )
  })
}

test('a type, a value and a namespace may share a name', (t) => {
  t.deepEqual(
    read(t, '<type name="A"/><method name="A"/><namespace name="A"/><type name="b"/><const name="b"/>').messages,
    [],
  )
})
