import test from 'ava'
import { withRelativePaths } from '#src/fork/run/relative-paths.js'

test('a path on Windows becomes what it would be on Linux, however it is spelled', (t) => {
  const shown = {
    '(C:\\my app\\src\\a.js:1:2)': '(src/a.js:1:2)',
    '(c:\\My App\\src\\a.js:1:2)': '(src/a.js:1:2)',
    'C:\\my app\\my examples\\first steps\\a.js:1': 'my examples/first steps/a.js:1',
    "{ path: 'C:\\\\my app\\\\src\\\\a.js' }": "{ path: 'src/a.js' }",
    'C:/my app/src/a.js and file:///C:/my%20app/src/b.js': 'src/a.js and src/b.js',
    'C:\\my app\\a.js or C:\\other\\b.js': 'a.js or C:\\other\\b.js',
    'C:\\my apple\\a.js in C:\\my app': 'C:\\my apple\\a.js in .',
  }
  for (const [text, expected] of Object.entries(shown)) t.is(withRelativePaths(text, 'C:\\my app', true), expected)
})
