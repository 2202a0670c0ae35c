// `node scripts/coverage.js COMMAND…` runs a command, and fails if it ran too few of the lines in src/.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { fileURLToPath } from 'node:url'
import { LineCoverage } from './line-coverage.js'

const FLOOR_PER_CENT = 95
const WORST_FILES = 15

process.chdir(fileURLToPath(new URL('..', import.meta.url)))

const reports = fs.mkdtempSync(path.join(os.tmpdir(), 'typtych-coverage-'))
process.on('exit', () => fs.rmSync(reports, { recursive: true, force: true, maxRetries: 3 }))
const coverage = new LineCoverage(process.cwd())

/** Each process leaves a large report, so they are read and removed while the command runs. */
function collect() {
  for (const name of fs.readdirSync(reports)) {
    const file = path.join(reports, name)
    try {
      coverage.add(JSON.parse(fs.readFileSync(file, 'utf8')).result)
      fs.rmSync(file)
    } catch (error) {
      // A report that is still being written is read the next time.
      if (!(error instanceof SyntaxError)) throw error
    }
  }
}

// Node.js passes this variable on to every process that it starts, and it makes the build write source maps.
const env = { ...process.env, NODE_V8_COVERAGE: reports }
const collecting = setInterval(collect, 1000)
const [status] = await once(spawn(process.argv.slice(2).join(' '), { env, shell: true, stdio: 'inherit' }), 'exit')
clearInterval(collecting)
collect()

const files = coverage.files().sort((a, b) => b.missed.length - a.missed.length)
console.log('\nThe files with the most lines that never ran:')
for (const { file, missed } of files.slice(0, WORST_FILES)) {
  console.log(`  ${file}: ${missed.slice(0, 12).join(', ')}${missed.length > 12 ? ` (${missed.length} in all)` : ''}`)
}
const total = files.reduce((sum, { lines }) => sum + lines, 0)
const ran = total - files.reduce((sum, { missed }) => sum + missed.length, 0)
const perCent = total && (100 * ran) / total
console.log(`${ran} of ${total} lines ran: ${perCent.toFixed(1)}%. The floor is ${FLOOR_PER_CENT}%.`)
process.exitCode = status === 0 && perCent >= FLOOR_PER_CENT ? 0 : 1
