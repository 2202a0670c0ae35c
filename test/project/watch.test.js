import fs from 'node:fs'
import { setTimeout as sleep } from 'node:timers/promises'
import test from 'ava'
import { writeOutputs } from '#src/job/changes.js'
import { filesAt } from '#src/job/walk.js'
import { watchPlan } from '#src/project/watch/watch-plan.js'
import { typalJob } from '#src/tools/typal.js'
import { project } from '../support/project.js'

/** Watches some steps, given by key, and notes which of them run. */
function watching(t, files, ...stages) {
  const p = project(t, files)
  const ran = []
  const plan = () =>
    stages.map((stage) =>
      Object.entries(stage).map(([key, run]) => ({ key, run: (job) => ran.push(key) && run(job, p) })),
    )
  const stop = new AbortController()
  t.teardown(() => stop.abort())
  const runs = watchPlan(plan, { cwd: p.dir, deliver: writeOutputs, signal: stop.signal })
  let pending
  const next = async () => {
    const { value } = await (pending ?? runs.next())
    pending = undefined
    return { ...value, ran: ran.splice(0) }
  }
  /** Lets the watcher come to rest, so that only an event can tell it of what follows. */
  const rest = () => {
    pending ??= runs.next()
    return Promise.race([pending.then(() => 'ran again'), sleep(400, 'idle')])
  }
  const after = async (edit) => {
    t.is(await rest(), 'idle')
    edit()
    return next()
  }
  return { ...p, next, rest, after }
}

const shout = (from, to) => (job) => job.emit({ path: to, text: job.read(from).text.toUpperCase() })

test('only the steps that read a changed file are redone, and then those that read their outputs', async (t) => {
  const stages = [{ a: shout('a.txt', 'a.out'), b: shout('b.txt', 'b.out') }, { c: shout('a.out', 'c.out') }]
  const w = watching(t, { 'a.txt': 'a', 'b.txt': 'b' }, ...stages)
  t.deepEqual((await w.next()).ran, ['a', 'b', 'c'])
  t.deepEqual((await w.after(() => w.write({ 'b.txt': 'bb' }))).ran, ['b'])
  t.deepEqual((await w.after(() => w.write({ 'a.txt': 'aa' }))).ran, ['a', 'c'])
  t.is(w.read('c.out'), 'AA')
})

test('atomic saves are followed, one after another', async (t) => {
  const w = watching(t, { 'docs/a.txt': 'a' }, { a: shout('docs/a.txt', 'a.out') })
  await w.next()
  for (const text of ['b', 'c']) {
    await w.after(() => {
      w.write({ 'docs/draft': text })
      fs.renameSync(w.at('docs/draft'), w.at('docs/a.txt'))
    })
    t.is(w.read('a.out'), text.toUpperCase())
  }
})

test('new and removed files in a listed folder are followed', async (t) => {
  const list = (job) => job.emit({ path: 'list', text: filesAt(job, 'docs', /\.md$/).join() })
  const w = watching(t, { 'docs/a.md': '' }, { list })
  await w.next()
  await w.after(() => w.write({ 'docs/deep/b.md': '' }))
  t.is(w.read('list'), 'docs/a.md,docs/deep/b.md')
  await w.after(() => fs.rmSync(w.at('docs/a.md')))
  t.is(w.read('list'), 'docs/deep/b.md')
})

test('a missing input is awaited, through folders that are missing too', async (t) => {
  const w = watching(t, {}, { a: shout('x/y/a.txt', 'a.out') })
  t.regex((await w.next()).diagnostics[0].message, /no such file/)
  await w.rest()
  fs.mkdirSync(w.at('x'))
  t.deepEqual((await w.after(() => w.write({ 'x/y/a.txt': 'a' }))).diagnostics, [])
  t.is((await w.after(() => fs.renameSync(w.at('x'), w.at('z')))).diagnostics.length, 1)
  t.deepEqual((await w.after(() => fs.renameSync(w.at('z'), w.at('x')))).diagnostics, [])
})

