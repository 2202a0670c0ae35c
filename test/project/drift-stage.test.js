import test from 'ava'
import { build } from '#src/index.js'
import { project } from '../support/project.js'

test('check holds a schema that a page is made from, also from the cache, and not one that a page only shows', async (t) => {
  const p = project(t, {
    'package.json': '{"type":"module"}',
    'index.js': 'export const other = 1',
    'api.xml': '<types source="index.js"><method name="fill"/></types>',
  })
  const lacksFill = async (page) => {
    p.write({ 'documentary/index.md': page })
    return (await build({ cwd: p.dir })).diagnostics.some(({ message }) => message.includes('lacks the export "fill"'))
  }
  t.false(await lacksFill('%EXAMPLE: api.xml%'))
  t.deepEqual([await lacksFill('<api>api.xml</api>'), await lacksFill('<api>api.xml</api>')], [true, true])
})
