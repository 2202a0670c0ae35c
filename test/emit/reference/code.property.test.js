import test from 'ava'
import fc from 'fast-check'
import { format } from 'prettier'
import { aliasCode, classCode, functionCode, interfaceCode, valueCode } from '#src/emit/reference/typescript/code.js'
import { shownType } from '#src/emit/reference/typescript/shown-type.js'
import { parseType, parseTypeParameters } from '#src/model/type-expression/parse.js'

const RUNS = { seed: 15, numRuns: 40 }

const name = fc.constantFrom('T', 'Item', 'ShelfOptions', 'ReadableStreamDefaultController', 'stream.Readable')
const key = fc.constantFrom('a', 'size', 'carryoverIntervalCount')
const some = (item, minLength, maxLength, glue) =>
  fc.array(item, { minLength, maxLength }).map((items) => items.join(glue))
const joined = (...parts) =>
  fc.tuple(...parts.map((part) => (typeof part === 'string' ? fc.constant(part) : part))).map((all) => all.join(''))

const { type, parameters, fields } = fc.letrec((tie) => {
  const inner = joined('(', tie('type'), ')')
  return {
    parameters: some(joined(key, ': ', inner), 0, 3, ', '),
    fields: some(
      fc.oneof(
        joined(fc.constantFrom('', 'readonly '), key, fc.constantFrom(': ', '?: '), inner),
        joined(key, '(', tie('parameters'), '): ', inner),
        joined('[key: string]: ', inner),
      ),
      1,
      3,
      '; ',
    ),
    type: fc.oneof(
      { maxDepth: 3, depthSize: 'small' },
      fc.oneof(name, fc.constantFrom('string', 'null', 'void', "'it'", '1', 'typeof shelf', "import('a').B")),
      joined(name, '<', some(inner, 1, 2, ', '), '>'),
      some(inner, 2, 4, ' | '),
      some(inner, 2, 3, ' & '),
      joined(inner, '[]'),
      joined('keyof ', inner),
      joined('[', some(inner, 1, 3, ', '), ']'),
      joined('{ ', tie('fields'), ' }'),
      joined('{ [K in ', name, ']?: ', inner, ' }'),
      joined('(', tie('parameters'), ') => ', inner),
      // TypeScript cannot parse a condition among the parameters of a function after `extends`.
      joined(
        inner,
        ' extends ',
        inner.filter((text) => !/extends.*=>/.test(text)),
        ' ? ',
        inner,
        ' : ',
        inner,
      ),
    ),
  }
})
const generics = fc.oneof(
  fc.constantFrom('', 'T'),
  some(joined('Key extends (', type, ')', fc.oneof(fc.constant(''), joined(' = ', type))), 1, 2, ', '),
)

const shown = (text) => shownType(parseType(text))
const signature = (typeParameters, list, result) =>
  shown(`${typeParameters && `<${typeParameters}>`}(${list}) => ${result}`)
const head = (words, text) => ({
  words,
  typeParameters: parseTypeParameters(text).length ? signature(text, '', 'T').typeParameters : [],
})
const bases = (most) => fc.array(fc.oneof(name, joined(name, '<', type, '>')).map(shown), { maxLength: most })

const DECLARATIONS = {
  function: fc.tuple(generics, parameters, type).map((parts) => functionCode('function stock', signature(...parts))),
  constant: type.map((text) => valueCode('declare const shelf', shown(text))),
  alias: fc.tuple(generics, type).map(([list, text]) => aliasCode(head('type Shelf', list), shown(text))),
  interface: fc
    .tuple(generics, bases(3), fields)
    .map(([list, parents, body]) => interfaceCode(head('interface Shelf', list), parents, shown(`{ ${body} }`).fields)),
  class: fc
    .tuple(generics, fc.record({ extends: bases(1), implements: bases(2) }), parameters)
    .map(([list, parents, args]) =>
      classCode(head('class Shelf', list), {
        ...parents,
        constructors: [{ ...signature('', args, 'T'), returns: undefined }],
        fields: [],
      }),
    ),
}

for (const [kind, declarations] of Object.entries(DECLARATIONS)) {
  test(`any ${kind} breaks where Prettier breaks it`, async (t) => {
    for (const code of fc.sample(declarations, RUNS)) {
      t.is(`${code}\n`, await format(code, { parser: 'typescript', objectWrap: 'collapse' }))
    }
  })
}
