import fs from 'node:fs'
import path from 'node:path'
import test from 'ava'
import { project, ROOT } from '../support/project.js'

const CACHE = 'node_modules/.cache/typtych'

/** A bundle that prints a word, and the name of the folder that its stack says it is in. */
const bundle = (word) => `(() => console.log('${word}', new Error().stack.match(/\\w+(?=.dist)/)[0]))`

/** Prints whether V8 took cached code. */
const SPY = `const vm = require('node:vm')
vm.Script = class extends vm.Script {
  runInThisContext() {
    console.log(this.cachedDataRejected === false ? 'cached' : 'compiled')
    return super.runInThisContext()
  }
}`

/** A copy of typtych in the folder `first`, with the real launcher and a bundle of one line. */
function installed(t) {
  const p = project(t, {
    'spy.cjs': SPY,
    'first/package.json': '{}',
    'first/dist/typal.cjs': fs.readFileSync(path.join(ROOT, 'dist/typal.cjs')),
    'first/dist/bundles/typal.js': bundle('one'),
  })
  const start = (folder = 'first') => {
    const { stdout, stderr } = p.node(['--require', './spy.cjs', `${folder}/dist/typal.cjs`], { NODE_V8_COVERAGE: '' })
    return (stdout + stderr).trim().replace('\n', ' ')
  }
  return { ...p, start }
}

test('the second run takes cached code, until the bundle changes or moves', (t) => {
  const p = installed(t)
  t.deepEqual([p.start(), p.start()], ['compiled one first', 'cached one first'])
  p.write({ 'first/dist/bundles/typal.js': bundle('two') })
  t.deepEqual([p.start(), p.start()], ['compiled two first', 'cached two first'])
  fs.renameSync(p.at('first'), p.at('moved'))
  t.deepEqual([p.start('moved'), p.start('moved')], ['compiled two moved', 'cached two moved'])
})

test('an entry that is cut short is made again', (t) => {
  const p = installed(t)
  p.start()
  const [entry, ...others] = fs.readdirSync(p.at(`first/${CACHE}`))
  t.deepEqual(others, [])
  fs.truncateSync(p.at(`first/${CACHE}/${entry}`), 100)
  t.deepEqual([p.start(), p.start()], ['compiled one first', 'cached one first'])
})

test('where the cache cannot be written, a command runs and says nothing of it', (t) => {
  const p = installed(t)
  p.write({ 'first/node_modules': 'A file is in the way.' })
  t.deepEqual([p.start(), p.start()], ['compiled one first', 'compiled one first'])
})

test('a few runs of each command add to the entry of a bundle that they share', (t) => {
  const p = installed(t)
  p.write({
    'first/dist/argufy.cjs': fs.readFileSync(path.join(ROOT, 'dist/argufy.cjs')),
    'first/dist/bundles/argufy.js': "((host) => host.loadBundle('typal'))",
  })
  const entry = () =>
    p.at(`first/${CACHE}/${fs.readdirSync(p.at(`first/${CACHE}`)).find((name) => /^typal/.test(name))}`)
  const saves = (command) => {
    const before = fs.statSync(entry()).ino
    p.node([`first/dist/${command}.cjs`], { NODE_V8_COVERAGE: '' })
    return fs.statSync(entry()).ino !== before
  }
  p.start()
  t.deepEqual(['typal', 'typal', 'typal'].map(saves), [true, true, false])
  t.deepEqual(['argufy', 'argufy', 'argufy', 'argufy', 'typal'].map(saves), [true, true, true, false, false])
})
