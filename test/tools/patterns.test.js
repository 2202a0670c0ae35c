import test from 'ava'
import { project } from '../support/project.js'

const type = (name) => `<types><type name="${name}" type="string"/></types>`
const REGION = '<!-- documentary: %NPM: shelf% -->\n<!-- /documentary -->\n'
const FILES = {
  'types/a.xml': type('Apple'),
  'types/b.xml': type('Berry'),
  'cli/a.xml': '<arguments><arg name="size"/></arguments>',
  'cli/b.xml': '<arguments><arg name="colour"/></arguments>',
  'list.hbs': '{{#each types}}{{name}} {{/each}}',
  'docs/a.md': REGION,
  'docs/plain.md': 'Text.\n',
  'page.md': '<link type="Berry">the berry</link>\n',
}

for (const [line, expected] of [
  ['typal types\\*.xml --dts', /Apple.*Berry/s],
  ['argufy cli/*.xml --target markdown', /size.*colour/s],
  ['typtych render *.hbs types/*.xml', /^Apple Berry $/],
  ['documentary pag?.md -T types/{a,b}.xml', /#type-berry/],
]) {
  test(`with no shell: ${line}`, (t) => {
    t.regex(project(t, FILES).run(line).stdout, expected)
  })
}

test('a pattern in the config may take in pages that have no region', (t) => {
  const typtych = { documentary: [{ source: 'docs/*.md', inPlace: true }] }
  const p = project(t, { ...FILES, 'package.json': JSON.stringify({ typtych }) })
  t.like(p.run('typtych build --strict'), { status: 0, stderr: 'Wrote docs/a.md\n1 file written.\n' })
})

test('a pattern that matches nothing is an error at its entry', (t) => {
  const typtych = { typal: [{ sources: ['types/*.json'], dts: true, output: 'index.d.ts' }] }
  const { status, stderr } = project(t, { ...FILES, 'package.json': JSON.stringify({ typtych }) }).run('typtych build')
  t.is(status, 1)
  t.regex(stderr, /^package\.json:1:22: error: No file matches the pattern "types\/\*\.json"\./)
})

test('a pattern for a single file must not match two', (t) => {
  const p = project(t, FILES)
  t.regex(
    p.run('documentary docs/*.md').stderr,
    /one source, but "docs\/\*\.md" matches both docs\/a\.md and docs\/plain/,
  )
  t.regex(p.run('typtych render docs/*.md').stderr, /one template, but/)
})