test('an edit to the target of a link is followed', async (t) => {
  const w = watching(t, { 'elsewhere/real.txt': 'a' }, { a: shout('a.txt', 'a.out') })
  fs.symlinkSync('elsewhere/real.txt', w.at('a.txt'))
  await w.next()
  await w.after(() => w.write({ 'elsewhere/real.txt': 'b' }))
  t.is(w.read('a.out'), 'B')
})

test('a crash is reported and survived', async (t) => {
  const parse = (job) => job.emit({ path: 'out', text: JSON.parse(job.read('a.json').text) })
  const w = watching(t, { 'a.json': '{' }, { parse })
  t.is((await w.next()).diagnostics[0].severity, 'error')
  await w.after(() => w.write({ 'a.json': '"mended"' }))
  t.is(w.read('out'), 'mended')
})

test('its own writes, swap files and saves that change nothing start no run', async (t) => {
  const inPlace = (job) => {
    job.list('.')
    job.emit({ path: 'a.txt', text: `${job.read('a.txt').text}!`, spliced: true })
    job.emit({ path: 'new/b.txt', text: 'b' })
  }
  const w = watching(t, { 'a.txt': 'a' }, { inPlace })
  await w.next()
  t.is(await w.rest(), 'idle')
  w.write({ 'a.txt': 'a!', '.a.txt.swp': '' })
  t.is(await w.rest(), 'idle')
})

test('an example that rewrites its own data does not keep the build going', async (t) => {
  const count = (job, p) => p.write({ 'count.json': `${Number(job.read('count.json').text) + 1}` })
  const w = watching(t, { 'count.json': '0' }, { count })
  await w.next()
  await w.next()
  t.is(await w.rest(), 'idle')
})

for (const file of ['a.md', 'a.mdx', 'a.vue', 'a.svelte']) {
  test(`edits to ${file} during two runs in a row are not taken for an example's data`, async (t) => {
    const copy = (job, p) => {
      const { text } = job.read(file)
      if (text.length < 3) p.write({ [file]: `${text}x` })
      job.emit({ path: 'copy.txt', text })
    }
    const w = watching(t, { [file]: 'x', 'other.txt': '' }, { copy, other: (job) => job.read('other.txt') })
    await w.next()
    await w.next()
    // This starts a third run even if the last edit is missed, so that the test fails and does not hang.
    w.write({ 'other.txt': 'changed' })
    await w.next()
    t.is(w.read('copy.txt'), 'xxx')
  })
}

test('an edit during a run is neither overwritten nor missed', async (t) => {
  const inPlace = (job, p) => {
    const { text } = job.read('a.md')
    if (text === 'old') p.write({ 'a.md': 'new' })
    job.emit({ path: 'a.md', text: text.toUpperCase(), spliced: true })
  }
  const w = watching(t, { 'a.md': 'old' }, { inPlace })
  t.deepEqual((await w.next()).diagnostics, [])
  t.is(w.read('a.md'), 'new')
  await w.next()
  t.is(w.read('a.md'), 'NEW')
})

test("a step that fails does not have its work undone by an earlier step's old result", async (t) => {
  const replace = (job, pattern, text) =>
    job.emit({ path: 'a.md', text: job.read('a.md').text.replace(pattern, text), spliced: true })
  const steps = {
    first: (job) => replace(job, '1', 'one'),
    second: (job) => replace(job, /\w+$/, job.read('b.txt').text),
  }
  const w = watching(t, { 'a.md': 'one two', 'b.txt': 'three' }, steps)
  await w.next()
  const { diagnostics } = await w.after(() => fs.rmSync(w.at('b.txt')))
  t.deepEqual([w.read('a.md'), diagnostics.length], ['one three', 1])
})

test('a new file that declares an unknown type ends the warning', async (t) => {
  const files = {
    'src/index.js': '/* typal a.xml */\n',
    'a.xml': '<types><type name="A" type="Later"/></types>',
  }
  const w = watching(t, files, { typal: (job) => typalJob(job, { sources: ['src/index.js'], output: 'out/a.js' }) })
  t.regex((await w.next()).diagnostics[0].message, /Unknown type "Later"/)
  t.deepEqual((await w.after(() => w.write({ 'src/later.js': 'class Later {}' }))).diagnostics, [])
})
