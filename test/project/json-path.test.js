import test from 'ava'
import { SourceFile } from '#src/diagnostics/source-file.js'
import { locateInJson } from '#src/project/config/json-path.js'

test('a key or an item is found by its path, and a missing one by the nearest', (t) => {
  const file = new SourceFile('a.json', '{ "b": { "a": "{[,\\"" },\n  "a": [{}, [], { "a": 1, "c": 2 }] }')
  const place = (...path) => Object.values(locateInJson(file, path)).slice(1)
  t.deepEqual(place('a'), [2, 3])
  t.deepEqual(place('a', 2, 'c'), [2, 27])
  t.deepEqual(place('a', 1, 'x'), [2, 13])
  t.deepEqual(place('b', 'a'), [1, 10])
})
