// What the built package may depend on.
import fs from 'node:fs'
import { isBuiltin } from 'node:module'
import path from 'node:path'
import test from 'ava'
import { ROOT } from './support/project.js'

/** The ways in which built code loads an installed package. */
const LOAD =
  /(?:\b(?:importModule|requireOnDemand)|createRequire\d*\((?:import\.meta\.url|host\.filename)\)\.resolve)\(['"]([^'"]+)['"]\)/g
const ES_IMPORT = /^(?:import |(?:import|export|\}) [^\n"'`]*\bfrom )['"]([^'"]+)['"];$|\bawait import\("([^"]+)"\)/gm
const BUNDLED = /^\s*\/\/ (?:.*\/)?node_modules\/((?:@[^/]+\/)?[^/]+)\//gm

const read = (file) => fs.readFileSync(path.join(ROOT, file), 'utf8')
const dependencies = Object.keys(JSON.parse(read('package.json')).dependencies)
const shipped = ['dist', 'types'].flatMap((folder) =>
  fs.readdirSync(path.join(ROOT, folder), { recursive: true }).map((file) => path.join(folder, file)),
)
const scripts = shipped.filter((file) => /\.c?js$/.test(file))

function packagesIn(files, pattern) {
  const names = files.flatMap((file) => [...read(file).matchAll(pattern)].map(([, first, second]) => first ?? second))
  const packages = names.filter((name) => !name.startsWith('.') && !isBuiltin(name))
  return [...new Set(packages.map((name) => name.match(/^(@[^/]+\/)?[^/]+/)[0]))].sort()
}

test('the packages that shipped code loads are exactly the dependencies', (t) => {
  const library = scripts.filter((file) => !file.includes('bundles'))
  t.deepEqual([...new Set([...packagesIn(scripts, LOAD), ...packagesIn(library, ES_IMPORT)])].sort(), dependencies)
})

test('each bundled package has its licence shipped', (t) => {
  const licences = read('dist/THIRD-PARTY-LICENSES.txt')
  const bundled = packagesIn(scripts, BUNDLED)
  t.true(bundled.includes('remark'))
  t.deepEqual(
    bundled.filter((name) => !new RegExp(`^${name} \\S+ \\(.+\\)\n\n[^\n]`, 'm').test(licences)),
    [],
  )
})

test('the shipped declarations name no package', (t) => {
  const declarations = shipped.filter((file) => file.endsWith('.d.ts'))
  t.true(declarations.includes(path.join('dist', 'index.d.ts')))
  t.deepEqual(packagesIn(declarations, /(?:\bfrom |\bimport\(|reference types=)['"]([^'"]+)['"]/g), [])
})

test('no shipped script names the folder that it was built in', (t) => {
  t.deepEqual(
    scripts.filter((file) => read(file).includes(ROOT)),
    [],
  )
})
