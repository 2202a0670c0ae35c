import test from 'ava'
import { project } from '../support/project.js'

test('a large run, for which V8 is tuned, says nothing of it and still loads its bundles', (t) => {
  const p = project(t, {
    'types.xml': `<types><!-- ${'padding '.repeat(40_000)} --><type name="Size" type="number"/></types>`,
    'page.md': '<typedef>types.xml</typedef>\n\n%FORK e%\n',
    'e.js': "import os from 'os'\nconsole.log(typeof os)",
  })
  const { status, stdout, stderr } = p.run('documentary page.md -o -')
  t.deepEqual([status, stderr], [0, ''])
  t.regex(stdout, /`Size`.*\n\n```\nobject\n```\n$/)
})
