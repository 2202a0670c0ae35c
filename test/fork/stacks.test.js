// These texts are the same under every release of Node.js, and the tests of the installed package run them under each.
import test from 'ava'
import { withRelativePaths } from '#src/fork/run/relative-paths.js'
import { examples } from '../support/fork.js'

const STDERR = {
  'an error from inside Node.js': [
    { 'e.cjs': "require('path').join(1)" },
    `TypeError [ERR_INVALID_ARG_TYPE]: The "path" argument must be of type string. Received type number (1)
    at Object.<anonymous> (e.cjs:1:17) {\n  code: 'ERR_INVALID_ARG_TYPE'\n}\n`,
  ],
  'a crash in TypeScript, by way of an emitter': [
    { 'e.mts': "process.on('x', (_: 1) => {\n  throw new Error('fell')\n})\nprocess.emit('x')" },
    `e.mts:2\n  throw new Error('fell')\n        ^\n\nError: fell
    at process.<anonymous> (e.mts:2:9)\n    at <anonymous> (e.mts:4:9)\n`,
  ],
  'a syntax error in TypeScript': [{ 'e.mts': 'const a: = 1' }, 'SyntaxError: e.mts:1:10: Unexpected "="\n'],
  'a stack that is printed as a list': [
    { 'e.js': "setTimeout(() => console.error(new Error('no').stack.split('\\n').length))" },
    '2\n',
  ],
  'an ES module in a package with no type': [{ 'e.js': "export {}\nconsole.error('alone')" }, 'alone\n'],
}

for (const [title, [files, expected]] of Object.entries(STDERR)) {
  test(title, async (t) => {
    const p = examples(t, files)
    t.is(withRelativePaths((await p.run(Object.keys(files)[0])).stderr, p.dir), expected)
  })
}
