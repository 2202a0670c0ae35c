// These are the parts that need no Yarn. test/installed has a real install.
import test from 'ava'
import { digestOfVariable } from '#src/fork/cache/run-cache.js'
import { withoutForeignFrames } from '#src/fork/run/stack-traces.js'

test("a stack has no frames of Yarn's scripts", (t) => {
  const own = '    at open (/app/my.pnp.cjs:1:1)'
  const stack = [
    'Error: x',
    '    at NodeFS.openSync (/app/.pnp.cjs:2554:24)',
    own,
    '    at file:///app/.pnp.loader.mjs:9:1',
  ]
  t.is(withoutForeignFrames(stack.join('\n'), '/typtych/'), `Error: x\n${own}`)
})

test("the name of Yarn's temporary folder is no change to the PATH, and the rest is", (t) => {
  const digest = (folder, rest) => digestOfVariable({ BERRY_BIN_FOLDER: folder, PATH: `${folder}:${rest}` }, 'PATH')
  t.is(digest('/tmp/xfs-1', '/bin'), digest('/tmp/xfs-2', '/bin'))
  t.not(digest('/tmp/xfs-1', '/bin'), digest('/tmp/xfs-1', '/opt'))
})
