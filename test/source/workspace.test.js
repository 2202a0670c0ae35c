import test from 'ava'
import { project } from '../support/project.js'

const KIB = 1024

test('files of any size are read whole, and one read leaves the text of another alone', (t) => {
  const sizes = [0, 1, 64 * KIB - 1, 64 * KIB, 64 * KIB + 1, 200 * KIB, 2]
  const files = Object.fromEntries(sizes.map((size, index) => [index, `${index}abcdef`.repeat(size).slice(0, size)]))
  const job = project(t, files).job()
  const sources = Object.keys(files).map((file) => job.read(file))
  t.deepEqual(
    sources.map(({ text }) => text),
    Object.values(files),
  )
})

test('a run is told once that it is large, by its bytes or by its names', (t) => {
  const many = Array.from({ length: 200 }, (_, index) => [`many/${index}`, ''])
  const p = project(t, { small: 'a', large: 'a'.repeat(300 * KIB), ...Object.fromEntries(many) })
  const callsDuring = (work) => {
    let calls = 0
    work(p.job({ onLarge: () => calls++ }))
    return calls
  }
  const works = [
    (job) => [job.read('small'), job.list('.')],
    (job) => job.read('large'),
    (job) => job.list('many'),
    (job) => [job.read('large'), job.list('many'), job.read('small')],
  ]
  t.deepEqual(works.map(callsDuring), [0, 1, 1, 1])
})
