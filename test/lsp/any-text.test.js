import test from 'ava'
import fc from 'fast-check'
import { Job } from '#src/job/job.js'
import { Workspace } from '#src/job/workspace.js'
import { readTypes } from '#src/read/types/read-types.js'
import { validateTypes } from '#src/validate/types/index.js'
import { editor, LIBRARY } from '../support/editor.js'

const SAMPLES = {
  'types/a.xml': LIBRARY,
  'arguments.xml':
    '<arguments strict>\n  <arg name="dry-run" boolean>Only `<show>`.</arg>\n  <command name="go"><arg name="a" implies="dry-run"/></command>\n</arguments>',
  'documentary/index.md':
    '# A\n\n%TOC depth="2"%\n\n> <method name="Book.read">types/lib.xml</method>\n\n%MACRO m\n<link type="Book"/>\n%\n\n%USE-MACRO m\n%\n\n```table\n[["a"]]\n```\n\n%EXAMPLE: e#a, js% [b](#a) <fork>e</fork>',
  'README.md': '<!-- documentary: %TYPEDEF types/lib.xml Book% -->\n<!-- /documentary -->',
  'src/index.js': "/* typal types/lib.xml ignore:_lib.Book */\n/**\n * @typedef {import('.').Book} Book\n */",
}

for (const [file, text] of Object.entries(SAMPLES)) {
  test(`no prefix of ${file} fails a request`, async (t) => {
    const { open, client } = await editor(t, { 'types/lib.xml': LIBRARY, 'e.js': '' })
    const whole = { start: { line: 0, character: 0 }, end: { line: 999, character: 0 } }
    for (let length = 0; length <= text.length; length++) {
      const { ask } = open(file, `${text.slice(0, length)}‸`)
      const methods = ['completion', 'hover', 'definition', 'documentSymbol', 'codeAction']
      await Promise.all(methods.map((method) => ask(method, { range: whole, context: { diagnostics: [] } })))
    }
    t.deepEqual(client.logged, [])
  })
}

test('after any edits, a long schema has the diagnostics that a build gives it', async (t) => {
  const { client, dir } = await editor(t)
  const type = (number) =>
    `  <type name="Part${number}" desc="${'Long. '.repeat(170)}">\n    <prop type="Part${number + 1}" name="a" wrong>\n\`</type>\`\n    </prop>\n  </type>\n`
  let lines = `<types ns="_a">\n${Array.from({ length: 40 }, (_, index) => type(index)).join('')}</types>`.split('\n')
  const insertions = [
    ...['', '  <type name="Part3"/>', '  <type name="Loop" extends="Loop"/>', '  <const name="c" number value="x"/>'],
    ...[
      '<!--\n  <type name="Hidden"/>\n-->',
      '  <namespace name="n">\n  <type name="In" type="Nope"/>\n  </namespace>',
    ],
    ...['  <type name="Open">', '<prop name="', '</types>'],
  ]
  const edit = fc.record({ at: fc.nat(200), removed: fc.constantFrom(0, 0, 5), text: fc.constantFrom(...insertions) })
  for (const { at, removed, text } of fc.sample(edit, { seed: 19, numRuns: 60 })) {
    const edited = lines.toSpliced(at + 1, removed, ...text.split('\n'))
    const job = new Job(new Workspace({ cwd: dir }))
    job.workspace.overlay('types/a.xml', edited.join('\n'))
    const schema = readTypes(job, 'types/a.xml')
    if (schema) validateTypes(job, [schema])
    client.set('types/a.xml', edited.join('\n'))
    t.deepEqual(
      (await client.diagnostics('types/a.xml')).map(({ range, message }) => `${range.start.line + 1} ${message}`),
      job.result().diagnostics.map(({ location, message, hint = '' }) => `${location.line} ${message} ${hint}`.trim()),
    )
    if (schema) lines = edited
  }
})

test('a long schema is completed, searched and renamed at the right places after lines have moved', async (t) => {
  const { open } = await editor(t)
  const parts = Array.from({ length: 1100 }, (_, index) => `  <type name="Part${index}" type="Part${index >> 1}[]"/>\n`)
  const schema = (first, last) => `<types>\n${first}${parts.join('')}${last}</types>`
  await open('types.xml', schema('', '')).problems()
  const text = schema('\n\n  <type name="First"/>\n', '  <type name="Last" type="Part1099‸"/>\n')
  const document = open('types.xml', text)
  t.deepEqual(await document.definition(), ['types.xml:1104 Part1099'])
  t.deepEqual(await document.renamed('End'), { 'types.xml': text.replace('‸', '').replaceAll('Part1099', 'End') })
  t.deepEqual(await open('types.xml', schema('  <type name="New" type="rt1098‸\n', '')).labels(), ['Part1098'])
})
