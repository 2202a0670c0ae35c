// Bundles the commands and the library into dist/, and mirrors src/ into build/ for the tests.
import { createHash } from 'node:crypto'
import fs from 'node:fs'
import path from 'node:path'
import { fileURLToPath } from 'node:url'
import esbuild from 'esbuild'
import { bundleBuilds, launcherBuilds } from './bundles.js'
import { writeDeclarations } from './declarations.js'
import { embedSource } from './embed-source.js'
import { bundledLicences } from './licences.js'
import { precompileTemplates } from './precompile-templates.js'
import { builtIn, runTimeModules } from './run-time-modules.js'
import { tightenBundles } from './tighten-bundles.js'

process.chdir(fileURLToPath(new URL('..', import.meta.url)))

const { dependencies } = JSON.parse(fs.readFileSync('package.json', 'utf8'))
// Nearly every run needs Handlebars' small runtime, and few need the compiler that the installed package has.
const isInstalled = (specifier) =>
  specifier !== 'handlebars/runtime.js' &&
  Object.keys(dependencies).some((name) => `${specifier}/`.startsWith(`${name}/`))

// Nothing is minified, so that the lines of a stack trace in a bug report can be read.
const shared = {
  absWorkingDir: process.cwd(),
  bundle: true,
  platform: 'node',
  target: 'node20.19',
  mainFields: ['module', 'main'],
  plugins: [precompileTemplates, embedSource],
  metafile: true,
  sourcemap: process.env.NODE_V8_COVERAGE ? 'external' : false,
  logLevel: 'warning',
}
const plugins = [...shared.plugins, runTimeModules(builtIn)]
const esModules = { ...shared, plugins, format: 'esm', splitting: true, chunkNames: 'chunks/[name]-[hash]' }
// Node.js starts fastest on a single CommonJS file.
const required = runTimeModules((name) => `require('${name}')`)
const commonJs = { ...shared, plugins: [required], format: 'cjs', define: { 'import.meta.url': '__filename' } }

const sources = fs
  .readdirSync('src', { recursive: true })
  .filter((file) => file.endsWith('.ts') && !file.endsWith('.d.ts'))
  .map((file) => path.join('src', file))
  .sort()

for (const folder of ['dist', 'build']) fs.rmSync(folder, { recursive: true, force: true })
const mirror = await esbuild.build({
  ...esModules,
  entryPoints: sources,
  outdir: 'build',
  outbase: 'src',
  packages: 'external',
})

const builds = [
  {
    ...esModules,
    entryPoints: ['src/index.ts'],
    inject: ['src/runtime/refuse-old-node.ts'],
    outdir: 'dist',
    external: Object.keys(dependencies),
  },
  ...launcherBuilds(commonJs),
  ...bundleBuilds(shared, mirror.metafile, isInstalled),
]
const results = await Promise.all(builds.map((options) => esbuild.build(options)))

const inputs = results.flatMap(({ metafile }) => Object.keys(metafile.inputs))
fs.writeFileSync('dist/THIRD-PARTY-LICENSES.txt', bundledLicences(inputs))

tightenBundles('dist/bundles')

const edition = createHash('sha256')
for (const file of fs.readdirSync('dist/bundles').sort()) edition.update(fs.readFileSync(`dist/bundles/${file}`))
fs.writeFileSync('dist/edition.txt', `${edition.digest('hex').slice(0, 16)}\n`)

if (process.argv.includes('--declarations')) writeDeclarations()
