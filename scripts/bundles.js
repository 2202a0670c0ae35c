// The commands are built for a quick start: a few scripts in dist/bundles/, which src/runtime/bundles.ts loads.
import { builtIn, runTimeModules } from './run-time-modules.js'

const COMMANDS = ['typal', 'argufy', 'documentary', 'typtych']

/** Large packages that many runs do without. They hold no state of ours, so each group can be a bundle of its own. */
const PACKAGE_BUNDLES = {
  markdown: ['remark', 'remark-gfm', 'micromark', 'micromark-extension-gfm'],
  babel: ['@babel/parser'],
  diff: ['diff'],
  minimatch: ['minimatch'],
  yaml: ['yaml'],
}

/** A bundle cannot `import()`, so it uses the function of the script that loaded it. */
const hostImports = {
  name: 'host-imports',
  setup(build) {
    build.onLoad({ filter: /import-module\.ts$/ }, () => ({ contents: 'export const { importModule } = host' }))
  },
}

/** The options of each esbuild run that makes bundles. `isInstalled` says which packages stay in node_modules. */
export function bundleBuilds(shared, isInstalled) {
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
  return [
    {
      ...ours,
      ...asFunction('async function'),
      format: 'esm',
      entryPoints: COMMANDS.map((name) => `src/cli/${name}.ts`),
    },
    {
      ...ours,
      ...exporting,
      entryPoints: { preload: 'src/fork/preload.ts', compiler: 'src/fork/compile/compiler.ts' },
    },
    ...Object.entries(PACKAGE_BUNDLES).map(([bundle, names]) => ({
      ...shared,
      ...exporting,
      stdin: { contents: names.map((name) => `export * as '${name}' from '${name}'`).join('\n'), resolveDir: '.' },
      outfile: `dist/bundles/${bundle}.js`,
      plugins: [runTimeModules(builtIn)],
    })),
  ]
}

/** The options that make the files that Node.js starts, each of which only loads its bundle. */
export function launcherBuilds(commonJs) {
  const launcher = (name, outfile, firstLine = '') => ({
    ...commonJs,
    stdin: {
      contents: `${firstLine}\nimport { loadBundle } from './src/runtime/bundles.ts'\nloadBundle('${name}')`,
      resolveDir: '.',
    },
    outfile,
  })
  return [
    ...COMMANDS.map((name) => launcher(name, `dist/${name}.cjs`, '#!/usr/bin/env node')),
    launcher('preload', 'dist/bundles/preload.cjs'),
  ]
}

function asFunction(keyword, lastLine = '') {
  return { banner: { js: `(${keyword} (host) {\n'use strict';` }, footer: { js: `${lastLine}\n})` } }
}
