import { measure } from '../measure.js'
import { makeProject } from '../project/index.js'
import { printTable, whole } from '../table.js'
import { noCache, typal } from '../tasks.js'
import { OURS } from '../tools.js'

const ROUNDS = 3

const SERIES = [
  { name: 'typal', task: typal, sizes: [200, 2000, 20_000] },
  { name: 'documentary, no cache', task: noCache, sizes: [200, 2000, 20_000] },
  { name: 'documentary, no cache, one page', task: noCache, sizes: [10, 100, 1000, 10_000], onePage: true },
]

/** How time and memory grow with ten times the input. */
export function growth() {
  printTable(['Work', 'Types', 'ms', 'Growth', 'MB', 'Growth'], rows())
}

function* rows() {
  for (const { name, task, sizes, onePage } of SERIES) {
    const tasks = sizes.map((types) => task(OURS, makeProject(types, { onePage })))
    yield* measure(tasks, ROUNDS).map(({ ms, mb }, index, all) => {
      const factor = (unit) => (index ? `×${(all[index][unit] / all[index - 1][unit]).toFixed(1)}` : '')
      return [name, whole(sizes[index]), whole(ms), factor('ms'), whole(mb), factor('mb')]
    })
  }
}
