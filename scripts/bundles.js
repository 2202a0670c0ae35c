// The commands are built for a quick start: a few scripts in dist/bundles/, which src/runtime/bundles.ts loads.

import { builtIn, runTimeModules } from './run-time-modules.js'
import { SharedBundles } from './shared-bundles.js'

const COMMANDS = ['typal', 'argufy', 'documentary', 'typtych']

/** Large packages that many runs do without. They hold no state of ours, so each group can be a bundle of its own. */
const PACKAGE_BUNDLES = {
  markdown: ['remark', 'remark-gfm', 'micromark', 'micromark-extension-gfm', 'micromark-util-decode-string'],
  babel: ['@babel/parser'],
  diff: ['diff'],
  highlight: ['lowlight'],
  repository: ['hosted-git-info'],
  layout: ['prettier/doc'],
  protocol: ['vscode-languageserver/node', 'vscode-languageserver-textdocument'],
  minimatch: ['minimatch'],
  yaml: ['js-yaml'],
}

/** The exports that a bundle keeps, for a package whose other exports are large. */
const KEPT_EXPORTS = { lowlight: ['common', 'createLowlight'] }

/** A bundle gets these from the script that loaded it: cached code cannot `import()`, and a bundle loads only once. */
const hostImports = {
  name: 'host-imports',
  setup(build) {
    build.onLoad({ filter: /runtime.import-module\.ts$/ }, () => ({ contents: 'export const { importModule } = host' }))
    build.onLoad({ filter: /runtime.bundles\.ts$/ }, () => ({ contents: 'export const { loadBundle } = host' }))
  },
}

/**
 * The options of each esbuild run that makes bundles. `metafile` says what each source file imports and exports, and
 * `isInstalled` which packages stay in node_modules.
 */
export function bundleBuilds(shared, metafile, isInstalled) {
  const expressionFor = (name) => {
    const bundle = Object.keys(PACKAGE_BUNDLES).find((key) => PACKAGE_BUNDLES[key].includes(name))
    if (bundle) return `host.loadBundle('${bundle}')['${name}']`
    return isInstalled(name) ? `await host.importModule('${name}')` : builtIn(name)
  }
  const ours = {
    ...shared,
    outdir: 'dist/bundles',
    logOverride: { 'unsupported-dynamic-import': 'error' },
    define: { 'import.meta.url': 'host.filename' },
    plugins: [...shared.plugins, hostImports, runTimeModules(expressionFor)],
  }
  const exporting = { format: 'iife', globalName: 'bundle', ...asFunction('function', 'return bundle') }
  const commands = {
    ...Object.fromEntries(COMMANDS.map((name) => [name, `src/cli/${name}.ts`])),
    lsp: 'src/cli/commands/lsp.ts',
  }
  const common = new SharedBundles(metafile, Object.values(commands), isInstalled)
  // Only this format lets a file that is loaded on demand await a package.
  const linked = (own) => ({ ...ours, format: 'esm', plugins: [common.linker(own), ...ours.plugins] })
  return [
    { ...linked(), ...asFunction('async function'), entryPoints: commands },
    ...common.names.map((name) => ({
      ...linked(name),
      ...asFunction('function', 'return bundle', 'let bundle;'),
      stdin: { contents: common.entryOf(name), resolveDir: '.' },
      outdir: undefined,
      outfile: `dist/bundles/${name}.js`,
    })),
    {
      ...ours,
      ...exporting,
      entryPoints: { preload: 'src/fork/preload.ts', compiler: 'src/fork/compile/compiler.ts' },
    },
    ...Object.entries(PACKAGE_BUNDLES).map(([bundle, names]) => ({
      ...shared,
      ...exporting,
      // A CommonJS package may require modules of Node.js, and a bundle has no `require` of its own.
      ...asFunction('function', 'return bundle', 'const require = process.getBuiltinModule;'),
      stdin: { contents: names.map(exportPackage).join('\n'), resolveDir: '.' },
      outfile: `dist/bundles/${bundle}.js`,
      plugins: [runTimeModules(builtIn)],
    })),
  ]
}

/** The options that make the files that Node.js starts, each of which only loads its bundle, and the probe of a fence. */
export function launcherBuilds(commonJs) {
  const launcher = (outfile, start, name) => ({
    ...commonJs,
    stdin: { contents: `import { ${start} } from './src/runtime/launch.ts'\n${start}('${name}')`, resolveDir: '.' },
    outfile,
  })
  // An old Node.js must be able to read a command, to say that it is too old.
  const command = { target: 'node12', supported: { 'dynamic-import': true }, banner: { js: '#!/usr/bin/env node' } }
  return [
    ...COMMANDS.map((name) => ({ ...launcher(`dist/${name}.cjs`, 'launchCommand', name), ...command })),
    launcher('dist/bundles/preload.cjs', 'launchPreload', 'preload'),
    { ...commonJs, entryPoints: ['src/doctest/probe/index.ts'], outfile: 'dist/bundles/probe.cjs' },
  ]
}

function exportPackage(name) {
  const kept = KEPT_EXPORTS[name]
  if (!kept) return `export * as '${name}' from '${name}'`
  return `import { ${kept} } from '${name}'\nexport const ${name} = { ${kept} }`
}

function asFunction(keyword, lastLine = '', firstLine = '') {
  return { banner: { js: `(${keyword} (host) {\n'use strict';${firstLine}` }, footer: { js: `${lastLine}\n})` } }
}
