import test from 'ava'
import { render } from '#src/index.js'
import { project } from '../support/project.js'
import { SHELF } from '../support/shelf.js'

const rendering = (t, text, schemas) =>
  render({ cwd: project(t, { ...SHELF, 't.hbs': text }).dir, template: 't.hbs', schemas })
const rendered = async (...args) => (await rendering(...args)).outputs[0].text

test('a template sees the types, arguments and commands of the usual places', async (t) => {
  const template =
    '{{#each types}}{{fullName}}{{/each}} {{#each arguments}}{{camelCase name}}{{/each}} {{commands.0.name}}'
  t.is(await rendered(t, template), '_shelf.Config maxSize stock')
})

test('a type prints as it was written, or in a dialect, and nothing is escaped unasked', async (t) => {
  const parts = [
    'type',
    'toTypescript type',
    'toClosure closure',
    'description',
    'escapeHtml description',
    'toJson name',
  ]
  const text = await rendered(
    t,
    `{{#with types.0.members.[1]}}${parts.map((part) => `{{${part}}}`).join('\n')}{{/with}}`,
  )
  t.deepEqual(text.split('\n'), [
    '!Array<?string>',
    'Array<string|null>',
    '',
    'Labels & such.',
    'Labels &amp; such.',
    '"tags"',
  ])
})

test('a mistake in the template or a missing schema is an error, and there is no output', async (t) => {
  const broken = await rendering(t, 'a\n{{shout name}}')
  t.like(broken, { outputs: [], diagnostics: [{ location: { file: 't.hbs', line: 2 } }] })
  const missing = await rendering(t, 'a', ['types/indx.xml'])
  t.like(missing, { outputs: [], diagnostics: [{ hint: 'Did you mean "types/index.xml"?' }] })
})
