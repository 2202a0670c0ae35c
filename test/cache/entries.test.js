import fs from 'node:fs'
import test from 'ava'
import { Entries } from '#src/cache/entries.js'
import { project } from '../support/project.js'

test('an entry gives back its value and any text as they were', (t) => {
  const entries = new Entries(project(t).at('entries'))
  for (const text of ['', 'a', '"\\\n\0', '\ufeffé 📚'.repeat(99_999), 'a stray byte: \udc80']) {
    entries.write('slot', 'key', { é: ['📚'] }, text)
    t.deepEqual(entries.read('slot', 'key'), { key: 'key', value: { é: ['📚'] }, text })
  }
})

test('an entry is a miss if any byte of it is changed, or if it is cut short anywhere', (t) => {
  const p = project(t)
  const entries = new Entries(p.at('entries'))
  entries.write('slot', 'key', { a: 1 }, 'Some text.')
  const file = p.at(`entries/${fs.readdirSync(p.at('entries'))}`)
  const bytes = fs.readFileSync(file)
  const isServed = (saved) => {
    fs.writeFileSync(file, saved)
    return !!entries.read('slot', 'key')
  }
  const damaged = [...bytes.keys()].flatMap((at) => [bytes.with(at, bytes[at] ^ 1), bytes.subarray(0, at)])
  t.deepEqual(damaged.filter(isServed), [])
  t.true(isServed(bytes))
})
