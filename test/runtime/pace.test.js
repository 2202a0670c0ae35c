import test from 'ava'
import { pace } from '#src/runtime/pace.js'

test('work that paces itself lets the event loop turn, and all of it goes on', async (t) => {
  let hasTurned = false
  setImmediate(() => {
    hasTurned = true
  })
  const work = async (name) => {
    for (let pieces = 0; pieces < 1e7; pieces++) {
      if (hasTurned) return name
      await pace()
    }
  }
  t.deepEqual(await Promise.all(['a', 'b'].map(work)), ['a', 'b'])
})
