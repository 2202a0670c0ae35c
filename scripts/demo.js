// Runs the three commands on the package in example/, or on a copy of it in the given folder.
import { spawnSync } from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'
import { fileURLToPath } from 'node:url'

const STEPS = [
  { script: 'types', file: 'src/index.js', made: 'JSDoc typedefs and @param lines, from types/index.xml' },
  { script: 'args', file: 'src/get-args.js', made: 'a parser with no dependencies, from types/arguments.xml' },
  { script: 'doc', file: 'README.md', made: "contents, tables and the examples' real output, from documentary/" },
]

const root = fileURLToPath(new URL('..', import.meta.url))
const folder = path.resolve(process.argv[2] ?? path.join(root, 'example'))
const manifestIn = (parent) => JSON.parse(fs.readFileSync(path.join(parent, 'package.json'), 'utf8'))
const shown = (file) => path.relative('', path.join(folder, file))
const textOf = (file) => fs.existsSync(shown(file)) && fs.readFileSync(shown(file), 'utf8')

const { bin } = manifestIn(root)
const { name, scripts } = manifestIn(folder)

console.log(`Building "${name}", the small package in ${shown('.')}/\n`)
for (const { script, file, made } of STEPS) {
  const [command, ...args] = scripts[script].split(' ')
  const before = textOf(file)
  console.log(`$ ${scripts[script]}`)
  const run = spawnSync(process.execPath, [path.join(root, bin[command]), ...args], { cwd: folder, encoding: 'utf8' })
  process.stderr.write(run.stderr.replace(/^Wrote .*\n/gm, ''))
  if (run.status !== 0) process.exit(1)
  console.log(`  ${shown(file)} (${textOf(file) === before ? 'up to date' : 'written'}): ${made}\n`)
}
console.log(`Read ${shown('README.md')}. Then change a default in ${shown('types/arguments.xml')}, and run this again.`)
