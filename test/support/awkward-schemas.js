import fc from 'fast-check'

const pick = (...items) => fc.constantFrom(...items)
const text = (parts, ...values) =>
  fc.tuple(...values).map((filled) => parts.reduce((whole, part, index) => whole + filled[index - 1] + part))
const some = (item, maxLength) => fc.array(item, { maxLength }).map((items) => items.join('\n'))
const maybe = (...items) => pick('', '', ...items)

/** Types that a compiler refuses as they are written, and references to all that `DEFINED` has. */
const types = fc.letrec((tie) => ({
  type: fc.oneof(
    { maxDepth: 1 },
    pick(
      ...['string', 'Promise', '!Array', 'Map<string>', 'IThenable<string>', 'Array<string, number>', 'function', 'T'],
      ...['module:x/y~Z', 'Array<', 'x is string', 'infer U', 'unique symbol', 'readonly string', 'this', '...string'],
      ...[
        'function(new:Date, this:Object)',
        '(a: string) => b is string',
        '(a: *) => a is string',
        '() => this is Date',
      ],
      ...['(...a: number|string) => void', '<A = string, B, B>(a: A) => B', '[string?, number]', '[...string]'],
      ...[
        '{ a: 1, a: 2, b: 3, a: 4 }',
        '{ [k: boolean]: 1 }',
        '{ [k in string]: 1, b: 2 }',
        '{ [key]: 1 }',
        '{ a: this }',
      ],
      ...['_n.Tone', '_n.Tone.Light', 'typeof _n.Tone', '_n.LIMIT', 'typeof _n.LIMIT', '_n.Pair', '_n.Box<string>'],
      ...['typeof _n.Box', '_n.util.Port', 'typeof _n.util.port', '_n.Loop', 'typeof 1', 'Object<boolean, string>'],
    ),
    text`Array<${tie('type')}>`,
    text`function(${tie('type')}): ${tie('type')}`,
    text`{ inner: ${tie('type')} }`,
    text`?${tie('type')}`,
  ),
})).type

const DEFINED = `
<enum name="Tone"><value name="Light" value="light"/><value name="a-b" value="2"/><value name="Far" computed/></enum>
<const name="LIMIT" number value="1"/>
<type name="Pair" template="A, B" type="[A, B]"/>
<type name="Loop" type="_n.Loop|string"/>
<constructor name="Box"><arg number name="size"/></constructor>
<namespace name="util"><type name="Port" integer/><const name="port" type="Port"/></namespace>`

const tags = maybe('deprecated', 'deprecated="See */ @b." since="1.0"', 'group="A" internal')
const defaults = maybe('default="5"', 'default="[1]"', `default="'a'"`, 'default="{}"', 'default="*/"', 'opt')
const argument = text`<arg name="${pick('a', 'a', 'class', '...rest', 'b')}" type="${types}" ${defaults}/>`
const inFunction = text`${some(argument, 3)}${maybe(
  '<arg name="options" opt><prop number name="limit" default="1">At most.</prop></arg>',
  '<returns>It.</returns><throws type="RangeError">If not.</throws><throws/>',
  '<example>a(`*/`)</example>',
)}`
const memberName = pick('a', 'a', "'a'", 'b', 'c-d', 'new')
const member = fc.oneof(
  text`<prop name="${memberName}" type="${types}" ${defaults} ${maybe('static', 'accessor', 'accessor readonly')} ${tags}/>`,
  text`<fn name="${memberName}" return="${types}" ${maybe('static', 'async', 'opt')} ${tags}>${inFunction}</fn>`,
)
const name = pick('A', 'A', 'B', 'C', 'delete', 'string', 'Map')
const shape = pick('type', 'record', 'interface', 'constructor').chain(
  (kind) =>
    text`<${pick(kind)} name="${name}" ${maybe('template="T"', 'template="T = 1, U"', kind === 'constructor' ? 'extends="_n.Box"' : '', 'abstract')} ${tags}>${some(member, 3)}</${pick(kind)}>`,
)
const definition = fc.oneof(
  shape,
  text`<type name="${name}" type="${types}"/>`,
  text`<method name="${name}" return="${types}" ${tags}>${inFunction}</method>`,
  text`<const name="${name}" type="${types}" ${maybe('mutable', 'export="none"')} ${tags}/>`,
  text`<enum name="${name}" ${maybe('inline')}><value name="V"/><value name="V"/><value name="W" value="*/ '" ${tags}/></enum>`,
)
const main = maybe(
  ...['default', 'both', 'module'].flatMap((style) => [
    `<method name="main" export="${style}"/><namespace name="main"><const name="x"/></namespace>`,
    `<const name="main" export="${style}" type="_n.Box"/>`,
    `<constructor name="Main" export="${style}" extends="Error" noConstructor/>`,
  ]),
)

/** Schemas with the prefix `_n` that give no error, and that no compiler would take if they were written as they are. */
export const awkwardSchemas = text`<types ns="_n">${pick(DEFINED)}
${some(definition, 4)}
${fc.oneof(pick(''), text`<namespace name="${name}">${some(definition, 3)}</namespace>`)}
${main}
</types>`
