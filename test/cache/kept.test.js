import fs from 'node:fs'
import { setTimeout } from 'node:timers/promises'
import test from 'ava'
import { kept, keptAsync } from '#src/cache/kept.js'
import { messagesOf, project } from '../support/project.js'

/** A project, and a function that asks for a result as a new run would and says whether it had to be made. */
function asker(t, files, make) {
  const p = project(t, files)
  const ask = async ({ key = 'key', prepare = () => {}, ...options } = {}) => {
    // A folder that was changed in the millisecond when a run starts may have been listed before the change.
    await setTimeout(3)
    const job = p.job(options)
    prepare(job.workspace)
    let wasMade = false
    const value = kept(job, key, (maker) => {
      wasMade = true
      return make(maker, p)
    })
    return { value, wasMade, job }
  }
  return { ...p, ask }
}

const readA = (job) => job.read('a').text

test('a result is kept by the content of what was read, with its warnings and inputs', async (t) => {
  const p = asker(t, { a: 'one' }, (job) => {
    job.warn('Odd.', job.read('a').locate(0))
    return readA(job)
  })
  await p.ask()
  fs.utimesSync(p.at('a'), 1, 1)
  const { job, ...again } = await p.ask()
  t.deepEqual(again, { value: 'one', wasMade: false })
  t.deepEqual([messagesOf(job), job.result().inputs], [['a:1:1 warning: Odd.'], [p.at('a')]])
  job.emit({ path: 'a', text: '' })
  t.deepEqual(job.result().outputs, [])
  t.true((await p.ask({ strict: true })).job.failed)
  p.write({ a: 'two' })
  t.like(await p.ask(), { value: 'two', wasMade: true })
})

test('a missing file, a listing and the rest of the key count, and a file that was only found does not', async (t) => {
  const p = asker(t, { 'in/a': '', found: '' }, (job) => [job.kind('b'), job.kind('found'), job.list('in')].join())
  await p.ask()
  p.write({ found: 'edited' })
  t.false((await p.ask()).wasMade)
  p.write({ b: '' })
  t.is((await p.ask()).value, 'file,file,a')
  p.write({ 'in/c': '' })
  t.is((await p.ask()).value, 'file,file,a,c')
  t.true((await p.ask({ key: ['key', 1] })).wasMade)
})

test("an earlier job's output that is not on disk is neither served nor kept", async (t) => {
  const p = asker(t, { a: 'one' }, readA)
  await p.ask()
  t.false((await p.ask({ prepare: (workspace) => workspace.overlay('a', 'one') })).wasMade)
  t.is((await p.ask({ prepare: (workspace) => workspace.overlay('a', 'two') })).value, 'two')
  t.is((await p.ask()).value, 'one')
})

test('a file that is saved after it was read is not taken for what was read', async (t) => {
  const p = asker(t, { a: 'one' }, (job, { at }) => {
    const text = readA(job)
    fs.writeFileSync(at('a'), 'two')
    return text
  })
  t.deepEqual([(await p.ask()).value, (await p.ask()).value], ['one', 'two'])
})

test('a failure reaches the job, with its inputs, and is not kept', async (t) => {
  const p = project(t)
  for (const job of [p.job(), p.job()]) {
    await job.attemptAsync(() => keptAsync(job, 'key', async (maker) => readA(maker)))
    t.deepEqual([job.failed, job.result().inputs], [true, [p.at('a')]])
  }
})
