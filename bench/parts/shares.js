import { measure } from '../measure.js'
import { makeProject } from '../project/index.js'
import { judged, printTable, whole } from '../table.js'
import { noCache, nothingChanged, onePageEdited, typal } from '../tasks.js'
import { install, ORIGINALS, OURS } from '../tools.js'

const MOST_MEGABYTES = 200

// The small ones come first, as a process is slower to start another once its own heap has grown.
const CASES = [
  { name: 'typal, 10 types', task: typal, types: 10, target: 1, rounds: 31 },
  { name: 'documentary, 10 types, no cache', task: noCache, types: 10, target: 0.95, rounds: 21 },
  { name: 'documentary, 10 types, one page edited', task: onePageEdited, types: 10, target: 0.8, rounds: 31 },
  { name: 'documentary, 10 types, nothing changed', task: nothingChanged, types: 10, target: 0.5, rounds: 31 },
  { name: 'typal, 2,000 types', task: typal, types: 2000, target: 0.8, rounds: 15 },
  { name: 'documentary, 2,000 types, no cache', task: noCache, types: 2000, target: 0.4, rounds: 5 },
  { name: 'documentary, 2,000 types, one page edited', task: onePageEdited, types: 2000, target: 0.12, rounds: 5 },
  { name: 'documentary, 2,000 types, nothing changed', task: nothingChanged, types: 2000, target: 0.08, rounds: 5 },
]

/** Our time as a share of the original tools', against the targets. */
export function shares() {
  const header = ['Work', 'Original, ms', 'typtych, ms', 'Share', 'Target', 'Original, MB', 'typtych, MB']
  printTable(header, rows(install(ORIGINALS)))
}

function* rows(originals) {
  for (const { name, task, types, target, rounds } of CASES) {
    const project = makeProject(types)
    const [theirs, ours] = measure([task(originals, project), task(OURS, project)], rounds)
    const share = ours.ms / theirs.ms
    yield [
      ...[name, whole(theirs.ms), whole(ours.ms), judged(share.toFixed(2), share <= target), target.toFixed(2)],
      ...[whole(theirs.mb), judged(whole(ours.mb), ours.mb < MOST_MEGABYTES)],
    ]
  }
}
