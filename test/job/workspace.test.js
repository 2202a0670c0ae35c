import test from 'ava'
import { project } from '../support/project.js'

const KIB = 1024

test('files of any size are read whole, and one read leaves the text of another alone', (t) => {
  const sizes = [0, 1, 64 * KIB - 1, 64 * KIB, 64 * KIB + 1, 200 * KIB, 2, 5 * KIB * KIB, 256 * KIB]
  const files = Object.fromEntries(sizes.map((size, index) => [index, `${index}abcdef`.repeat(size).slice(0, size)]))
  const job = project(t, files).job()
  const sources = Object.keys(files).map((file) => job.read(file))
  t.deepEqual(
    sources.map(({ text }) => text),
    Object.values(files),
  )
})
