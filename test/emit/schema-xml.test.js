import test from 'ava'
import fc from 'fast-check'
import { emitSchemaXml } from '#src/emit/schema-xml/index.js'
import { makeDefinition, makeFunction, makeProperty } from '#src/model/build.js'
import { named } from '#src/model/type-expression/tree.js'
import { readTypes } from '#src/read/types/read-types.js'
import { messagesOf, project } from '../support/project.js'

const PIECES = [
  ...[
    'a',
    'é',
    ' ',
    '    ',
    '\t',
    '\n',
    '\n\n',
    '"',
    "'",
    '`',
    '```',
    '~~~',
    '&',
    '&amp;',
    '&#10;',
    '<',
    '>',
    '/>',
    '<b>',
    '</b>',
  ],
  ...[
    '</prop>',
    '</type>',
    '<arg name="x">',
    '</arg>',
    '<fn ',
    '<!--',
    '-->',
    '<![CDATA[',
    ']]>',
    '<?',
    '<command>',
    '</command>',
    '<returns>',
    '</returns>',
    '<example>',
    '</example>',
    '<throws type="A">',
  ],
]
const texts = fc.array(fc.constantFrom(...PIECES), { maxLength: 8 }).map((parts) => parts.join('').trim())

test('any description and default read back as they were', (t) => {
  const p = project(t)
  const property = fc.property(fc.array(texts, { minLength: 6, maxLength: 6 }), (given) => {
    const [ofType, ofProp, fallback, ofArg, ofFunction, ofMethod] = given
    const type = { tree: named('string') }
    const signature = { typeParameters: [], args: [{ name: 'x', type, description: ofArg }], async: false }
    const members = [
      makeProperty({ name: 'p', location: {}, type, description: ofProp, default: fallback.replaceAll('\n', ' ') }),
      makeFunction({ name: 'f', signature, description: ofFunction, location: {} }),
    ]
    const xml = emitSchemaXml({
      imports: [],
      types: [
        makeDefinition({ kind: 'type', name: 'A', description: ofType, members, location: {} }),
        makeDefinition({ kind: 'method', name: 'm', description: ofMethod, signature }),
      ],
    })
    const job = p.job()
    job.workspace.overlay('a.xml', xml)
    const schema = readTypes(job, 'a.xml')
    t.deepEqual(messagesOf(job), [], xml)
    const [read, method] = schema.types
    const [prop, fn] = read.members
    t.deepEqual(
      [read, prop, fn.signature.args[0], fn, method].map(({ description }) => description),
      [ofType, ofProp, ofArg, ofFunction, ofMethod],
      xml,
    )
    t.is(prop.default, members[0].default, xml)
  })
  fc.assert(property, { seed: 1, numRuns: 400 })
})
