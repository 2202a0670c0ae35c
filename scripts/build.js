// Bundles the commands and the library into dist/, and mirrors src/ into build/ for the tests.
import { execFileSync } from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'
import { fileURLToPath } from 'node:url'
import esbuild from 'esbuild'
import { bundleBuilds, launcherBuilds } from './bundles.js'
import { embedSource } from './embed-source.js'
import { bundledLicences } from './licences.js'
import { precompileTemplates } from './precompile-templates.js'
import { builtIn, runTimeModules } from './run-time-modules.js'

process.chdir(fileURLToPath(new URL('..', import.meta.url)))

const INSTALLED_PACKAGES = [
  // These find their own files at run time, or must be the copy that users' components import.
  ...['esbuild', 'preact', 'preact-render-to-string', 'yargs', 'chokidar'],
  // Only the preview loads these, so a bundled copy would add to the size of the package and speed up nothing.
  ...['hast-util-raw', 'hast-util-sanitize', 'hast-util-to-html', 'lowlight'],
]

const shared = {
  absWorkingDir: process.cwd(),
  bundle: true,
  platform: 'node',
  target: 'node20.19',
  mainFields: ['module', 'main'],
  plugins: [precompileTemplates, embedSource],
  metafile: true,
  logLevel: 'warning',
}
// Names stay as they are, so that stack traces can be read.
const compact = { ...shared, minifyWhitespace: true, minifySyntax: true, lineLimit: 200 }
const plugins = [...shared.plugins, runTimeModules(builtIn)]
const esModules = { ...shared, plugins, format: 'esm', splitting: true, chunkNames: 'chunks/[name]-[hash]' }
// Node.js starts fastest on a single CommonJS file.
const commonJs = { ...compact, plugins, format: 'cjs', define: { 'import.meta.url': '__filename' } }

const sources = fs
  .readdirSync('src', { recursive: true })
  .filter((file) => file.endsWith('.ts') && !file.endsWith('.d.ts'))
  .map((file) => path.join('src', file))

const builds = [
  { ...esModules, entryPoints: ['src/index.ts'], outdir: 'dist', external: INSTALLED_PACKAGES },
  { ...esModules, entryPoints: sources, outdir: 'build', outbase: 'src', packages: 'external', metafile: false },
  ...launcherBuilds(commonJs),
  ...bundleBuilds(compact, (name) => INSTALLED_PACKAGES.includes(name)),
]

for (const folder of ['dist', 'build']) fs.rmSync(folder, { recursive: true, force: true })
const results = await Promise.all(builds.map((options) => esbuild.build(options)))

const inputs = results.flatMap(({ metafile }) => Object.keys(metafile?.inputs ?? {}))
fs.writeFileSync('dist/THIRD-PARTY-LICENSES.txt', bundledLicences(inputs))

if (process.argv.includes('--declarations')) {
  const tsc = ['node_modules/typescript/bin/tsc', '--declaration', '--emitDeclarationOnly']
  execFileSync(process.execPath, tsc, { stdio: 'inherit' })
}
