// Bundles the commands and the library into dist/, and mirrors src/ into build/ for the tests.
import { execFileSync } from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'
import { fileURLToPath } from 'node:url'
import esbuild from 'esbuild'
import { directBuiltins } from './direct-builtins.js'
import { embedSource } from './embed-source.js'
import { bundledLicences } from './licences.js'
import { precompileTemplates } from './precompile-templates.js'

process.chdir(fileURLToPath(new URL('..', import.meta.url)))

const existing = (entries) => Object.fromEntries(Object.entries(entries).filter(([, file]) => fs.existsSync(file)))

const ENTRY_POINTS = existing({
  index: 'src/index.ts',
  typal: 'src/cli/typal.ts',
  argufy: 'src/cli/argufy.ts',
  documentary: 'src/cli/documentary.ts',
  typtych: 'src/cli/typtych.ts',
})

// Only the preview loads these, so a bundled copy would add to the size of the package and speed up nothing.
const PREVIEW_PACKAGES = ['hast-util-*', 'lowlight']

const shared = {
  bundle: true,
  splitting: true,
  format: 'esm',
  platform: 'node',
  target: 'node20.19',
  chunkNames: 'chunks/[name]-[hash]',
  plugins: [precompileTemplates, embedSource, directBuiltins],
  logLevel: 'warning',
}

const modules = fs
  .readdirSync('src', { recursive: true })
  .filter((file) => file.endsWith('.ts') && !file.endsWith('.d.ts'))
  .map((file) => path.join('src', file))

for (const folder of ['dist', 'build']) fs.rmSync(folder, { recursive: true, force: true })

const [{ metafile }] = await Promise.all([
  esbuild.build({
    ...shared,
    entryPoints: ENTRY_POINTS,
    outdir: 'dist',
    mainFields: ['module', 'main'],
    // These find their own files at run time, or must be the copy that users' components import.
    external: ['esbuild', 'preact', 'preact-render-to-string', 'yargs', 'chokidar', ...PREVIEW_PACKAGES],
    metafile: true,
  }),
  esbuild.build({ ...shared, entryPoints: modules, outdir: 'build', outbase: 'src', packages: 'external' }),
  // Every example loads these. Node.js starts fastest on single CommonJS files.
  esbuild.build({
    ...shared,
    entryPoints: { preload: 'src/fork/preload.ts', compiler: 'src/fork/compile/compiler.ts' },
    outdir: 'dist/fork',
    outExtension: { '.js': '.cjs' },
    format: 'cjs',
    splitting: false,
    minify: true,
    lineLimit: 200,
    define: { 'import.meta.url': '__filename' },
  }),
])

fs.writeFileSync('dist/THIRD-PARTY-LICENSES.txt', bundledLicences(metafile))

if (process.argv.includes('--declarations')) {
  const tsc = ['node_modules/typescript/bin/tsc', '--declaration', '--emitDeclarationOnly']
  execFileSync(process.execPath, tsc, { stdio: 'inherit' })
}
