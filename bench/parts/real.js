import { Folder } from '../folder.js'
import { measure } from '../measure.js'
import { printTable, whole } from '../table.js'
import { install, ORIGINALS, OURS } from '../tools.js'

const ROUNDS = 11

/** The README of the project in `BENCH_PROJECT`, by the original documentary and by typtych. It runs its examples. */
export function real() {
  const source = process.env.BENCH_PROJECT
  if (!source)
    return console.log('\nSet BENCH_PROJECT to a checkout of a project that uses documentary, to time it too.')
  printTable(['Work', 'Original, ms', 'typtych, ms', 'Share'], rows(source, install(ORIGINALS)))
}

function* rows(source, originals) {
  const preparations = {
    'No cache': (folder) => folder.remove('.documentary/cache', 'README.md'),
    'One page edited': (folder) =>
      folder.write({ 'documentary/index.md': `${folder.read('documentary/index.md')}\nOne more line.\n` }),
    'Nothing changed': () => {},
  }
  for (const [name, prepare] of Object.entries(preparations)) {
    const tasks = [originals, OURS].map(({ doc }) => {
      const folder = new Folder().copy(source)
      const check = () => (folder.read('README.md') ? undefined : 'any text')
      return { folder, command: [doc, 'documentary', '-o', 'README.md'], prepare: () => prepare(folder), check }
    })
    const [theirs, ours] = measure(tasks, ROUNDS)
    yield [name, whole(theirs.ms), whole(ours.ms), (ours.ms / theirs.ms).toFixed(2)]
  }
}
