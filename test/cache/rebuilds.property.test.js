// After any edits, a build that uses the cache must give the same pages and messages as one that starts from nothing.
import fs from 'node:fs'
import test from 'ava'
import fc from 'fast-check'
import { documentaryJob } from '#src/tools/documentary.js'
import { messagesOf, project } from '../support/project.js'

const pick = (...choices) => fc.constantFrom(...choices)
const name = pick('Box', 'box', 'Lid', 'Date')
const words = pick('One.', 'Two, as in {@link Lid}.', '')
const lines = (line, maxLength) => fc.array(line, { minLength: 2, maxLength }).map((all) => all.join('\n\n'))

const definition = fc.oneof(
  fc
    .tuple(name, words, name)
    .map(([a, text, b]) => `<type name="${a}" desc="${text}"><prop type="${b}" name="p"/></type>`),
  fc.tuple(name, name).map(([a, b]) => `<method name="${a}"><arg type="${b}" name="to"/>Does it.</method>`),
  fc.tuple(name, pick('a', 'b')).map(([a, site]) => `<import from="x" ns="" name="${a}" link="https://${site}.test"/>`),
  pick('<embed src="c.xml"/>', '<type name="Odd" typo/>'),
)
const schema = lines(definition, 3).map((text) => `<types>${text}</types>`)
const module = fc
  .tuple(name, words, name)
  .map(([a, text, b]) => `/** ${text} */\nexport interface ${a} { p: ${b} }\nexport * from './inner.js'`)
const page = lines(
  fc.oneof(
    pick('a.xml', 'b.xml', 'c.xml', 'index.ts').chain((file) =>
      pick(
        `<typedef>${file}</typedef>`,
        `<typedef narrow>${file}</typedef>`,
        `%TYPEDEF ${file}%`,
        `<api>${file}</api>`,
      ),
    ),
    pick('%TOC%', '## Box', '<a name="type-box"></a>', 'Prose.', '<type-link link="https://c.test">c.xml</type-link>'),
  ),
  4,
)

const FILES = {
  'a.xml': schema,
  'b.xml': schema,
  'c.xml': schema.map((text) => text.replaceAll('<embed src="c.xml"/>', '')),
  'index.ts': module,
  'inner.ts': name.map((a) => `export type ${a}Id = string`),
  'documentary/1.md': page.map((text) => `${text}\n\n<typedef>a.xml</typedef>\n\n<typedef>b.xml</typedef>`),
  'documentary/2.md': page,
}
const edit = fc.oneof(
  ...Object.entries(FILES).map(([file, text]) => fc.record({ file: fc.constant(file), text })),
  fc.record({ file: fc.constant('.documentary/templates/type-section.hbs'), text: pick('{{title}}!', undefined) }),
)
const options = pick({}, {}, {}, { style: 'modern' }, { wiki: 'wiki', output: undefined })

test('a cached build equals a fresh one', async (t) => {
  const build = async (p, more) => {
    const job = p.job()
    await job.attemptAsync(() => documentaryJob(job, { output: 'README.md', keepGoing: true, ...more }))
    const { outputs, inputs } = job.result()
    return { outputs, messages: messagesOf(job).sort(), inputs: inputs.toSorted() }
  }
  const holds = async (files, edits, more) => {
    const p = project(t, files)
    await build(p, more)
    for (const { file, text } of edits) {
      if (text === undefined) fs.rmSync(p.at(file), { force: true })
      else p.write({ [file]: text })
      t.deepEqual(await build(p, more), await build(p, { ...more, noCache: true }))
    }
  }
  const edits = fc.array(edit, { minLength: 4, maxLength: 6 })
  await fc.assert(fc.asyncProperty(fc.record(FILES), edits, options, holds), { seed: 20, numRuns: 25 })
})

test('a rebuild reads no schema that is unchanged', async (t) => {
  const schemas = { 'a.xml': '<types><type name="A" type="B"/></types>', 'b.xml': '<types><type name="B"/></types>' }
  const p = project(t, { ...schemas, 'a.md': '<typedef>a.xml</typedef>\n\n<typedef>b.xml</typedef>' })
  const schemasRead = async () => {
    const job = p.job()
    await documentaryJob(job, { source: 'a.md' })
    return Object.keys(schemas).filter((file) => job.workspace.loaded(file))
  }
  t.deepEqual([await schemasRead(), await schemasRead()], [['a.xml', 'b.xml'], []])
  p.write({ 'a.md': `Prose.\n\n${p.read('a.md')}`, 'a.xml': '<types><type name="A" type="!Array<B>"/></types>' })
  t.deepEqual(await schemasRead(), ['a.xml'])
  // The link from A shows B's description.
  p.write({ 'b.xml': '<types><type name="B" desc="New."/></types>' })
  t.deepEqual(await schemasRead(), ['a.xml', 'b.xml'])
})
