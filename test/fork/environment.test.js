import test from 'ava'
import { digestOfVariable } from '#src/fork/cache/run-cache.js'
import { briefingVariables } from '#src/fork/record/protocol.js'
import { variableOf, withVariables } from '#src/fork/run/environment.js'

test('only Windows ignores the case of a name', (t) => {
  t.is(variableOf({ Path: 'a' }, 'PATH', 'win32'), 'a')
  t.is(variableOf({ Path: 'a' }, 'PATH', 'linux'), undefined)
  t.is(variableOf({ path: 'a', PATH: 'b' }, 'Path', 'win32'), 'b')
})

test('on Windows, the cache sees a change in a variable that was read under another spelling', (t) => {
  t.not(digestOfVariable({ Word: 'a' }, 'WORD', 'win32'), digestOfVariable({ Word: 'b' }, 'WORD', 'win32'))
})

test("on Windows, a fork's variable replaces the build's other spelling", (t) => {
  t.deepEqual(withVariables({ PATH: 'a', B: '1' }, { path: 'b' }, 'win32'), { path: 'b', B: '1' })
  t.deepEqual(withVariables({ PATH: 'a' }, { path: 'b' }, 'linux'), { PATH: 'a', path: 'b' })
})

test('on Windows, the preload joins the options of node_options', (t) => {
  const optionsOn = (platform) => briefingVariables({ preload: 'p' }, { node_options: '-C x' }, platform).NODE_OPTIONS
  t.deepEqual([optionsOn('win32'), optionsOn('linux')], ['--require "p" -C x', '--require "p"'])
})
