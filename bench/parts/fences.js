import { Folder } from '../folder.js'
import { measure } from '../measure.js'
import { judged, printTable, whole } from '../table.js'
import { OURS } from '../tools.js'

const FENCES = 100
const JOBS = 12
const ROUNDS = 5
const MOST_SHARE = 1.2
const MOST_CACHED_MS = 300

/** Starts Node.js on an empty script once for each fence, as many at a time as typtych does. */
const BARE_STARTS = `const { execFile } = require('node:child_process')
let left = ${FENCES}
const next = () => left-- > 0 && execFile(process.execPath, ['empty.cjs'], next)
for (let job = 0; job < ${JOBS}; job++) next()`

const PACKAGES = [
  {
    name: 'ES modules',
    type: 'module',
    code: 'export const twice = (n) => n * 2',
    head: "import { twice } from 'shelf'",
  },
  {
    name: 'CommonJS',
    type: 'commonjs',
    code: 'exports.twice = (n) => n * 2',
    head: "const { twice } = require('shelf')",
  },
]

/** `typtych test` on a README of many fences, beside as many bare starts of Node.js, and then from the cache. */
export function fences() {
  printTable([`${FENCES} fences`, 'Bare starts, ms', 'typtych, ms', 'Share', 'Cached, ms'], rows())
}

function* rows() {
  for (const { name, type, code, head } of PACKAGES) {
    const blocks = Array.from({ length: FENCES }, (_, n) => `\`\`\`js\n${head}\n\ntwice(${n}) //=> ${n * 2}\n\`\`\`\n`)
    const folder = new Folder({
      'package.json': JSON.stringify({ name: 'shelf', type, exports: './index.js' }),
      'index.js': code,
      'README.md': blocks.join('\n'),
      'starts.cjs': BARE_STARTS,
      'empty.cjs': '',
    })
    const cached = { folder, command: [OURS.typtych, 'test', '--jobs', String(JOBS)] }
    const afresh = { ...cached, prepare: () => folder.remove('.documentary') }
    const [bare, ours, kept] = measure([{ folder, command: ['starts.cjs'] }, afresh, cached], ROUNDS)
    const share = ours.ms / bare.ms
    yield [
      ...[name, whole(bare.ms), whole(ours.ms), judged(share.toFixed(2), share <= MOST_SHARE)],
      judged(whole(kept.ms), kept.ms < MOST_CACHED_MS),
    ]
  }
}
