import { spawn, spawnSync } from 'node:child_process'
import { once } from 'node:events'
import fs from 'node:fs'
import test from 'ava'
import { Slots } from '#src/js-utils/slots.js'
import { examples, until } from '../support/fork.js'
import { scriptOf } from '../support/project.js'

/** Starts a child in its own group and one in the example's, which both ignore SIGTERM, and writes all three ids. */
const FAMILY = `const { spawn } = require('child_process')
  const idle = ['-e', "process.on('SIGTERM', () => {}); setInterval(() => {}, 1000)"]
  const children = [true, false].map((detached) => spawn(process.execPath, idle, { detached, stdio: 'inherit' }))
  require('fs').writeFileSync('ids.draft', JSON.stringify([process.pid, ...children.map(({ pid }) => pid)]))
  require('fs').renameSync('ids.draft', 'ids')`

/** A killed process stays a zombie until it is collected, which some containers never do. */
function isAlive(id) {
  if (process.platform !== 'linux') return /^[^Z]/.test(spawnSync('ps', ['-o', 'state=', '-p', id]).stdout.toString())
  try {
    return !fs.readFileSync(`/proc/${id}/stat`, 'utf8').includes(') Z ')
  } catch {
    return false
  }
}

async function allEnd(t, p) {
  const ids = JSON.parse(p.read('ids'))
  await until(() => !ids.some(isAlive))
  t.is(ids.length, 3)
}

test('a timeout ends the whole tree', async (t) => {
  const p = examples(t, { 'e.js': FAMILY })
  t.like(await p.run('e.js', { timeoutSeconds: 4 }), { stoppedBy: 'timeout' })
  await allEnd(t, p)
})

test('what an example leaves running is ended', async (t) => {
  const p = examples(t, { 'e.js': `${FAMILY}\nprocess.exit()` })
  t.like(await p.run(), { status: 0, stoppedBy: undefined })
  await allEnd(t, p)
})

for (const signal of ['SIGINT', 'SIGTERM']) {
  test(`${signal} ends the whole tree, and then the build`, async (t) => {
    const p = examples(t, { 'e.js': FAMILY, 'documentary/index.md': '%FORK e%' })
    const build = spawn(process.execPath, [scriptOf('documentary'), '-o', 'README.md'], { cwd: p.dir, env: p.env })
    await until(() => p.exists('ids'))
    build.kill(signal)
    t.deepEqual(await once(build, 'exit'), [null, signal])
    t.false(p.exists('README.md'))
    await allEnd(t, p)
  })
}

test('process.exit does not cut the output short', async (t) => {
  const p = examples(t, { 'e.js': "console.log('é'.repeat(1e6)); process.exit()" })
  t.true((await p.output()) === 'é'.repeat(1e6))
})

test('with no answers, the input ends, but only after the example has typed into it', async (t) => {
  const p = examples(t, {
    'e.js': `setTimeout(() => process.stdin.push('typed'), 50)
      for await (const chunk of process.stdin) console.log(String(chunk))
      console.log('end')
      process.exit()`,
    'busy.js': "const busy = setInterval(() => {}, 100)\nprocess.stdin.resume().on('end', () => clearInterval(busy))",
  })
  t.is(await p.output(), 'typed\nend')
  t.is(await p.output('busy.js'), '')
})

test('slots bound the work, keep its order, and outlast a failure', async (t) => {
  const [slots, events] = [new Slots(2), []]
  const work = (name) =>
    slots.use(async () => {
      events.push(`+${name}`)
      await new Promise(setImmediate)
      events.push(`-${name}`)
      throw new Error(name)
    })
  await Promise.allSettled(['a', 'b', 'c', 'd'].map(work))
  t.is(events.join(' '), '+a +b -a +c -b +d -c -d')
})
