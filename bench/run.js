// `npm run bench [PART…]` prints the tables of docs/performance.md.
import os from 'node:os'
import { Folder } from './folder.js'
import { measure } from './measure.js'
import { editor } from './parts/editor.js'
import { fences } from './parts/fences.js'
import { growth } from './parts/growth.js'
import { others } from './parts/others.js'
import { parsers } from './parts/parsers.js'
import { real } from './parts/real.js'
import { reference } from './parts/reference.js'
import { shares } from './parts/shares.js'
import { whole } from './table.js'

const PARTS = { shares, reference, real, growth, others, parsers, fences, editor }

const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(PARTS)
if (!names.every((name) => Object.hasOwn(PARTS, name))) {
  console.error(`The parts of the benchmark are ${Object.keys(PARTS).join(', ')}.`)
  process.exit(2)
}

const [bare] = measure([{ folder: new Folder({ 'empty.js': '' }), command: ['empty.js'] }], 21)
console.log(
  `${os.type()}, ${os.cpus()[0]?.model}, ${os.availableParallelism()} cores, Node.js ${process.versions.node}`,
)
console.log(`An empty script takes ${whole(bare.ms)} ms and ${whole(bare.mb)} MB.`)

for (const name of names) await PARTS[name]()
