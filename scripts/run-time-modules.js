/**
 * An esbuild plugin that leaves modules out of a bundle, and gets each at the moment when its importer first runs.
 * `expressionFor` gives the code that does so for a module's name, or nothing for a module to bundle.
 */
export function runTimeModules(expressionFor) {
  return {
    name: 'run-time-modules',
    setup(build) {
      build.onResolve({ filter: /^[^./]/ }, ({ path, kind, importer }) => {
        if (kind === 'require-call' || !expressionFor(path)) return undefined
        // Each importer gets its own copy, because a shared one would become a chunk, and one more file to load.
        const suffix = build.initialOptions.splitting ? `?${importer.slice(process.cwd().length)}` : ''
        return { path, namespace: 'run-time', suffix, sideEffects: false }
      })
      build.onLoad({ filter: /./, namespace: 'run-time' }, async ({ path }) => {
        const variable = `${path.replace(/\W/g, '_')}_module`
        const fallback = path.startsWith('node:') ? variable : `${variable}.default`
        const names = Object.keys(await import(path)).filter((name) => /^(?!default$)\w+$/.test(name))
        const lines = [
          `const ${variable} = ${expressionFor(path)}`,
          `export default ${fallback}`,
          ...names.map((name) => `export const ${name} = /* @__PURE__ */ Reflect.get(${variable}, '${name}')`),
        ]
        return { contents: lines.join('\n') }
      })
    },
  }
}

/** An `import` reads every export of a built-in module, and so loads its lazy parts: a tenth of a short run's time. */
export const builtIn = (name) => name.startsWith('node:') && `process.getBuiltinModule('${name}')`
