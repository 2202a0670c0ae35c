import test from 'ava'
import { examples, installed } from '../support/fork.js'

/** Each example is run twice, and the second run must start afresh. */
const NEVER_KEPT = {
  'hooks that it registers': {
    'hooks.mjs': '',
    'e.mjs': "import { register } from 'node:module'; register('./hooks.mjs', import.meta.url)",
  },
  'a child that is killed while it has an ES package': {
    ...installed('modern', { type: 'module', main: 'a.js' }, { 'a.js': '' }),
    'child.mjs': "import 'modern'; console.log('ready'); setInterval(() => {}, 1000)",
    'e.mjs': `import { spawn } from 'node:child_process'
      const child = spawn(process.execPath, ['child.mjs'])
      child.stdout.on('data', () => child.kill('SIGKILL'))`,
  },
}
for (const [title, files] of Object.entries(NEVER_KEPT)) {
  test(`a run is not kept with ${title}`, async (t) => {
    const p = examples(t, files)
    await p.output('e.mjs')
    t.true((await p.run('e.mjs')).ran)
  })
}

/** Each example prints "first" and is cached, and prints "later" once the last files are written. */
const FOLLOWED = {
  'what --import loads': [
    { 'first.mjs': "import './deep.mjs'", 'deep.mjs': "console.log('first')", 'e.js': '' },
    { 'deep.mjs': "console.log('later')" },
    { NODE_OPTIONS: '--import ./first.mjs' },
  ],
  'a package in NODE_PATH that another now hides': [
    { 'far/a.js': "console.log('first')", 'near/.keep': '', 'e.js': "require('a')" },
    { 'near/a.js': "console.log('later')" },
    { NODE_PATH: `near${process.platform === 'win32' ? ';' : ':'}far` },
  ],
  'a package that import.meta.resolve did not find': [
    { 'e.mjs': "try { import.meta.resolve('extra'); console.log('later') } catch { console.log('first') }" },
    installed('extra', { main: 'a.js' }, { 'a.js': '' }),
  ],
  'a computed import that failed': [
    { 'e.mjs': "await import('ex' + 'tra').catch(() => console.log('first'))" },
    installed('extra', { main: 'a.js' }, { 'a.js': "console.log('later')" }),
  ],
  'an import in a string of code': [
    { 'a.mjs': "console.log('first')", 'e.mjs': `await eval("import('./a.mjs')")` },
    { 'a.mjs': "console.log('later')" },
  ],
  'a child of an ES module that is killed, and imports only what can be foreseen': [
    {
      'a.mjs': "console.log('first')",
      'child.mjs': "import './a.mjs'; setInterval(() => {}, 1000)",
      'e.mjs': `import { spawn } from 'node:child_process'
        const child = spawn(process.execPath, ['child.mjs'])
        child.stdout.on('data', (text) => { process.stdout.write(text); child.kill('SIGKILL') })`,
    },
    { 'a.mjs': "console.log('later')" },
  ],
  'a computed import of TypeScript': [
    { 'a.ts': "console.log('first')", 'e.mjs': "await import('./' + 'a')" },
    { 'a.ts': "console.log('later')" },
  ],
  'a type that becomes a value': [
    {
      'a.ts': 'export type word = 1',
      'b.ts': "export { word } from './a'",
      'e.mts': "import * as all from './b'; console.log(all.word ?? 'first')",
    },
    { 'a.ts': "export const word = 'later'" },
  ],
}
for (const [title, [files, change, env]] of Object.entries(FOLLOWED)) {
  test(`the cache follows ${title}`, async (t) => {
    const [p, entry] = [examples(t, files), Object.keys(files).at(-1)]
    t.is(await p.output(entry, { env }), 'first')
    t.false((await p.run(entry, { env })).ran)
    p.write(change)
    t.is(await p.output(entry, { env }), 'later')
  })
}
