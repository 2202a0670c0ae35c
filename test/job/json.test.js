import test from 'ava'
import { SourceFile } from '#src/diagnostics/source-file.js'
import { parseJson, withJsonField } from '#src/job/json.js'

test('a mistake has its place', (t) => {
  const cases = { '{\n"a": 1,\n}': [3, 1], '{\n"a": x }': [2, 6], '{"a": [1\n 2]}': [2, 2], '{"a": true': [1, 11] }
  for (const [text, [line, column]] of Object.entries(cases)) {
    t.like(
      t.throws(() => parseJson(text, (offset) => new SourceFile('a.json', text).locate(offset)), {
        message: /^This is not valid JSON: .*\.$/,
      }).location,
      { line, column },
    )
  }
})

test('a new field leaves the others as they were typed', (t) => {
  t.is(withJsonField('{\n\t"a": [1,2]\n}\n', 'b', { c: 1 }), '{\n\t"a": [1,2],\n\t"b": {\n\t\t"c": 1\n\t}\n}\n')
  t.is(withJsonField('{}', 'b', 1), '{\n  "b": 1\n}')
})
